"""Find a face, an edge or a vertex again by its geometry, in a shape that has no names."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    import Part

# In millimeters.
_SAME = 1e-5
# "Face", "Edge" or "Vertex" -> those of one shape, by their numbers.
Elements = dict[str, dict[int, "Part.Shape"]]
_LISTS = {"Face": "Faces", "Edge": "Edges", "Vertex": "Vertexes"}


def have_equal_counts(first: Part.Shape, second: Part.Shape) -> bool:
    return all(first.countElement(element) == second.countElement(element) for element in _LISTS)


def are_alike(first: Part.Shape, second: Part.Shape) -> bool:
    """Have they the same vertices under the same numbers, and as many faces and edges?"""
    if not have_equal_counts(first, second):
        return False
    return _agree(*([x for one in own.Vertexes for x in _extent(one)] for own in (first, second)))


def elements_of(shape: Part.Shape) -> Elements:
    return {
        element: dict(enumerate(getattr(shape, members), 1)) for element, members in _LISTS.items()
    }


def same_element(before: Elements, after: Elements, name: str) -> str | None:
    """The name in `after` of what `name` is in `before`; a face may have changed its outline."""
    element = name.rstrip("0123456789")
    old = before.get(element, {}).get(int(name.removeprefix(element)))
    if old is None or element not in after:
        return None
    measures: list[Callable[[Any], list[float]]] = [_extent, *[_surface] * (element == "Face")]
    for measure in measures:
        wanted = measure(old)
        found = [number for number, one in after[element].items() if _agree(wanted, measure(one))]
        if len(found) == 1:
            return f"{element}{found[0]}"
    return None


def _agree(first: list[float], second: list[float]) -> bool:
    return len(first) == len(second) > 0 and np.allclose(first, second, rtol=0, atol=_SAME)


def _extent(element: Any) -> list[float]:
    if element.ShapeType == "Vertex":
        return list(element.Point)
    if not element.Length:
        return []
    return [element.Length, *element.CenterOfMass]


def _surface(face: Any) -> list[float]:
    """Of a plane or a cylinder; nothing for the others."""
    surface = face.Surface
    if surface.TypeId == "Part::GeomPlane":
        normal = face.normalAt(0, 0)
        return [*normal, normal.dot(surface.Position)]
    if surface.TypeId == "Part::GeomCylinder":
        axis, center = surface.Axis, surface.Center
        nearest = center - axis * axis.dot(center)
        return [surface.Radius, *nearest, *np.outer(axis, axis).ravel()]
    return []
