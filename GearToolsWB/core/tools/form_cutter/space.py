"""The tooth space that a form cutter copies.

A point is its height above the root, along the space's center line, + i * its half width.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import cast

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import sin
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.plane import (
    Line,
    Piece,
    Trace,
    ends,
    points_along,
    portion,
    started_at,
    tangents,
)
from GearToolsWB.core.geometry.solvers import solve
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.involute.profile import FlankPiece
from GearToolsWB.core.parts.involute.roots import rack_cut_root
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.tools.form_cutter.conjugate import Groove

_STEPS = np.linspace(0, 1, 65)
# In modules: how far the profile goes on above the wheel's tips.
_OVERRUN = 0.3
_FLATTEST = math.radians(88)


@dataclass(frozen=True)
class Space:
    # One side, from the edge of the flat bottom to above the wheel's tips.
    side: list[Piece]
    # Where a straight part, if there is one, meets the involute.
    straight_end: complex | None
    # In degrees: no part of the side is steeper.
    least_angle: float
    # How many pieces follow the involute and its tip relief.
    past_flank: int

    @cached_property
    def slopes(self) -> tuple[Array, Array]:
        """Points of the side, with the sine of its angle to the center line."""
        points, along = points_along(self.side, _STEPS)
        return points, np.maximum(along.imag, sin(self.least_angle))

    @property
    def top(self) -> complex:
        return ends(self.side[-1])[1]

    @property
    def set_involute(self) -> Piece:
        """A set cutter has no relief or chamfer between its involute and the overrun."""
        return self.side[-2]


def copied_space(wheel: Teeth, set_teeth: int | None, depth: float, least_angle: float) -> Space:
    """The space of the wheel's virtual spur wheel, or of a plain wheel with `set_teeth`."""
    chamfered = bool(wheel.profile.chamfer and not set_teeth)
    return _space(wheel, _generated_side(wheel, set_teeth), chamfered, depth, least_angle)


def conjugate_space(wheel: Teeth, groove: Groove, depth: float, least_angle: float) -> Space:
    """The profile that leaves the wheel's own helical space."""
    to_center = cmath.exp(1j * math.pi / wheel.spec.teeth)

    def seen(piece: FlankPiece) -> Trace:
        return Trace(lambda fraction: np.conjugate(piece(fraction, 0.0)) * to_center)

    curves, shortest = [seen(piece) for piece in wheel.profile.flank_pieces], 5 * wheel.tolerance
    parts = [groove.tool_for(curves[0])]
    for before, after in zip(curves, curves[1:]):
        parts += [groove.tool_between(before, after), groove.tool_for(after)]
    if not wheel.root.undercut and len(curves) > 1 and parts[0] and parts[2]:
        parts[0], parts[2] = _without_overlap(parts[0][0], parts[2][0], shortest)
    chamfer = parts[-2:] if wheel.profile.chamfer else []
    reached = list(chain(*parts))
    side: list[Piece] = [*reached[:1]]
    for one, following in zip(reached, reached[1:]):
        side += [Line(ends(one)[1], ends(following)[0]), following]
    if reached and all(parts[2::2]):
        beyond = len(_joined(list(chain(*chamfer)), shortest))
        space = _space(wheel, _joined(side, shortest), beyond, depth, least_angle)
        points = np.concatenate([piece.at(_STEPS) for piece in space.side])
        if points.imag.min() > -shortest and np.diff(points.real).min() > -wheel.tolerance / 10:
            return space
    raise _no_conjugate(groove.swivel_angle != wheel.spec.helix_angle)


def _without_overlap(
    fillet: Trace, flank: Trace, shortest: float
) -> tuple[list[Trace], list[Trace]]:
    """Where the tool cannot reach into a tight fillet, it has the narrower of the two profiles."""
    steps = np.linspace(0, 1, 1025)
    low, high = fillet.at(steps), flank.at(steps)
    if high[0].real > low[-1].real - shortest:
        return [fillet], [flank]
    spare = np.interp(low.real, high.real, high.imag, left=math.inf) - low.imag
    last = int(np.argmax(spare < 0)) - 1 if spare.min() < 0 else len(steps) - 1
    if last < 1:
        return [], [flank]
    start = float(np.interp(low[last].real + min(spare[last], shortest * 100), high.real, steps))
    return [Trace(portion(fillet, 0, steps[last]).at)], [Trace(portion(flank, start, 1).at)]


def _no_conjugate(swiveled: bool) -> DesignError:
    if swiveled:
        name, remedy = "swivel_angle", Text("Bring the swivel angle nearer to the helix angle.")
    else:
        name, remedy = "helical_profile", Text("Make the profile for the helix virtual.")
    text = Text("No cutter fits this space: its tip would cut the flanks away. {remedy}")
    return DesignError("no-conjugate", name, text.using(remedy=remedy))


def _space(
    wheel: Teeth, side: list[Piece], chamfer_pieces: int, depth: float, least_angle: float
) -> Space:
    shortest = 5 * wheel.tolerance
    side = _from_crossing(side, lambda points: points.real, shortest)
    side, straight_end = _drafted(side, math.radians(least_angle), shortest)
    if np.angle(points_along(side[1:] or side, np.ones(1))[1]).max() > _FLATTEST:
        text = Text(
            "The tips overhang the tooth space, so no form cutter can copy it. Give the wheel "
            "more teeth, less shift or a smaller tip diameter."
        )
        raise DesignError("overhang", "wheel", text)
    end = ends(side[-1])[1]
    slope = min(float(np.angle(tangents(side[-1], np.ones(1))[0])), math.pi / 4)
    rise = max(depth - end.real, 0.0) + _OVERRUN * wheel.module
    # Only the first part can still meet a tip; past that, the cutter need not widen so fast.
    widening = min(rise, _OVERRUN * wheel.module) * math.tan(slope)
    widening = max(widening, rise * math.tan(min(slope, math.radians(wheel.pressure_angle))))
    overrun = Line(end, end + complex(rise, widening))
    return Space([*side, overrun], straight_end, least_angle, 1 + chamfer_pieces)


def _generated_side(wheel: Teeth, set_teeth: int | None) -> list[Piece]:
    module = wheel.module
    # A virtual wheel has a fraction of a tooth, which the formulas take as well as a count.
    teeth = cast(int, set_teeth or wheel.virtual_teeth)
    radius, rack = module * teeth / 2, replace(wheel.rack, helix_angle=0.0)
    shift, thickness = wheel.profile_shift * module, wheel.tooth_thickness
    if set_teeth:
        shift, thickness = 0.0, wheel.normal_pitch / 2
        room = wheel.root_radius_room * module - wheel.thinning / 2 / math.tan(
            math.radians(45 - wheel.pressure_angle / 2)
        )
        if room < 0:
            text = Text("Without the allowance this rack's spaces close. Make the set size 0.")
            raise DesignError("no-set-cutter", "set_size", text)
        rack = replace(rack, thickness=thickness, tip_radius=min(rack.tip_radius, room))
    flank = Involute.through(2 * radius, thickness, wheel.pressure_angle)
    root = rack_cut_root(rack, flank, teeth, shift)
    if set_teeth:
        # A wheel with more teeth has its tip corners higher in the profile.
        top, modified = flank.roll(radius + (wheel.addendum_factor + 0.2) * module), []
    else:
        profile = replace(
            wheel.profile, teeth=teeth, flank=flank, root=root, tip_radius=radius + wheel.addendum
        )
        top, count = profile.relief_start_roll, bool(profile.relief) + bool(profile.chamfer)
        modified = profile.flank_pieces[-count:] if count else []
    start = flank.roll(root.form_radius)
    if not top > start:
        text = Text("The space has no involute left to copy. Give the wheel more teeth or shift.")
        raise DesignError("no-involute", "wheel", text)
    to_center, root_radius = cmath.exp(1j * math.pi / teeth), radius + shift - rack.addendum

    def seen(curve: Trace) -> Trace:
        return Trace(lambda fraction: np.conjugate(curve.at(fraction)) * to_center - root_radius)

    curves = [Trace(root.fillet), Trace(lambda part: flank.point(start + (top - start) * part))]
    curves += [Trace(lambda part, piece=piece: piece(part, 0.0)) for piece in modified]  # type: ignore[misc]
    return _joined([seen(curve) for curve in curves], 5 * wheel.tolerance)


def _joined(pieces: list[Piece], shortest: float) -> list[Piece]:
    """Without the pieces too short to keep; each other one starts where the last one ends."""
    kept = [piece for piece in pieces if abs(np.subtract(*ends(piece))) >= shortest]
    joined = kept[:1]
    for piece in kept[1:]:
        joined.append(started_at(piece, ends(joined[-1])[1]))
    return joined


def _from_crossing(
    pieces: list[Piece], measure: Callable[[Array], Array], shortest: float
) -> list[Piece]:
    """What follows the last place where `measure` rises through zero."""
    for number in reversed(range(len(pieces))):
        piece = pieces[number]
        below = np.flatnonzero(measure(piece.at(_STEPS)) < -1e-11)
        if not below.size:
            continue
        if below[-1] == len(_STEPS) - 1:
            return pieces[number + 1 :]
        start = solve(
            lambda part, piece=piece: float(measure(piece.at(np.asarray(part)))) + 1e-11,  # type: ignore[misc]
            *_STEPS[below[-1] :][:2],
        )
        rest, first = (
            [portion(piece, start, 1.0), *pieces[number + 1 :]],
            piece.at(np.asarray(start)),
        )
        rest = _joined(rest, shortest)
        return [started_at(rest[0], complex(first)), *rest[1:]] if rest else []
    return pieces


def _drafted(
    side: list[Piece], least: float, shortest: float
) -> tuple[list[Piece], complex | None]:
    """Bridge what is steeper than `least` by a tangent, which clears all that a rack would cut."""
    too_steep = DesignError(
        "undercut",
        "least_flank_angle",
        Text(
            "The space is undercut so far that a cutter with this flank angle leaves no involute. "
            "Reduce the angle, or give the wheel more teeth or shift."
        ),
    )
    if not side:
        raise too_steep
    steep = np.flatnonzero(np.angle(tangents(side[0], _STEPS)) < least)
    # A conjugate fillet may end before it is that steep, where its profile would run back.
    later = points_along(side[1:] or side, _STEPS)[1]
    if not steep.size and (later * cmath.exp(-1j * least)).imag.min() >= 0:
        return side, None
    leave = 0.0 if steep.size else 1.0
    if steep.size and steep[0]:
        leave = solve(
            lambda part: float(np.angle(tangents(side[0], np.asarray(part)))) - least,
            *_STEPS[steep[0] - 1 :][:2],
        )
    start = complex(side[0].at(np.asarray(leave)))
    ahead = [portion(side[0], leave, 1.0), *side[1:]] if steep.size else side[1:]
    rest = _from_crossing(
        ahead, lambda points: ((points - start) * cmath.exp(-1j * least)).imag, shortest
    )
    if not rest:
        raise too_steep
    end = ends(rest[0])[0]
    if abs(end - start) < shortest:
        return side, None
    return _joined([portion(side[0], 0.0, leave), Line(start, end), *rest], shortest), end
