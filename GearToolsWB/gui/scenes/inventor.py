"""Coin nodes from arrays. They go through Coin's text format, which every build of pivy reads."""

from __future__ import annotations

from typing import Any

import numpy as np
from pivy import coin

from GearToolsWB.core.geometry.arrays import Array

_LIT_BOTH_SIDES = "ShapeHints { vertexOrdering COUNTERCLOCKWISE creaseAngle 0.45 }"
_SHEEN = "specularColor 0.15 0.15 0.15 emissiveColor 0.08 0.08 0.08"


def _numbers(values: Any) -> str:
    return " ".join(f"{value:.7g}" for value in np.ravel(values).tolist())


def read(text: str) -> Any:
    source, buffer = coin.SoInput(), f"#Inventor V2.1 ascii\nSeparator {{ {text} }}"
    source.setBuffer(buffer)
    return coin.SoDB.readAll(source)


def material(color: Any) -> str:
    return f"{_LIT_BOTH_SIDES} Material {{ diffuseColor [{_numbers(color)}] {_SHEEN} }}"


def grid(points: Array, color: Any, repeats: int) -> str:
    """Rows and columns of points with one color, or one for each, repeated about Z."""
    rows, columns = points.shape[:2]
    corner = np.arange(rows * columns).reshape(rows, columns)[:-1, :-1].ravel()
    faces = np.column_stack(
        [corner, corner + 1, corner + columns + 1, corner + columns, -1 + 0 * corner]
    )
    turns = np.exp(2j * np.pi * np.arange(repeats) / repeats)
    matrices = np.tile(np.eye(4), (repeats, 1, 1))
    matrices[:, 0, 0] = matrices[:, 1, 1] = turns.real
    matrices[:, 0, 1], matrices[:, 1, 0] = turns.imag, -turns.imag
    binding = "PER_VERTEX_INDEXED" if np.ndim(color) > 1 else "OVERALL"
    return (
        f"Separator {{ {material(color)} MaterialBinding {{ value {binding} }} "
        f"Coordinate3 {{ point [{_numbers(points)}] }} "
        f"MultipleCopy {{ matrix [{_numbers(matrices)}] "
        f"IndexedFaceSet {{ coordIndex [{_numbers(faces)}] }} }} }}"
    )


def triangles(points: Any, corners: Any) -> str:
    faces = np.column_stack([corners, np.full(len(corners), -1)])
    return (
        f"Coordinate3 {{ point [{_numbers(points)}] }} "
        f"IndexedFaceSet {{ coordIndex [{_numbers(faces)}] }}"
    )


def shown_faces(view: Any) -> Any:
    """A copy of the triangles that FreeCAD shows for an object; None if it has none."""
    found = []
    for node_type, name in ((coin.SoCoordinate3, "point"), (coin.SoIndexedFaceSet, "coordIndex")):
        search = coin.SoSearchAction()
        search.setType(node_type.getClassTypeId())
        search.setSearchingAll(True)
        search.setInterest(coin.SoSearchAction.ALL)
        search.apply(view.RootNode)
        fields = [path.getTail().getField(name) for path in search.getPaths()]
        if not fields:
            return None
        # From 1.1 on, the empty nodes of a preview come first.
        found.append(max(fields, key=lambda field: field.getNum()))
    group, points, faces = coin.SoGroup(), coin.SoCoordinate3(), coin.SoIndexedFaceSet()
    points.point.copyFrom(found[0])
    faces.coordIndex.copyFrom(found[1])
    group.addChild(points)
    group.addChild(faces)
    return group if faces.coordIndex.getNum() > 3 else None
