"""A tool tried on a wheel."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from dataclasses import replace
from itertools import chain
from typing import Union, cast

from GearToolsWB.core.cutting.machines.broaching import Broaching, broaching
from GearToolsWB.core.cutting.machines.gearing import HeadGearing, HobGearing
from GearToolsWB.core.cutting.machines.hobbing import Hobbing
from GearToolsWB.core.cutting.machines.machine import Machine
from GearToolsWB.core.cutting.machines.milling import Milling
from GearToolsWB.core.cutting.machines.setup import Setup
from GearToolsWB.core.cutting.machines.shaping import Shaping
from GearToolsWB.core.cutting.machines.spec import TrialCutSpec
from GearToolsWB.core.cutting.trial import limits
from GearToolsWB.core.cutting.trial.infeed import RingInfeed
from GearToolsWB.core.cutting.trial.results import CutHole, CutTeeth
from GearToolsWB.core.cutting.trial.return_stroke import ReturnStroke
from GearToolsWB.core.model.design import Design, automatic, component, figure, settle
from GearToolsWB.core.model.findings import NOTE, Check, DesignError, Finding
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.work import Workpiece
from GearToolsWB.core.tools.broach.design import Broach

_USUAL_CLASS = 7
_FAILURES = {
    "out-of-class", "out-of-fit", "thickness", "tip-trimming", "topping", "fillet-interference",
    "no-stock", "infeed-trimming", "rubbing",
}  # fmt: skip
MachineType = Union[type[Machine], type[Broaching]]


class TrialCut(Design):
    spec_type = TrialCutSpec
    spec: TrialCutSpec
    tool: Design
    wheel: Design | None
    machine_type: MachineType

    @component
    def result(self) -> CutTeeth | CutHole:
        if not issubclass(self.machine_type, Machine):
            tool = cast(Broach, self.tool)
            return CutHole(self.spec, broaching(tool, self.wheel, self.spec.regrind))
        if self.wheel is None:
            text = Text("This tool belongs to no wheel. Choose the wheel to try it on.")
            raise DesignError("missing-wheel", "wheel", text)
        piece, wanted = cast(Workpiece, self.wheel), self.wheel.inputs.get("accuracy_class")
        machine = self.machine_type(self.tool, piece.work, self.spec)
        return CutTeeth(self.spec, machine, piece.blank, wanted or _USUAL_CLASS)

    @automatic
    def cutting_speed(self) -> float:
        if isinstance(self.result, CutHole):
            return self.result.broaching.tool.job.cutting_speed
        return self.result.machine.usual_speed

    @component
    def setup(self) -> Setup:
        result = self.result
        if isinstance(result, CutHole):
            return result.broaching.setup(self.cutting_speed)
        return replace(result.machine.setup(), depth_of_cut=result.cut_depth)

    @component
    def gearing(self) -> HobGearing | HeadGearing | None:
        machine = self.result.machine if isinstance(self.result, CutTeeth) else None
        if isinstance(machine, Hobbing):
            starts = machine.tool.thread.hand_sign * machine.tool.spec.starts
            return HobGearing(self.spec, machine.work, starts, machine.feed)
        return HeadGearing(self.spec, machine.work) if isinstance(machine, Milling) else None

    @component
    def ring_infeed(self) -> RingInfeed | None:
        cut = self.result
        if isinstance(cut, CutTeeth) and isinstance(cut.machine, Shaping) and cut.work.outward < 0:
            return RingInfeed(cut.machine, cut.measured.middle)
        return None

    @component
    def return_stroke(self) -> ReturnStroke | None:
        cut = self.result
        if isinstance(cut, CutTeeth) and isinstance(cut.machine, Shaping):
            return ReturnStroke(self.spec, cut.machine, cut.cut_depth)
        return None

    @figure("Trial passed", headline=True)
    def passed(self) -> bool:
        """The flanks meet the class wanted, the teeth have their thickness and their tips, and the
        mate clears the fillet. A roughing tool leaves its stock. A broached hole meets its fits.
        """
        return not any(one.code in _FAILURES and one.level != NOTE for one in self.findings)

    def verify(self) -> None:
        if isinstance(self.result, CutTeeth):
            self.result.machine.verify()
            limits.verify(self.result)
            return
        self.result.broaching.verify()
        if self.result.tooth > (count := len(self.result.broaching.teeth)):
            text = Text("The broach has {count} teeth in all.", count=count)
            raise DesignError("bad-input", "tooth", text)

    def review(self) -> Iterator[Check | Finding]:
        if isinstance(self.result, CutHole):
            return self.result.broaching.review()
        moves = (one.review() for one in (self.ring_infeed, self.return_stroke) if one)
        allowed = self.result.size.tolerances(self.result.accuracy_class).helix_slope
        gears = self.gearing.review(allowed) if self.gearing else ()
        return chain(self.result.machine.review(), limits.review(self.result), *moves, gears)


def design_trial_cut(
    spec: TrialCutSpec, machine_type: MachineType, tool: Design, wheel: Design | None = None
) -> TrialCut:
    """Without a `wheel`, on the tool's own."""
    tried_on = wheel or tool.links.get("wheel")
    return settle(
        TrialCut, spec, tool=tool, wheel=tried_on, machine_type=cast(Hashable, machine_type)
    )
