"""The sizes by which a shop checks tooth thickness: span, balls and pins, and chords.

Each is given as modeled, and with its upper and lower limit: the greatest and the least reading.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.degrees import cos, tan
from GearToolsWB.core.geometry.rounding import round_to
from GearToolsWB.core.model.design import Look, automatic, figure
from GearToolsWB.core.model.findings import Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.inspection import contacts
from GearToolsWB.core.parts.inspection.chords import Chord, chord_on
from GearToolsWB.core.parts.inspection.gauging import Flanks, Gauge
from GearToolsWB.core.parts.inspection.spec import InspectionSpec
from GearToolsWB.core.standards.balls import ball_choices

_SPAN: Look = {"unit": MILLIMETER, "group": "Span", "decimals": 4}
_BALLS: Look = {**_SPAN, "group": "Balls and pins"}
_CHORDS: Look = {**_SPAN, "group": "Chords"}
_OVER_BALLS = "(dK * cos(angle(90) / teeth) if teeth % 2 else dK) + outward * ball_diameter"
_OVER_PINS = _OVER_BALLS.replace("teeth % 2", "teeth % 2 and not axial_pitch")
_CHORD = {
    "αy": "acos(base_diameter / chord_diameter)",
    "βy": "atan(tan(helix_angle) * chord_diameter / reference_diameter)",
    "ψ": "angle(180) / pi * (transverse_thickness / reference_diameter + outward * "
    "(inv(transverse_pressure_angle) - inv(αy))) * cos(βy)**3",
}


def _seat(thinner: str = "") -> dict[str, str]:
    """The terms for a ball's center, between teeth that are `thinner` than modeled."""
    tooth = f"(tooth_thickness - {thinner})" if thinner else "tooth_thickness"
    space = f"(space_width + {thinner})" if thinner else "space_width"
    flank = "/ (module * teeth) + inv(transverse_pressure_angle)"
    ball = "ball_diameter / (module * teeth * cos(pressure_angle))"
    return {
        "αK": f"arcinv({space} {flank} - {ball} if internal else "
        f"{tooth} {flank} + {ball} - pi / teeth)",
        "dK": "base_diameter / cos(αK)",
    }


@dataclass(frozen=True)
class Inspection:
    spec: InspectionSpec
    gauge: Gauge

    def _limit(
        self, pick: Callable[[list[float]], float], reading: Callable[[Flanks], float | None]
    ) -> float | None:
        readings = [size for size in map(reading, self.gauge.limit_flanks) if size is not None]
        return pick(readings) if len(readings) == 2 else None

    @automatic
    @formula("SEARCH")
    def span_teeth(self) -> int | None:
        return contacts.choose_span_teeth(self.gauge)

    def _span_of(self, flanks: Flanks) -> float | None:
        if self.span_teeth is None or contacts.is_helical_ring(self.gauge):
            return None
        return flanks.span(self.span_teeth)

    @figure("Span", "Wk", **_SPAN)
    @formula(
        "module * cos(pressure_angle) * (pi * (span_teeth - 0.5) + teeth * "
        "inv(transverse_pressure_angle)) + 2 * profile_shift * module * sin(pressure_angle) "
        "- outward * thickness_allowance * cos(pressure_angle)"
    )
    def span(self) -> float | None:
        """Between flat jaws over k teeth, as modeled. In a spur ring: across k spaces, between
        ball anvils."""
        return self._span_of(self.gauge.flanks)

    @figure("Span, upper limit", **_SPAN)
    @formula("span + thickness_tolerance * cos(pressure_angle) if internal else span")
    def span_upper(self) -> float | None:
        """The greatest span allowed."""
        return self._limit(max, self._span_of)

    @figure("Span, lower limit", **_SPAN)
    @formula("span if internal else span - thickness_tolerance * cos(pressure_angle)")
    def span_lower(self) -> float | None:
        """The least span allowed."""
        return self._limit(min, self._span_of)

    @figure("Diameter where the jaws touch", "dW", **_SPAN)
    @formula("sqrt(base_diameter**2 + (span * cos(base_helix_angle))**2)")
    def span_contact_diameter(self) -> float | None:
        """With both jaws equally deep in the teeth."""
        if self.span is None:
            return None
        return self.gauge.flanks.diameter_at(self.gauge.flanks.span_roll(self.span_teeth or 0))

    @automatic
    @formula("SEARCH")
    def ball_diameter(self) -> float | None:
        choices = ball_choices(self.gauge.teeth.module, inch=self.gauge.teeth.spec.in_inches)
        return contacts.choose_ball(self.gauge, choices)

    def _over_balls_of(self, flanks: Flanks) -> float | None:
        if self.ball_diameter is None or not contacts.has_opposite_spaces(self.gauge):
            return None
        return flanks.over_balls(self.ball_diameter)

    @figure("Size over two balls", "MdK", **_BALLS)
    @formula(_OVER_BALLS, **_seat())
    def over_balls(self) -> float | None:
        """In one transverse plane, as nearly opposite as the tooth count allows, as modeled.
        In a ring: between the balls."""
        return self._over_balls_of(self.gauge.flanks)

    @figure("Over balls, upper limit", **_BALLS)
    @formula(f"{_OVER_BALLS} if internal else over_balls", **_seat("thickness_tolerance"))
    def over_balls_upper(self) -> float | None:
        """The greatest size allowed over or between two balls."""
        return self._limit(max, self._over_balls_of)

    @figure("Over balls, lower limit", **_BALLS)
    @formula(f"over_balls if internal else {_OVER_BALLS}", **_seat("thickness_tolerance"))
    def over_balls_lower(self) -> float | None:
        """The least size allowed over or between two balls."""
        return self._limit(min, self._over_balls_of)

    def _over_pins_of(self, flanks: Flanks) -> float | None:
        if self.ball_diameter is None or not contacts.takes_pins(self.gauge):
            return None
        return flanks.over_balls(
            self.ball_diameter, opposed=self.gauge.teeth.axial_pitch is not None
        )

    @figure("Size over two pins", "MdZ", **_BALLS)
    @formula(_OVER_PINS, **_seat())
    def over_pins(self) -> float | None:
        """As over balls, except on odd helical teeth: there pins settle exactly opposite, half
        an axial pitch apart. Pins do not fit a helical ring."""
        return self._over_pins_of(self.gauge.flanks)

    @figure("Over pins, upper limit", **_BALLS)
    @formula(f"{_OVER_PINS} if internal else over_pins", **_seat("thickness_tolerance"))
    def over_pins_upper(self) -> float | None:
        """The greatest size allowed over or between two pins."""
        return self._limit(max, self._over_pins_of)

    @figure("Over pins, lower limit", **_BALLS)
    @formula(f"over_pins if internal else {_OVER_PINS}", **_seat("thickness_tolerance"))
    def over_pins_lower(self) -> float | None:
        """The least size allowed over or between two pins."""
        return self._limit(min, self._over_pins_of)

    @figure("Radial size over one ball", "MrK", **_BALLS)
    @formula("(dK + outward * ball_diameter) / 2", **_seat())
    def over_one_ball(self) -> float | None:
        """From the axis to the ball's far side; in a ring, to its near side."""
        size = self.ball_diameter and self.gauge.flanks.over_balls(self.ball_diameter, opposed=True)
        return size / 2 if size else None

    @figure("Diameter where the balls touch", "dM", **_BALLS)
    @formula(
        "sqrt(base_diameter**2 + (base_diameter * tan(αK) - outward * ball_diameter * "
        "cos(base_helix_angle))**2)",
        **_seat(),
    )
    def ball_contact_diameter(self) -> float | None:
        """The circle of a ball's two points of contact."""
        seat = self.gauge.flanks.seat(self.ball_diameter) if self.ball_diameter else None
        return None if seat is None else self.gauge.flanks.diameter_at(seat.contact_roll)

    @automatic
    @formula("reference_diameter if chord_diameter == reference_diameter else RULE")
    def chord_diameter(self) -> float:
        if self.gauge.on_involute(
            self.gauge.flanks.roll_at(self.gauge.teeth.reference_diameter), 0.02
        ):
            return self.gauge.teeth.reference_diameter
        return round_to(
            self.gauge.flanks.diameter_at(self.gauge.middle_roll), self.gauge.teeth.tolerance
        )

    @cached_property
    def _chord(self) -> Chord | None:
        return chord_on(self.gauge, self.chord_diameter)

    @figure("Chordal thickness", "scy", **_CHORDS)
    @formula("chord_diameter * sin(ψ) / cos(βy)**2", **_CHORD)
    def chordal_thickness(self) -> float | None:
        """Straight across one tooth and square to it, as modeled. This is its upper limit."""
        return self._chord.length if self._chord else None

    @figure("Chordal thickness, lower limit", **_CHORDS)
    @formula(
        "chordal_thickness - thickness_tolerance * cos(pressure_angle) / cos(atan(tan(αy) * "
        "cos(βy)) - outward * ψ)",
        **_CHORD,
    )
    def chordal_thickness_lower(self) -> float | None:
        """The least allowed, at the same chordal height."""
        chord = self._chord
        return chord.length - self.gauge.thickness_tolerance * chord.slope if chord else None

    @figure("Chordal height", "hcy", **_CHORDS)
    @formula(
        "outward * (tip_diameter - chord_diameter + chord_diameter * (1 - cos(ψ)) / "
        "cos(βy)**2) / 2",
        **_CHORD,
    )
    def chordal_height(self) -> float | None:
        """From the middle of the tip land to that chord: the depth to set on a tooth caliper."""
        return self._chord.height if self._chord else None

    @figure("Constant chord", "scc", **_CHORDS)
    @formula("tooth_thickness * cos(pressure_angle)**2")
    def constant_chord(self) -> float | None:
        """Between the points where the basic rack touches a tooth, as modeled. This is its
        upper limit."""
        gauge, teeth = self.gauge, self.gauge.teeth
        reach = teeth.tooth_thickness * cos(teeth.pressure_angle) * gauge.flanks.base_helix_cosine
        roll = tan(teeth.transverse_pressure_angle) + teeth.outward * reach / teeth.base_diameter
        if teeth.tooth_thickness <= gauge.thickness_tolerance or not gauge.on_involute(roll):
            return None
        return teeth.tooth_thickness * cos(teeth.pressure_angle) ** 2

    @figure("Constant chord, lower limit", **_CHORDS)
    @formula("constant_chord - thickness_tolerance")
    def constant_chord_lower(self) -> float | None:
        """The least allowed, at the same height."""
        if self.constant_chord is None:
            return None
        return self.constant_chord - self.gauge.thickness_tolerance

    @figure("Height of the constant chord", "hcc", **_CHORDS)
    @formula("addendum - constant_chord * tan(pressure_angle) / 2")
    def constant_chord_height(self) -> float | None:
        """From the middle of the tip land to the constant chord."""
        if self.constant_chord is None:
            return None
        return self.gauge.teeth.addendum - self.constant_chord / 2 * tan(
            self.gauge.teeth.pressure_angle
        )

    @cached_property
    def span_fault(self) -> Finding | None:
        """Why the span cannot be taken on this wheel, if it cannot."""
        return contacts.span_fault(self.gauge, self.span_teeth, self.spec.span_teeth is not None)

    @cached_property
    def ball_fault(self) -> Finding | None:
        """Why the size over balls cannot be taken on this wheel, if it cannot."""
        pinned = self.spec.ball_diameter is not None
        return contacts.ball_fault(self.gauge, self.ball_diameter, pinned)

    def review(self) -> Iterator[Finding]:
        yield from filter(None, (self.span_fault, self.ball_fault))
        if self.chordal_thickness is None:
            yield contacts.missed_chord(self.gauge)
