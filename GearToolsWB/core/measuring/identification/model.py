"""What trial gears would read on each instrument, for many gears at once. Angles are in radians."""

from __future__ import annotations

import math
import statistics
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import involute_angles
from GearToolsWB.core.measuring.identification.measurements import Measurements, Spans
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MILLIMETER

# The unknowns, along the last axis. The helix enters as 1 / cos β, in which sizes are linear.
# The last two lead away from a system: the logarithm of a factor on its size, and an added angle.
UNKNOWNS = range(9)
SHIFT, SECANT, THINNING, SHIFT_SUM, ADDENDUM, DEDENDUM, SHORTFALL, SCALE, TILT = UNKNOWNS
# In millimeters: how far the flanks of a sound gear stray, which no repeated reading removes.
FLANK_ERROR = 0.004
_BORE_ERROR = 0.02
_PROTRACTOR_ERROR = 0.5


def _involute(angle: Array) -> Array:
    return np.tan(angle) - angle


@dataclass(frozen=True)
class Gears:
    measured: Measurements
    # The system's module and pressure angle; 1 where they are transverse ones, else 0.
    size: Array
    angle: Array
    transverse: Array
    # 1 where the tips are shortened to keep the clearance, else 0.
    shortened: Array
    unknowns: Array

    def of(self, unknown: int) -> Array:
        return self.unknowns[..., unknown]

    @cached_property
    def stretch(self) -> Array:
        """The system's module, in which it also counts heights, over the normal one."""
        return 1 + self.transverse * (self.of(SECANT) - 1)

    @cached_property
    def module(self) -> Array:
        return self.size * np.exp(self.of(SCALE)) / self.stretch

    @cached_property
    def pressure_angle(self) -> Array:
        return np.arctan(np.tan(self.angle + self.of(TILT)) / self.stretch)

    @cached_property
    def dedendum(self) -> Array:
        """In modules."""
        return self.of(DEDENDUM) * self.stretch

    @cached_property
    def transverse_angle(self) -> Array:
        return np.arctan(np.tan(self.pressure_angle) * self.of(SECANT))

    @cached_property
    def transverse_module(self) -> Array:
        return self.module * self.of(SECANT)

    @cached_property
    def normal_base_module(self) -> Array:
        return self.module * np.cos(self.pressure_angle)

    @cached_property
    def half_angle(self) -> Array:
        """Of a tooth, or of a ring's space, on the base circle."""
        width = math.pi / 2 + 2 * self.of(SHIFT) * np.tan(self.pressure_angle)
        width = width - self.measured.outward * self.of(THINNING) / self.module
        return width / self.measured.teeth + _involute(self.transverse_angle)

    def span(self, count: int) -> Array:
        turn = self.measured.teeth * self.half_angle + (count - 1) * math.pi
        return self.normal_base_module * turn

    def over_pins(self, pin: float) -> Array:
        teeth, outward = self.measured.teeth, self.measured.outward
        at_center = self.half_angle + outward * pin / (self.normal_base_module * teeth)
        angle = involute_angles(at_center - (outward > 0) * math.pi / teeth)
        centers = self.transverse_module * teeth * np.cos(self.transverse_angle) / np.cos(angle)
        return centers * (1 - odd_shortfall(teeth)) + outward * pin

    @cached_property
    def _teeth_sum(self) -> int:
        return self.measured.teeth + self.measured.outward * (self.measured.mate_teeth or 0)

    @cached_property
    def center_distance(self) -> Array:
        gain = 2 * self.of(SHIFT_SUM) * np.tan(self.pressure_angle) / self._teeth_sum
        working = involute_angles(_involute(self.transverse_angle) + gain)
        reference = self.transverse_module * self._teeth_sum / 2
        return reference * np.cos(self.transverse_angle) / np.cos(working)

    @cached_property
    def addendum(self) -> Array:
        """In modules."""
        full = self.of(ADDENDUM) * self.stretch
        if not self.shortened.any():
            return full
        spread = self.center_distance - self.transverse_module * self._teeth_sum / 2
        return full - self.shortened * (self.of(SHIFT_SUM) - spread / self.module)

    def _diameter(self, height: Array) -> Array:
        moved = self.of(SHIFT) + self.measured.outward * height
        return self.transverse_module * self.measured.teeth + 2 * self.module * moved

    @cached_property
    def tip_diameter(self) -> Array:
        return self._diameter(self.addendum)

    def _as_read(self, diameter: Array, teeth: int) -> Array:
        return diameter * (1 - self.of(SHORTFALL) * odd_shortfall(teeth))

    def tip_reading(self) -> Array:
        return self._as_read(self.tip_diameter, self.measured.teeth)

    def root_reading(self) -> Array:
        return self._as_read(self._diameter(-self.dedendum), self.measured.teeth)

    def tooth_depth(self) -> Array:
        return self.module * (self.addendum + self.dedendum)

    def mate_tip_reading(self) -> Array:
        teeth = self.measured.mate_teeth or 0
        shift = self.measured.outward * (self.of(SHIFT_SUM) - self.of(SHIFT))
        tip = self.transverse_module * teeth + 2 * self.module * (shift + self.addendum)
        return self._as_read(tip, teeth)

    @cached_property
    def _tip_slope(self) -> Array:
        slope = np.sqrt(np.maximum(self.of(SECANT) ** 2 - 1, 0.0))
        return slope * self.tip_diameter / (self.transverse_module * self.measured.teeth)

    def tip_helix_angle(self) -> Array:
        """In degrees."""
        return np.degrees(np.arctan(self._tip_slope))

    def lead(self) -> Array:
        return np.pi * self.tip_diameter / np.maximum(self._tip_slope, 1e-6)

    def tooth_length(self) -> Array:
        return (self.measured.face_width or 0) * np.hypot(1.0, self._tip_slope)


def odd_shortfall(teeth: int) -> float:
    """The share of a diameter that is lost between two points that are not quite opposite."""
    return 1 - math.cos(math.pi / (2 * teeth)) if teeth % 2 else 0.0


@dataclass(frozen=True)
class Observation:
    parameter: str
    label: Text
    value: float
    # The standard error of `value`.
    error: float
    predict: Callable[[Gears], Array]
    unit: str = MILLIMETER


def observations(measured: Measurements, spans: Spans) -> list[Observation]:
    precision = measured.precision
    # Flanks wear unevenly, so wear blurs even the difference of two spans.
    flank = math.hypot(FLANK_ERROR, 0.1 * (measured.wear or 0))
    found = [_span(count, readings, precision, flank) for count, readings in spans.items()]
    pin, turned = measured.pin_diameter or 0.0, math.hypot(precision, 0.01)
    sizes: dict[str, tuple[Text, float, Callable[[Gears], Array]]] = {
        "tip_diameter": (Text("Tip diameter"), turned, Gears.tip_reading),
        "root_diameter": (Text("Root diameter"), 2 * turned, Gears.root_reading),
        "tooth_depth": (Text("Tooth depth"), 2 * turned, Gears.tooth_depth),
        "over_pins": (
            Text("Size over pins"), math.hypot(precision, 3 * flank), lambda one: one.over_pins(pin)
        ),
        # The ends of a tooth are askew and chamfered.
        "tooth_length": (Text("Tooth length"), math.hypot(2 * precision, 0.2), Gears.tooth_length),
        "center_distance": (
            Text("Center distance"), math.hypot(precision, _BORE_ERROR),
            lambda one: one.center_distance,
        ),
        "lead": (Text("Lead"), math.hypot(precision, (measured.lead or 0) / 1000), Gears.lead),
        "mate_tip_diameter": (Text("Mate's tip diameter"), 2 * turned, Gears.mate_tip_reading),
    }  # fmt: skip
    for name, (label, error, predict) in sizes.items():
        if getattr(measured, name) is not None:
            found.append(Observation(name, label, getattr(measured, name), error, predict))
    if measured.tip_helix_angle is not None:
        found.append(helix_observation(abs(measured.tip_helix_angle)))
    return found


def helix_observation(angle: float) -> Observation:
    label = Text("Helix angle at the tip")
    return Observation(
        "tip_helix_angle", label, angle, _PROTRACTOR_ERROR, Gears.tip_helix_angle, DEGREE
    )


def _span(count: int, readings: tuple[float, ...], precision: float, flank: float) -> Observation:
    scatter = max(precision, statistics.stdev(readings) if len(readings) > 1 else 0.0)
    return Observation(
        "spans",
        Text("Span over {count}", count=count),
        statistics.fmean(readings),
        math.hypot(scatter / math.sqrt(len(readings)), flank),
        lambda gears: gears.span(count),
    )
