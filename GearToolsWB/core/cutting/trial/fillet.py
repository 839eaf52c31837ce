"""What the cut root means for the mate, and for a finishing tool."""

from __future__ import annotations

from typing import Any

import numpy as np

from GearToolsWB.core.cutting.trial.measuring import Section
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.parts.involute import provider


def stock(wheel: Any, section: Section) -> tuple[Array, Array]:
    """Radii outside the base circle, and the metal left there square to the finished flanks."""
    kept = section.radii > wheel.flank.base_radius
    radii = section.radii[kept]
    return radii, provider.excess(wheel, radii, section.widths[:, kept]) * cos(
        wheel.base_helix_angle
    )


def undercut(wheel: Any, section: Section) -> tuple[float, float | None]:
    """How deep the root lies under the finished involute, and the radius on which that ends."""
    radii, left = stock(wheel, section)
    least = left.min(axis=0)
    below = np.flatnonzero((least[:-1] < 0) & (radii[:-1] < section.form_radius))
    if not len(below) or least[below[-1] + 1] < 0:
        return 0.0, None
    ends = slice(below[-1], below[-1] + 2)
    return -float(least[below].min()), float(np.interp(0, least[ends], radii[ends]))


def mate_overlap(wheel: Any, section: Section, pre_finished: bool) -> float:
    """How far the mate's tip corner runs into the root, while its flank lies on the wheel's."""
    path, outward = provider.mate_tip_path(wheel), wheel.outward
    form = section.form_radius
    shift = section.widths_at(np.array([form])) - provider.flank_width(wheel, form)
    if pre_finished:
        form, shift = undercut(wheel, section)[1] or min(form, wheel.form_diameter / 2), 0 * shift
    into_root = float((outward * (section.root_radius - abs(path))).max())
    if into_root > 0:
        return into_root
    path = path[outward * (abs(path) - form) < 0]
    gaps = (section.widths_at(abs(path)) - shift - np.angle(path)) * wheel.flank.base_radius
    return abs(float(gaps.min(initial=0.0)))
