"""Rules of thumb for allowances, tolerances and measuring balls."""

from __future__ import annotations

from GearToolsWB.core.geometry.degrees import cos, tan
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Keywords
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.standards.iso1328 import Size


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
    runout = size_of(teeth).tolerances(accuracy_class).runout
    return thickness_tolerance(runout, teeth.module, teeth.pressure_angle)


def thickness_tolerance(runout: float, module: float, pressure_angle: float) -> float:
    """A narrower one could not be held around a wheel that has this runout."""
    return round_up(min(2 * runout * tan(pressure_angle), module / 10), 0.005)


def verify_tolerance(name: str, tolerance: float, module: float) -> None:
    if tolerance > module:
        text = Text(
            "A thickness tolerance of more than one module leaves no tooth to measure. Make it "
            "a few hundredths of a millimeter, or automatic."
        )
        raise DesignError("tolerance", name, text)


def take_suggested_allowance(design: Design) -> Keywords:
    """The inputs that thin a wheel, or both wheels of a pair, by the suggested allowance."""
    own = (f"{role}_thickness_allowance" for role in ("pinion", "wheel"))
    released = dict.fromkeys(name for name in own if name in design.inputs)
    return {"thickness_allowance": design.outputs["suggested_allowance"], **released}
