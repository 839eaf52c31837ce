"""The next measurement: the one on which two candidates differ most, against its error."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

from GearToolsWB.core.measuring.identification import model
from GearToolsWB.core.measuring.identification.fitting import Fit
from GearToolsWB.core.measuring.identification.measurements import UNSURE, Measurements
from GearToolsWB.core.measuring.identification.model import FLANK_ERROR, Gears, Observation
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.core.parts.inspection import contacts

MICROMETER_ERROR = 0.003
# In standard errors.
_CLEAR_DIFFERENCE = 4.0


@dataclass(frozen=True)
class Remedy:
    """`parameter` is the measurement's keyword."""

    parameter: str
    text: Text


def settle_between(first: Fit, second: Fit, wheel: Wheel | None) -> Remedy:
    """`wheel` is the first as a design, if it can exist."""
    measured = first.gear.measured
    if measured.helix == UNSURE and first.system.helical != second.system.helical:
        return Remedy("helix", Text("Say whether the teeth are spur or helical."))
    helical = first.system.helical and measured.tip_helix_angle is None
    for precision in (measured.precision, min(measured.precision, MICROMETER_ERROR)):
        options = [*_options(measured, wheel, precision), *[model.helix_observation(0)] * helical]
        best = max(options, key=lambda seen: _separation(first, second, seen), default=None)
        if best is not None and _separation(first, second, best) >= _CLEAR_DIFFERENCE:
            text = Text("Measure {what}: the first gives {first}, the second {second}.")
            if precision < measured.precision:
                text = Text(
                    "With a micrometer, measure {what}: the first gives {first}, the second "
                    "{second}."
                )
            values = (fit.expect(best)[0] for fit in (first, second))
            shown = [
                f"{one:.1f}°" if best.unit == DEGREE else measured.shown(one) for one in values
            ]
            what = Text("the helix angle at the tip") if best.unit == DEGREE else best.label
            return Remedy(best.parameter, text.using(what=what, first=shown[0], second=shown[1]))
    if measured.center_distance is None and first.system.module != second.system.module:
        text = Text("Give the mate's teeth and the center distance, or identify the mate too.")
        return Remedy("center_distance", text)
    text = Text(
        "Measure the mate in the same way, since both share one tooth system; or have the "
        "profile traced on a gear tester."
    )
    return Remedy("spans", text)


def _separation(first: Fit, second: Fit, seen: Observation) -> float:
    (one, variance), (other, other_variance) = first.expect(seen), second.expect(seen)
    return abs(one - other) / math.sqrt(seen.error**2 + variance + other_variance)


def _options(
    measured: Measurements, wheel: Wheel | None, precision: float
) -> Iterator[Observation]:
    flank = math.hypot(FLANK_ERROR, 0.1 * (measured.wear or 0))
    for name, label, predict in (
        ("tip_diameter", Text("the tip diameter"), Gears.tip_reading),
        ("root_diameter", Text("the root diameter"), Gears.root_reading),
        ("tooth_depth", Text("the tooth depth"), Gears.tooth_depth),
    ):
        if getattr(measured, name) is None:
            yield Observation(name, label, 0, 2 * math.hypot(measured.precision, 0.01), predict)
    if wheel is None:
        return
    pin = wheel.inspection.ball_diameter
    if pin and measured.over_pins is None:
        label = Text("the size over balls of {size}", size=measured.shown(pin))
        if measured.internal:
            label = Text("the size between balls of {size}", size=measured.shown(pin))
        error = math.hypot(precision, 3 * flank)
        yield Observation("over_pins", label, 0, error, lambda gears: gears.over_pins(pin))
    gauge = wheel.inspection.gauge
    counts = [count for count in contacts.span_counts(gauge) if contacts.span_fits(gauge, count)]
    if len(counts) > 1:
        few, many = counts[0], counts[-1]
        label = Text("the span over {many} teeth less that over {few}", many=many, few=few)
        error = math.sqrt(2) * math.hypot(precision, flank)
        yield Observation(
            "spans", label, 0, error, lambda gears: gears.span(many) - gears.span(few)
        )
