"""Where a wheel is measured, and the table of its limits."""

from __future__ import annotations

import cmath
import math

import numpy as np

from GearToolsWB.core.geometry.degrees import cos, involute
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.cylindrical.wheel import Wheel, WheelSpec
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.boxes import corners_of
from GearToolsWB.sheets.dimensions import dimension
from GearToolsWB.sheets.notation import length_text, value_text
from GearToolsWB.sheets.parts.wheel import BASE, REFERENCE, section_picture, toothed_sector
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.views import Column, Table, View, table_of

_CONTACT = Style(None, paint.RED)


def _size(length: float) -> str:
    return value_text(length, MILLIMETER).partition(" ")[0]


def _limits(lower: float | None, upper: float | None) -> str:
    return (
        ""
        if lower is None or upper is None
        else f"{_size(lower)} … {value_text(upper, MILLIMETER)}"
    )


def _spur_twin(wheel: Wheel) -> tuple[Wheel, int]:
    """Helical teeth are spanned askew. The spur wheel with the same span shows that flat."""
    count = wheel.inspection.span_teeth or 1
    if wheel.axial_pitch is None:
        return wheel, count
    teeth = wheel.spec.teeth * involute(wheel.transverse_pressure_angle)
    teeth /= involute(wheel.pressure_angle)
    names = ("module", "profile_shift", "addendum_factor", "dedendum_factor", "thickness_allowance")
    spec = WheelSpec(
        **{name: round(wheel.inputs[name], 9) for name in names},
        pressure_angle=round(wheel.pressure_angle, 9),
        teeth=min(round(teeth), 2000),
    )
    return Wheel(spec), math.ceil(count * min(2000 / teeth, 1))


def span_picture(measured: Wheel) -> Picture:
    wheel, count = _spur_twin(measured)
    module, flanks = wheel.module, wheel.inspection.gauge.flanks
    pitch = 2 * math.pi / wheel.spec.teeth
    middle = (count - 1) // 2
    upright = 1j * cmath.exp(-0.5j * (count - 1) * pitch)
    picture = Picture()
    picture.draw(upright * toothed_sector(wheel, count + 8, middle), paint.WHEEL)
    spread = min((count + 8) * pitch, math.pi)
    arc = math.pi / 2 - spread, math.pi / 2 + spread
    picture.arc(0j, wheel.base_diameter / 2, BASE, translate("Base"), arc)
    contact = complex(flanks.span(count), wheel.base_diameter) / 2
    top = max(wheel.tip_diameter, wheel.root_diameter) / 2 + module
    for side in (-1, 1):
        point = complex(side * contact.real, contact.imag)
        if wheel.spec.internal:
            picture.arc(point - side * 0.4 * module, 0.4 * module, paint.TOOL, translate("Anvil"))
            picture.draw([point, complex(point.real, top + module / 2)], paint.THIN)
        else:
            jaw = point - 0.25j * module, complex(point.real + side * module / 2, top + module)
            picture.draw(corners_of(jaw), paint.TOOL, translate("Jaw"))
        picture.arc(point, 0.1 * module + contact.real / 100, _CONTACT, translate("Contact"))
    dimension(picture, complex(-contact.real, top), complex(contact.real, top), contact.real / 8)
    reach = contact.real + 2.5 * module
    sizes = measured.inspection
    caption = f"W{sizes.span_teeth} = {_limits(sizes.span_lower, sizes.span_upper)}"
    picture.write(1j * (top + module + reach / 10), caption)
    bottom = min(contact.imag, wheel.tip_diameter / 2) - 1.5 * module
    picture.frame([complex(-reach, bottom), complex(reach, top + module + reach / 4)])
    return picture


def balls_picture(wheel: Wheel) -> Picture:
    ball, teeth, picture = wheel.inspection.ball_diameter or 0.0, wheel.spec.teeth, Picture()
    radius = (wheel.inspection.over_one_ball or 0.0) - wheel.outward * ball / 2
    first = 0.0 if wheel.spec.internal else math.pi / teeth
    centers = radius * np.exp(1j * (first + 2 * math.pi / teeth * np.array([0, teeth // 2])))
    level = abs(centers[0] - centers[1]) / (centers[0] - centers[1])
    section = section_picture(wheel)
    for path in section.paths:
        picture.draw(path.points * level, path.style)
    half, outer = (
        (wheel.inspection.over_balls or 0.0) / 2,
        max(wheel.tip_diameter, wheel.rim_diameter or 0) / 2,
    )
    height = 0.3 * outer if wheel.spec.internal else 1.12 * outer
    for center in centers * level:
        picture.arc(center, ball / 2, paint.TOOL, f"{translate('Ball')} ⌀{length_text(ball, 4)}")
        edge = math.copysign(half, center.real)
        if not wheel.spec.internal:
            picture.draw([complex(edge, center.imag), complex(edge, 1.05 * height)], paint.THIN)
    if wheel.spec.internal:
        height = float((centers[0] * level).imag)
    dimension(picture, complex(-half, height), complex(half, height), outer / 10)
    caption = f"M = {_limits(wheel.inspection.over_balls_lower, wheel.inspection.over_balls_upper)}"
    picture.write(1.28j * outer, caption)
    picture.frame([-1.1 * outer * (1 + 1j), outer * (1.1 + 1.45j)])
    return picture


def chords_picture(wheel: Wheel) -> Picture:
    """One tooth, tip up. A helical tooth is drawn in the transverse section, so it looks wider."""
    module, picture = wheel.module, Picture()
    upright = -1j * cmath.exp(-1j * math.pi / wheel.spec.teeth) if wheel.spec.internal else 1j
    picture.draw(upright * toothed_sector(wheel, 5), paint.WHEEL)
    toward, spread = wheel.outward * math.pi / 2, min(10 * math.pi / wheel.spec.teeth, math.pi)
    arc = toward - spread, toward + spread
    picture.arc(0j, wheel.reference_diameter / 2, REFERENCE, translate("Reference"), arc)
    tip = wheel.outward * wheel.tip_diameter / 2
    chords = (
        (
            1,
            paint.BLUE,
            translate("Chordal"),
            wheel.inspection.chordal_thickness,
            wheel.inspection.chordal_height,
        ),
        (
            -1,
            paint.ORANGE,
            translate("Constant"),
            wheel.inspection.constant_chord,
            wheel.inspection.constant_chord_height,
        ),
    )
    for side, color, name, chord, height in chords:
        if chord is None or height is None:
            continue
        half, level = chord / 2 / cos(wheel.spec.helix_angle), 1j * (tip - height)
        picture.draw([level - half, level + half], Style(color, width=2.2), name)
        aside = side * (half + 0.45 * module)
        for start in (1j * tip, level):
            picture.draw([start, start + 1.1 * aside], paint.THIN)
        dimension(picture, 1j * tip + aside, level + aside, module / 5)
        for rise, text in ((0.85, f"s = {_size(chord)}"), (0.4, f"h = {_size(height)}")):
            picture.write(side * 1.5 * module + 1j * (tip + rise * module), text, color=color)
    picture.frame(
        [complex(-3 * module, tip - wheel.tooth_depth), 3 * module + 1j * (tip + 1.2 * module)]
    )
    return picture


def limits_table(wheel: Wheel) -> Table:
    """What an inspector needs; without the sizes that cannot be taken."""
    size, least = wheel.inspection, wheel.accuracy.tooth_thickness_lower
    ball = length_text(size.ball_diameter or 0.0, 4)
    balls, pins = (
        (Text("Between balls ⌀{ball}"), Text("Between pins ⌀{ball}"))
        if wheel.spec.internal
        else (Text("Over balls ⌀{ball}"), Text("Over pins ⌀{ball}"))
    )
    seated = size.ball_fault is None or size.ball_fault.code == "ball-below-tips"
    sizes = (
        (Text("Span over {count}", count=size.span_teeth), size.span_lower, size.span_upper,
         size.span_fault is None),
        (balls.using(ball=ball), size.over_balls_lower, size.over_balls_upper, seated),
        (pins.using(ball=ball), size.over_pins_lower, size.over_pins_upper, seated),
        (Text("Chord at height {height}", height=_size(size.chordal_height or 0.0)),
         size.chordal_thickness_lower, size.chordal_thickness, True),
        (Text("Constant chord at {height}", height=_size(size.constant_chord_height or 0.0)),
         size.constant_chord_lower, size.constant_chord, True),
        (Text("Normal arc thickness"), least, wheel.tooth_thickness, True),
    )  # fmt: skip
    rows = [
        [name.translated(), lower, upper]
        for name, lower, upper, usable in sizes
        if usable and lower is not None
    ]
    limits = (Column(one, 3, MILLIMETER) for one in (translate("Lower"), translate("Upper")))
    return table_of([Column(translate("Size")), *limits], rows)


VIEWS = (
    View("Span", span_picture, when=lambda wheel: wheel.inspection.span is not None),
    View("Over balls", balls_picture, when=lambda wheel: wheel.inspection.over_balls is not None),
    View("Chords", chords_picture),
    View("Inspection limits", limits_table),
)
