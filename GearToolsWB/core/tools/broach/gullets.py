"""The room for the chip in front of a tooth.

In an axial section a point is z + i r. The broach moves toward -Z, which its teeth face.
"""

from __future__ import annotations

import cmath
import math
from functools import cache
from typing import NamedTuple

from GearToolsWB.core.geometry.plane import Arc, Line, Piece
from GearToolsWB.core.geometry.rounding import round_to
from GearToolsWB.core.standards.tables import table

# A flat bottom is not made shorter than this.
_LEAST_FLAT = 0.3
# The root radius runs out within this share of itself above the bottom.
ROOT_REACH = 0.3


class Gullet(NamedTuple):
    depth: float
    pitch: float
    # Of the tooth ahead, whose back falls into this gullet.
    land: float
    root_radius: float
    back_radius: float


def fill_factor(depth: float, thickness: float, hole_length: float) -> float:
    """The circle in which a chip can curl, over the section of the layer that makes the chip."""
    return math.pi * depth**2 / (4 * thickness * hole_length)


@cache
def standard_gullets() -> tuple[Gullet, ...]:
    return tuple(Gullet(**row) for row in table("broach_gullets"))


@cache
def gullets_with(pitch: float | None, depth: float | None) -> tuple[Gullet, ...]:
    """The standard profiles that have what is given, else special ones in their proportions."""
    standard = standard_gullets()
    found = [
        each for each in standard if pitch in (None, each.pitch) and depth in (None, each.depth)
    ]
    if found:
        return tuple(found)
    if pitch is not None and depth is not None:
        return (special_gullet(pitch, depth),)
    if pitch is not None:
        depths = {max(round_to(pitch * share, 0.1), 1.0) for share in (0.25, 0.33, 0.4)}
        return tuple(special_gullet(pitch, each) for each in sorted(depths))
    pitches = {round_to((depth or 0) * ratio, 0.5) for ratio in (2.4, 3, 3.6)}
    return tuple(special_gullet(max(each, 3.0), depth or 0) for each in sorted(pitches))


def special_gullet(pitch: float, depth: float) -> Gullet:
    return Gullet(depth, pitch, round_to(0.3 * pitch, 0.1), depth / 2, round_to(0.65 * pitch, 0.1))


@cache
def finishing_gullet(roughing: Gullet, pitch: float | None) -> Gullet:
    """With `pitch`, or about three quarters of the roughing pitch; never the deeper one."""
    if pitch is None:
        pitches = [each.pitch for each in standard_gullets() if each.pitch <= 0.75 * roughing.pitch]
        pitch = min(max(pitches, default=4.0), roughing.pitch)
    offered = gullets_with(pitch, None)
    fitting = [each for each in offered if each.depth <= min(roughing.depth, 0.4 * pitch)]
    return max(fitting) if fitting else special_gullet(pitch, min(roughing.depth, pitch / 3))


@cache
def finishing_gullets(roughing: Gullet, depth: float) -> tuple[Gullet, ...]:
    """The usual one, the next that is `depth` deep, and one at the roughing pitch."""
    usual, even = finishing_gullet(roughing, None), finishing_gullet(roughing, roughing.pitch)
    pitches = sorted({each.pitch for each in standard_gullets()})
    longer = (
        finishing_gullet(roughing, each) for each in pitches if usual.pitch < each < even.pitch
    )
    deeper = next((each for each in longer if each.depth >= depth), even)
    return (usual, even) if usual.depth >= depth else (usual, deeper, even)


def root_center(edge: complex, depth: float, root_radius: float, rake: float) -> complex:
    """Of the root radius under a cutting edge; `rake` is in radians."""
    face = (depth - root_radius * (1 + math.sin(rake))) / math.cos(rake)
    return edge + (-1j * face - root_radius) * cmath.exp(1j * rake)


def gullet_pieces(start: complex, edge: complex, gullet: Gullet, rake: float) -> list[Piece]:
    """From the end of the land ahead: the back, a flat if any, the root and the rake face."""
    small, large = gullet.root_radius, gullet.back_radius
    center = root_center(edge, gullet.depth, small, rake)
    bottom = center - 1j * small
    run, fall = (bottom - start).real, (start - bottom).imag
    through_bottom = (run**2 + fall**2) / (2 * fall)
    back_center, joint = bottom + 1j * through_bottom, bottom
    if through_bottom > large > fall:
        reach = math.sqrt(fall * (2 * large - fall))
        if run - reach > _LEAST_FLAT:
            joint = complex(start.real + reach, bottom.imag)
            back_center = joint + 1j * large
    elif large > through_bottom:
        apart = abs(start - center)
        cosine = ((large - small) ** 2 + apart**2 - large**2) / (2 * (large - small) * apart)
        toward = (start - center) / apart * cmath.exp(-1j * math.acos(max(min(cosine, 1), -1)))
        if toward.imag > 1 - ROOT_REACH:
            back_center, joint = center + (large - small) * toward, center - small * toward

    def arc(middle: complex, first: complex, last: complex) -> Arc:
        angles = (cmath.phase(1j * (point - middle)) - math.pi / 2 for point in (first, last))
        return Arc(middle, abs(first - middle), *angles)

    foot = center + small * cmath.exp(1j * rake)
    flat = joint.imag == bottom.imag and joint != bottom
    return [
        arc(back_center, start, joint),
        *([Line(joint, bottom)] if flat else []),
        arc(center, bottom if flat else joint, foot),
        Line(foot, edge),
    ]
