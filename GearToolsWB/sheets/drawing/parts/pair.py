"""A pair: the two wheels in mesh, with the center distance and the data of the mesh."""

from __future__ import annotations

import cmath

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.cylindrical.crossed import AnyPair
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.inspection.advice import size_of
from GearToolsWB.core.standards.iso286 import standard_tolerance
from GearToolsWB.sheets.drawing import gears
from GearToolsWB.sheets.drawing.callouts import across, tooth_size, with_limits
from GearToolsWB.sheets.drawing.design import Drawing, assembly_drafting
from GearToolsWB.sheets.drawing.paper import CHAIN, THIN
from GearToolsWB.sheets.drawing.parts.mesh import mesh_detail
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.tables import Row, rows_of, section, tolerance_row
from GearToolsWB.sheets.drawing.view import ABOVE, View

_OF_AN_ARCH = ("method", "head_radius", "arch_direction")


def center_distance_text(pair: AnyPair) -> str:
    """Without a tolerance, the housing may only open the mesh."""
    distance, off = pair.center_distance, pair.members.center_distance_tolerance
    if off:
        return with_limits(distance, off, -off, pair.spec.center_distance_fit or "")
    play = standard_tolerance(distance, 7)
    return with_limits(distance, *((0.0, -play) if pair.wheel.spec.internal else (play, 0.0)))


def _mesh_view(pair: Pair, scale: float) -> View:
    view = View(scale)
    members = (
        (pair.pinion, pair.pinion_working_diameter, 0j, -120),
        (pair.wheel, pair.wheel_working_diameter, complex(pair.center_distance), -60),
    )
    for teeth, working, center, _ in members:
        view.circle(teeth.tip_diameter, center=center)
        view.circle(working, CHAIN, center)
        view.circle(teeth.root_diameter, THIN, center)
        view.center_cross(max(teeth.tip_diameter, teeth.root_diameter), center)
    view.length(0j, complex(pair.center_distance), center_distance_text(pair), ABOVE)
    for teeth, _, center, direction in members:
        point = center + cmath.rect(teeth.tip_diameter / 2, direction * cmath.pi / 180)
        view.leader(point, f"z{teeth.spec.teeth}, {across(teeth.tip_diameter)}", direction)
    return view


def member_rows(pair: AnyPair, *more: str) -> list[Row]:
    rows = []
    for heading, role in ((translate("Pinion"), "pinion"), (translate("Wheel"), "wheel")):
        teeth = pair.member(role)
        own = [
            *rows_of(teeth, "teeth", "profile_shift", *more),
            *gears.helix_rows(teeth),
            *rows_of(teeth, "reference_diameter", "root_diameter", "tooth_thickness"),
            *rows_of(pair, f"{role}_working_diameter"),
        ]
        rows += section(heading, own)
    return rows


def _housing_rows(pair: Pair) -> list[Row]:
    """After ISO/TR 10064-3, as recalled."""
    helix = size_of(pair.pinion).tolerances(pair.inputs["pinion_accuracy_class"]).total_helix
    rows = [
        tolerance_row(translate("Out of their common plane"), helix / 2),
        tolerance_row(translate("In their common plane"), helix),
    ]
    return section(translate("Parallelism of the axes, over the face"), rows)


def _describe(pair: Pair, drawing: Drawing) -> Subject:
    pinion, wheel = pair.pinion, pair.wheel
    mesh: tuple[str, ...] = (
        "ratio",
        "center_distance",
        "working_pressure_angle",
        "contact_ratio",
        "backlash",
    )
    mesh += ("thickness_fit", "least_backlash", "greatest_backlash")
    rows = gears.pitch_rows(pair) + rows_of(pair, "pressure_angle", "face_width", *mesh)
    rows += rows_of(pair, *(name for name in _OF_AN_ARCH if name in pair.inputs))
    rows += _housing_rows(pair) + member_rows(pair)
    span = pair.center_distance + (pinion.tip_diameter + wheel.tip_diameter) / 2
    title = Text("Pair {size}, z{pinion}/{wheel}", size=tooth_size(pair.spec, pair.module))
    return Subject(
        title.using(pinion=pinion.spec.teeth, wheel=wheel.spec.teeth).translated(),
        wheel.root_diameter if pair.spec.internal else span,
        2 / wheel.tooth_depth,
        lambda scale: [_mesh_view(pair, scale)],
        [mesh_detail(pair)],
        rows,
        [
            translate("The chain lines are the working circles. Each wheel has its own drawing."),
            translate("The heavy lines are the active profiles of the teeth in contact."),
        ],
    )


DRAFTING = assembly_drafting(_describe)
