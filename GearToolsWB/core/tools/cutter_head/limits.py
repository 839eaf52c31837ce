"""Where a cutter head cannot exist, and where it is poor."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE
from GearToolsWB.core.parts.arched import limits
from GearToolsWB.core.parts.arched import spec as specs
from GearToolsWB.core.parts.arched.cuts import far_side_clearance
from GearToolsWB.core.parts.arched.generated import GeneratedCut
from GearToolsWB.core.tools.cutter_head.blading import LEAST_SIDE_RELIEF

if TYPE_CHECKING:
    from GearToolsWB.core.tools.cutter_head.design import CutterHead
    from GearToolsWB.core.tools.cutter_head.spec import CutterHeadSpec

# In modules: the least wall or step that is built.
_LEAST_SIZE = 0.05
AXES = ("head_axis", "blank_axis", "travel_axis", "infeed_axis")


def verify(head: CutterHead) -> None:
    least = _LEAST_SIZE * head.setting.module
    if head.blading.blade_length > head.setting.head_radius / 2:
        text = Text("Make the blade length at most {limit:.2f} mm, half the head radius.")
        limit = round_down(head.setting.head_radius / 2, 0.01)
        raise DesignError("blade-length", "blade_length", text.using(limit=limit))
    if head.setting.planetary:
        _verify_orbit(head)
    if head.blading.blades > head.blading.most_blades:
        text = (
            Text(
                "The blank can follow only one blade at a time. Use at most {limit} blades, or "
                "shorter ones."
            )
            if head.setting.method == specs.CORRECTED
            else Text(
                "There is room for {limit} blades of this length. Use fewer, or shorter ones."
            )
        )
        raise DesignError("blades", "blades", text.using(limit=head.blading.most_blades))
    lowest = (
        max(head.setting.profile_height + head.blading.relief_drop, head.setting.cutting_depth)
        + least
    )
    if head.blading.blade_height < lowest:
        text = Text("The profile and its relief need a blade height of at least {limit:.2f} mm.")
        raise DesignError("blade-height", "blade_height", text.using(limit=round_up(lowest, 0.01)))
    inner, outer = head.blading.blade_ring
    if head.body.body_diameter < 2 * (outer + least):
        text = Text("The body must carry the blades. Make it at least {limit:.2f} mm across.")
        limit = round_up(2 * (outer + least), 0.01)
        raise DesignError("body", "body_diameter", text.using(limit=limit))
    if head.body.hole.major_diameter > 2 * (inner - least):
        text = Text("The bore and its keyway must stay inside the blades, within {limit:.2f} mm.")
        limit = round_down(2 * (inner - least), 0.01)
        raise DesignError("bore", "bore_diameter", text.using(limit=limit))
    if head.setting.method == specs.CORRECTED:
        _verify_axes(head.spec)


def _verify_orbit(head: CutterHead) -> None:
    """The wheel itself needs no head, so it has not checked that one fits."""

    def fits(radius: float) -> bool:
        travel = GeneratedCut(head.wheel, radius).blank_travel()
        clear = far_side_clearance(radius, head.setting.blade, travel) >= 0
        return clear and radius >= 2 * math.hypot(head.setting.blade_width, head.setting.module)

    if not fits(head.setting.head_radius):
        text = Text(
            "So small a head has no room for its blades and the blank. Make the wheel's head "
            "radius at least {limit:g} mm."
        )
        limit = limits.least_radius(fits, head.setting.head_radius) or specs.LARGEST_HEAD
        raise DesignError("small-head", "head_radius", text.using(limit=limit))


def reversed_letters(spec: CutterHeadSpec) -> set[str]:
    return set(re.sub(r"[\s,;]", "", spec.reversed_axes.lower()))


def _verify_axes(spec: CutterHeadSpec) -> None:
    letters = [getattr(spec, name) for name in AXES]
    for place, letter in enumerate(letters):
        if letter in letters[:place]:
            text = Text("Two axes have the letter {letter}. Give each its own.")
            raise DesignError("axes", AXES[place], text.using(letter=letter.upper()))
    if not reversed_letters(spec) <= set(letters):
        text = Text("Reversed axes may list only these letters: {letters}.")
        raise DesignError("axes", "reversed_axes", text.using(letters=" ".join(letters).upper()))


def review(head: CutterHead) -> Iterator[Check | Finding]:
    yield Check(
        Text("Least side relief"), head.blading.side_relief_angle, DEGREE, "side-relief",
        "relief_angle",
        Text(
            "The flanks have {value:.2f} degrees of side relief in the cut, under the least of "
            "{limit:.1f}. Raise the relief angle, or the wheel's head radius or pressure angle."
        ),
        at_least=LEAST_SIDE_RELIEF,
    )  # fmt: skip
    if (
        head.program.program_speed is not None
        and head.program.program_speed < head.spec.cutting_speed
    ):
        text = Text(
            "The program cuts at {speed:.2f} m/min: its blocks are short, and controls take no "
            "inverse time feed over 9999.999."
        )
        yield note("slow-program", "cutting_speed", text.using(speed=head.program.program_speed))
    if head.setting.planetary:
        text = Text(
            "A true involute needs a planetary head, which keeps its blades parallel as they go "
            "round. The model has the blades and their carrier, but not the gearing. Blades fixed "
            "to the carrier would not cut this wheel."
        )
        yield warning("planetary", "method", text)
