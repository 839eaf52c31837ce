"""Profiles at true size, as DXF, SVG and lists of points."""

from __future__ import annotations

import math
import os
import re
from collections.abc import Mapping
from html import escape
from itertools import zip_longest
from pathlib import Path
from typing import Union

import numpy as np

from GearToolsWB.core.geometry import arcs as fitting
from GearToolsWB.core.geometry.arcs import Segment
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Arc, Line, ends, turned
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER, in_inches, shown_unit
from GearToolsWB.sheets.contours import Contour, is_closed, period_of, without_slivers
from GearToolsWB.sheets.dxf import Groups, dxf_text, place
from GearToolsWB.sheets.kerf import with_kerf
from GearToolsWB.sheets.notation import as_shown, number_text
from GearToolsWB.sheets.picture import BLUE, THIN, Picture, Style

# One contour, or several by name; in a DXF each name is a layer.
Profile = Union[Contour, Mapping[str, Contour]]
# Each with its title. The usual one comes first.
Profiles = list[tuple[Text, Profile]]
FORMATS = ("dxf", "svg", "csv", "txt")
TOLERANCE = Parameter(
    "Tolerance", "How far the exported curve may be from the exact one.", float, 0.001,
    unit=MILLIMETER, limits=(0.00001, 1), decimals=5, step=0.001, name="tolerance",
)  # fmt: skip
MOST_SEGMENTS = 1_000_000


def write_profile(
    profile: Profile,
    path: str | os.PathLike[str],
    tolerance: float = TOLERANCE.default,
    arcs: bool = False,
    kerf: float = 0.0,
) -> None:
    """Write `profile_file` in the format that the ending of `path` names."""
    file_format = Path(path).suffix.lower().lstrip(".")
    Path(path).write_bytes(profile_file(profile, file_format, tolerance, arcs, kerf))


def profile_file(
    profile: Profile,
    file_format: str,
    tolerance: float = TOLERANCE.default,
    arcs: bool = False,
    kerf: float = 0.0,
) -> bytes:
    """The profile as one of FORMATS. With `arcs`, a DXF or SVG holds tangent arcs and lines."""
    tolerance = TOLERANCE.accept(tolerance)
    if file_format not in FORMATS:
        text = Text("The file's name must end in .dxf, .svg, .csv or .txt.")
        raise DesignError("bad-input", "path", text)
    # The path's own arcs and the chords that may follow them share the tolerance.
    tolerance /= 2 if kerf and file_format in ("csv", "txt") else 1
    named = with_kerf(_named(profile), kerf, tolerance)
    if file_format in ("csv", "txt"):
        lists = {name: points_of(contour, tolerance) for name, contour in named.items()}
        return (_csv(lists) if file_format == "csv" else _xyz(lists)).encode()
    chains = {name: segments_of(contour, tolerance, arcs) for name, contour in named.items()}
    return (_dxf(chains, arcs) if file_format == "dxf" else _svg(chains)).encode()


def profile_picture(profile: Profile, kerf: float = 0.0) -> Picture:
    picture, named = Picture(), _named(profile)
    layers = [(named, THIN)] * bool(kerf) + [
        (with_kerf(named, kerf, 0.002), Style(BLUE, width=1.3))
    ]
    for contours, style in layers:
        for contour in contours.values():
            size = abs(np.diff(points_of(contour, 1.0))).max()
            picture.draw(points_of(contour, min(size / 200, 0.02)), style)
    return picture


def _named(profile: Profile) -> Mapping[str, Contour]:
    return profile if isinstance(profile, Mapping) else {"profile": profile}


def segments_of(contour: Contour, tolerance: float, arcs: bool = False) -> list[Segment]:
    """The whole contour as lines and arcs."""
    pieces, repeats = period_of(contour)
    return _repeated(fitting.segments(pieces, tolerance, arcs), repeats)


def points_of(contour: Contour, tolerance: float) -> Array:
    """Points on the contour; a closed one ends with its first."""
    pieces, repeats = period_of(contour)
    return _corners(_repeated(fitting.chords(pieces, tolerance), repeats))


def _repeated(period: list[Segment], repeats: int) -> list[Segment]:
    kept = without_slivers(period)
    if len(kept) * repeats > MOST_SEGMENTS:
        text = Text(
            "The profile would have {count} segments; {most} is the limit. Raise the tolerance, "
            "or use tangent arcs."
        )
        text = text.using(count=len(kept) * repeats, most=MOST_SEGMENTS)
        raise DesignError("bad-input", "tolerance", text)
    angles = (2 * math.pi * number / repeats for number in range(repeats))
    return [turned(part, angle) for angle in angles for part in kept]


def _corners(chain: list[Segment]) -> Array:
    starts = [part.start if isinstance(part, Line) else ends(part)[0] for part in chain]
    return np.array([*starts, ends(chain[-1])[1]])


def _plain_name(name: str) -> str:
    """A name that is a valid layer, and no formula in a spreadsheet."""
    return re.sub(r"[^A-Za-z0-9]+", "_", name).strip("_")[:31] or "profile"


def _pair(point: complex, separator: str) -> str:
    return number_text(float(point.real), 7) + separator + number_text(float(point.imag), 7)


def _coordinates(points: Array, separator: str) -> list[str]:
    """In the unit that is shown."""
    return [_pair(point, separator) for point in as_shown(points)]


def _csv(lists: Mapping[str, Array]) -> str:
    rows = (
        f"{_plain_name(name)},{pair}\n"
        for name, points in lists.items()
        for pair in _coordinates(points, ",")
    )
    unit = shown_unit(MILLIMETER).name
    return f"contour,x_{unit},y_{unit}\n" + "".join(rows)


def _xyz(lists: Mapping[str, Array]) -> str:
    """Bare x, y and z, as CAD programs read a curve; an empty line parts the contours."""
    return "\n".join(
        "".join(f"{pair} 0\n" for pair in _coordinates(points, " ")) for points in lists.values()
    )


def _dxf(chains: Mapping[str, list[Segment]], separate: bool) -> str:
    groups: Groups = []
    for name, chain in chains.items():
        groups += (_entities if separate else _polyline)(chain, _plain_name(name).upper())
    return dxf_text(groups, in_inches=in_inches())


def _entities(chain: list[Segment], layer: str) -> Groups:
    groups: Groups = []
    for part in chain:
        if isinstance(part, Line):
            groups += [0, "LINE", 8, layer, *place(part.start), *place(part.end, 11)]
            continue
        # An arc of a DXF always runs counterclockwise.
        start, end = (math.degrees(at) % 360 for at in sorted([part.start_angle, part.end_angle]))
        groups += [0, "ARC", 8, layer, *place(part.center), 40, float(part.radius)]
        groups += [50, start, 51, end]
    return groups


def _polyline(chain: list[Segment], layer: str) -> Groups:
    corners = _corners(chain)
    closed = is_closed(corners)
    groups: Groups = [0, "POLYLINE", 8, layer, 66, 1, *place(0j), 70, int(closed)]
    for corner, part in zip_longest(corners[:-1] if closed else corners, chain):
        groups += [0, "VERTEX", 8, layer, *place(corner)]
        if isinstance(part, Arc):
            groups += [42, math.tan((part.end_angle - part.start_angle) / 4)]
    return [*groups, 0, "SEQEND", 8, layer]


def _svg(chains: Mapping[str, list[Segment]]) -> str:
    paths, reach = [], []
    for name, chain in chains.items():
        corners = _corners(chain).conjugate()
        moves = [f"M{_pair(corners[0], ',')}"]
        for part, end in zip(chain, corners[1:]):
            if isinstance(part, Line):
                moves.append(f"L{_pair(end, ',')}")
                continue
            reach.append(part.at(np.linspace(0, 1, 33)).conjugate())
            radii, sense = _pair(part.radius * (1 + 1j), ","), part.end_angle < part.start_angle
            moves.append(f"A{radii} 0 0 {int(sense)} {_pair(end, ',')}")
        reach.append(corners)
        steps = " ".join(moves + ["Z"] * is_closed(corners))
        paths.append(f'<path d="{steps}"><title>{escape(name)}</title></path>\n')
    points = np.concatenate(reach)
    margin = 1 + 0.01 * np.ptp(points.real)
    left, top = math.floor(points.real.min() - margin), math.floor(points.imag.min() - margin)
    width = math.ceil(points.real.max() + margin) - left
    height = math.ceil(points.imag.max() + margin) - top
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}mm" height="{height}mm" '
        f'viewBox="{left} {top} {width} {height}" fill="none" stroke="#000000" '
        f'stroke-width="0.1">\n{"".join(paths)}</svg>\n'
    )


def profile_named(profiles: Profiles, title: str | None) -> Profile:
    """By its English title, or the first."""
    offered = {str(name).lower(): profile for name, profile in profiles}
    if not offered:
        raise DesignError("bad-input", "profile", Text("This object has no plane profile."))
    wanted = next(iter(offered)) if title is None else str(title).lower()
    if wanted not in offered:
        text = Text("There is no such profile. This object has: {profiles}.")
        raise DesignError("bad-input", "profile", text.using(profiles="; ".join(offered)))
    return offered[wanted]
