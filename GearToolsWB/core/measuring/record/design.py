"""Readings taken on a wheel, against that wheel's limits."""

from __future__ import annotations

import math
import statistics
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.degrees import acos, cos, inverse_involute, involute, tan
from GearToolsWB.core.measuring.pitch import PitchErrors, pitch_errors
from GearToolsWB.core.measuring.readings import read_readings
from GearToolsWB.core.measuring.record import limits
from GearToolsWB.core.measuring.record.spec import UNITS, RecordSpec
from GearToolsWB.core.model.design import Design, Look, automatic, figure
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.core.parts.inspection import advice, contacts
from GearToolsWB.core.parts.inspection.chords import chord_at_height
from GearToolsWB.core.parts.involute.teeth import Teeth

_PITCH: Look = {"unit": MICROMETER, "group": "Pitch", "decimals": 1}
_SIZE: Look = {"unit": MILLIMETER, "group": "Thickness", "decimals": 4}
_BACKLASH: Look = {**_SIZE, "group": "Backlash"}
_PICKS: tuple[Callable[[list[float]], float], ...] = (min, statistics.fmean, max)


@dataclass(frozen=True)
class Series:
    """Readings of one size, in millimeters, with its limits."""

    readings: tuple[float, ...]
    lower: float
    upper: float
    # The size as modeled, and how it changes with the normal tooth thickness.
    modeled: float
    slope: float

    @property
    def mean(self) -> float:
        return statistics.fmean(self.readings)

    @property
    def variation(self) -> float | None:
        return max(self.readings) - min(self.readings) if len(self.readings) > 1 else None

    @property
    def losses(self) -> list[float]:
        """How much thinner than modeled each reading shows the teeth."""
        return [(self.modeled - reading) / self.slope for reading in self.readings]


class Record(Design):
    spec_type = RecordSpec
    spec: RecordSpec
    wheel: Wheel
    mate: Record | None = None

    @cached_property
    def pitches(self) -> PitchErrors | None:
        """In millimeters."""
        found, teeth = (
            read_readings(self.spec.pitch_readings, "pitch_readings"),
            self.wheel.spec.teeth,
        )
        if not found.values:
            return None
        if len(found.values) != teeth:
            text = Text(
                "The list ends here, after {count} readings; the wheel has {teeth} pitches."
            )
            if len(found.values) > teeth:
                text = Text("The wheel has {teeth} pitches, but the list goes on to {count}.")
            elif row := found.lost or found.gap:
                text = Text("Row {row} holds no reading; there are {count} for {teeth} teeth.")
                text = text.using(row=row, count=len(found.values), teeth=teeth)
                raise DesignError("bad-row", "pitch_readings", text)
            text = text.using(count=len(found.values), teeth=teeth)
            raise found.fault(min(len(found.values) - 1, teeth), text)
        return pitch_errors([value * UNITS[self.spec.pitch_unit] for value in found.values])

    @figure("Single pitch deviation", "fp", headline=True, **_PITCH)
    @formula(
        "max(max(fpi), -min(fpi))",
        fpi=("pitches.single_deviations", Text("each reading less their mean")),
    )
    def single_pitch_deviation(self) -> float | None:
        """The farthest that any one pitch is from the mean pitch."""
        return self.pitches.single if self.pitches else None

    @figure("Cumulative pitch deviation", "Fp", headline=True, **_PITCH)
    @formula(
        "max(Fpi) - min(Fpi)",
        Fpi=("pitches.cumulative_deviations", Text("running sum of the pitch deviations")),
    )
    def cumulative_pitch_deviation(self) -> float | None:
        """The range of the teeth's position errors around the wheel."""
        return self.pitches.cumulative if self.pitches else None

    @figure("Adjacent pitch difference", "fu", **_PITCH)
    @formula("READINGS")
    def adjacent_pitch_difference(self) -> float | None:
        """The largest step between two neighboring pitches."""
        return self.pitches.adjacent if self.pitches else None

    @figure("Class met by the pitches", "A", group="Pitch", headline=True)
    @formula("TABLE")
    def class_met(self) -> int | None:
        """The finest class of ISO 1328-1 that allows both pitch deviations. A wheel has that
        class only if its profile and helix meet it too."""
        if self.pitches is None:
            return None
        return advice.size_of(self.wheel).class_met(
            single_pitch=self.pitches.single, cumulative_pitch=self.pitches.cumulative
        )

    @automatic
    @formula("wheel.span_teeth")
    def span_teeth(self) -> int | None:
        return self.wheel.inspection.span_teeth

    @automatic
    @formula("wheel.chordal_height")
    def chordal_height(self) -> float | None:
        return self.wheel.inspection.chordal_height

    def _series(self, name: str, modeled: float, slope: float) -> Series:
        found, scale = (
            read_readings(getattr(self.spec, name), name, False),
            UNITS[self.spec.size_unit],
        )
        for index, value in enumerate(found.values):
            if abs(value * scale - modeled) > self.wheel.module / 2:
                text = Text(
                    "{value:g} is far from this wheel's {size:.4f}. Check the reading, its unit "
                    "and where it was taken."
                )
                raise found.fault(index, text.using(value=value, size=modeled / scale))
        lower, upper = sorted((modeled, modeled - slope * self.wheel.accuracy.thickness_tolerance))
        return Series(tuple(value * scale for value in found.values), lower, upper, modeled, slope)

    @cached_property
    def spans(self) -> Series | None:
        wheel, count = self.wheel, self.span_teeth
        if not self.spec.span_readings.strip():
            return None
        if count not in contacts.span_counts(wheel.inspection.gauge):
            text = Text("Over this many teeth the jaws miss the involute, so a span tells nothing.")
            raise DesignError("span-off-flank", "span_teeth", text)
        slope = wheel.outward * cos(wheel.pressure_angle)
        series = self._series(
            "span_readings", wheel.inspection.gauge.flanks.span(count or 0), slope
        )
        return series if series.readings else None

    @cached_property
    def chords(self) -> Series | None:
        if not self.spec.chord_readings.strip():
            return None
        chord = chord_at_height(self.wheel.inspection.gauge, self.chordal_height or 0.0)
        if chord is None:
            text = Text("At this depth the caliper misses the involute. Make the depth automatic.")
            raise DesignError("chord-off-flank", "chordal_height", text)
        series = self._series("chord_readings", chord.length, chord.slope)
        return series if series.readings else None

    @figure("Mean span", "Wm", headline=True, **_SIZE)
    @formula("mean(Wi)", Wi=("spans.readings", Text("the readings")))
    def mean_span(self) -> float | None:
        """The mean of the span readings."""
        return self.spans.mean if self.spans else None

    @figure("Span variation", "ΔW", headline=True, **_SIZE)
    @formula("max(Wi) - min(Wi)", Wi=("spans.readings", Text("the readings")))
    def span_variation(self) -> float | None:
        """The greatest span less the least."""
        return self.spans.variation if self.spans else None

    @figure("Mean chordal thickness", "sm", headline=True, **_SIZE)
    @formula("mean(si)", si=("chords.readings", Text("the readings")))
    def mean_chord(self) -> float | None:
        """The mean of the chord readings."""
        return self.chords.mean if self.chords else None

    @figure("Chordal thickness variation", "Δs", headline=True, **_SIZE)
    @formula("max(si) - min(si)", si=("chords.readings", Text("the readings")))
    def chord_variation(self) -> float | None:
        """The greatest chord less the least."""
        return self.chords.variation if self.chords else None

    @cached_property
    def thinnings(self) -> list[float]:
        """From the spans if there are any: unlike chords, they do not depend on the tips."""
        series = self.spans or self.chords
        return [self.wheel.thinning + loss for loss in series.losses] if series else []

    @figure("Mean thinning", **_SIZE)
    @formula(
        "wheel.thickness_allowance + wheel.outward * (W - mean_span) / "
        "cos(wheel.pressure_angle) if spans else wheel.thickness_allowance + (s - "
        "mean_chord) / k",
        W=("spans.modeled", Text("size as drawn")),
        s=("chords.modeled", Text("size as drawn")),
        k=("chords.slope", Text("change of the chord with the thickness")),
    )
    def thinning(self) -> float | None:
        """How much thinner than nominal the teeth are, in the normal section. It comes from the
        spans, or without those from the chords."""
        return statistics.fmean(self.thinnings) if self.thinnings else None

    @figure("This wheel's share of the backlash", **_BACKLASH)
    @formula("thinning * cos(wheel.pressure_angle)")
    def backlash_share(self) -> float | None:
        """The normal backlash that its thinning alone gives."""
        return None if self.thinning is None else self.thinning * cos(self.wheel.pressure_angle)

    @cached_property
    def mate_teeth(self) -> Teeth | None:
        if self.mate is not None:
            return self.mate.wheel
        return self.wheel.mate.teeth if self.wheel.mate else None

    @cached_property
    def _mesh(self) -> tuple[int, float, float]:
        """The sense (-1 with a ring), the distance at which the base circles touch, and the
        involute of the pressure angle at which unthinned teeth mesh tightly."""
        both = [teeth for teeth in (self.wheel, self.mate_teeth) if teeth is not None]
        sense = math.prod(teeth.outward for teeth in both)
        count = sense * sum(teeth.outward * teeth.spec.teeth for teeth in both)
        shift = sense * sum(teeth.outward * teeth.profile_shift for teeth in both)
        if count <= 0:
            text = Text("A ring meshes only with an external wheel of fewer teeth.")
            raise DesignError("bad-link", "mate", text)
        gain = 2 * shift * tan(self.wheel.pressure_angle) / count
        touching = self.wheel.base_diameter / self.wheel.spec.teeth * count / 2
        return sense, touching, involute(self.wheel.transverse_pressure_angle) + gain

    @automatic
    @formula("MATE")
    def center_distance(self) -> float | None:
        if self.mate_teeth is None:
            return None
        if self.wheel.mate and self.wheel.mate.teeth.spec.teeth == self.mate_teeth.spec.teeth:
            return self.wheel.mate.center_distance
        return self._tight_distance

    @cached_property
    def _tight_distance(self) -> float:
        _, touching, tight = self._mesh
        return touching / cos(inverse_involute(max(tight, 0.0)))

    @cached_property
    def unthinned_backlash(self) -> float:
        """What the center distance alone leaves."""
        (sense, touching, tight), distance = self._mesh, self.center_distance or 0.0
        if abs(distance - self._tight_distance) > 2 * self.wheel.module or distance < touching:
            text = Text("These wheels do not mesh at this center distance. Make it automatic.")
            raise DesignError("center-distance", "center_distance", text)
        opened = sense * (involute(acos(touching / distance)) - tight)
        return 2 * touching * opened * cos(self.wheel.base_helix_angle)

    @cached_property
    def mate_thinnings(self) -> list[float]:
        """As measured, else as drawn."""
        measured = self.mate.thinnings if self.mate else []
        return measured or ([self.mate_teeth.thinning] if self.mate_teeth else [])

    @cached_property
    def _backlashes(self) -> tuple[float, float, float] | None:
        """The least, the mean and the greatest."""
        if not self.thinnings or self.mate_teeth is None or self.center_distance is None:
            return None
        least, mean, greatest = (
            self.unthinned_backlash
            + (pick(self.thinnings) + pick(self.mate_thinnings)) * cos(self.wheel.pressure_angle)
            for pick in _PICKS
        )
        return least, mean, greatest

    @figure("Normal backlash", "jn", headline=True, **_BACKLASH)
    @formula(
        "j0 + (mean(Δs1) + mean(Δs2)) * cos(wheel.pressure_angle)",
        j0=("unthinned_backlash", Text("backlash of teeth that are not thinned")),
        Δs1=("thinnings", Text("thinning at each reading")),
        Δs2=("mate_thinnings", Text("thinning of the mate")),
    )
    def backlash(self) -> float | None:
        """From the mean thinnings. A mate without readings counts as modeled, at its thickest."""
        return self._backlashes[1] if self._backlashes else None

    @figure("Least normal backlash", "jnmin", **_BACKLASH)
    @formula(
        "j0 + (min(Δs1) + min(Δs2)) * cos(wheel.pressure_angle)",
        j0=("unthinned_backlash", Text("backlash of teeth that are not thinned")),
        Δs1=("thinnings", Text("thinning at each reading")),
        Δs2=("mate_thinnings", Text("thinning of the mate")),
    )
    def least_backlash(self) -> float | None:
        """Where the thickest measured teeth meet."""
        return self._backlashes[0] if self._backlashes else None

    @figure("Greatest normal backlash", "jnmax", **_BACKLASH)
    @formula(
        "j0 + (max(Δs1) + max(Δs2)) * cos(wheel.pressure_angle)",
        j0=("unthinned_backlash", Text("backlash of teeth that are not thinned")),
        Δs1=("thinnings", Text("thinning at each reading")),
        Δs2=("mate_thinnings", Text("thinning of the mate")),
    )
    def greatest_backlash(self) -> float | None:
        """Where the thinnest measured teeth meet."""
        return self._backlashes[2] if self._backlashes else None

    def verify(self) -> None:
        limits.verify_mate(self)

    def review(self) -> Iterator[Check | Finding]:
        return limits.review(self)
