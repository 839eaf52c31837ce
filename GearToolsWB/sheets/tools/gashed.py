"""A hob or a disc cutter seen along its gashes."""

from __future__ import annotations

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import sample
from GearToolsWB.core.parts.bores.holes import KeyedHole
from GearToolsWB.core.tools.gashes.relieved import RelievedTeeth
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.picture import Picture, Style

# Of each tooth of the outline, the last so many lie on its relief.
RELIEF_POINTS = 24


def _relief_line(teeth: RelievedTeeth, edge_radius: float) -> Array:
    steps = np.linspace(0, 1, RELIEF_POINTS // 2)
    parts = (teeth.relieved(edge_radius, steps, second) for second in (False, True))
    return np.concatenate([radius * np.exp(1j * lag) for radius, lag in parts])


def _on_each_tooth(teeth: RelievedTeeth, points: Array) -> Array:
    return np.outer(np.exp(1j * teeth.gash_pitch * np.arange(teeth.gashes)), points)


def outline(teeth: RelievedTeeth, tolerance: float) -> Array:
    """Over the tips of the teeth and through the gashes."""
    bottom = sample([teeth.gash.bottom], tolerance)[::-1]
    tooth = np.append(bottom, _relief_line(teeth, teeth.gash.outer_radius))
    return _on_each_tooth(teeth, tooth).ravel()


def root_lines(teeth: RelievedTeeth) -> Array:
    """A row for each tooth: the relief behind the foot of its edge."""
    return _on_each_tooth(teeth, _relief_line(teeth, teeth.foot.real))


def end_picture(teeth: RelievedTeeth, hole: KeyedHole) -> Picture:
    picture, tolerance = Picture(), teeth.gash.outer_radius / 1000
    picture.draw(outline(teeth, tolerance), paint.TOOL)
    for line in root_lines(teeth):
        picture.draw(line, Style(paint.TOOL.stroke, width=0.8))
    picture.draw(hole.outline.points(tolerance), paint.HOLE)
    return picture
