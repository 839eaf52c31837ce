"""Open CASCADE's documented BREP text format: its records, and their numbers."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from itertools import chain
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.splines import LINEAR, Basis
from GearToolsWB.shapes.building.geometry import (
    AnySurface,
    Circular,
    Cone,
    Curve,
    Extrusion,
    Meridional,
    Plane,
    Segment,
    Sphere,
    Torus,
    around,
)

if TYPE_CHECKING:
    import Part

_IDENTITY = np.eye(4).tobytes()
_SECTIONS = ("Locations", "Curve2ds", "Curves", "Polygon3D", "PolygonOnTriangulations",
             "Surfaces", "Triangulations", "TShapes")  # fmt: skip


class File:
    def __init__(self, shape_count: int) -> None:
        self._sections: dict[str, list[str]] = {name: [] for name in _SECTIONS}
        self._shapes = self._sections["TShapes"]
        self._shape_count = shape_count
        self._curves: dict[Curve | Meridional, tuple[int, float]] = {}
        self._surfaces: dict[AnySurface, int] = {}
        self._locations = {_IDENTITY: 0}
        self._turns: dict[int, dict[int, int]] = {}
        self._location_lists: dict[int, tuple[Array, list[int]]] = {}

    def _add(self, section: str, record: str) -> int:
        self._sections[section].append(record)
        return len(self._sections[section])

    def shape(self, head: str, flags: str, children: Sequence[int]) -> int:
        """Add a shape and return its number; the numbers count down to 1."""
        return self.placed_shape(head, flags, "%+d 0 " * len(children) % tuple(children))

    def placed_shape(self, head: str, flags: str, children: str) -> int:
        """Each of the `children` is a signed number, a location and a space."""
        self._shapes.append(f"{head}\n\n{flags}\n{children}*")
        return self._shape_count - len(self._shapes) + 1

    def _add_shapes(self, records: list[str]) -> range:
        first = self._shape_count - len(self._shapes)
        self._shapes += records
        return range(first, first - len(records), -1)

    def shapes(self, heads: Sequence[str], flags: str, children: Sequence[Sequence[int]]) -> range:
        """Many shapes, each with as many children as the first."""
        form = f"%s\n\n{flags}\n{'%+d 0 ' * len(children[0])}*"
        return self._add_shapes([form % (head, *own) for head, own in zip(heads, children)])

    def vertices(self, points: Iterable[Sequence[float]], tolerance: float) -> range:
        form = f"Ve\n{tolerance:.3g}\n{_format(3)}\n0 0\n\n0101101\n*"
        return self._add_shapes([form % tuple(point) for point in points])

    def edges(
        self, curves: Sequence[str], ends: Iterable[Sequence[int]], tolerance: float
    ) -> range:
        """An edge whose `curves` hold none in space is collapsed to a point."""
        head = f"Ed\n{tolerance:.3g} 1 1 "
        return self._add_shapes(
            [
                f"{head}{'0' if own[:1] == '1' else '1'}\n{own}0\n\n0101000\n+{start} 0 -{end} 0 *"
                for own, (start, end) in zip(curves, ends)
            ]
        )

    def location(self, motion: Array) -> int:
        key = (motion + 0.0).tobytes()
        if key not in self._locations:
            self._locations[key] = self._add("Locations", _motion_record(motion))
        return self._locations[key]

    def turns(self, count: int) -> dict[int, int]:
        """The location of each power of a turn about Z, of which `count` make a whole one.

        The kernel takes two locations for one only if they are the same power of one motion.
        """
        if count not in self._turns:
            places = self._turns[count] = {0: 0}
            if count > 1:
                places[1] = self._add("Locations", _motion_record(around(count)[1]))
                for power in (*range(2, count), *range(1 - count, 0)):
                    places[power] = self._add("Locations", f"2 {places[1]} {power} 0")
        return self._turns[count]

    def locations(self, motions: Array) -> list[int]:
        if id(motions) not in self._location_lists:
            self._location_lists[id(motions)] = motions, list(map(self.location, motions))
        return self._location_lists[id(motions)][1]

    def curve(self, curve: Curve | Meridional) -> tuple[int, float]:
        """Its number, and the end of its parameter range, which starts at 0."""
        if curve not in self._curves:
            record, length = _curve_record(curve)
            self._curves[curve] = self._add("Curves", record), length
        return self._curves[curve]

    def placed_curve(self, curve: Curve | Meridional, place: int) -> str:
        number, length = self.curve(curve)
        return f"1 {number} {place} 0 {length!r}\n"

    def surface(self, surface: AnySurface) -> int:
        if surface not in self._surfaces:
            self._surfaces[surface] = self._add("Surfaces", _surface_record(surface))
        return self._surfaces[surface]

    def trace(self, basis: Basis, poles: Sequence[Sequence[float]], length: float) -> int:
        if basis is LINEAR:
            (start_u, start_v), (end_u, end_v) = poles
            step = (end_u - start_u) / length, (end_v - start_v) / length
            # The mesher tells a cone's seams apart at infinity, and hangs if they lean at all.
            if abs(end_u - start_u) < 1e-10 and abs(abs(step[1]) - 1) < 1e-10:
                step = 0.0, math.copysign(1, step[1])
            if abs(math.hypot(*step) - 1) < 1e-12:
                return self._add("Curve2ds", "1 " + _format(4) % (start_u, start_v, *step))
        return self._add("Curve2ds", _trace_form(basis, length) % tuple(chain(*poles)))

    def shifted_traces(
        self, basis: Basis, poles: Sequence[Sequence[float]], length: float, shifts: Sequence[float]
    ) -> range:
        """The numbers of a trace's copies, each moved along u by one of `shifts`."""
        records, starts = self._sections["Curve2ds"], [pole[0] for pole in poles]
        (start_u, start_v), (end_u, end_v) = poles[0], poles[-1]
        step_u, step_v = (end_u - start_u) / length, (end_v - start_v) / length
        if basis is LINEAR and abs((speed := math.hypot(step_u, step_v)) - 1) < 1e-7:
            rest = f"{start_v:.13g} {step_u / speed:.13g} {step_v / speed:.13g}"
            records += [f"1 {start_u + shift:.12f} {rest}" for shift in shifts]
        else:
            pairs = "".join([f"%.8f {pole[1]:.10g} " for pole in poles])
            form = f"7 0 0 {basis.degree} {len(poles)} {basis.spans + 1} {pairs}"
            if basis.spans == 1 and length == 1:
                form = f"6 0 {basis.degree} {pairs}"  # a Bezier curve is read faster
            else:
                form += _knots(basis, length)
            records += [form % tuple([u + shift for u in starts]) for shift in shifts]
        return range(len(records) - len(shifts) + 1, len(records) + 1)

    def read(self) -> Part.Shape:
        import Part

        body = "".join(
            "\n".join([f"{name} {len(records)}", *records, ""])
            for name, records in self._sections.items()
        )
        shape = Part.Shape()
        shape.importBrepFromString(
            f"DBRep_DrawableShape\n\nCASCADE Topology V1, (c) Matra-Datavision\n{body}\n+1 0\n",
            False,  # no progress bar
        )
        return shape


@cache
def _format(count: int) -> str:
    return " ".join(["%.15g"] * count)


def _numbers(*arrays: Array | Sequence[float]) -> str:
    values = [value for array in arrays for value in np.ravel(array).tolist()]
    return _format(len(values)) % tuple(values)


def _motion_record(motion: Array) -> str:
    return "1" + "\n%.17g %.17g %.17g %.17g" * 3 % tuple(motion[:3].ravel().tolist())


@lru_cache(maxsize=256)
def _knots(basis: Basis, length: float = 1.0) -> str:
    """Each distinct knot with its multiplicity."""
    inner = "".join(f"{length * knot / basis.spans!r} 1 " for knot in range(1, basis.spans))
    return f"0 {basis.degree + 1} {inner}{length!r} {basis.degree + 1}"


@lru_cache(maxsize=256)
def _trace_form(basis: Basis, length: float) -> str:
    """A spline's record in (u, v), with gaps for its poles."""
    count = basis.degree + basis.spans
    poles = "%.13g %.13g " * count
    if basis.spans == 1 and length == 1:  # a Bezier curve is read faster
        return f"6 0 {basis.degree} {poles}"
    return f"7 0 0 {basis.degree} {count} {basis.spans + 1} {poles}{_knots(basis, length)}"


def _spline_record(basis: Basis, poles: Array) -> str:
    # Not rational, not periodic, degree, poles, knots.
    head = f"7 0 0 {basis.degree} {len(poles)} {basis.spans + 1}"
    return f"{head} {_format(poles.size) % tuple(poles.ravel().tolist())}\n{_knots(basis)}"


def _frame(center: complex, height: float, angle: float, up: int = 1) -> str:
    """Origin, axis, and the directions at u = 0 and a quarter turn on."""
    cosine, sine = math.cos(angle), math.sin(angle)
    numbers = center.real, center.imag, height, up, cosine, sine, -up * sine, up * cosine
    return "%.15g %.15g %.15g 0 0 %d %.15g %.15g 0 %.15g %.15g 0" % numbers  # noqa: UP031


def _meridional_record(curve: Meridional) -> str:
    cosine, sine = math.cos(curve.angle), math.sin(curve.angle)
    start = cmath.rect(1, curve.arc.start_angle)
    center, *axes = (
        (point.imag * cosine, point.imag * sine, point.real)
        for point in (curve.arc.center, start, 1j * start)
    )
    return "2 " + _format(13) % (*center, -sine, cosine, 0, *axes[0], *axes[1], curve.arc.radius)


def _curve_record(curve: Curve | Meridional) -> tuple[str, float]:
    if isinstance(curve, Segment):
        start, end = curve.start.tolist(), curve.end.tolist()
        length = math.dist(start, end)
        direction = [(last - first) / length for first, last in zip(start, end)]
        return "1 " + _format(6) % (*start, *direction), length
    if isinstance(curve, Meridional):
        return _meridional_record(curve), curve.arc.end_angle - curve.arc.start_angle
    if isinstance(curve, Circular):
        arc = curve.arc
        sweep = float(arc.end_angle - arc.start_angle)
        frame = _frame(arc.center, curve.height, arc.start_angle, 1 if sweep > 0 else -1)
        return f"2 {frame} {arc.radius:.15g}", abs(sweep)
    return _spline_record(curve.basis, curve.poles), 1.0


def _surface_record(surface: AnySurface) -> str:
    if isinstance(surface, Plane):
        return f"1 {_numbers(surface.origin, surface.axes[[2, 0, 1]])}"
    if isinstance(surface, Cone):
        placed = f"{_frame(surface.center, surface.height, surface.seam)} {surface.radius:.15g}"
        return f"3 {placed}\n{surface.slope:.17g}" if surface.slope else f"2 {placed}"
    if isinstance(surface, Extrusion):
        return f"6 0 0 1\n{_curve_record(surface.curve)[0]}"
    if isinstance(surface, Torus):
        frame = _frame(0j, surface.center.real, surface.seam)
        return f"5 {frame} {surface.center.imag:.15g} {surface.radius:.15g}"
    if isinstance(surface, Sphere):
        return f"4 {_frame(0j, surface.height, surface.seam)} {surface.radius:.15g}"
    along_u, along_v = surface.along_u, surface.along_v
    # Not rational and not periodic in u and v; then degrees, poles and knots in each.
    head = (along_u.degree, along_v.degree, *surface.poles.shape[:2])
    sizes = " ".join(map(str, (*head, along_u.spans + 1, along_v.spans + 1)))
    return f"9 0 0 0 0 {sizes} {_numbers(surface.poles)}\n{_knots(along_u)}\n{_knots(along_v)}"
