"""The faces of one flank of a shaper cutter's tooth.

The flank is a helicoid, and radial below its base cylinder. The root cone may lie above
that cylinder, below it, or cross it between the front and the back.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.splines import in_space
from GearToolsWB.core.tools.shaper.teeth import Flank, ShaperTeeth
from GearToolsWB.shapes.building.geometry import Curve, Patch, Segment, fit_curve, fit_patches
from GearToolsWB.shapes.building.network import Face


@dataclass(frozen=True)
class Side:
    """`front` and `back` run from the root to the tip; `foot` and `top` lie on the cones."""

    faces: dict[str, Face]
    front: list[Curve]
    back: list[Curve]
    foot: list[Curve]
    top: Curve
    front_foot: Array
    front_tip: Array
    back_foot: Array
    back_tip: Array


def _joint_radius(flank: Flank, ends: Array, tolerance: float) -> float:
    """Where the radial face takes over: just above the involute's cusp, and clear of `ends`.

    Up to a roll t the involute strays by rb t^3 / 3 from the radius.
    """
    strays = tolerance * np.array([0.02, 0.07, 0.2])
    radii = flank.section.radius(np.cbrt(3 * strays / flank.section.base_radius))
    room = abs(radii[:, None] - ends).min(axis=1)
    return float(radii[np.minimum(room, 20 * tolerance).argmax()])


def _patch(
    flank: Flank,
    radius_of: Callable[[Array], Array],
    place_of: Callable[[Array], Array],
    places: tuple[float, float],
    heights: tuple[float, float],
    tolerance: float,
) -> Patch:
    """The helicoid, with u linear in a `place` along the radius, and v in z."""

    def surface(u: Array, v: Array) -> Array:
        height = heights[0] + (heights[1] - heights[0]) * v
        return in_space(
            flank.at(radius_of(places[0] + (places[1] - places[0]) * u), height), height
        )

    def inverse(points: Array) -> Array:
        place = place_of(np.hypot(points[..., 0], points[..., 1]))
        u = (place - places[0]) / (places[1] - places[0])
        return np.stack([u, (points[..., 2] - heights[0]) / (heights[1] - heights[0])], axis=-1)

    return replace(fit_patches([[surface]], tolerance)[0][0], inverse=inverse)


def flank_side(teeth: ShaperTeeth, flank: Flank, tolerance: float) -> Side:
    section, length = flank.section, teeth.length
    front_root, front_tip = (
        float(np.hypot(*teeth.corner(flank, cone)[:2]))
        for cone in (teeth.root_radius, teeth.tip_radius)
    )
    back_tip, back_root = teeth.back_radii
    joint = _joint_radius(flank, np.array([front_root, back_root]), tolerance)

    def flat(radius: Array, height: Array | float) -> Array:
        return flank.at(np.maximum(radius, joint), height) * np.minimum(radius / joint, 1)

    def at(radius: Array, height: Array | float) -> Array:
        return in_space(flat(radius, height), height)

    def on_face(radius: Array) -> Array:
        return teeth.face.meet(lambda z: flat(radius, z))

    def on_back(radius: Array) -> Array:
        return at(radius, length)

    def on_cone(cone: float) -> Callable[[Array], Array]:
        return lambda radius: at(radius, (cone - radius) / teeth.relief)

    def edge(points: Callable[[Array], Array], start: float, end: float) -> Curve:
        # On a flat cone, an error in z moves a point's trace far along the slope.
        closer = min(2 * teeth.face.slope, 1) if points is on_face and teeth.face.slope else 1
        within = closer * tolerance / 10
        if max(start, end) <= joint:
            return fit_curve(lambda part: points(start + (end - start) * part), within)
        first, last = section.roll(start), section.roll(end)
        return fit_curve(lambda part: points(section.radius(first + (last - first) * part)), within)

    front_foot = teeth.face.meet(lambda z: flat(teeth.cone(teeth.root_radius, z), z))
    front_root = float(np.hypot(*front_foot[:2]))
    root, front_start, back_start = (
        on_cone(teeth.root_radius),
        max(front_root, joint),
        max(back_root, joint),
    )
    front, back = [edge(on_face, front_start, front_tip)], [edge(on_back, back_start, back_tip)]
    top = edge(on_cone(teeth.tip_radius), front_tip, back_tip)
    foot = [edge(root, front_root, back_start)] if front_root > joint else []
    involute, radial = [*front, top, *back, *foot], []
    if back_root < joint:
        start = on_face(np.asarray(joint))[2] if front_root < joint else root(np.asarray(joint))[2]
        helix = fit_curve(
            lambda part: at(np.full(part.shape, joint), start + (length - start) * part),
            tolerance / 10,
        )
        back.insert(0, Segment(on_back(np.asarray(back_root)), on_back(np.asarray(joint))))
        foot.append(edge(root, min(front_root, joint), back_root))
        radial = [helix, back[0], foot[-1]]
        if front_root < joint:
            front.insert(0, edge(on_face, front_root, joint))
            radial.append(front[0])
        involute.append(helix)

    heights = (
        float(on_face(np.linspace(front_root, front_tip, 12))[:, 2].min()) - 0.02 * length,
        length,
    )
    rolls = float(section.roll(back_start)), float(section.roll(front_tip))
    surface = _patch(flank, section.radius, section.roll, rolls, heights, tolerance / 4)
    faces = {"flank": Face(surface, involute)}
    if radial:
        straight = Flank(flank.side, Involute(joint, float(flank.half_angle(joint))), flank.twist)
        radii = min(back_root, 0.99 * joint), joint
        surface = _patch(straight, np.asarray, np.asarray, radii, heights, tolerance / 4)
        faces = {"radial": Face(surface, radial), **faces}
    return Side(
        faces, front, back, foot, top, front_foot, on_face(np.asarray(front_tip)),
        on_back(np.asarray(back_root)), on_back(np.asarray(back_tip)),
    )  # fmt: skip
