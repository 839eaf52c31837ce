from __future__ import annotations

from dataclasses import dataclass

import pytest

from GearToolsWB.core.geometry.solvers import converge
from GearToolsWB.core.model.design import Design, automatic, component, figure, settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import AUTOMATIC, Spec, number, switch


@dataclass(frozen=True)
class ShaftSpec(Spec):
    diameter: float = number("Diameter", "d", "mm", 20, (1, 100), "Of the shaft.")
    keyed: bool = switch("Keyed", True, "It has a key.")
    key_width: float | None = number(
        "Key width", "b", "mm", AUTOMATIC, (1, 30), "By the shaft.", when=lambda now: now["keyed"]
    )


@dataclass(frozen=True)
class Key:
    spec: ShaftSpec
    shaft: float

    @automatic
    def key_width(self) -> float:
        return self.shaft / 4

    @figure("Key length")
    def key_length(self) -> float:
        """Six widths."""
        return 6 * self.key_width


class Shaft(Design):
    spec_type = ShaftSpec

    @component
    def key(self) -> Key | None:
        return Key(self.spec, self.spec.diameter) if self.spec.keyed else None


@pytest.mark.parametrize(
    ("given", "width", "length"),
    [({}, 5, 30), ({"key_width": 8}, 8, 48), ({"key_width": 8, "keyed": False}, None, None)],
)
def test_a_component_gives_the_design_its_figures_and_values_in_force(given, width, length):
    shaft = settle(Shaft, ShaftSpec(**given))
    assert (shaft.inputs["key_width"], shaft.outputs) == (width, {"key_length": length})


def test_what_it_was_handed_stays_its_own():
    with pytest.raises(AttributeError, match="shaft"):
        _ = settle(Shaft, ShaftSpec()).shaft


def test_two_components_may_not_give_one_name():
    class TwoKeys(Shaft):
        @component
        def second(self) -> Key:
            return Key(self.spec, 10)

    with pytest.raises(TypeError, match="key_width"):
        settle(TwoKeys, ShaftSpec())


def test_a_calculation_that_does_not_settle_is_refused_by_name():
    class Unsettled(Shaft):
        def verify(self):
            converge(lambda value: -value, 1.0, 1e-9)

    with pytest.raises(DesignError, match=r"key_width: .* 2 is left") as raised:
        settle(Unsettled, ShaftSpec(key_width=8))
    assert raised.value.finding.code == "no-convergence"
