"""Views and rows of a cylindrical wheel, after ISO 2203 and ISO 1340."""

from __future__ import annotations

import cmath
import math
from typing import Union

import numpy as np

from GearToolsWB.core.geometry.rounding import round_to
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import DEGREE, INCH, in_inches
from GearToolsWB.core.parts.arched.wheel import ArchedWheel
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.core.parts.inspection.advice import size_of
from GearToolsWB.core.parts.involute.system import RackSystem
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.blanks import blank_tolerances
from GearToolsWB.sheets.drawing import bores
from GearToolsWB.sheets.drawing.callouts import (
    DIAMETER,
    RULE_OF_THUMB,
    across,
    auxiliary,
    fitted,
    quantity,
    roughness,
    size,
    with_limits,
)
from GearToolsWB.sheets.drawing.design import Drawing
from GearToolsWB.sheets.drawing.marking import (
    Spot,
    on_cylinder,
    on_face,
    past_dimension,
    require,
    show_datum,
)
from GearToolsWB.sheets.drawing.paper import CHAIN, THIN
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.symbols import RUNOUT, SQUARENESS, Frame
from GearToolsWB.sheets.drawing.tables import Row, rows_of, section
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, LEFT, RIGHT, View

AnyWheel = Union[Wheel, ArchedWheel]


def _body_outline(wheel: AnyWheel) -> list[complex]:
    """The upper boundary of the hatching, from left to right; a ring's lower one."""
    root, width = 0.5j * wheel.root_diameter, wheel.face_width
    cut = wheel.spec.end_chamfer
    face = root - 1j * wheel.outward * cut
    points = [face, cut + root, width - cut + root, width + face] if cut else [root, width + root]
    if len(wheel.toothed_spans) > 1 and wheel.blank.groove_diameter:
        (_, start), (end, _) = wheel.toothed_spans
        groove = 0.5j * wheel.blank.groove_diameter
        points[len(points) // 2 : len(points) // 2] = [
            start + root,
            start + groove,
            end + groove,
            end + root,
        ]
    (below, above), hub = wheel.blank.hub_lengths, 0.5j * (wheel.blank.hub_diameter or 0)
    before, after = [hub - below, hub], [width + hub, width + above + hub]
    return before * bool(below) + points + after * bool(above)


def wheel_section(wheel: AnyWheel, drawing: Drawing, scale: float) -> View:
    """The axial section, with z = 0 at the left. Teeth are never hatched."""
    view, body, width = View(scale), _body_outline(wheel), wheel.face_width
    start, end = body[0].real, body[-1].real
    root, tip = 0.5j * wheel.root_diameter, 0.5j * wheel.tip_diameter
    view.both_sides(body)
    grooved = wheel.blank.groove_diameter is not None
    for left, right in wheel.toothed_spans if grooved else [(0.0, width)]:
        first, last = (wheel.spec.end_chamfer * outer for outer in (left == 0, right == width))
        low, high = (-1j * wheel.outward * cut for cut in (first, last))
        tops = [left + tip + low, left + first + tip, right - last + tip, right + tip + high]
        view.both_sides([left + root + low, *tops, right + root + high])
        for corner in (tops[0], tops[-1]) if wheel.spec.internal else ():
            view.line([corner, corner.conjugate()])
    view.both_sides(
        np.array([-2 / scale, width + 2 / scale]) + 0.5j * wheel.reference_diameter, CHAIN
    )
    if wheel.spec.internal:
        upper = lower = (wheel.blank.rim_diameter or 0) / 2
        view.both_sides([body[0], 1j * upper, width + 1j * upper, body[-1]])
    else:
        upper, lower = bores.cut_radii(wheel.blank.hole)
        for corner in (body[0], body[-1]):
            view.line([corner, corner.conjugate()])
    blank = wheel.blank
    mouth = blank.mouth_diameter / 2 if blank.bore_chamfer else 0.0
    drilled = (
        bores.draw_set_screw(view, blank.screw, blank.hub_diameter or 0) if blank.screw else []
    )
    above, below = (
        [*body, *bores.wall_in_section(one, start, end, mouth)[::-1]] for one in (upper, lower)
    )
    view.hatch(above, np.conjugate(below), *[drilled] * bool(drilled))
    if blank.hole:
        bores.draw_in_section(view, blank.hole, start, end, mouth)
    view.center_line(complex(start), complex(end))
    datum = _dimension_section(view, wheel, drawing.fits, start, end)
    if screw := blank.screw:
        text = Text("{thread}, {distance} from the end", thread=screw.thread.upper())
        distance = size(min(screw.height - start, end - screw.height))
        point = complex(screw.height, drilled[1].imag)
        direction = math.copysign(75 if screw.height > 0 else 105, point.imag)
        view.leader(point, text.using(distance=distance).translated(), direction)
    show_datum(view, datum)
    _require_of_section(view, wheel, drawing.flank_finish, start, end)
    return view


def _require_of_section(view: View, wheel: AnyWheel, finish: str, start: float, end: float) -> None:
    """The faces are those of the toothed rim, on which the blank rests while it is cut."""
    hole, width, cut = wheel.blank.hole, wheel.face_width, wheel.spec.end_chamfer
    outer = (wheel.blank.rim_diameter or wheel.root_diameter) / 2
    inner = max(bores.cut_radii(hole)[0], (wheel.blank.hub_diameter or 0) / 2)
    inner = wheel.root_diameter / 2 if wheel.spec.internal else inner
    allowed = blank_tolerances(size_of(wheel), wheel.spec.accuracy_class, 2 * outer)
    if hole or wheel.spec.internal:
        spots = on_cylinder(
            wheel.tip_diameter / 2, cut, wheel.toothed_spans[0][1] - cut, wheel.spec.internal
        )
        require(view, spots, Frame(RUNOUT, allowed.tip_runout))
    for position, way, sign in ((0.0, LEFT, SQUARENESS), (width, RIGHT, RUNOUT)):
        spots, frame = on_face(view, position, inner, outer, way), Frame(sign, allowed.face_runout)
        require(view, spots, frame, roughness=roughness(allowed.face_roughness))
    # The flanks' symbol stands on the reference line.
    flanks = on_cylinder(
        wheel.reference_diameter / 2, 0, wheel.toothed_spans[0][1], wheel.spec.internal
    )
    require(view, flanks, roughness=finish)
    if hole:
        bores.finish_in_section(view, hole, start, end, allowed.bore_roughness)
    elif wheel.spec.internal:
        require(view, on_cylinder(outer, 0, width), roughness=roughness(allowed.bore_roughness))


def _dimension_section(
    view: View, wheel: AnyWheel, fits: bores.Fits, start: float, end: float
) -> list[Spot]:
    """It gives the spots for the datum: the bore, or else the outermost cylinder."""
    width, hole, hub = wheel.face_width, wheel.blank.hole, wheel.blank.hub_diameter or 0.0
    outer = 0.5j * (wheel.blank.rim_diameter or wheel.tip_diameter)
    if wheel.blank.groove_diameter:
        (_, left), (right, _) = wheel.toothed_spans
        edge = 0.5j * wheel.tip_diameter
        view.length(left + edge, right + edge, size(right - left), ABOVE)
    view.length(-outer, width - outer, size(width), BELOW)
    if start and end > width:
        view.length(start + 0.5j * hub, outer, size(-start), ABOVE, spill=-1)
    if hub:
        bottom = [-0.5j * hub if length else -outer for length in wheel.blank.hub_lengths]
        view.length(start + bottom[0], end + bottom[1], size(end - start), BELOW)
    datum = bores.dimension_diameters(view, hole, fits, start, LEFT) if hole else None
    if hub:
        view.diameter(
            end if end > width else start, hub, across(hub), RIGHT if end > width else LEFT
        )
    circles = [
        (wheel.blank.groove_diameter, ""),
        (wheel.root_diameter, ""),
        (wheel.reference_diameter, ""),
        (wheel.tip_diameter, "H9" if wheel.spec.internal else "h9"),
        (wheel.blank.rim_diameter, "h7"),
    ]
    for diameter, fit in sorted((one, fit) for one, fit in circles if one):
        position = width / 2 if diameter == wheel.blank.groove_diameter else width
        text = DIAMETER + fitted(diameter, fit)
        follows = diameter in (wheel.root_diameter, wheel.reference_diameter) and not fit
        outermost = view.diameter(position, diameter, auxiliary(text) if follows else text, RIGHT)
    return past_dimension(outermost) if datum is None else datum


def tooth_detail(teeth: Teeth, title: str) -> View:
    """Three teeth in the transverse section, with their circles."""
    count, depth = teeth.spec.teeth, teeth.tooth_depth
    view = View(scale_for(max(teeth.transverse_pitch, depth), 34))
    lobes = 1j * teeth.outline.points(view.tolerance, [-1, 0, 1])
    view.line(lobes)
    first = cmath.phase(lobes[0] / 1j)
    angles = first + np.linspace(0, 6 * math.pi / count, 61)
    body = max(teeth.root_diameter / 2 - teeth.outward * depth / 3, teeth.root_diameter / 4)
    behind = 1j * body * np.exp(1j * angles[::-1])
    view.line([lobes[-1], *behind, lobes[0]], THIN)
    view.hatch(np.append(lobes, behind))
    past = 6 / (view.scale * teeth.reference_diameter)
    arc = 0.5j * np.exp(1j * np.linspace(angles[0] - past, angles[-1] + past, 61))
    view.line(arc * teeth.reference_diameter, CHAIN)
    view.line(arc * teeth.form_diameter, THIN)
    view.center_line(0.5j * teeth.root_diameter, 0.5j * teeth.tip_diameter)
    view.leader(arc[0] * teeth.reference_diameter, across(teeth.reference_diameter), 40)
    text = Text("End of the involute {diameter}", diameter=across(teeth.form_diameter))
    view.leader(arc[-1] * teeth.form_diameter, text.translated(), -80)
    return view.titled(title)


def hand_text(helix_angle: float) -> str:
    return translate("Right") if helix_angle > 0 else translate("Left")


def helix_rows(design: RackSystem) -> list[Row]:
    angle = design.spec.helix_angle
    if not angle:
        return []
    hand = hand_text(angle)
    if getattr(design.spec, "herringbone", False):
        hand = translate("Right, then left") if angle > 0 else translate("Left, then right")
    return [
        Row(translate("Helix angle"), "β", quantity(abs(angle), DEGREE, 4)),
        Row(translate("Hand"), "", hand),
    ]


def pitch_rows(design: Design) -> list[Row]:
    """The module, after the pitches from which it follows."""
    pitches = ("diametral_pitch", "circular_pitch", "depth_pitch")
    return rows_of(design, *filter(design.spec.values().get, pitches), "module")


def size_rows(design: RackSystem) -> list[Row]:
    return [*pitch_rows(design), *rows_of(design, "teeth")]


def chamfer_rows(design: RackSystem) -> list[Row]:
    sizes = (
        (translate("End chamfer"), "ce", design.inputs.get("end_chamfer")),
        (translate("Bore chamfer"), "cb", design.inputs.get("bore_chamfer")),
    )
    return [Row(label, symbol, f"{size(one)} × 45°") for label, symbol, one in sizes if one]


def rack_rows(design: RackSystem) -> list[Row]:
    factors = ("addendum_factor", "dedendum_factor", "root_radius_factor")
    return rows_of(design, "pressure_angle", *factors)


def limit_rows(
    label: str, symbol: str, upper: float | None, lower: float | None, standard: bool = True
) -> list[Row]:
    if upper is None or lower is None:
        return []
    step = 1e-4 * INCH if in_inches() else 1e-3
    upper, lower = round_to(upper, step), round_to(lower, step)
    return [
        Row(label, symbol, with_limits(upper, 0.0, lower - upper) + RULE_OF_THUMB * (not standard))
    ]


def inspection_rows(wheel: AnyWheel) -> list[Row]:
    """Only the sizes that can be taken on this wheel."""
    limits: tuple[float | None, float | None] = (
        wheel.tooth_thickness,
        wheel.accuracy.tooth_thickness_lower,
    )
    rows = rows_of(wheel, "thickness_fit")
    rows += limit_rows(translate("Normal tooth thickness"), "sn", *limits)
    if wheel.inspection.span is not None and not wheel.inspection.span_fault:
        rows += rows_of(wheel, "span_teeth")
        rows += limit_rows(
            translate("Span"), "Wk", wheel.inspection.span_upper, wheel.inspection.span_lower
        )
    if wheel.inspection.over_balls is not None and not wheel.inspection.ball_fault:
        inner, outer = translate("Size between two balls"), translate("Size over two balls")
        limits = wheel.inspection.over_balls_upper, wheel.inspection.over_balls_lower
        rows += rows_of(wheel, "ball_diameter")
        rows += limit_rows(inner if wheel.spec.internal else outer, "MdK", *limits)
    limits = wheel.inspection.chordal_thickness, wheel.inspection.chordal_thickness_lower
    rows += limit_rows(translate("Chordal thickness"), "scy", *limits)
    rows += rows_of(wheel, "chordal_height")
    tolerances = rows_of(
        wheel, "accuracy_class", "single_pitch_tolerance", "cumulative_pitch_tolerance",
        "runout_tolerance", "total_profile_tolerance", "total_helix_tolerance",
    )  # fmt: skip
    return [
        *section(translate("Inspection"), rows),
        *section(translate("Tolerances of ISO 1328-1"), tolerances),
    ]


def wheel_rows(wheel: AnyWheel) -> list[Row]:
    spec = wheel.spec
    changes = [name for name in ("tip_chamfer", "tip_relief", "crowning") if getattr(spec, name)]
    changes += ["tip_relief_length"] * bool(spec.tip_relief)
    rows = [
        *size_rows(wheel),
        *helix_rows(wheel),
        *rack_rows(wheel),
        *rows_of(wheel, "profile_shift", "base_diameter", "tooth_depth", "lead"),
        *chamfer_rows(wheel),
        *section(translate("Flank modifications"), rows_of(wheel, *changes)),
        *inspection_rows(wheel),
    ]
    if wheel.mate:
        rows += section(
            translate("Mating wheel"),
            [
                *rows_of(wheel.mate.teeth, "teeth"),
                Row(translate("Center distance"), "a", quantity(wheel.mate.center_distance, "mm")),
            ],
        )
    return rows
