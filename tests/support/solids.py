"""Measuring finished solids with FreeCAD's own kernel."""

import numpy as np
import Part
from FreeCAD import Vector

from GearToolsWB.shapes.step import write_step


def assert_sound(shape, thorough=False):
    """One closed, valid solid with its material inside. `thorough` adds self-intersection."""
    assert len(shape.Solids) == 1
    assert shape.Shells[0].isClosed()
    assert shape.isValid()
    box = shape.BoundBox
    outside = box.Center + Vector(0.61, 0.53, 0.59) * box.DiagonalLength
    assert not shape.Solids[0].isInside(outside, 1e-6, True)
    if thorough:
        shape.check(True)


def through_step(shape, folder):
    """The shape as it reads back from FreeCAD's export; from ours, where that is slow."""
    path = folder / "shape.step"
    if any(len(solid.Faces[0].Edges) > 200 for solid in shape.Solids):
        write_step({"Shape": shape}, path)
    else:
        shape.exportStep(str(path))
    return Part.read(str(path))


def edge_points(edges, per_edge=9):
    """Rows of x, y, z, about evenly spaced. `discretize` is slow on a section."""
    points = []
    for edge in edges:
        steps = np.linspace(*edge.ParameterRange, 2 * per_edge)
        chords = np.diff([tuple(edge.valueAt(step)) for step in steps], axis=0)
        lengths = np.append(0, np.linalg.norm(chords, axis=1).cumsum())
        even = np.interp(np.linspace(0, lengths[-1], per_edge), lengths, steps)
        points += [tuple(edge.valueAt(step)) for step in even]
    return np.array(points)


def section_points(shape, height, per_edge=9, faces=None):
    """Complex points along the section at z = `height`, of the shape or of some of its faces."""
    target = shape if faces is None else Part.makeCompound(faces)
    size = 4 * target.BoundBox.DiagonalLength + 4 * target.BoundBox.Center.Length
    plane = Part.makePlane(size, size, Vector(-size / 2, -size / 2, height))
    points = edge_points(target.section(plane).Edges, per_edge)
    return points[:, 0] + 1j * points[:, 1]


def face_points(face, count=5):
    """A grid of points over an untrimmed face."""
    low_u, high_u, low_v, high_v = face.ParameterRange
    return np.array(
        [
            tuple(face.valueAt(u, v))
            for u in np.linspace(low_u, high_u, count)
            for v in np.linspace(low_v, high_v, count)
        ]
    )
