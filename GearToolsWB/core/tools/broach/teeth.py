"""A section's allowance, shared out among its teeth."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.bores.spec import INVOLUTE_SPLINE, KEYWAY
from GearToolsWB.core.tools.broach.gullets import ROOT_REACH, Gullet
from GearToolsWB.core.tools.broach.job import Job, Section
from GearToolsWB.core.tools.broach.spec import CHAMFER, ROUND, SPLINE

ROUGHING, TRANSITION, FINISHING, SIZING = "roughing", "transition", "finishing", "sizing"
# Of sections and roles, for users.
NAMES = {
    CHAMFER: Text("chamfer"), ROUND: Text("round"), SPLINE: Text("spline"), KEYWAY: Text("keyway"),
    ROUGHING: Text("roughing"), TRANSITION: Text("transition"), FINISHING: Text("finishing"),
    SIZING: Text("sizing"),
}  # fmt: skip
FINISHING_RISE = 0.02
# The last tooth of a group is this much lower, so that it does not rub where the others have cut.
CLEANING_DROP = 0.01
_USUAL_TRANSITION = 0.08
# A smaller rest of the allowance gets no teeth of its own.
_LEAST_STEP = 0.004
# Narrower ribs have no room for scallops, unless the designer asks for groups.
NARROWEST_DIVIDED = 2.4


class Setting(NamedTuple):
    """The accepted values of a section."""

    rise: float
    group_size: int
    gullet: Gullet
    finishing_gullet: Gullet


class Step(NamedTuple):
    """A tooth, or a group of teeth, that takes the hole out to `radius`."""

    section: Section
    setting: Setting
    role: str
    radius: float
    rise: float
    teeth: int

    @property
    def gullet(self) -> Gullet:
        fine = self.role in (FINISHING, SIZING)
        return self.setting.finishing_gullet if fine else self.setting.gullet


class Tooth(NamedTuple):
    step: Step
    # Its place in its group, from 0.
    place: int
    radius: float
    # The layer that it cuts, and the length of edge that cuts it.
    thickness: float
    width: float
    # The gullet in front of it. Its pitch is the distance from the tooth ahead.
    gullet: Gullet
    # From the first tooth's edge to this one's.
    offset: float

    @property
    def section(self) -> str:
        return self.step.section.name

    @property
    def role(self) -> str:
        return self.step.role

    @property
    def rise(self) -> float:
        """Per side. The first tooth of a group has all of it."""
        return 0.0 if self.place else self.step.rise


def finishing_steps(job: Job, name: str) -> int:
    return int(job.pinned(name, "finishing_steps") or (3 if job.quality_group <= 2 else 2))


def sizing_teeth(job: Job, name: str) -> int:
    coarse = name == ROUND and job.is_splined and job.minor_limits.grade >= 11
    return int(job.pinned(name, "sizing_teeth") or (3 if coarse else 8 - job.quality_group))


def transition_rise(job: Job, name: str) -> float:
    pinned = job.pinned(name, "transition_rise")
    return _USUAL_TRANSITION if pinned is None else pinned


def finishing_rises(job: Job, name: str) -> list[float]:
    count = finishing_steps(job, name)
    larger = max(count - 1, 1) if name == ROUND else 1
    return [FINISHING_RISE] * larger + [FINISHING_RISE / 2] * (count - larger)


def least_fine_group(job: Job, name: str) -> int:
    """Transition and finishing teeth work in pairs wherever an edge can be divided."""
    if name == ROUND:
        return 2
    divided = job.spec.bore != INVOLUTE_SPLINE and job.form.width >= NARROWEST_DIVIDED
    return 2 if name == SPLINE and divided else 1


def _rises(job: Job, name: str, allowance: float, rise: float) -> list[tuple[str, float]]:
    if name == CHAMFER:
        count = max(math.ceil((allowance - 1e-9) / rise), 1)
        return [(ROUGHING, allowance - (count - 1) * rise)] + [(ROUGHING, rise)] * (count - 1)
    fine = finishing_rises(job, name)
    if sum(fine) > allowance - _LEAST_STEP:
        count = max(math.ceil(allowance / min(FINISHING_RISE, rise)), 1)
        return [(FINISHING, allowance / count)] * count
    if rise < FINISHING_RISE:
        count = math.ceil(sum(fine) / rise - 1e-9)
        fine = [sum(fine) / count] * count
    first = transition_rise(job, name)
    middle = [each for each in (first, first / 2) if FINISHING_RISE < each < rise]
    while middle and sum(middle) > allowance - sum(fine):
        del middle[0]
    left = allowance - sum(fine) - sum(middle)
    rough = [rise] * math.floor(left / rise + 1e-9)
    rest = left - sum(rough)
    if rest > max(middle, default=FINISHING_RISE):
        rough.append(rest)
    elif rest > FINISHING_RISE:
        middle = sorted([*middle, rest], reverse=True)
    elif rest > _LEAST_STEP:
        fine = sorted([*fine, rest], reverse=True)
    elif rest > 1e-9:
        last = fine.pop() + rest
        fine += [last] if last <= min(fine, default=0.0) + _LEAST_STEP < rise else [last / 2] * 2
    roles = (ROUGHING, rough), (TRANSITION, middle), (FINISHING, fine)
    return [(role, each) for role, rises in roles for each in rises]


def section_steps(job: Job, section: Section, setting: Setting) -> list[Step]:
    name, radius = section.name, section.start
    # The first spline tooth only enters the slots, and guides the work.
    steps = [Step(section, setting, ROUGHING, radius, 0.0, 1)] if name == SPLINE else []
    fine_group = max(setting.group_size, least_fine_group(job, name))
    for role, rise in _rises(job, name, section.end - section.start, setting.rise):
        radius += rise
        teeth = setting.group_size if role == ROUGHING else fine_group
        steps.append(Step(section, setting, role, radius, rise, teeth))
    if name != CHAMFER:
        steps += [Step(section, setting, SIZING, section.end, 0.0, 1)] * sizing_teeth(job, name)
    return steps


def cutting_length(steps: Sequence[Step]) -> float:
    """A pitch for each tooth, but for a section's last sizing tooth."""
    last = {step.section.name: step for step in steps if step.role == SIZING}
    return sum(step.teeth * step.gullet.pitch for step in steps) - sum(
        step.gullet.pitch for step in last.values()
    )


def lay_out(job: Job, steps: Sequence[Step]) -> list[Tooth]:
    """The teeth of one broach."""
    teeth: list[Tooth] = []
    cleaned: dict[Section, float] = {}
    offset, fine_run = 0.0, 0
    for number, step in enumerate(steps):
        section = step.section
        under = step.radius - step.rise
        width = job.edge_width(section, step.radius if section.flutes is None else under)
        for place in range(step.teeth):
            radius, thickness = step.radius, step.rise
            if place == step.teeth - 1:
                dropped = place and step.role != FINISHING and step.rise >= 4 * CLEANING_DROP
                radius -= CLEANING_DROP * bool(dropped)
                thickness = max(radius - cleaned.get(section, under), 0.0)
                cleaned[section] = radius
            gullet = step.gullet
            if teeth:
                ahead = teeth[-1]
                if ahead.step.section is section or step.role == FINISHING:
                    gullet = ahead.step.gullet
                if ahead.step.section is section and ahead.role in (FINISHING, SIZING):
                    last = number == len(steps) - 1 or steps[number + 1].section is not section
                    last = last and step.role == SIZING
                    # Shorter, longer, even: the mean stays, so the last is never a shorter one.
                    sign = (-1, 1, 0)[fine_run % 3] * (not last or fine_run % 3 == 1)
                    pitch = gullet.pitch + sign * job.spec.pitch_variation
                    gullet, fine_run = gullet._replace(pitch=pitch), fine_run + 1
                else:
                    fine_run = 0
                if ahead.step.section is not section:
                    gullet = _between_sections(ahead, section, radius, gullet)
                offset += gullet.pitch
            teeth.append(Tooth(step, place, radius, thickness, width / step.teeth, gullet, offset))
    return teeth


def _between_sections(ahead: Tooth, section: Section, radius: float, gullet: Gullet) -> Gullet:
    """The flutes of both sections run out in this gullet, and a taller tooth falls into it."""
    floors = [each.flutes.levels[0] for each in (ahead.step.section, section) if each.flutes]
    depth = max(gullet.depth, radius - min(floors) + ROOT_REACH * gullet.root_radius + 0.05)
    longer = 1.5 * (depth - gullet.depth + max(ahead.radius - radius - 0.5, 0.0))
    return gullet._replace(depth=depth, pitch=gullet.pitch + math.ceil(longer))
