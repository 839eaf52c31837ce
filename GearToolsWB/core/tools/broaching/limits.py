"""Where a broach cannot exist, and where it would break, jam or not fit the machine."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from GearToolsWB.core.findings import NOTE, Check, DesignError, Finding, note, warning
from GearToolsWB.core.gears.bore import INVOLUTE_SPLINE, STRAIGHT_SPLINE
from GearToolsWB.core.numeric import round_down, round_up
from GearToolsWB.core.text import Text
from GearToolsWB.core.tools.broach_spec import (
    CHAMFER,
    CHAMFER_FIRST,
    MACHINES,
    ROUND,
    SHORTEST,
    SPLINE,
)
from GearToolsWB.core.tools.broaching.gullets import standard_gullets
from GearToolsWB.core.tools.broaching.materials import LARGEST_RISE
from GearToolsWB.core.tools.broaching.options import deepest_gullet, largest_single_rise
from GearToolsWB.core.tools.broaching.passes import SHANK_CLEARANCE, Pass
from GearToolsWB.core.tools.broaching.profile import Profile
from GearToolsWB.core.tools.broaching.teeth import NAMES
from GearToolsWB.core.units import MILLIMETER, NEWTON

if TYPE_CHECKING:
    from GearToolsWB.core.tools.broach import Broach

SMALLEST_HOLE, LARGEST_HOLE = 6.0, 300.0
LEAST_TEETH_IN_CUT = 3
HARDEST_WORK = 330.0


def _refuse(code: str, parameter: str, text: Text, **arguments: object) -> None:
    raise DesignError(code, parameter, text.using(**arguments))


def _blamed(broach: Broach, section: str, *names: str) -> str:
    """The first of these inputs that is pinned for the section, else the last."""
    inputs = [broach.input_for(section, name) for name in names]
    return next((name for name in inputs if getattr(broach.spec, name) is not None), inputs[-1])


def verify_job(broach: Broach) -> None:
    form, spec = broach.form, broach.spec
    size = {STRAIGHT_SPLINE: "spline", INVOLUTE_SPLINE: "spline_module"}.get(spec.bore)
    size = "wheel" if broach.wheel is not None else size or "bore_diameter"
    if form.minor_diameter < SMALLEST_HOLE or form.major_diameter > LARGEST_HOLE:
        text = Text("Broaches are designed for holes from {least:g} to {most:g} mm across.")
        _refuse("hole-size", size, text, least=SMALLEST_HOLE, most=LARGEST_HOLE)
    shortest = (LEAST_TEETH_IN_CUT - 1) * min(gullet.pitch for gullet in standard_gullets())
    if broach.hole_length < shortest:
        text = Text(
            "The hole is too short for three teeth at a time. Stack parts, and make the hole "
            "length at least {limit:g} mm."
        )
        _refuse("hole-too-short", "hole_length", text, limit=shortest)
    if broach.hole_length > 1000:
        _refuse("too-long", "hole_length", Text("Make the hole length at most 1000 mm."))
    for limits in (broach.minor_limits, broach.major_limits, broach.width_limits):
        if limits and (spec.oversize or 0) > limits.tolerance:
            text = Text("The oversize must lie within each tolerance: at most {limit:.3f} mm.")
            _refuse("fit", "oversize", text, limit=limits.tolerance)
    most = form.minor_diameter
    if not broach.is_flat:
        finished = broach.round_sizing_diameter or broach.sizing_diameter
        most = min(most - 0.01 * (not broach.is_splined), finished - 0.005)
    least = max(0.5 * form.minor_diameter, 5.0)
    if not least <= broach.pilot_hole <= most + 1e-9:
        text = Text(
            "The pilot hole must be smaller than the finished hole, and over half its size. Make "
            "it from {least:.2f} to {most:.2f} mm."
        )
        _refuse("pilot-hole", "pilot_hole", text, least=least, most=round_down(most, 0.01))
    if broach.is_flat:
        _verify_bar(broach)
    elif broach.is_splined:
        _verify_ribs(broach)


def _verify_bar(broach: Broach) -> None:
    bore, width = broach.form.minor_diameter, broach.tooth_width or 0
    most = math.sqrt(max(bore**2 - width**2, 0.0)) - 0.5
    if not 3 <= (broach.bar_height or 0) <= most:
        text = Text("The bar must be at least 3 mm high, and the bore takes {limit:.1f} mm.")
        name = "keyway_width" if broach.spec.bar_height is None else "bar_height"
        _refuse("bar", name, text, limit=round_down(max(most, 0), 0.1))


def _verify_ribs(broach: Broach) -> None:
    spline = broach.sections(broach.orders[0], 0.05)[-1]
    if spline.end - spline.start < 0.02:
        text = Text("The slots are too shallow for these fits and this chamfer.")
        _refuse("spline", "spline_chamfer" if broach.has_chamfer else "major_fit", text)
    if spline.flutes is None or spline.flutes.floor_angle * spline.start < 0.005:
        text = Text("The slots would run into each other. Use a finer tolerance for their width.")
        _refuse(
            "spline", "spline_class" if broach.spec.bore == INVOLUTE_SPLINE else "width_fit", text
        )
    if broach.spec.bore == INVOLUTE_SPLINE and (broach.pinned(SPLINE, "group_size") or 1) > 1:
        text = Text("Involute ribs cut singly. Pin the group size of the round section only.")
        _refuse("group", broach.input_for(SPLINE, "group_size"), text)


def verify_plan(broach: Broach) -> None:
    for profile in broach.profiles:
        _verify_teeth(broach, profile)
        _verify_body(broach, profile.broach)
    heaviest = max(each.max_force for each in broach.plan.passes)
    chosen = broach.spec.variant != SHORTEST or any(
        broach.pinned(section, name) is not None
        for section in broach.plan.settings
        for name in ("rise", "pitch", "group_size", "gullet_depth", "passes")
    )
    if heaviest > broach.machine_limit and not chosen:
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
            "gullet", _blamed(broach, own.teeth[own.weakest].section, "pitch", "gullet_depth"), text
        )
    for land, ahead, tooth in zip(profile.lands, own.teeth, own.teeth[1:]):
        if land < max(0.3, 0.5 * profile.undercut(ahead.gullet) + 0.1):
            text = Text(
                "A gullet {depth:g} mm deep leaves no tooth at a pitch of {pitch:g} mm. Use a "
                "longer pitch or a shallower gullet."
            )
            name = _blamed(broach, tooth.section, "pitch", "finishing_pitch", "gullet_depth")
            _refuse("gullet", name, text, depth=tooth.gullet.depth, pitch=tooth.gullet.pitch)
    for tooth in own.teeth:
        if tooth.step.rise > 0.25 * tooth.gullet.depth:
            text = Text("The rise must be under a quarter of the gullet's depth.")
            _refuse("gullet", broach.input_for(tooth.section, "rise"), text)


def _verify_body(broach: Broach, own: Pass) -> None:
    if not (broach.is_flat or broach.is_pushed) and own.shank.groove > own.shank.diameter - 0.2:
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


def review(broach: Broach) -> Iterator[Check | Finding]:
    yield from _strength(broach)
    yield from _overloaded_sections(broach)
    yield from _teeth(broach)
    yield from _fit_to_machine(broach)
    yield from _remarks(broach)


def _force_check(
    label: Text, force: float, limit: float, code: str, name: str, advice: Text
) -> Check:
    text = advice.using(force=force / 1000, bears=limit / 1000)
    return Check(label, force, NEWTON, code, name, text, at_most=limit)


def _strength(broach: Broach) -> Iterator[Check]:
    passes = broach.plan.passes
    own = max(passes, key=lambda each: each.max_force / each.gullet_limit)
    section = own.teeth[own.weakest].section
    yield _force_check(
        Text("Force on the weakest gullet"), own.max_force, own.gullet_limit, "overload",
        _blamed(broach, section, "gullet_depth", "rise", "pilot_hole"),
        Text(
            "The broach would break: it takes {force:.1f} kN, and the {core:.2f} mm left under its "
            "weakest gullet bear {bears:.1f} kN. Use shallower gullets, a smaller rise or a larger "
            "pilot hole."
        ).using(core=own.core),
    )  # fmt: skip
    rise = _blamed(broach, own.teeth[int(own.forces.argmax())].section, "group_size", "rise")
    if broach.is_pushed:
        own = max(passes, key=lambda each: each.max_force / each.buckling_limit)
        yield _force_check(
            Text("Force against buckling"), own.max_force, own.buckling_limit, "buckling", "action",
            Text(
                "The broach would buckle: it takes {force:.1f} kN, and {bears:.1f} kN are safe. "
                "Use more passes, or pull it."
            ),
        )  # fmt: skip
    else:
        own = max(passes, key=lambda each: each.max_force / each.shank_limit)
        yield _force_check(
            Text("Force on the shank"), own.max_force, own.shank_limit, "overload", rise,
            Text(
                "The shank would break: it takes {force:.1f} kN and bears {bears:.1f} kN. Use a "
                "smaller rise, larger groups or a longer pitch."
            ),
        )  # fmt: skip
    yield _force_check(
        Text("Force on the machine"), max(each.max_force for each in passes),
        broach.machine_limit, "overload", "machine_force",
        Text(
            "The cut takes {force:.1f} kN, and the machine may give {bears:.1f} kN. Use a stronger "
            "machine, a smaller rise or larger groups."
        ),
    )  # fmt: skip


def _overloaded_sections(broach: Broach) -> Iterator[Finding]:
    """Which sections of a spline broach pull too much; the checks name only the worst."""
    for name in broach.plan.settings if broach.is_splined else ():
        own = max(
            (each for each in broach.plan.passes if name in each.section_peaks),
            key=lambda each: each.section_peaks[name][0] / each.allowed_force,
        )
        force, teeth = own.section_peaks[name]
        if force <= own.allowed_force:
            continue
        text = Text(
            "The {section} teeth pull {force:.1f} kN with {teeth} of them in the cut, and "
            "{bears:.1f} kN are allowed. Give them a smaller rise, larger groups or a longer pitch."
        ).using(
            section=NAMES[name], force=force / 1000, teeth=teeth, bears=own.allowed_force / 1000
        )
        yield warning(
            "overload", _blamed(broach, name, "rise", "group_size", "pitch", "rise"), text
        )
        if name == ROUND and broach.has_chamfer and broach.plan.order != CHAMFER_FIRST:
            text = Text(
                "Round teeth ahead of the chamfer teeth cut the whole circumference, {whole:.1f} "
                "mm, and not only the lands. Put the chamfer teeth first, or lighten the cut."
            )
            whole = math.pi * broach.pilot_hole
            yield warning("whole-circumference", "section_order", text.using(whole=whole))


def _teeth(broach: Broach) -> Iterator[Check]:
    passes = broach.plan.passes
    fill, tooth = min((each.fullest for each in passes), key=lambda found: found[0])
    yield Check(
        Text("Fill factor of the fullest gullet"), fill, "", "gullet-overfilled",
        _blamed(broach, tooth.section, "rise", "gullet_depth", "pitch", "hole_length"),
        Text(
            "The chips would jam: a gullet has {value:.2f} times their section, and needs "
            "{limit:g}. Use a smaller rise, deeper gullets or a shorter hole."
        ),
        at_least=broach.least_fill_factor,
    )  # fmt: skip
    steps = [step for each in passes for step in each.steps]
    step = max(steps, key=lambda step: step.gullet.pitch)
    yield Check(
        Text("Teeth in the cut at the longest pitch"),
        math.floor(broach.hole_length / step.gullet.pitch) + 1, "",
        "few-teeth", _blamed(broach, step.section.name, "pitch", "gullet_depth", "finishing_pitch"),
        Text(
            "Only {value:g} teeth are in the hole at a time, and the work can drop between them. "
            "Make the pitch at most {pitch:g} mm, or stack parts."
        ).using(pitch=broach.hole_length / 2),
        at_least=LEAST_TEETH_IN_CUT,
    )  # fmt: skip
    step = max(steps, key=lambda step: step.gullet.depth / deepest_gullet(broach, step.section))
    yield Check(
        Text("Gullet depth for stiffness"), step.gullet.depth, MILLIMETER, "deep-gullet",
        _blamed(broach, step.section.name, "pitch", "gullet_depth"),
        Text("Gullets {value:g} mm deep leave the broach limp. Make them at most {limit:.1f} mm."),
        at_most=deepest_gullet(broach, step.section),
    )  # fmt: skip
    for section, setting in {step.section: step.setting for step in steps}.items():
        most = largest_single_rise(broach, section)
        if setting.group_size == 1 and most < math.inf:
            yield Check(
                Text("Rise of single teeth"), setting.rise, MILLIMETER, "wide-chip",
                broach.input_for(section.name, "group_size"),
                Text("A chip this wide and {value:g} mm thick does not curl. Cut in groups."),
                at_most=most,
            )  # fmt: skip


def _fit_to_machine(broach: Broach) -> Iterator[Check]:
    name = "passes" if broach.spec.passes else "machine_stroke"
    yield Check(
        Text("Length against the stroke"), broach.total_length, MILLIMETER, "too-long", name,
        Text(
            "The broach is {value:.0f} mm long, and the stroke {limit:.0f} mm. Use more passes, or "
            "a machine with a longer stroke."
        ),
        at_most=broach.machine_stroke,
    )  # fmt: skip
    yield Check(
        Text("Length against the diameter"), broach.total_length, MILLIMETER, "too-long",
        "passes" if broach.spec.passes else "hole_length",
        Text(
            "The broach is {value:.0f} mm long; at this diameter, {limit:.0f} mm can be made "
            "straight. Use more passes or a shorter hole."
        ),
        at_most=broach.slender_length,
    )  # fmt: skip
    if not (broach.is_flat or broach.is_pushed):
        own = broach.plan.passes[0]
        yield Check(
            Text("Shank diameter"), own.shank.diameter, MILLIMETER, "shank-clearance",
            "shank_diameter",
            Text(
                "A shank of {value:g} mm does not pass the pilot hole freely. Make it at most "
                "{limit:g} mm."
            ),
            at_most=own.entry - SHANK_CLEARANCE,
        )  # fmt: skip
    if broach.machine in MACHINES:
        yield Check(
            Text("Diameter against the faceplate"), broach.form.major_diameter, MILLIMETER,
            "faceplate", "machine",
            Text("The faceplate's bore is only {limit:g} mm. Use another machine."),
            at_most=MACHINES[broach.machine]["faceplate_bore"],
        )  # fmt: skip


def _remarks(broach: Broach) -> Iterator[Check | Finding]:
    yield Check(
        Text("Hardness of the work, HB"), broach.spec.hardness, "", "hard-work", "hardness",
        Text("Over {limit:g} HB the force is above the table's. Broach before hardening."),
        at_most=HARDEST_WORK,
    )  # fmt: skip
    plan = broach.plan
    if broach.work.force_is_estimated:
        text = Text("The force for this material is estimated from turning data. Allow a margin.")
        yield note("estimated-force", "work_material", text)
    for name, setting in plan.settings.items():
        if setting.rise > LARGEST_RISE:
            text = Text("The force table ends at a rise of 0.2 mm, and is extended in proportion.")
            yield note("estimated-force", broach.input_for(name, "rise"), text)
            break
    if len(plan.passes) > 1:
        text = Text("The work is split into {count} passes.", count=len(plan.passes))
        yield note("passes", "passes", text)
    teeth = [tooth for each in plan.passes for tooth in each.teeth]
    if broach.has_chamfer:
        last = max(number for number, tooth in enumerate(teeth) if tooth.section == CHAMFER)
        between = sum(tooth.gullet.pitch for tooth in teeth[last:] if tooth.section == ROUND)
        yield Check(
            Text("Round teeth between chamfer and spline"), between, MILLIMETER, "unguided",
            "section_order",
            Text(
                "For {value:.0f} mm of round teeth no rib is in the hole, and the work can turn. "
                "Hold it, or put the round teeth first."
            ),
            at_most=broach.hole_length, level=NOTE,
        )  # fmt: skip
