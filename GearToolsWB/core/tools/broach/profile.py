"""The shape of one broach: the edge of each tooth, and the axial section.

In the axial section a point is z + i r; for a flat broach, r is the distance from the bore's axis.
"""

from __future__ import annotations

import math
from functools import cached_property
from typing import NamedTuple

from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.plane import Line, Outline, Piece, circle, ends
from GearToolsWB.core.standards.tables import Row, row_for
from GearToolsWB.core.tools.broach.edges import Grooves, scallops
from GearToolsWB.core.tools.broach.gullets import Gullet, gullet_pieces, root_center
from GearToolsWB.core.tools.broach.passes import RECESS_LENGTH, Pass
from GearToolsWB.core.tools.broach.spec import FITTED
from GearToolsWB.core.tools.broach.teeth import FINISHING, SIZING, Tooth

# Finishing teeth of one group overlap by this much, in millimeters of edge.
_OVERLAP = 0.6
# Scallops go no deeper than this share of the gullet.
_SCALLOP_ROOM = 0.55
# A gullet's bottom keeps this far from a flute's floor, or the two would leave a sliver.
_APART = 0.002
_WIDEST_WITHOUT_NICK = 6.0


class Stretch(NamedTuple):
    """A piece of the axial section, with the grooves that run through its surface."""

    name: str
    piece: Piece
    grooves: Grooves | None = None
    # The index of the tooth whose face, land or back it is.
    tooth: int | None = None


def _lines(name: str, corners: list[complex]) -> list[Stretch]:
    pairs = enumerate(zip(corners, corners[1:]), 1)
    return [Stretch(f"{name}-{place}of{len(corners) - 1}", Line(*pair)) for place, pair in pairs]


class Profile:
    """Teeth are addressed by their index in the pass."""

    def __init__(self, broach: Pass, with_scallops: bool = True) -> None:
        self.broach, self.job, self.with_scallops = broach, broach.job, with_scallops
        self._rake = math.radians(self.job.rake_angle)

    def relief_angle(self, tooth: Tooth) -> float:
        return self.job.spec.relief_angle * {FINISHING: 2 / 3, SIZING: 1 / 3}.get(tooth.role, 1)

    def _room(self, index: int) -> float:
        tooth, behind = self.broach.teeth[index], self.broach.teeth[index + 1]
        fall = tooth.radius - behind.radius + behind.gullet.depth
        return _SCALLOP_ROOM * max(min(tooth.gullet.depth, fall), 0.3)

    def grooves(self, index: int) -> Grooves | None:
        """The flutes or the scallops of a turned tooth."""
        tooth = self.broach.teeth[index]
        step, flutes = tooth.step, tooth.step.section.flutes
        if not self.with_scallops or not step.rise:
            return flutes
        if flutes is None:
            return self._round_scallops(index)
        if tooth.place == step.teeth - 1:
            return flutes
        depth = min(self._room(index), max(3 * step.rise, 0.5))
        depth = min(depth, 0.9 * (tooth.radius - flutes.levels[0]))
        if any(abs(tooth.radius - depth - level) < _APART for level in flutes.levels):
            depth -= 2 * _APART
        return flutes.narrowed(tooth.radius, (tooth.place + 1) / step.teeth, depth)

    def _round_scallops(self, index: int) -> Grooves | None:
        tooth, job = self.broach.teeth[index], self.job
        step, lands, radius = tooth.step, tooth.step.section.land_angle, tooth.radius
        if step.teeth == 1:
            if lands is not None and lands * radius <= job.widest_chip:
                return None
            row = row_for("broach_layers", 2 * step.section.end) or Row({})
            count = int(row["nicks"])
            axis, half = math.pi / count * (index % 2), row["nick_width"] / 2 / radius
            return scallops(count, axis, half, radius, self._room(index))
        if tooth.place == step.teeth - 1 and step.role != FINISHING:
            return None
        count = max(round(2 * math.pi * step.section.end / (job.widest_chip * step.teeth)), 4)
        count = count if lands is None else job.form.splines
        period = 2 * math.pi / count
        share = (lands or period) / step.teeth
        first = (period - share * step.teeth) / 2
        # The outer sectors reach to the middle of the slots beside a land.
        start = first + share * tooth.place if tooth.place else 0.0
        end = first + share * (tooth.place + 1) if tooth.place < step.teeth - 1 else period
        overlap = min(_OVERLAP / radius, share / 3) * (step.role == FINISHING)
        half = (period - (end - start) - overlap) / 2
        return scallops(count, (start + end - period) / 2, half, radius, self._room(index))

    def notches(self, index: int) -> list[list[complex]]:
        """What is ground out of a flat tooth's edge, each as its points x + i y from -Y to +Y."""
        tooth, half = self.broach.teeth[index], (self.job.tooth_width or 0) / 2
        step, top = tooth.step, tooth.radius + self.broach.shim
        if not self.with_scallops or not step.rise:
            return []
        low = top - min(self._room(index), max(3 * step.rise, 0.5))
        if tooth.place < step.teeth - 1:
            left = half * (tooth.place + 1) / step.teeth
            return [[low - 1j * half, top - 1j * left], [top + 1j * left, low + 1j * half]]
        if step.teeth > 1 or 2 * half <= _WIDEST_WITHOUT_NICK:
            return []
        count = math.ceil(half / _WIDEST_WITHOUT_NICK)
        spacing = 2 * half / count
        places = [(each + (0.35, 0.65)[index % 2]) * spacing - half for each in range(count)]
        return [[top + 1j * (y - 0.5), low + 1j * y, top + 1j * (y + 0.5)] for y in places]

    def edge_outline(self, index: int) -> Outline:
        """A tooth's cutting edge seen along the axis, where it stands in the hole."""
        tooth, broach = self.broach.teeth[index], self.broach
        if not self.job.is_flat:
            grooves = self.grooves(index)
            return grooves.outline(tooth.radius) if grooves else circle(2 * tooth.radius)
        half, back = 0.5j * (self.job.tooth_width or 0), broach.back + broach.shim
        top = [point for notch in self.notches(index) for point in notch]
        if not top or top[0].imag > -half.imag:
            top = [tooth.radius + broach.shim - half, *top, tooth.radius + broach.shim + half]
        foot = [back + half]
        if height := broach.shoulder_height:
            wide = 0.5j * self.job.bar_width
            foot = [back + height + half, back + height + wide, back + wide]
        corners = [*(point.conjugate() for point in reversed(foot)), *top, *foot]
        return Outline([Line(*pair) for pair in zip(corners, corners[1:] + corners[:1])])

    def _gullet(self, tooth: Tooth) -> Gullet:
        gullet, flutes = tooth.gullet, tooth.step.section.flutes
        for level in flutes.levels if flutes else ():
            if abs(tooth.radius - gullet.depth - level) < _APART:
                return gullet._replace(depth=tooth.radius - level - _APART)
        return gullet

    def _land(self, ahead: complex, edge: complex, gullet: Gullet) -> float:
        """The table's, or as much of it as leaves the back room to fall without overhanging."""
        center = root_center(edge, gullet.depth, gullet.root_radius, self._rake)
        fall = ahead.imag - edge.imag + gullet.depth
        return min(gullet.land, center.real - ahead.real - 1.02 * fall)

    @cached_property
    def edges(self) -> list[complex]:
        positions = self.broach.positions.tolist()
        return [complex(z, tooth.radius) for z, tooth in zip(positions, self.broach.teeth)]

    @cached_property
    def lands(self) -> list[float]:
        """The length of each tooth's land."""
        teeth = self.broach.teeth
        pairs = zip(self.edges, self.edges[1:], teeth[1:])
        return [*(self._land(a, b, tooth.gullet) for a, b, tooth in pairs), teeth[-1].gullet.land]

    def undercut(self, gullet: Gullet) -> float:
        """How far the hook of this gullet reaches under its tooth's land."""
        center = root_center(0j, gullet.depth, gullet.root_radius, self._rake)
        return center.real + gullet.root_radius

    @cached_property
    def weakest_position(self) -> float:
        tooth, edge = self.broach.teeth[self.broach.weakest], self.edges[self.broach.weakest]
        return root_center(edge, tooth.gullet.depth, tooth.gullet.root_radius, self._rake).real

    @cached_property
    def stretches(self) -> list[Stretch]:
        """The axial section from the front end to the rear one, without the two end faces."""
        broach = self.broach
        ahead = broach.pilot_section.flutes if broach.pilot_section else None
        front = self._front()
        found = _lines("front", front)
        found[-2:] = [
            Stretch(name, each.piece, ahead) for name, each in zip(("cone", "pilot"), found[-2:])
        ]
        start = front[-1]
        for index, (tooth, edge, land) in enumerate(zip(broach.teeth, self.edges, self.lands)):
            own = None if self.job.is_flat else self.grooves(index)
            *back, root, face = gullet_pieces(start, edge, self._gullet(tooth), self._rake)
            start = edge + land * complex(1, -tan(self.relief_angle(tooth)))
            for name, piece in zip(("back", "flat"), back):
                found.append(Stretch(f"{name}{index}", piece, ahead, index - 1 if index else None))
            for name, piece in (("root", root), ("rake", face), ("land", Line(edge, start))):
                found.append(Stretch(f"{name}{index}", piece, own, index))
            ahead = own
        rear = [start, *self._rear(start)]
        found.append(Stretch("runout", Line(*rear[:2]), ahead, len(broach.teeth) - 1))
        return found + _lines("rear", rear[1:])

    def _level(self, size: float) -> complex:
        """The height in the section of a shank's diameter, or of a flat bar's height."""
        return 1j * (self.broach.back + size if self.job.is_flat else size / 2)

    def _shank(self) -> list[complex]:
        """From its end to behind its groove."""
        shank = self.broach.shank
        full, groove = self._level(shank.diameter), self._level(shank.groove)
        slope = min(abs(full - groove) / tan(30), 0.45 * shank.groove_length)
        after = shank.head_length + shank.groove_length
        return [
            full - 1j * min(shank.chamfer * tan(30), shank.diameter / 5),
            shank.chamfer + full,
            shank.head_length + full,
            shank.head_length + slope + groove,
            after + groove,
            after + slope + full,
        ]

    def _front(self) -> list[complex]:
        """Up to the first gullet; the last two lines are the cone and the pilot."""
        broach, gullet = self.broach, self.broach.teeth[0].gullet
        pilot, begin = (
            1j * broach.front_pilot_radius,
            broach.front_length - broach.front_pilot_length,
        )
        end = (
            broach.front_length
            - gullet.pitch
            + self._land(broach.front_length - gullet.pitch + pilot, self.edges[0], gullet)
        )
        if self.job.is_pushed:
            under = broach.pilot_section.flutes if broach.pilot_section else None
            lead = min(pilot.imag, under.levels[0] if under else math.inf)
            return [1j * (lead - min(0.8, broach.core / 5)), begin + pilot, end + pilot]
        if self.job.is_flat:
            return [*self._shank(), end + pilot]
        shank = broach.shank
        neck = self._level(shank.neck)
        return [
            *self._shank(),
            shank.length + self._level(shank.diameter),
            shank.length + 2 + neck,
            begin - broach.cone_length + neck,
            begin + pilot,
            end + pilot,
        ]

    def _rear(self, start: complex) -> list[complex]:
        broach, recess = self.broach, self.broach.recess_radius
        pilot, length = 1j * broach.rear_pilot_radius, broach.length
        begin = self.edges[-1].real + broach.runout_length
        fall = begin - (pilot.imag - recess) - RECESS_LENGTH + 1j * recess
        points = [fall, fall + RECESS_LENGTH, begin + pilot]
        if broach.rear_shank != FITTED:
            return [*points, length - 0.5 + pilot, length + pilot - 0.5j]
        end = begin + broach.rear_pilot_length
        shank = [length - point.conjugate() for point in reversed(self._shank())]
        return [*points, end + pilot, end + 5 + self._level(broach.shank.diameter), *shank]

    @cached_property
    def outline(self) -> Outline:
        """The closed axial section: the half above the axis, or the whole of a flat bar."""
        pieces = [each.piece for each in self.stretches]
        first, last, base = ends(pieces[0])[0], ends(pieces[-1])[1], self._level(0)
        corners = [last, last.real + base, base, first]
        return Outline([*pieces, *(Line(*pair) for pair in zip(corners, corners[1:]))])
