"""What the cut root means for the mate, and for a finishing tool."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.cutting.trial.measuring import Section
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.parts.work import Work


def stock(work: Work, section: Section) -> tuple[Array, Array]:
    """Radii within a finishing tool's reach, and the metal left there, square to the flanks."""
    kept = section.radii > work.lowest_flank_radius
    radii = section.radii[kept]
    return radii, work.excess(radii, section.widths[:, kept]) * work.to_normal(radii)


def undercut(work: Work, section: Section) -> tuple[float, float | None]:
    """How deep the root lies under the finished involute, and the radius on which that ends."""
    radii, left = stock(work, section)
    least = left.min(axis=0)
    below = np.flatnonzero((least[:-1] < 0) & (radii[:-1] < section.form_radius))
    if not len(below) or least[below[-1] + 1] < 0:
        return 0.0, None
    ends = slice(below[-1], below[-1] + 2)
    return -float(least[below].min()), float(np.interp(0, least[ends], radii[ends]))


def mate_overlap(work: Work, path: Array, section: Section, pre_finished: bool) -> float:
    """How far the mate's tip corner runs into the root, while its flank lies on the wheel's."""
    outward, form = work.outward, section.form_radius
    shift = section.widths_at(np.array([form])) - work.space_half_angle(form)
    if pre_finished:
        form, shift = undercut(work, section)[1] or min(form, work.form_diameter / 2), 0 * shift
    into_root = float((outward * (section.root_radius - abs(path))).max())
    if into_root > 0:
        return into_root
    path = path[outward * (abs(path) - form) < 0]
    gaps = (section.widths_at(abs(path)) - shift - np.angle(path)) * work.lever(abs(path))
    return abs(float(gaps.min(initial=0.0)))
