"""An inspection record's verdicts."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from GearToolsWB.core.model.findings import Check, DesignError, Finding, note
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.inspection import advice

if TYPE_CHECKING:
    from GearToolsWB.core.measuring.record.design import Record, Series


def verify_mate(record: Record) -> None:
    if record.mate is None:
        return
    own, other = record.wheel, record.mate.wheel
    hands = -own.outward * other.outward
    pairs = (
        (own.module, other.module),
        (own.pressure_angle, other.pressure_angle),
        (own.spec.helix_angle, hands * other.spec.helix_angle),
    )
    if (own.spec.internal and other.spec.internal) or not all(
        math.isclose(*values, abs_tol=1e-4) for values in pairs
    ):
        text = Text(
            "The wheels of these two records do not mesh: they differ in module, pressure angle "
            "or helix. Choose another record, or none."
        )
        raise DesignError("bad-link", "mate", text)


def review(record: Record) -> Iterator[Check | Finding]:
    if not (record.pitches or record.spans or record.chords):
        text = Text("Type, paste or load the readings: {teeth} pitches, and any spans or chords.")
        yield note("no-readings", "pitch_readings", text.using(teeth=record.wheel.spec.teeth))
    yield from _review_pitches(record)
    if record.spans:
        yield from _review_sizes(record.spans, Text("span"), "span_readings")
    if record.chords:
        yield from _review_sizes(record.chords, Text("chord"), "chord_readings")
    if record.least_backlash is None or record.center_distance is None:
        return
    overlap = -record.least_backlash
    yield Check(
        Text("Least normal backlash"), record.least_backlash, MILLIMETER, "jam", "center_distance",
        Text("The thickest teeth jam by {overlap:.4f} mm. Thin them.", overlap=overlap),
        at_least=0,
    )  # fmt: skip
    usual = advice.least_backlash(record.center_distance, record.wheel.module)
    if 0 <= record.least_backlash < usual:
        text = Text(
            "The least backlash is {least:.3f} mm; industrial drives usually get {usual:.3f}."
        )
        yield note("tight", "center_distance", text.using(least=record.least_backlash, usual=usual))


def _review_pitches(record: Record) -> Iterator[Check]:
    if record.pitches is None:
        return
    allowed = record.wheel.accuracy.tolerances
    for label, code, value, limit in (
        (Text("Single pitch deviation"), "single-pitch", record.pitches.single,
         allowed.single_pitch),
        (Text("Cumulative pitch deviation"), "cumulative-pitch", record.pitches.cumulative,
         allowed.cumulative_pitch),
    ):  # fmt: skip
        text = Text("{label} is {found:.1f} µm; the wheel's class {grade} allows {allowed:g} µm.")
        text = text.using(
            label=label,
            found=1000 * value,
            grade=record.wheel.spec.accuracy_class,
            allowed=1000 * limit,
        )
        yield Check(label, value, MICROMETER, code, "pitch_readings", text, at_most=limit)


def _review_sizes(series: Series, size: Text, parameter: str) -> Iterator[Check]:
    # Limits are printed to the micrometer, and a reading that equals one passes.
    lower, upper = round(series.lower, 3), round(series.upper, 3)
    yield Check(
        Text("Greatest {size}", size=size), max(series.readings), MILLIMETER, "over-limit",
        parameter,
        Text("The greatest {size} is {value:.3f} mm, over its limit of {limit:.3f} mm.", size=size),
        at_most=upper,
    )  # fmt: skip
    yield Check(
        Text("Least {size}", size=size), min(series.readings), MILLIMETER, "under-limit", parameter,
        Text("The least {size} is {value:.3f} mm, under its limit of {limit:.3f} mm.", size=size),
        at_least=lower,
    )  # fmt: skip
