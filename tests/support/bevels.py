"""Bevel teeth by other routes than the product's: vectors, a rolled plane and a rolled mate."""

import numpy as np


def turned(points, axis, angles):
    """Rows of x, y, z, turned about X, Y or Z (0, 1, 2) by angles that broadcast against them."""
    first, second = (axis + 1) % 3, (axis + 2) % 3
    flat = (points[..., first] + 1j * points[..., second]) * np.exp(1j * np.asarray(angles))
    result = np.empty((*flat.shape, 3))
    result[..., axis], result[..., first], result[..., second] = (
        points[..., axis],
        flat.real,
        flat.imag,
    )
    return result


def directions(polar, azimuth):
    return np.stack(
        [np.sin(polar) * np.cos(azimuth), np.sin(polar) * np.sin(azimuth), np.cos(polar)], -1
    )


def unwound_azimuth(polar, cone_angle, pressure_angle, half_angle):
    """The flank's azimuth at these polar angles: a point of a plane that rolls on the base cone."""
    base = np.arcsin(np.sin(cone_angle) * np.cos(pressure_angle))
    arcs = np.linspace(0, np.pi, 20_001)
    touch, along = directions(base, 0.0), np.array([0.0, 1.0, 0.0])
    in_plane = np.cos(arcs)[:, None] * touch + np.sin(arcs)[:, None] * along
    path = turned(in_plane, 2, -arcs / np.sin(base))
    polars, azimuths = np.arccos(path[:, 2]), np.unwrap(np.arctan2(path[:, 1], path[:, 0]))
    return half_angle + np.interp(polar, polars, azimuths) - np.interp(cone_angle, polars, azimuths)


def deepest_overlap(pair, role, extra_turn=0.0, steps=121):
    """How far, at the outer end, one wheel's outline gets into its mate over a whole passage."""
    own = pair.teeth[role]
    mate = next(teeth for name, teeth in pair.teeth.items() if name != role)
    polar, azimuth = own.side(40)
    points = directions(np.append(polar, polar), np.append(azimuth, -azimuth))
    internal = max(own.pitch_angle, mate.pitch_angle) > np.pi / 2
    reach = np.pi if internal else min(np.pi, 10 * np.pi / own.count)
    turns = np.linspace(-reach, reach, steps * (1 + 4 * internal))[:, None]
    seen = turned(turned(points, 2, turns + extra_turn), 1, -np.radians(pair.spec.shaft_angle))
    seen = turned(seen, 2, turns * own.count / mate.count - np.pi)
    pitch, polars = 2 * np.pi / mate.count, np.arccos(seen[..., 2])
    aside = abs(np.arctan2(seen[..., 1], seen[..., 0]) % pitch - pitch / 2)
    outline = mate.side(2000)
    sideways = (np.interp(polars, *outline, left=pitch) - aside) * np.sin(polars)
    return pair.cone_distance * np.minimum(sideways, outline[0][-1] - polars).max()
