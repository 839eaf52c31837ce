"""The mate that a single wheel is to run with."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.parameters import Inputs, Keywords, Spec, count, like, switch
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.cylindrical import pair_limits
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL, PairSpec
from GearToolsWB.core.parts.involute.spec import TeethSpec, ToothForm, ToothSystem

MATE = "Mate"
# The wheel's inputs that a pair has for each of its two.
_OWN = (
    "teeth", "tip_diameter", "tip_chamfer", "tip_relief", "tip_relief_length", "crowning",
    "cutter_teeth",
)  # fmt: skip


def _has_mate(values: Inputs) -> bool:
    return bool(values["mate_teeth"])


@dataclass(frozen=True)
class MateSpec(Spec):
    mate_teeth: int = count(
        "Teeth of the mate", "z2", 0, (0, 2000),
        "The wheel and its tools are then fitted to that mate, as in a pair. 0: none is known.",
        group=MATE, geometric=False,
    )  # fmt: skip
    mate_shift: float = like(
        TeethSpec, "profile_shift", label="Shift of the mate", symbol="x2", group=MATE,
        help="In normal modules. The two mesh without backlash, before any allowance.",
        when=_has_mate, geometric=False,
    )  # fmt: skip
    mate_internal: bool = switch(
        "The mate is a ring", False, "This wheel runs inside it.", group=MATE, geometric=False,
        when=lambda values: _has_mate(values) and not values["internal"],
    )  # fmt: skip


@dataclass(frozen=True)
class Mating:
    """The pair of the wheel and its mate, with its faults told in the wheel's own keywords."""

    own: TeethSpec
    profile_shift: float
    other: MateSpec

    @property
    def role(self) -> str:
        return WHEEL if self.own.internal else PINION

    @cached_property
    def pair(self) -> Pair:
        role, other = self.role, PINION if self.own.internal else WHEEL
        values: Keywords = {
            **self.own.values(ToothSystem), **self.own.values(ToothForm),
            **{f"{role}_{name}": getattr(self.own, name) for name in _OWN},
            f"{role}_shift": self.profile_shift, f"{other}_shift": self.other.mate_shift,
            f"{other}_teeth": self.other.mate_teeth,
            "internal": self.own.internal or self.other.mate_internal,
        }  # fmt: skip
        values.pop("pinion_cutter_teeth", None)
        try:
            pair = Pair(PairSpec(**values))
            pair.verify()
        except DesignError as error:
            finding = self._own_finding(error.finding)
            raise DesignError(finding.code, finding.parameter, finding.text) from None
        return pair

    def _own_finding(self, finding: Finding) -> Finding:
        whose, _, name = finding.parameter.partition("_")
        if whose == self.role:
            name = "profile_shift" if name == "shift" else name
        elif whose in (PINION, WHEEL, "center"):
            name = "mate_teeth" if name == "teeth" else "mate_shift"
        else:
            name = finding.parameter
        text = Text("With its mate: {text}", text=finding.text)
        return replace(finding, parameter=name, text=text)

    def review(self) -> Iterator[Finding]:
        checks = (one for one in pair_limits.review(self.pair) if isinstance(one, Check))
        return (self._own_finding(one.finding) for one in checks if one.finding)
