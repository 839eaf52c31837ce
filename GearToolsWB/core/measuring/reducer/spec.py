"""The inputs of a reducer, beside its links to pairs."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.measuring.reducer.stages import TYPES
from GearToolsWB.core.model.parameters import Condition, Spec, choice, count, number, switch
from GearToolsWB.core.model.units import MILLIMETER

# From the input shaft to the output shaft.
PLACES = {
    "first": "First stage",
    "second": "Second stage",
    "third": "Third stage",
    "fourth": "Fourth stage",
}
LINKED = "linked or none"
HORIZONTAL, VERTICAL, OUTPUT_UP, INPUT_UP = (
    "horizontal plane", "vertical plane", "vertical output", "vertical input"
)  # fmt: skip


def _stated(place: str) -> Condition:
    return lambda values: values[f"{place}_type"] != LINKED


def _type(place: str) -> str:
    return choice(
        "Type", (LINKED, *TYPES), LINKED,
        "For a stage that is not in the document, and is given by its ratio and main size.",
        group=PLACES[place],
    )  # fmt: skip


def _ratio(place: str) -> float:
    return number(
        "Ratio", "u", "", 0, (0, 100_000), "Turns of this stage's input for one of its output.",
        group=PLACES[place], when=_stated(place),
    )  # fmt: skip


def _size(place: str) -> float:
    return number(
        "Main size", "", MILLIMETER, 0, (0, 100_000),
        "The center distance; of a planetary stage, the carrier's radius; of a bevel stage, the "
        "wheel's outer pitch diameter; of a wave stage, the flexible wheel's inner diameter.",
        group=PLACES[place], when=_stated(place),
    )  # fmt: skip


def _accuracy(place: str) -> int:
    return count(
        "Accuracy class", "", 0, (0, 12), "For the table. 0: the linked pair's own, if it has one.",
        group=PLACES[place],
    )  # fmt: skip


@dataclass(frozen=True)
class ReducerSpec(Spec):
    layout: str = choice(
        "Shafts", (HORIZONTAL, VERTICAL, OUTPUT_UP, INPUT_UP), HORIZONTAL,
        "The plane in which all shafts lie, or the one shaft that stands upright.",
    )  # fmt: skip
    geared_motor: bool = switch("Geared motor", False, "Built as one with its motor.")

    first_type: str = _type("first")
    first_ratio: float = _ratio("first")
    first_size: float = _size("first")
    first_accuracy_class: int = _accuracy("first")

    second_type: str = _type("second")
    second_ratio: float = _ratio("second")
    second_size: float = _size("second")
    second_accuracy_class: int = _accuracy("second")

    third_type: str = _type("third")
    third_ratio: float = _ratio("third")
    third_size: float = _size("third")
    third_accuracy_class: int = _accuracy("third")

    fourth_type: str = _type("fourth")
    fourth_ratio: float = _ratio("fourth")
    fourth_size: float = _size("fourth")
    fourth_accuracy_class: int = _accuracy("fourth")
