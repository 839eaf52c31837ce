"""Where a bevel pair cannot exist, and where it would run badly."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bevel.teeth import LEAST_LAND, BevelTeeth
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL

if TYPE_CHECKING:
    from GearToolsWB.core.parts.bevel.pair import BevelPair

_NAMES = {PINION: Text("Pinion"), WHEEL: Text("Wheel")}
_SHAPING = ("thickness_allowance", "thickness_shift", "pinion_shift", "addendum_factor",
            "dedendum_factor", "pressure_angle")  # fmt: skip


def _refusal(pair: BevelPair, role: str, code: str, text: Text) -> DesignError:
    names = (*_SHAPING, f"{role}_teeth")
    return DesignError(code, pair.spec.first_set(*names), text.using(member=_NAMES[role]))


def verify(pair: BevelPair) -> None:
    if pair.clearance < -1e-9:
        text = Text("The tips would run into the roots. Make the dedendum at least the addendum.")
        raise DesignError("no-clearance", "dedendum_factor", text)
    least, most = 0.1 * pair.module, round_down(0.6 * pair.cone_distance, 0.01)
    if not least <= pair.face_width <= most:
        text = Text("On these cones the face width must be from {least:.2f} to {most:.2f} mm.")
        raise DesignError("face-width", "face_width", text.using(least=least, most=most))
    for role, teeth in pair.sharp.items():
        _verify_tool(pair, role, teeth)
    room = pair.root_radius_room(pair.root_radius_factor)
    if room < pair.root_radius_factor - 1e-4:
        text = Text("The tool's tip has room for a root radius factor of {most:g} at most.")
        most = round_down(room, 0.001)
        raise DesignError("root-radius", "root_radius_factor", text.using(most=most))
    for role, teeth in pair.teeth.items():
        _verify_teeth(pair, role, teeth)


def _verify_tool(pair: BevelPair, role: str, teeth: BevelTeeth) -> None:
    if teeth.dedendum < (0.05 + pair.root_radius_factor) * pair.module:
        text = Text("{member}: the root is too near the pitch cone. Use less shift or root radius.")
        raise _refusal(pair, role, "shallow-root", text)
    tip = teeth.tool_tip(0.0)
    if tip.polar <= tip.flank.base_angle or teeth.root_angle < 0.25 * teeth.pitch_angle:
        text = Text(
            "{member}: the spaces are too deep for so small a cone. Use more teeth, a larger "
            "pressure angle or a smaller dedendum."
        )
        raise _refusal(pair, role, "deep-root", text)
    if teeth.tool_land(0.0) < LEAST_LAND * pair.module:
        text = Text(
            "{member}: the spaces close above the root. Use a smaller pressure angle, dedendum or "
            "thickness shift."
        )
        raise _refusal(pair, role, "closed-space", text)


def _verify_teeth(pair: BevelPair, role: str, teeth: BevelTeeth) -> None:
    if teeth.tip_polar() > math.pi - teeth.flank.base_angle or (
        teeth.tip_thickness < LEAST_LAND * pair.module
    ):
        text = Text(
            "{member}: the teeth come to a point. Use more teeth, or less shift, addendum or "
            "allowance."
        )
        raise _refusal(pair, role, "pointed", text)
    lowest = min(teeth.tip_polar(0.0), teeth.tip_polar(teeth.face_width))
    flank = (lowest - teeth.flank.polar(teeth.root.form_roll)) * pair.cone_distance
    if flank < 0.05 * pair.module or teeth.side()[1].min() * teeth.count < LEAST_LAND / 2:
        text = Text("{member}: the undercut leaves no tooth. Give it more teeth or more shift.")
        raise _refusal(pair, role, "no-involute", text)


def review(pair: BevelPair) -> Iterator[Check | Finding]:
    yield Check(
        Text("Face width"), pair.face_width, MILLIMETER, "wide-face", "face_width",
        Text("A face over {limit:.1f} mm wide adds little strength, and is hard to cut."),
        at_most=min(pair.cone_distance / 3, 10 * pair.module),
    )  # fmt: skip
    yield Check(
        Text("Contact ratio"), pair.contact_ratio, "", "low-contact-ratio", "pinion_teeth",
        Text("The contact ratio is {value:.2f}; smooth running needs {limit:g}. Use more teeth."),
        at_least=1.1,
    )  # fmt: skip
    members = pair.teeth
    for role, mate in ((PINION, members[WHEEL]), (WHEEL, members[PINION])):
        yield from _review_member(pair, role, members[role], mate)
    small, large = sorted(members.values(), key=lambda teeth: teeth.pitch_angle)
    if large.pitch_angle > math.pi / 2:
        text = Text(
            "The larger wheel is internal, and no crown gear can generate it. Its fillets are "
            "plain radii, and its addendum is {addendum:.3f} mm, to clear the mate's fillets."
        )
        yield note("internal-bevel", "shaft_angle", text.using(addendum=large.addendum))
        if max(_fouling(small, large), _fouling(large, small)) > small.tolerance:
            text = Text(
                "The tips collide as they leave the mesh. Use a smaller shaft angle, or tooth "
                "counts that differ more."
            )
            yield warning("interference", "shaft_angle", text)


def _review_member(
    pair: BevelPair, role: str, teeth: BevelTeeth, mate: BevelTeeth
) -> Iterator[Check | Finding]:
    name = _NAMES[role]
    yield Check(
        Text("{member}: tip thickness", member=name), teeth.tip_thickness, MILLIMETER, "thin-tip",
        "pinion_shift",
        Text(
            "{member}: the tips are {value:.2f} mm thick; {limit:.2f} mm is the usual least. "
            "Give it less shift, or more teeth.", member=name,
        ),
        at_least=0.25 * pair.module,
    )  # fmt: skip
    if teeth.root.undercut:
        text = Text("{member}: the teeth are undercut. Give it more shift, or more teeth.")
        yield warning("undercut", "pinion_shift", text.using(member=name))
        return
    reached = teeth.flank.pitch_roll - (float(mate.tip_roll()) - mate.flank.pitch_roll)
    if (teeth.root.form_roll - reached) * pair.cone_distance > teeth.tolerance:
        text = Text("{member}: the mate's tips run into its fillets. Use a smaller root radius.")
        yield warning("interference", "root_radius_factor", text.using(member=name))


def _fouling(teeth: BevelTeeth, mate: BevelTeeth) -> float:
    """How deep a tip's corner gets into the mate's flanks in one turn, in millimeters."""
    polar, shaft = float(teeth.tip_polar()), teeth.pitch_angle + mate.pitch_angle
    turns = np.linspace(-np.pi, np.pi, 1441)
    corner = math.sin(polar) * np.exp(1j * (turns + teeth.flank.azimuth(teeth.tip_roll())))
    along = corner.real * math.sin(shaft) + math.cos(polar) * math.cos(shaft)
    across = math.cos(polar) * math.sin(shaft) - corner.real * math.cos(shaft) + 1j * corner.imag
    rolls = mate.flank.roll(np.arctan2(abs(across), along))
    pitch = 2 * np.pi / mate.count
    aside = abs((np.angle(across) - turns * teeth.count / mate.count) % pitch - pitch / 2)
    depths = (mate.flank.azimuth(rolls) - aside) * abs(across) * teeth.cone_distance
    return float(depths[(rolls > mate.root.form_roll) & (rolls < mate.tip_roll())].max(initial=0))
