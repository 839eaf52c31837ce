"""Where a broach would break, jam or not fit the machine."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from GearToolsWB.core.model.findings import NOTE, Check, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER, NEWTON
from GearToolsWB.core.tools.broach.materials import LARGEST_RISE
from GearToolsWB.core.tools.broach.options import deepest_gullet, largest_single_rise
from GearToolsWB.core.tools.broach.passes import SHANK_CLEARANCE
from GearToolsWB.core.tools.broach.refusals import LEAST_TEETH_IN_CUT, blamed
from GearToolsWB.core.tools.broach.spec import CHAMFER, CHAMFER_FIRST, MACHINES, ROUND
from GearToolsWB.core.tools.broach.teeth import NAMES

if TYPE_CHECKING:
    from GearToolsWB.core.tools.broach.design import Broach

HARDEST_WORK = 330.0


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
        blamed(broach, section, "gullet_depth", "rise", "pilot_hole"),
        Text(
            "The broach would break: it takes {force:.1f} kN, and the {core:.2f} mm left under its "
            "weakest gullet bear {bears:.1f} kN. Use shallower gullets, a smaller rise or a larger "
            "pilot hole."
        ).using(core=own.core),
    )  # fmt: skip
    rise = blamed(broach, own.teeth[int(own.forces.argmax())].section, "group_size", "rise")
    if broach.job.is_pushed:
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
        broach.job.machine_limit, "overload", "machine_force",
        Text(
            "The cut takes {force:.1f} kN, and the machine may give {bears:.1f} kN. Use a stronger "
            "machine, a smaller rise or larger groups."
        ),
    )  # fmt: skip


def _overloaded_sections(broach: Broach) -> Iterator[Finding]:
    """Which sections of a spline broach pull too much; the checks name only the worst."""
    for name in broach.plan.settings if broach.job.is_splined else ():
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
        yield warning("overload", blamed(broach, name, "rise", "group_size", "pitch", "rise"), text)
        if name == ROUND and broach.job.has_chamfer and broach.plan.order != CHAMFER_FIRST:
            text = Text(
                "Round teeth ahead of the chamfer teeth cut the whole circumference, {whole:.1f} "
                "mm, and not only the lands. Put the chamfer teeth first, or lighten the cut."
            )
            whole = math.pi * broach.job.pilot_hole
            yield warning("whole-circumference", "section_order", text.using(whole=whole))


def _teeth(broach: Broach) -> Iterator[Check]:
    passes = broach.plan.passes
    fill, tooth = min((each.fullest for each in passes), key=lambda found: found[0])
    yield Check(
        Text("Fill factor of the fullest gullet"), fill, "", "gullet-overfilled",
        blamed(broach, tooth.section, "rise", "gullet_depth", "pitch", "hole_length"),
        Text(
            "The chips would jam: a gullet has {value:.2f} times their section, and needs "
            "{limit:g}. Use a smaller rise, deeper gullets or a shorter hole."
        ),
        at_least=broach.job.least_fill_factor,
    )  # fmt: skip
    steps = [step for each in passes for step in each.steps]
    step = max(steps, key=lambda step: step.gullet.pitch)
    yield Check(
        Text("Teeth in the cut at the longest pitch"),
        math.floor(broach.job.hole_length / step.gullet.pitch) + 1, "",
        "few-teeth", blamed(broach, step.section.name, "pitch", "gullet_depth", "finishing_pitch"),
        Text(
            "Only {value:g} teeth are in the hole at a time, and the work can drop between them. "
            "Make the pitch at most {pitch:g} mm, or stack parts."
        ).using(pitch=broach.job.hole_length / 2),
        at_least=LEAST_TEETH_IN_CUT,
    )  # fmt: skip
    step = max(steps, key=lambda step: step.gullet.depth / deepest_gullet(broach.job, step.section))
    yield Check(
        Text("Gullet depth for stiffness"), step.gullet.depth, MILLIMETER, "deep-gullet",
        blamed(broach, step.section.name, "pitch", "gullet_depth"),
        Text("Gullets {value:g} mm deep leave the broach limp. Make them at most {limit:.1f} mm."),
        at_most=deepest_gullet(broach.job, step.section),
    )  # fmt: skip
    for section, setting in {step.section: step.setting for step in steps}.items():
        most = largest_single_rise(broach.job, section)
        if setting.group_size == 1 and most < math.inf:
            yield Check(
                Text("Rise of single teeth"), setting.rise, MILLIMETER, "wide-chip",
                broach.job.input_for(section.name, "group_size"),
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
        at_most=broach.job.machine_stroke,
    )  # fmt: skip
    yield Check(
        Text("Length against the diameter"), broach.total_length, MILLIMETER, "too-long",
        "passes" if broach.spec.passes else "hole_length",
        Text(
            "The broach is {value:.0f} mm long; at this diameter, {limit:.0f} mm can be made "
            "straight. Use more passes or a shorter hole."
        ),
        at_most=broach.job.slender_length,
    )  # fmt: skip
    if not (broach.job.is_flat or broach.job.is_pushed):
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
    if broach.job.machine in MACHINES:
        yield Check(
            Text("Diameter against the faceplate"), broach.job.form.major_diameter, MILLIMETER,
            "faceplate", "machine",
            Text("The faceplate's bore is only {limit:g} mm. Use another machine."),
            at_most=MACHINES[broach.job.machine]["faceplate_bore"],
        )  # fmt: skip


def _remarks(broach: Broach) -> Iterator[Check | Finding]:
    yield Check(
        Text("Hardness of the work, HB"), broach.spec.hardness, "", "hard-work", "hardness",
        Text("Over {limit:g} HB the force is above the table's. Broach before hardening."),
        at_most=HARDEST_WORK,
    )  # fmt: skip
    plan = broach.plan
    if broach.job.work.force_is_estimated:
        text = Text("The force for this material is estimated from turning data. Allow a margin.")
        yield note("estimated-force", "work_material", text)
    for name, setting in plan.settings.items():
        if setting.rise > LARGEST_RISE:
            text = Text("The force table ends at a rise of 0.2 mm, and is extended in proportion.")
            yield note("estimated-force", broach.job.input_for(name, "rise"), text)
            break
    if len(plan.passes) > 1:
        text = Text("The work is split into {count} passes.", count=len(plan.passes))
        yield note("passes", "passes", text)
    teeth = [tooth for each in plan.passes for tooth in each.teeth]
    if broach.job.has_chamfer:
        last = max(number for number, tooth in enumerate(teeth) if tooth.section == CHAMFER)
        between = sum(tooth.gullet.pitch for tooth in teeth[last:] if tooth.section == ROUND)
        yield Check(
            Text("Round teeth between chamfer and spline"), between, MILLIMETER, "unguided",
            "section_order",
            Text(
                "For {value:.0f} mm of round teeth no rib is in the hole, and the work can turn. "
                "Hold it, or put the round teeth first."
            ),
            at_most=broach.job.hole_length, level=NOTE,
        )  # fmt: skip
