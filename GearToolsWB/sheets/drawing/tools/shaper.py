"""A shaper cutter when new: its section, a tooth enlarged in two views, and the data table."""

from __future__ import annotations

from functools import partial

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.standards.tool_classes import SHAPER_CLASSES, ToolClass
from GearToolsWB.core.standards.tool_tolerances import ShaperTolerances, shaper_tolerances
from GearToolsWB.core.tools.shaper.cutter import ShaperCutter
from GearToolsWB.core.tools.shaper.spec import NORMAL
from GearToolsWB.sheets.drawing import gears, steels
from GearToolsWB.sheets.drawing.callouts import (
    DIAMETER,
    across,
    auxiliary,
    degrees,
    fitted,
    quantity,
    roughness,
    size,
    tooth_size,
)
from GearToolsWB.sheets.drawing.design import Drafting, Drawing
from GearToolsWB.sheets.drawing.marking import (
    Spot,
    on_cylinder,
    on_face,
    past_dimension,
    require,
    show_datum,
    toward,
)
from GearToolsWB.sheets.drawing.paper import CHAIN, HIDDEN, THIN, Paper
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.symbols import RUNOUT, SQUARENESS, Frame
from GearToolsWB.sheets.drawing.tables import Row, point_table, rows_of, section, tolerance_row
from GearToolsWB.sheets.drawing.tools import cutters
from GearToolsWB.sheets.drawing.view import ABOVE, BELOW, LEFT, RIGHT, View
from GearToolsWB.sheets.tools.shaper import grinding_columns, is_corrected


def _turned(points: Array) -> Array:
    """From radius + i z to the paper, where the axis runs to the right."""
    return 1j * np.conjugate(points)


def _tolerances(cutter: ShaperCutter, accuracy: ToolClass) -> ShaperTolerances:
    return shaper_tolerances(accuracy.name, cutter.pinion.reference_diameter, cutter.pinion.module)


def _section(cutter: ShaperCutter, accuracy: ToolClass, scale: float) -> list[Paper]:
    mount = cutter.mounting
    view, height, rim = View(scale), mount.height, cutter.grinding.rim_width
    body, tooth = _turned(mount.body_section()), _turned(mount.tooth_section())
    for start, end in zip(body, np.roll(body, -1)):
        # A shank's section runs along the axis, where the metal has no edge.
        if start.imag or end.imag:
            view.both_sides([start, end])
    view.both_sides(tooth)
    view.hatch(body)
    view.hatch(body.conjugate())
    reference = 0.5j * cutter.pinion.reference_diameter
    view.both_sides(np.array([-2 / scale, rim + 2 / scale]) + reference, CHAIN)
    # Behind the cut: the far teeth, the edge of the recess, and the ends of the hole.
    floor = mount.recess_depth + 0.5j * mount.recess_diameter
    hole = min(point.imag for point in body if point.real > height - 1e-9)
    for point in (tooth[1], body[-1], floor, complex(height, hole)):
        view.line([point, point.conjugate()])
    view.center_line(0j, complex(height))
    hub = 0.5j * mount.hub_diameter
    view.length(tooth[1], tooth[2], size(rim, 2), ABOVE)
    view.length(tooth[1].conjugate(), floor.conjugate(), size(mount.recess_depth), BELOW, -1)
    view.diameter(
        body[-1].real,
        mount.recess_diameter,
        across(mount.recess_diameter),
        LEFT,
    )
    view.diameter(
        0,
        cutter.pinion.reference_diameter,
        auxiliary(across(cutter.pinion.reference_diameter)),
        LEFT,
    )
    tip = cutter.pinion.tip_diameter
    view.diameter(0, tip, DIAMETER + fitted(tip, "js9"), LEFT)
    end = complex(height, -max(point.imag for point in body if point.real > height - 1e-9))
    if mount.taper and mount.taper_length and mount.taper_diameter:
        gauge = height - mount.taper_length - 0.5j * mount.taper_diameter
        view.length(gauge, end, size(mount.taper_length), BELOW)
        text = f"{across(mount.taper_diameter)}, {mount.taper.title()}"
        view.leader(gauge.conjugate(), text, 40)
        view.leader((rim + gauge.real) / 2 + hub, across(mount.hub_diameter), 75)
        bottom = min(point.real for point in body if point.imag == hole and point.real > rim)
        view.length(complex(bottom, hole), end.conjugate(), size(height - bottom), ABOVE)
        view.diameter(height, 2 * hole, across(2 * hole), RIGHT)
        datum, inner = (
            past_dimension(
                view.diameter(
                    height, 2 * -end.imag, auxiliary(across(round(2 * -end.imag, 2))), RIGHT
                )
            ),
            None,
        )
    else:
        if bevel := round(hub.imag + end.imag, 2):
            point = complex(height - bevel / 2, hub.imag - bevel / 2)
            view.leader(point, f"{size(bevel)} × 45°", 60)
        bore = cutters.bore_callout(mount.bore_diameter or 0, accuracy)
        datum, inner = (
            past_dimension(view.diameter(height, mount.bore_diameter or 0, bore, RIGHT)),
            floor,
        )
        view.diameter(rim, mount.hub_diameter, across(mount.hub_diameter), RIGHT)
    view.length(tooth[1].conjugate(), end, size(height), BELOW)
    if inner:
        cutters.show_marking(view, height + 0.5j * (hole - end.imag), 35)
    else:
        cutters.show_marking(view, (rim + gauge.real) / 2 - hub, -100)
    show_datum(view, datum)
    allowed, lapped = _tolerances(cutter, accuracy), roughness(0.2)
    if inner:
        spots = on_face(view, height, hole, -end.imag, RIGHT)
        require(view, spots, Frame(SQUARENESS, allowed.support_face), roughness=lapped)
        spots = [Spot(inner.real + side * (hole + inner.imag) / 2, LEFT) for side in (ABOVE, BELOW)]
        require(view, spots, Frame(RUNOUT, 2 * allowed.support_face))
        require(view, on_cylinder(hole, inner.real, height, inside=True), roughness=lapped)
    require(
        view, on_cylinder(tip / 2, tooth[1].real, tooth[1].real), Frame(RUNOUT, allowed.tip_runout)
    )
    require(
        view,
        on_face(view, tooth[1].real, tip / 2, tip / 2, LEFT),
        Frame(RUNOUT, allowed.rake_face),
        roughness=lapped,
    )
    return [view]


def _tooth_from_the_side(cutter: ShaperCutter) -> View:
    tooth = _turned(cutter.mounting.tooth_section())
    view = View(scale_for(max(cutter.grinding.rim_width, cutter.grinding.tooth_depth), 75))
    foot, tip, back_tip, back_foot = tooth
    under = -4j / view.scale
    body = [foot, foot + under * (tip - foot) / abs(tip - foot) / 1j, back_foot + under, back_foot]
    view.outline(tooth)
    view.line(body, THIN)
    view.hatch(body)
    worn = _turned(cutter.mounting.tooth_section(1.0))[:2] + cutter.pinion.regrind_length
    rake = float(np.degrees(np.arctan(cutter.grinding.face.slope)))
    relief = cutter.spec.relief_angle
    if cutter.pinion.regrind_length:
        view.line(worn, HIDDEN)
        view.length(tip, worn[1], size(cutter.pinion.regrind_length, 2), ABOVE)
    view.angle(tip, 0, -relief, degrees(relief, 5), (back_tip - tip).real * view.scale + 10)
    view.angle(tip, -90, -90 + rake, degrees(rake, 10), (tip - foot).imag * view.scale + 12)
    view.length(foot, tip, size((tip - foot).imag), LEFT)
    return view.titled(translate("Tooth and regrind length"))


def _edge(cutter: ShaperCutter, finish: str) -> View:
    """Seen from the cutting face, where the flank toward +Y is to the right."""
    teeth, radius = cutter.grinding.new_teeth, cutter.pinion.reference_diameter / 2
    view = View(scale_for(max(teeth.pitch * radius, cutter.grinding.tooth_depth), 65))
    edge = _turned(teeth.projected(teeth.edge_points()))
    view.line(edge)
    reach = teeth.pitch / 2 + 3 / (view.scale * radius)
    view.line(1j * radius * np.exp(1j * np.linspace(-reach, reach, 21)), CHAIN)
    tip = 1j * teeth.tip_radius
    view.center_line(1j * teeth.root_radius, tip)
    left, right = _turned(teeth.tips)
    view.length(left, right, size((right - left).real), ABOVE)
    view.length(1j * radius, tip, size(cutter.pinion.addendum), LEFT)
    if cutter.pinion.helix_angle:
        for name, direction, number in (("involute+", 30, 1), ("involute-", -110, 2)):
            point = complex(_turned(teeth.projected(teeth.edge[name](np.asarray(0.5)))))
            view.leader(point, Text("Flank {number}", number=number).translated(), direction)
    flank = complex(_turned(teeth.projected(teeth.edge["involute+"](np.asarray(0.8)))))
    require(view, toward(flank, 20, 45, 0), roughness=finish)
    return view.titled(translate("Edge, seen along the stroke"))


def _helix_text(angle: float) -> str:
    return f"{quantity(abs(angle), DEGREE, 4)}, {gears.hand_text(angle)}"


def _flank_rows(cutter: ShaperCutter) -> list[Row]:
    base, helix = translate("Ground base diameter"), translate("Flank helix angle")
    if not cutter.pinion.helix_angle:
        shown = quantity(abs(cutter.grinding.flank_helix_angle), DEGREE, 4)
        return [*rows_of(cutter, "ground_base_diameter"), Row(helix, "βk", shown)]
    rows = []
    for number, diameter, angle in (
        (1, cutter.grinding.ground_base_diameter, cutter.grinding.flank_helix_angle),
        (2, cutter.grinding.other_base_diameter, cutter.grinding.other_helix_angle),
    ):
        rows += [
            Row(Text("Flank {number}", number=number).translated()),
            Row(base, "dbk", quantity(diameter, MILLIMETER)),
            Row(helix, "βk", _helix_text(angle)),
        ]
    return rows


def _tolerance_rows(cutter: ShaperCutter, accuracy: ToolClass) -> list[Row]:
    allowed = _tolerances(cutter, accuracy).teeth
    rows = [
        tolerance_row(translate("Profile of the edge"), allowed.total_profile),
        tolerance_row(translate("Single pitch tolerance"), allowed.single_pitch, "±"),
        tolerance_row(translate("Cumulative pitch tolerance"), allowed.cumulative_pitch),
        tolerance_row(translate("Runout tolerance"), allowed.runout),
        tolerance_row(translate("Tooth thickness"), 2 * allowed.runout, "−"),
    ]
    return section(Text("Tolerances of class {name}", name=accuracy.name).translated(), rows)


def _rows(cutter: ShaperCutter, accuracy: ToolClass) -> list[Row]:
    wheel = getattr(cutter, "wheel", None)
    helix = [Row(translate("Helix angle"), "β0", _helix_text(cutter.pinion.helix_angle))]
    grinding = ("sharpening", "rake_angle", "relief_angle", "flank_profile")
    flank = "profile_correction" if is_corrected(cutter) else "ground_pressure_angle"
    return [
        *gears.pitch_rows(wheel or cutter),
        *rows_of(wheel or cutter, "pressure_angle"),
        *rows_of(cutter, "teeth", *["standard_cutter"] * bool(wheel)),
        *helix * bool(cutter.pinion.helix_angle),
        *rows_of(cutter, "guide_lead", "new_shift", "worn_shift", "tooth_thickness"),
        *rows_of(cutter, "worn_tip_diameter"),
        *section(
            translate("Rake and relief"), [*rows_of(cutter, *grinding, flank), *_flank_rows(cutter)]
        ),
        *_tolerance_rows(cutter, accuracy),
        *(cutters.wheel_rows(wheel) if wheel else ()),
        *(rows_of(cutter, "new_center_distance", "worn_center_distance") if wheel else ()),
    ]


def _describe(cutter: ShaperCutter, drawing: Drawing) -> Subject:
    accuracy, stated = drawing.tool_class, getattr(cutter, "wheel", cutter).spec
    marking = f"{tooth_size(stated, cutter.pinion.module)}, z{cutter.pinion.teeth}"
    stepped = translate("Sharpen each tooth in a plane of its own, square to its helix.")
    notes = [
        translate("Drawn as new. The dashed line is the face after the last regrind."),
        *[stepped] * (cutter.grinding.sharpening == NORMAL),
        cutters.marking_note(
            f"{marking}, {degrees(cutter.pinion.pressure_angle)}, {accuracy.name}"
        ),
    ]
    details: list[Paper] = [_tooth_from_the_side(cutter), _edge(cutter, drawing.flank_finish)]
    if is_corrected(cutter):
        details.append(point_table(translate("Profile to grind"), grinding_columns(cutter, 11)))
        where = translate(
            "The profile to grind lies in the section through the new tips, and departs from the "
            "involute of the ground base diameter along its normal."
        )
        notes.insert(1, where)
    return Subject(
        Text("Shaper cutter {size}", size=marking).translated(),
        max(cutter.pinion.tip_diameter, cutter.mounting.height),
        3 / cutter.grinding.tooth_depth,
        partial(_section, cutter, accuracy),
        details,
        _rows(cutter, accuracy),
        notes,
        steels.HIGH_SPEED_STEEL,
    )


DRAFTING = Drafting(_describe, SHAPER_CLASSES)
