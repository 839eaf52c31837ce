"""Which jaws and balls touch a wheel's true involute, at both limits of its thickness."""

from __future__ import annotations

import math
from collections.abc import Sequence

from GearToolsWB.core.geometry.degrees import cos, sin
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.findings import NOTE, WARNING, Finding, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.inspection.gauging import Gauge

# Share of the involute, at each end, that an automatic choice keeps off where it can.
_MARGIN = 0.05


def is_helical_ring(gauge: Gauge) -> bool:
    return gauge.teeth.spec.internal and gauge.teeth.axial_pitch is not None


def takes_pins(gauge: Gauge) -> bool:
    if not has_opposite_spaces(gauge):
        return False
    if gauge.teeth.axial_pitch is None:
        return True
    reach = gauge.teeth.axial_pitch / 2 if gauge.teeth.spec.teeth % 2 else 0.0
    return not gauge.teeth.spec.internal and gauge.teeth.flank_width > reach


def has_opposite_spaces(gauge: Gauge) -> bool:
    return not gauge.sector_teeth or gauge.sector_teeth - 2 >= gauge.teeth.spec.teeth // 2


def jaws_touch(gauge: Gauge, count: int, margin: float = 0.0) -> bool:
    if gauge.sector_teeth and count > gauge.sector_teeth - gauge.teeth.spec.internal:
        return False
    return all(gauge.on_involute(one.span_roll(count), margin) for one in gauge.limit_flanks)


def width_for_span(gauge: Gauge, count: int) -> float:
    """The jaws' offset along the axis, and room for them to bear (DIN 21773's, as recalled)."""
    if gauge.teeth.axial_pitch is None:
        return 0.0
    span, angle = gauge.flanks.span(count), abs(gauge.teeth.base_helix_angle)
    return span * sin(angle) + min(1.2 + 0.018 * span, 2 * gauge.teeth.module) * cos(angle)


def span_fits(gauge: Gauge, count: int) -> bool:
    return width_for_span(gauge, count) <= gauge.teeth.flank_width


def span_counts(gauge: Gauge) -> list[int]:
    """Every number of teeth over which the jaws touch the involute."""
    if is_helical_ring(gauge):
        return []
    low, high = (gauge.flanks.lobes_spanned_at(roll) for roll in gauge.involute_rolls)
    counts = range(
        max(math.ceil(low), 1), min(math.floor(high), gauge.teeth.spec.teeth - 1, 1000) + 1
    )
    return [count for count in counts if jaws_touch(gauge, count)]


def choose_span_teeth(gauge: Gauge) -> int | None:
    nominal = gauge.flanks.thinned(-gauge.teeth.thinning * cos(gauge.teeth.pressure_angle))
    # At a tie the tables take the smaller count, and they start at two.
    ideal = max(nominal.lobes_spanned_at(gauge.middle_roll) - 1e-6, 2)
    return min(
        span_counts(gauge),
        key=lambda count: (
            not jaws_touch(gauge, count, _MARGIN),
            not span_fits(gauge, count),
            abs(count - ideal),
        ),
        default=None,
    )


def span_fault(gauge: Gauge, count: int | None, pinned: bool) -> Finding | None:
    """A warning where the user chose the count; else a note, since the wheel itself is sound."""
    level = WARNING if pinned else NOTE
    if is_helical_ring(gauge):
        text = Text("A helical ring has no span that can be measured. Measure between balls.")
        return warning("no-span", "span_teeth", text) if pinned else None
    best = choose_span_teeth(gauge) if pinned else count
    if count is None or not jaws_touch(gauge, count):
        text = Text(
            "Over {count} teeth the jaws miss the involute, so they will not read this span. "
            "Span {best} teeth.", count=count, best=best,
        )  # fmt: skip
        if best is None:
            text = Text("Over no number of teeth do the jaws touch the involute. Use balls.")
        return Finding(level, "span-off-flank", "span_teeth", text)
    needed, width = width_for_span(gauge, count), gauge.teeth.flank_width
    if needed <= width:
        return None
    text = Text(
        "The face is too narrow for the span over {count} teeth: the jaws need {limit:.1f} mm of "
        "one helix, and have {value:.1f} mm. Measure over balls."
    ).using(count=count, limit=round_up(needed, 0.1), value=width)
    return Finding(level, "narrow-face", "span_teeth", text, width, needed)


def _ball_trouble(gauge: Gauge, ball: float, margin: float = 0.0) -> Text | None:
    for flanks in gauge.limit_flanks:
        seat = flanks.seat(ball)
        if seat is None or not gauge.on_involute(seat.contact_roll, margin):
            return Text("Balls of this size miss the involute, so they will not read this size.")
        if flanks.outward * (seat.center_diameter - gauge.teeth.root_diameter) <= ball:
            return Text("Balls of this size rest on the root, not on the flanks.")
    return None


def _stands_clear(gauge: Gauge, ball: float) -> bool:
    size = gauge.limit_flanks[1].over_balls(ball)
    return size is not None and gauge.teeth.outward * (size - gauge.teeth.tip_diameter) > 0


def choose_ball(gauge: Gauge, choices: Sequence[Sequence[float]]) -> float | None:
    """From the first set that has a good one; failing that, any that sits on the involute."""

    def off_middle(ball: float) -> float:
        seat = gauge.flanks.seat(ball)
        return math.inf if seat is None else abs(seat.contact_roll - gauge.middle_roll)

    for balls in choices:
        for ball in sorted(balls, key=off_middle):
            if _stands_clear(gauge, ball) and not _ball_trouble(gauge, ball, _MARGIN):
                return ball
    seated = (ball for balls in choices for ball in sorted(balls, key=off_middle))
    return next((ball for ball in seated if not _ball_trouble(gauge, ball)), None)


def ball_fault(gauge: Gauge, ball: float | None, pinned: bool) -> Finding | None:
    level = WARNING if pinned else NOTE
    if ball is None:
        text = Text("No ball rests on the involute of these teeth. Measure the span or a chord.")
        return Finding(level, "ball-off-flank", "ball_diameter", text)
    trouble = _ball_trouble(gauge, ball)
    if trouble:
        text = Text("{trouble} Make their diameter automatic.", trouble=trouble)
        return Finding(level, "ball-off-flank", "ball_diameter", text)
    if _stands_clear(gauge, ball):
        return None
    text = Text(
        "The balls sink below the tips, where flat anvils cannot reach them. Use larger balls, "
        "or anvils that enter the tooth spaces."
    )
    return Finding(NOTE, "ball-below-tips", "ball_diameter", text)


def missed_chord(gauge: Gauge) -> Finding:
    low, high = map(gauge.flanks.diameter_at, gauge.involute_rolls)
    text = Text("The chord misses the involute. Take it on a diameter from {low} to {high} mm.")
    text = text.using(low=round_up(low, 0.001), high=round_down(high, 0.001))
    return warning("chord-off-flank", "chord_diameter", text)
