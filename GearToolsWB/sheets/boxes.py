"""Upright rectangles, each as its lower left and upper right corner."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.arrays import Array

Box = tuple[complex, complex]


def box_around(points: Array, margin: float = 0.0) -> Box:
    return (
        complex(points.real.min() - margin, points.imag.min() - margin),
        complex(points.real.max() + margin, points.imag.max() + margin),
    )


def corners_of(box: Box) -> Array:
    """A closed outline."""
    low, high = box
    return np.array([low, complex(high.real, low.imag), high, complex(low.real, high.imag), low])


def overlap(first: Box, second: Box, gap: float = 0.0) -> bool:
    apart = (first[0] - second[1], second[0] - first[1])
    return all(max(distance.real, distance.imag) < gap - 1e-6 for distance in apart)


def crossed(box: Box, starts: Array, ends: Array) -> bool:
    """Does any of these straight lines pass through the box?"""
    middle, half = (box[0] + box[1]) / 2, (box[1] - box[0]) / 2
    center, reach = (starts + ends) / 2 - middle, (ends - starts) / 2
    across = abs(reach.real) * half.imag + abs(reach.imag) * half.real
    return bool(
        np.any(
            (abs(center.real) < half.real + abs(reach.real))
            & (abs(center.imag) < half.imag + abs(reach.imag))
            & (abs((center * reach.conjugate()).imag) <= across)
        )
    )
