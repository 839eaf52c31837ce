"""The settings of a trial cut."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from GearToolsWB.core.model.parameters import AUTOMATIC, Inputs, Spec, count, number
from GearToolsWB.core.model.units import DEGREE, MILLIMETER

METERS_PER_MINUTE = "m/min"
FAULTS = "Set-up errors"
JUDGING = "Tolerance and time"


def _has(name: str) -> Callable[[Inputs], bool]:
    """A setting that the machine lacks has no value in force."""
    return lambda values: values[name] is not None


@dataclass(frozen=True)
class TrialCutSpec(Spec):
    regrind: float = number(
        "Regrind state", "", "", 0, (0, 1),
        "0 is the new tool, 1 the tool after its last regrind.", step=0.1,
    )  # fmt: skip
    infeed: float = number(
        "Extra infeed", "Δa", MILLIMETER, 0, (-100, 100),
        "Past the nominal depth; positive cuts deeper and leaves thinner teeth.",
        step=0.01, when=_has("feed"),
    )  # fmt: skip
    feed: float | None = number(
        "Feed", "f", MILLIMETER, AUTOMATIC, (0.001, 100),
        "A hob's along the wheel's axis per turn of the wheel; a shaper's along the reference "
        "circle per stroke; a milling cutter's per tooth. Automatic: a finishing feed.",
        step=0.1, when=_has("feed"),
    )  # fmt: skip
    tooth: int | None = count(
        "After tooth", "", AUTOMATIC, (0, 10_000),
        "The hole is shown as this tooth leaves it, counted through all passes. Automatic: the "
        "last.", when=_has("tooth"),
    )  # fmt: skip
    swivel_error: float | None = number(
        "Swivel error", "Δη", DEGREE, AUTOMATIC, (-5, 5),
        "Of the tool's axis, in the sense of a right-hand helix. Automatic: none.",
        group=FAULTS, step=0.05, when=_has("swivel_error"),
    )  # fmt: skip
    runout: float = number(
        "Tool runout", "fr0", MILLIMETER, 0, (0, 2),
        "Radial, as a dial shows it: twice the tool's eccentricity on its spindle.",
        group=FAULTS, step=0.005, when=_has("feed"),
    )  # fmt: skip
    accuracy_class: int | None = count(
        "Class wanted", "A", AUTOMATIC, (1, 11),
        "The ISO 1328 class whose tolerances the charts show. Automatic: the wheel's.",
        group=JUDGING, when=_has("feed"), geometric=False,
    )  # fmt: skip
    cutting_speed: float | None = number(
        "Cutting speed", "vc", METERS_PER_MINUTE, AUTOMATIC, (0.1, 2000),
        "For the cutting time only. Automatic: a cautious one for high-speed steel in mild steel.",
        group=JUDGING, step=5, geometric=False,
    )  # fmt: skip
