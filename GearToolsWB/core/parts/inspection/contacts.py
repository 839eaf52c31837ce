"""Which jaws and balls touch a wheel's true involute, at both limits of its thickness."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.findings import NOTE, WARNING, Finding, warning
from GearToolsWB.core.model.text import Text

if TYPE_CHECKING:
    from GearToolsWB.core.parts.inspection.sizes import InspectedTeeth

# Share of the involute, at each end, that an automatic choice keeps off where it can.
_MARGIN = 0.05


def is_helical_ring(teeth: InspectedTeeth) -> bool:
    return teeth.spec.internal and teeth.axial_pitch is not None


def helix_width(teeth: InspectedTeeth) -> float:
    return teeth.toothed_spans[0][1]


def takes_pins(teeth: InspectedTeeth) -> bool:
    if teeth.axial_pitch is None:
        return True
    reach = teeth.axial_pitch / 2 if teeth.spec.teeth % 2 else 0.0
    return not teeth.spec.internal and helix_width(teeth) > reach


def jaws_touch(teeth: InspectedTeeth, count: int, margin: float = 0.0) -> bool:
    return all(teeth.on_involute(one.span_roll(count), margin) for one in teeth.limit_flanks)


def width_for_span(teeth: InspectedTeeth, count: int) -> float:
    """The jaws' offset along the axis, and room for them to bear (DIN 21773's, as recalled)."""
    if teeth.axial_pitch is None:
        return 0.0
    span, angle = teeth.flanks.span(count), abs(teeth.base_helix_angle)
    return span * sin(angle) + min(1.2 + 0.018 * span, 2 * teeth.module) * cos(angle)


def span_fits(teeth: InspectedTeeth, count: int) -> bool:
    return width_for_span(teeth, count) <= helix_width(teeth)


def span_counts(teeth: InspectedTeeth) -> list[int]:
    """Every number of teeth over which the jaws touch the involute."""
    if is_helical_ring(teeth):
        return []
    low, high = (teeth.flanks.lobes_spanned_at(roll) for roll in teeth.involute_rolls)
    counts = range(max(math.ceil(low), 1), min(math.floor(high), teeth.spec.teeth - 1, 1000) + 1)
    return [count for count in counts if jaws_touch(teeth, count)]


def choose_span_teeth(teeth: InspectedTeeth) -> int | None:
    nominal = teeth.flanks.thinned(-teeth.thinning * cos(teeth.pressure_angle))
    # At a tie the tables take the smaller count, and they start at two.
    ideal = max(nominal.lobes_spanned_at(teeth.middle_roll) - 1e-6, 2)
    return min(
        span_counts(teeth),
        key=lambda count: (
            not jaws_touch(teeth, count, _MARGIN),
            not span_fits(teeth, count),
            abs(count - ideal),
        ),
        default=None,
    )


def span_fault(teeth: InspectedTeeth) -> Finding | None:
    """A warning where the user chose the count; else a note, since the wheel itself is sound."""
    count, pinned = teeth.span_teeth, teeth.spec.span_teeth is not None
    level = WARNING if pinned else NOTE
    if is_helical_ring(teeth):
        text = Text("A helical ring has no span that can be measured. Measure between balls.")
        return warning("no-span", "span_teeth", text) if pinned else None
    best = choose_span_teeth(teeth) if pinned else count
    if count is None or not jaws_touch(teeth, count):
        text = Text(
            "Over {count} teeth the jaws miss the involute, so they will not read this span. "
            "Span {best} teeth.", count=count, best=best,
        )  # fmt: skip
        if best is None:
            text = Text("Over no number of teeth do the jaws touch the involute. Use balls.")
        return Finding(level, "span-off-flank", "span_teeth", text)
    needed, width = width_for_span(teeth, count), helix_width(teeth)
    if needed <= width:
        return None
    text = Text(
        "The face is too narrow for the span over {count} teeth: the jaws need {limit:.1f} mm of "
        "one helix, and have {value:.1f} mm. Measure over balls."
    ).using(count=count, limit=round_up(needed, 0.1), value=width)
    return Finding(level, "narrow-face", "span_teeth", text, width, needed)


def _ball_trouble(teeth: InspectedTeeth, ball: float, margin: float = 0.0) -> Text | None:
    for flanks in teeth.limit_flanks:
        seat = flanks.seat(ball)
        if seat is None or not teeth.on_involute(seat.contact_roll, margin):
            return Text("Balls of this size miss the involute, so they will not read this size.")
        if flanks.outward * (seat.center_diameter - teeth.root_diameter) <= ball:
            return Text("Balls of this size rest on the root, not on the flanks.")
    return None


def _stands_clear(teeth: InspectedTeeth, ball: float) -> bool:
    size = teeth.limit_flanks[1].over_balls(ball)
    return size is not None and teeth.outward * (size - teeth.tip_diameter) > 0


def choose_ball(teeth: InspectedTeeth, choices: Sequence[Sequence[float]]) -> float | None:
    """From the first set that has a good one; failing that, any that sits on the involute."""

    def off_middle(ball: float) -> float:
        seat = teeth.flanks.seat(ball)
        return math.inf if seat is None else abs(seat.contact_roll - teeth.middle_roll)

    for balls in choices:
        for ball in sorted(balls, key=off_middle):
            if _stands_clear(teeth, ball) and not _ball_trouble(teeth, ball, _MARGIN):
                return ball
    seated = (ball for balls in choices for ball in sorted(balls, key=off_middle))
    return next((ball for ball in seated if not _ball_trouble(teeth, ball)), None)


def ball_fault(teeth: InspectedTeeth) -> Finding | None:
    ball, level = teeth.ball_diameter, NOTE if teeth.spec.ball_diameter is None else WARNING
    if ball is None:
        text = Text("No ball rests on the involute of these teeth. Measure the span or a chord.")
        return Finding(level, "ball-off-flank", "ball_diameter", text)
    trouble = _ball_trouble(teeth, ball)
    if trouble:
        text = Text("{trouble} Make their diameter automatic.", trouble=trouble)
        return Finding(level, "ball-off-flank", "ball_diameter", text)
    if _stands_clear(teeth, ball):
        return None
    text = Text(
        "The balls sink below the tips, where flat anvils cannot reach them. Use larger balls, "
        "or anvils that enter the tooth spaces."
    )
    return Finding(NOTE, "ball-below-tips", "ball_diameter", text)


def chord_fault(teeth: InspectedTeeth) -> Finding | None:
    if teeth.chordal_thickness is not None:
        return None
    low, high = map(teeth.flanks.diameter_at, teeth.involute_rolls)
    text = Text("The chord misses the involute. Take it on a diameter from {low} to {high} mm.")
    text = text.using(low=round_up(low, 0.001), high=round_down(high, 0.001))
    return warning("chord-off-flank", "chord_diameter", text)
