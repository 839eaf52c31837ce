"""Names of faces, edges and vertices that outlast an edit.

A builder names each face after what it is, such as `tip_3` for the fourth tooth's tip land. An edge
or a vertex is named after the faces that meet in it. Saved references hold these names, so they
are part of the file format.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeVar

from GearToolsWB.core.geometry.plane import Piece

if TYPE_CHECKING:
    import Part

Item = TypeVar("Item")


class NamedShape(NamedTuple):
    shape: Part.Shape
    # In the order of the shape's faces.
    face_names: Sequence[str] = ()


def copy_name(name: str, copy: int | str) -> str:
    return f"{name}_{copy}" if copy else name


def numbered(name: str, items: Sequence[Item]) -> dict[str, Item]:
    """For a row of like faces: the second of three is another face than the second of four."""
    if len(items) == 1:
        return {name: items[0]}
    return {f"{name}-{place}of{len(items)}": item for place, item in enumerate(items, 1)}


def swept_from(name: str, pieces: Sequence[Piece], items: Sequence[Item]) -> dict[str, Item]:
    """For the faces of a profile: they hold while its lines, arcs and curves keep their order."""
    pattern = "".join(type(piece).__name__[0] for piece in pieces)
    return numbered(f"{name}-{pattern}", items)


def element_names(shape: Part.Shape, face_names: Sequence[str]) -> dict[str, str]:
    """Stable name -> FreeCAD's numbered one, such as Edge5, for every face, edge and vertex."""
    owners = shape.Faces or shape.Wires
    # Lines alone have no faces; each wire then lends its name to its edges.
    names = face_names or list(numbered("wire", owners))
    if len(names) != len(owners):
        raise ValueError(f"{len(names)} names for {len(owners)} faces")
    found = {name: f"Face{number}" for number, name in enumerate(face_names, 1)}
    for element, members in (("Edge", "Edges"), ("Vertex", "Vertexes")):
        meeting = _meeting([getattr(owner, members) for owner in owners], names)
        joined = ["+".join([element[0].lower(), *sorted(own)]) for own in meeting]
        numbers = enumerate(_told_apart(joined), 1)
        found.update((name, f"{element}{number}") for number, name in numbers)
    return found


def _meeting(members: Iterable[Iterable[Part.Shape]], names: Iterable[str]) -> list[list[str]]:
    """For each member, the names of its owners. FreeCAD numbers them as they are first met."""
    meeting: list[list[str]] = []
    seen: dict[int, list[tuple[Part.Shape, list[str]]]] = {}
    for name, own in zip(names, members):
        for member in own:
            alike = seen.setdefault(member.hashCode(), [])
            owners = next((owners for other, owners in alike if other.isSame(member)), None)
            if owners is None:
                meeting.append(owners := [])
                alike.append((member, owners))
            owners.append(name)
    return meeting


def _told_apart(names: Sequence[str]) -> Iterable[str]:
    """The same faces may meet more than once."""
    counts, places = Counter(names), Counter[str]()
    for name in names:
        places[name] += 1
        yield name if counts[name] == 1 else f"{name}+{places[name]}of{counts[name]}"
