"""An arched wheel: drawn as a spur wheel, with the arc of its teeth."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.arched.wheel import ArchedWheel
from GearToolsWB.sheets.drawing import bores, gears
from GearToolsWB.sheets.drawing.callouts import size, tooth_size
from GearToolsWB.sheets.drawing.design import Drawing, gear_drafting
from GearToolsWB.sheets.drawing.paper import CHAIN, THIN
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.tables import rows_of, section
from GearToolsWB.sheets.drawing.view import BELOW, RIGHT, View


def _arch(wheel: ArchedWheel) -> View:
    """The middle lines of three teeth, seen from outside with the faces as in the section."""
    half, pitch = wheel.face_width / 2, wheel.transverse_pitch
    view = View(scale_for(max(2 * half, 3 * pitch + wheel.arch.arch_height), 90))
    offsets = np.linspace(-half, half, 41)
    arc = offsets - 1j * wheel.arch.sense * wheel.arch.cut.arch(offsets)
    for number in (-1, 0, 1):
        view.line(arc + 1j * number * pitch, THIN)
    reach = 1j * (1.4 * pitch + wheel.arch.arch_height)
    view.both_sides([-half, reach - half, reach + half, half])
    view.line([-1.1 * reach, 1.1 * reach], CHAIN)
    view.length(0j, arc[-1], size(wheel.arch.arch_height), RIGHT)
    view.length(-reach - half, half - reach, size(2 * half), BELOW)
    view.leader(arc[10] + 1j * pitch, f"R{size(wheel.arch.head_radius)}", 110)
    return view.titled(translate("Arc of the teeth"))


def _describe(wheel: ArchedWheel, drawing: Drawing) -> Subject:
    title = Text("Arched wheel {size}, z{teeth}", size=tooth_size(wheel.spec, wheel.module))
    arch = rows_of(
        wheel, "method", "head_radius", "arch_direction", "end_root_diameter", "profile_deviation",
        "profile_class",
    )  # fmt: skip
    return Subject(
        title.using(teeth=wheel.spec.teeth).translated(),
        max(wheel.tip_diameter, wheel.face_width + sum(wheel.blank.hub_lengths)),
        3 / wheel.tooth_depth,
        lambda scale: [gears.wheel_section(wheel, drawing, scale)],
        [
            *bores.bore_detail(wheel.blank.hole, drawing.fits),
            _arch(wheel),
            gears.tooth_detail(wheel, translate("Section in the mid-plane")),
        ],
        [
            *gears.wheel_rows(wheel),
            *section(translate("Arch"), arch),
            *bores.spline_rows(wheel.blank.bore),
        ],
        [
            translate("The sizes of the teeth are those of the mid-plane."),
            translate(
                "The arch direction leads from a tooth's middle to its ends, seen from the right."
            ),
        ],
    )


DRAFTING = gear_drafting(_describe)
