"""The next measurement: the one on which two candidates differ most, against its error."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

from GearToolsWB.core.measuring.identification import model
from GearToolsWB.core.measuring.identification.fitting import Fit
from GearToolsWB.core.measuring.identification.measurements import Measurements, Spans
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


def settle_between(first: Fit, second: Fit, wheel: Wheel | None, spans: Spans) -> Remedy:
    """`wheel` is the first as a design, if it can exist. Nothing that was given is asked for."""
    measured = first.gear.measured
    if measured.helical is None and first.system.helical != second.system.helical:
        return Remedy("helix", Text("Say whether the teeth are spur or helical."))
    for precision in (measured.precision, min(measured.precision, MICROMETER_ERROR)):
        options = _options(first, wheel, spans, precision)
        best = max(options, key=lambda seen: _separation(first, second, seen), default=None)
        if best is not None and _separation(first, second, best) >= _CLEAR_DIFFERENCE:
            text = Text("Measure {what}: the first gives {first}, the second {second}.")
            if precision < measured.precision:
                text = Text(
                    "With a micrometer, measure {what}: the first gives {first}, the second "
                    "{second}."
                )
            shown = {"first": _expected(first, best), "second": _expected(second, best)}
            return Remedy(best.parameter, text.using(what=best.label, **shown))
    return _by_the_mate(first, second)


def confirm(listed: Fit, special: Fit, wheel: Wheel | None, spans: Spans) -> Remedy:
    """The reading that the listed gear foretells closely, and a special one does not."""

    def surprise(seen: Observation) -> float:
        (one, variance), (other, free) = listed.expect(seen), special.expect(seen)
        return math.sqrt(((one - other) ** 2 + free) / (seen.error**2 + variance))

    own = listed.gear.measured.precision
    for precision in (own, min(own, MICROMETER_ERROR)):
        best = max(_options(listed, wheel, spans, precision), key=surprise, default=None)
        if best is not None and surprise(best) >= _CLEAR_DIFFERENCE / 2:
            text = Text("Measure {what}: it should be {value}.")
            if precision < own:
                text = Text("With a micrometer, measure {what}: it should be {value}.")
            return Remedy(
                best.parameter, text.using(what=best.label, value=_expected(listed, best))
            )
    return _by_the_mate(listed, special)


def _expected(fit: Fit, seen: Observation) -> str:
    value = fit.expect(seen)[0]
    return f"{value:.1f}°" if seen.unit == DEGREE else fit.gear.measured.shown(value)


def center_distance_request(measured: Measurements) -> Text:
    if measured.mate_teeth:
        return Text("Give the center distance, or identify the mate too.")
    return Text("Give the mate's teeth and the center distance, or identify the mate too.")


def _by_the_mate(first: Fit, second: Fit) -> Remedy:
    measured = first.gear.measured
    other_size = second.system.any_size or first.system.size != second.system.size
    if measured.center_distance is None and other_size:
        return Remedy("center_distance", center_distance_request(measured))
    text = Text(
        "Measure the mate in the same way, since both share one tooth system; or have the "
        "profile traced on a gear tester."
    )
    return Remedy("spans", text)


def _separation(first: Fit, second: Fit, seen: Observation) -> float:
    (one, variance), (other, other_variance) = first.expect(seen), second.expect(seen)
    return abs(one - other) / math.sqrt(seen.error**2 + variance + other_variance)


def _options(
    fit: Fit, wheel: Wheel | None, spans: Spans, precision: float
) -> Iterator[Observation]:
    measured = fit.gear.measured
    if fit.system.helical and not measured.lead:
        if measured.tip_helix_angle is None and not measured.tooth_length:
            yield replace(model.helix_observation(0), label=Text("the helix angle at the tip"))
        else:
            yield Observation(
                "lead", Text("the lead"), 0, float(fit.gear.lead()) / 1000, Gears.lead
            )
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
    if len(counts) > 1 and not spans.keys() >= {counts[0], counts[-1]}:
        few, many = counts[0], counts[-1]
        label = Text("the span over {many} teeth less that over {few}", many=many, few=few)
        error = math.sqrt(2) * math.hypot(precision, flank)
        yield Observation(
            "spans", label, 0, error, lambda gears: gears.span(many) - gears.span(few)
        )
