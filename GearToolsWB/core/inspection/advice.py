"""Rules of thumb for allowances, tolerances and measuring balls."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

from GearToolsWB.core.degrees import cos, tan
from GearToolsWB.core.findings import DesignError
from GearToolsWB.core.inspection.iso1328 import Size
from GearToolsWB.core.numeric import round_to, round_up
from GearToolsWB.core.text import Text

if TYPE_CHECKING:
    from GearToolsWB.core.gears.teeth import Teeth

# From 1 to 50 mm the series of DIN 3977, as recalled; round sizes outside it.
_METRIC_BALLS = (
    *(size / 100 for size in (*range(5, 30), *range(30, 100, 5))),
    1, 1.1, 1.25, 1.4, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.25, 4.5, 5, 5.25,
    5.5, 6, 6.5, 7, 7.5, 8, 9, 10, 10.5, 11, 12, 14, 15, 16, 18, 20, 22, 25, 28, 30, 35, 40, 45,
    *range(50, 500, 5),
)  # fmt: skip
# Gear wires for diametral pitches, in modules.
_INCH_WIRES = (1.44, 1.68, 1.728, 1.92)


def ball_choices(module: float, inch: bool) -> list[list[float]]:
    """Sets of ball diameters, those that a shop is likelier to have first."""
    stock = [float(size) for size in _METRIC_BALLS if 0.8 * module <= size <= 4 * module]
    special = [round_to(module * tenths / 10, 0.01) for tenths in range(5, 50)]
    return [[round(factor * module, 6) for factor in _INCH_WIRES]] * inch + [stock, special]


def size_of(teeth: Teeth) -> Size:
    """Each half of a herringbone is toleranced as a wheel of its own."""
    start, end = teeth.toothed_spans[0]
    return Size(teeth.reference_diameter, teeth.module, end - start)


def least_backlash(center_distance: float, module: float) -> float:
    """The least normal backlash that ISO/TR 10064-2 advises for industrial drives, as recalled."""
    return 2 / 3 * (0.06 + 0.0005 * center_distance + 0.03 * module)


def usual_allowance(backlash: float, pressure_angle: float) -> float:
    """The thinning of each of two wheels that gives them this normal backlash."""
    return round_up(max(backlash, 0.0) / 2 / cos(pressure_angle), 0.005)


def usual_tolerance(teeth: Teeth, accuracy_class: int) -> float:
    """A narrower one could not be held around a wheel that has the runout of its class."""
    runout = size_of(teeth).tolerances(accuracy_class).runout
    return round_up(min(2 * runout * tan(teeth.pressure_angle), teeth.module / 10), 0.005)


def verify_tolerance(name: str, tolerance: float, module: float) -> None:
    if tolerance > module:
        text = Text(
            "A thickness tolerance of more than one module leaves no tooth to measure. Make it "
            "a few hundredths of a millimeter, or automatic."
        )
        raise DesignError("tolerance", name, text)


def take_suggested_allowance(design: Any) -> dict[str, Any]:
    """The inputs that thin a wheel, or both wheels of a pair, by the suggested allowance."""
    own = (f"{role}_thickness_allowance" for role in ("pinion", "wheel"))
    released = dict.fromkeys(name for name in own if name in design.inputs)
    return {"thickness_allowance": design.suggested_allowance, **released}
