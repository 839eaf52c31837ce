"""A tool tried on a wheel."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from typing import Any

from GearToolsWB.core.cutting.machines.arching import Arching
from GearToolsWB.core.cutting.machines.broaching import Broaching, broaching
from GearToolsWB.core.cutting.machines.hobbing import Hobbing
from GearToolsWB.core.cutting.machines.machine import Machine, Pose
from GearToolsWB.core.cutting.machines.milling import Milling
from GearToolsWB.core.cutting.machines.setup import Setup
from GearToolsWB.core.cutting.machines.shaping import Shaping
from GearToolsWB.core.cutting.machines.spec import TrialCutSpec
from GearToolsWB.core.cutting.trial import limits
from GearToolsWB.core.cutting.trial.measuring import Measurement, measure
from GearToolsWB.core.model.design import Design, automatic, figure, settle
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.progress import progress
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.involute import provider
from GearToolsWB.core.tools.broach.design import Broach
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.core.tools.form_cutter.design import FormCutter
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.core.tools.shaper.grinding import ShaperCutter

MACHINES: dict[type[Design], type[Machine]] = {
    Hob: Hobbing,
    ShaperCutter: Shaping,
    FormCutter: Milling,
    CutterHead: Arching,
}
_USUAL_CLASS = 7
_FAILURES = {
    "out-of-class",
    "out-of-fit",
    "thickness",
    "tip-trimming",
    "topping",
    "fillet-interference",
    "no-stock",
}


class TrialCut(Setup):
    spec_type = TrialCutSpec
    spec: TrialCutSpec
    tool: Any

    @cached_property
    def hole(self) -> Broaching | None:
        if not isinstance(self.tool, Broach):
            return None
        return broaching(self.tool, self.wheel, self.spec.regrind)

    @cached_property
    def machine(self) -> Machine:  # type: ignore[override]
        machine = next(MACHINES[base] for base in type(self.tool).__mro__ if base in MACHINES)
        return machine(self.tool, self.wheel, self.spec)

    @cached_property
    def cut(self) -> Measurement | None:  # type: ignore[override]
        if self.hole:
            return None
        with progress(Text("The trial cut"), "tool") as report:
            return measure(self.machine, report)

    @cached_property
    def settings(self) -> dict[str, Any]:  # type: ignore[override]
        return self.hole.setup(self.cutting_speed) if self.hole else self.machine.setup()

    @property
    def space_angle(self) -> float:
        """From the wheel's own frame to that of `pose`."""
        return 0.0 if self.hole else provider.space_angle(self.wheel)

    def pose(self, share: float) -> Pose:
        return self.hole.pose(self.tooth or 0, share) if self.hole else self.machine.pose(share)

    @cached_property
    def feed(self) -> float | None:
        return None if self.hole else self.machine.feed

    @cached_property
    def tooth(self) -> int | None:
        if not self.hole:
            return None
        return len(self.hole.teeth) if self.spec.tooth is None else self.spec.tooth

    @cached_property
    def swivel_error(self) -> float | None:
        if self.hole or not self.machine.has_swivel:
            return None
        return self.spec.swivel_error or 0.0

    @automatic
    def accuracy_class(self) -> int | None:
        return None if self.hole else self.wheel.inputs.get("accuracy_class") or _USUAL_CLASS

    @automatic
    def cutting_speed(self) -> float:
        return self.tool.cutting_speed if self.hole else self.machine.usual_speed

    @figure("Trial passed", headline=True)
    def passed(self) -> bool:
        """The flanks meet the class wanted, the teeth have their thickness and their tips, and the
        mate clears the fillet. A broached hole meets its fits.
        """
        return not any(finding.code in _FAILURES for finding in self.findings)

    def verify(self) -> None:
        if self.hole:
            self.hole.verify()
            if (self.tooth or 0) > len(self.hole.teeth):
                text = Text("The broach has {count} teeth in all.", count=len(self.hole.teeth))
                raise DesignError("bad-input", "tooth", text)
            return
        if self.wheel is None:
            text = Text("This tool belongs to no wheel. Choose the wheel to try it on.")
            raise DesignError("missing-wheel", "wheel", text)
        self.machine.verify()
        limits.verify(self)

    def review(self) -> Iterator[Check | Finding]:
        if self.hole:
            yield from self.hole.review()
        else:
            yield from self.machine.review()
            yield from limits.review(self)


def design_trial_cut(spec: TrialCutSpec, tool: Design, wheel: Design | None = None) -> TrialCut:
    """Without a `wheel`, on the tool's own."""
    return settle(TrialCut, spec, tool=tool, wheel=wheel or tool.links.get("wheel"))
