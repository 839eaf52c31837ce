"""Where a broach cannot exist."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.bores.spec import INVOLUTE_SPLINE, STRAIGHT_SPLINE
from GearToolsWB.core.tools.broach.gullets import standard_gullets
from GearToolsWB.core.tools.broach.passes import Pass
from GearToolsWB.core.tools.broach.profile import Profile
from GearToolsWB.core.tools.broach.spec import SHORTEST, SPLINE

if TYPE_CHECKING:
    from GearToolsWB.core.tools.broach.design import Broach

SMALLEST_HOLE, LARGEST_HOLE = 6.0, 300.0
LEAST_TEETH_IN_CUT = 3


def _refuse(code: str, parameter: str, text: Text, **arguments: object) -> None:
    raise DesignError(code, parameter, text.using(**arguments))


def blamed(broach: Broach, section: str, *names: str) -> str:
    """The first of these inputs that is pinned for the section, else the last."""
    inputs = [broach.job.input_for(section, name) for name in names]
    return next((name for name in inputs if getattr(broach.spec, name) is not None), inputs[-1])


def verify_job(broach: Broach) -> None:
    form, spec = broach.job.form, broach.spec
    size = {STRAIGHT_SPLINE: "spline", INVOLUTE_SPLINE: "spline_module"}.get(spec.bore)
    size = "wheel" if broach.wheel is not None else size or "bore_diameter"
    if form.minor_diameter < SMALLEST_HOLE or form.major_diameter > LARGEST_HOLE:
        text = Text("Broaches are designed for holes from {least:g} to {most:g} mm across.")
        _refuse("hole-size", size, text, least=SMALLEST_HOLE, most=LARGEST_HOLE)
    shortest = (LEAST_TEETH_IN_CUT - 1) * min(gullet.pitch for gullet in standard_gullets())
    if broach.job.hole_length < shortest:
        text = Text(
            "The hole is too short for three teeth at a time. Stack parts, and make the hole "
            "length at least {limit:g} mm."
        )
        _refuse("hole-too-short", "hole_length", text, limit=shortest)
    if broach.job.hole_length > 1000:
        _refuse("too-long", "hole_length", Text("Make the hole length at most 1000 mm."))
    for limits in (broach.job.minor_limits, broach.job.major_limits, broach.job.width_limits):
        if limits and (spec.oversize or 0) > limits.tolerance:
            text = Text("The oversize must lie within each tolerance: at most {limit:.3f} mm.")
            _refuse("fit", "oversize", text, limit=limits.tolerance)
    most = form.minor_diameter
    if not broach.job.is_flat:
        finished = broach.job.round_sizing_diameter or broach.job.sizing_diameter
        most = min(most - 0.01 * (not broach.job.is_splined), finished - 0.005)
    least = max(0.5 * form.minor_diameter, 5.0)
    if not least <= broach.job.pilot_hole <= most + 1e-9:
        text = Text(
            "The pilot hole must be smaller than the finished hole, and over half its size. Make "
            "it from {least:.2f} to {most:.2f} mm."
        )
        _refuse("pilot-hole", "pilot_hole", text, least=least, most=round_down(most, 0.01))
    if broach.job.is_flat:
        _verify_bar(broach)
    elif broach.job.is_splined:
        _verify_ribs(broach)


def _verify_bar(broach: Broach) -> None:
    bore, width = broach.job.form.minor_diameter, broach.job.tooth_width or 0
    most = math.sqrt(max(bore**2 - width**2, 0.0)) - 0.5
    if not 3 <= (broach.job.bar_height or 0) <= most:
        text = Text("The bar must be at least 3 mm high, and the bore takes {limit:.1f} mm.")
        name = "keyway_width" if broach.spec.bar_height is None else "bar_height"
        _refuse("bar", name, text, limit=round_down(max(most, 0), 0.1))
    back = math.sqrt(bore**2 - width**2) / 2 - (broach.job.bar_height or 0)
    room = round_down(max(math.sqrt(max((0.48 * bore) ** 2 - back**2, 0)) - width / 2, 0), 0.05)
    shoulder = broach.spec.shoulder_width
    if broach.job.shoulder_width and shoulder and not 0.05 <= shoulder <= min(room, bore / 8):
        text = Text("The bar must pass the bore. Make it 0, or from 0.05 to {limit:g} mm.")
        _refuse("bar", "shoulder_width", text, limit=min(room, bore / 8))


def _verify_ribs(broach: Broach) -> None:
    spline = broach.job.sections(broach.job.orders[0], 0.05)[-1]
    if spline.end - spline.start < 0.02:
        text = Text("The slots are too shallow for these fits and this chamfer.")
        _refuse("spline", "spline_chamfer" if broach.job.has_chamfer else "major_fit", text)
    if spline.flutes is None or spline.flutes.floor_angle * spline.start < 0.005:
        text = Text("The slots would run into each other. Use a finer tolerance for their width.")
        _refuse(
            "spline", "spline_class" if broach.spec.bore == INVOLUTE_SPLINE else "width_fit", text
        )
    if broach.spec.bore == INVOLUTE_SPLINE and (broach.job.pinned(SPLINE, "group_size") or 1) > 1:
        text = Text("Involute ribs cut singly. Pin the group size of the round section only.")
        _refuse("group", broach.job.input_for(SPLINE, "group_size"), text)


def verify_plan(broach: Broach) -> None:
    for profile in broach.profiles:
        _verify_teeth(broach, profile)
        _verify_body(broach, profile.broach)
    heaviest = max(each.max_force for each in broach.plan.passes)
    chosen = broach.spec.variant != SHORTEST or any(
        broach.job.pinned(section, name) is not None
        for section in broach.plan.settings
        for name in ("rise", "pitch", "group_size", "gullet_depth", "passes")
    )
    if heaviest > broach.job.machine_limit and not chosen:
        text = Text(
            "The machine is too weak: even a light cut pulls {force:.1f} kN. Use a machine rated "
            "for {needed:.0f} kN or more, or a shorter hole."
        )
        needed = round_up(heaviest / 900, 1)
        _refuse("overload", "machine_force", text, force=heaviest / 1000, needed=needed)
    if broach.spec.passes not in (None, len(broach.plan.passes)):
        text = Text("This work can be split into {limit} passes at most.")
        _refuse("passes", "passes", text, limit=len(broach.plan.passes))


def _verify_teeth(broach: Broach, profile: Profile) -> None:
    own = profile.broach
    if own.core < 1:
        text = Text("The gullets would cut through the broach. Make them shallower.")
        _refuse(
            "gullet", blamed(broach, own.teeth[own.weakest].section, "pitch", "gullet_depth"), text
        )
    for land, ahead, tooth in zip(profile.lands, own.teeth, own.teeth[1:]):
        if land < max(0.3, 0.5 * profile.undercut(ahead.gullet) + 0.1):
            text = Text(
                "A gullet {depth:g} mm deep leaves no tooth at a pitch of {pitch:g} mm. Use a "
                "longer pitch or a shallower gullet."
            )
            name = blamed(broach, tooth.section, "pitch", "finishing_pitch", "gullet_depth")
            _refuse("gullet", name, text, depth=tooth.gullet.depth, pitch=tooth.gullet.pitch)
    for tooth in own.teeth:
        if tooth.step.rise > 0.25 * tooth.gullet.depth:
            text = Text("The rise must be under a quarter of the gullet's depth.")
            _refuse("gullet", broach.job.input_for(tooth.section, "rise"), text)


def _verify_body(broach: Broach, own: Pass) -> None:
    if (
        not (broach.job.is_flat or broach.job.is_pushed)
        and own.shank.groove > own.shank.diameter - 0.2
    ):
        text = Text("The groove must be smaller than the shank, which is {limit:g} mm.")
        _refuse("shank", "shank_groove_diameter", text, limit=own.shank.diameter)
    for name, least in (
        ("front_pilot_length", own.teeth[0].gullet.pitch + 1),
        ("front_length", own.least_front_length),
        ("tail_length", own.least_tail_length),
    ):
        if getattr(own, name) < least - 1e-6:
            text = Text("This is too short for what it holds. Make it at least {limit:g} mm.")
            _refuse("length", name, text, limit=round_up(least, 1))
