"""The teeth of one broach: each kind of gullet and of edge enlarged, and their table."""

from __future__ import annotations

import cmath
import math
from collections import Counter
from collections.abc import Hashable, Sequence
from statistics import median_high

import numpy as np

from GearToolsWB.core.geometry.plane import Arc, Line, ends, sample
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.tools.broach.design import Broach
from GearToolsWB.core.tools.broach.profile import Profile
from GearToolsWB.core.tools.broach.spec import CHAMFER
from GearToolsWB.core.tools.broach.teeth import FINISHING, SIZING
from GearToolsWB.sheets.drawing.callouts import (
    across,
    degrees,
    fitted,
    listed_size,
    size,
    with_limits,
)
from GearToolsWB.sheets.drawing.marking import require, toward
from GearToolsWB.sheets.drawing.paper import THIN, Paper
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.tables import strip_tables
from GearToolsWB.sheets.drawing.view import ABOVE, LEFT, RIGHT, View
from GearToolsWB.sheets.notation import choice_text

_LETTERS = "ABCDEFGHJKLMNPQRSTUVWXYZ"
_NONE = "–"


def _grooves_text(count: int, width: float, depth: float) -> str:
    text = Text("Grooves: {count}; width {width}; depth {depth}", count=count)
    return text.using(width=size(width, 1), depth=size(depth, 1)).translated()


def _numbered(keys: Sequence[Hashable]) -> list[list[int]]:
    """The indices of equal keys, in the order of their first use; None belongs to no group."""
    distinct = dict.fromkeys(key for key in keys if key is not None)
    return [[index for index, key in enumerate(keys) if key == one] for one in distinct]


class ToothDetails:
    """Teeth are addressed by their index in the pass, and printed from 1."""

    def __init__(self, broach: Broach, profile: Profile) -> None:
        self.broach, self.profile, self.teeth = broach, profile, profile.broach.teeth
        self.gullets = _numbered([tooth.gullet[2:] for tooth in self.teeth])
        self.edges = _numbered([self._edge_form(index) for index in range(len(self.teeth))])

    def _edge_form(self, index: int) -> Hashable:
        """Equal for edges that differ only in size; None for a whole circle."""
        tooth = self.teeth[index]
        if self.broach.job.is_flat:
            return (tooth.place, tooth.step.teeth) if self.profile.notches(index) else ()
        grooves = self.profile.grooves(index)
        if grooves is None:
            return None
        if grooves is tooth.step.section.flutes:
            return tooth.section
        overlaps = tooth.role == FINISHING and tooth.step.section.flutes is None
        return tooth.section, grooves.count, tooth.place, tooth.step.teeth, overlaps

    def gullet_views(self, finish: str) -> list[View]:
        views = []
        for number, indices in enumerate(self.gullets, 1):
            usual = Counter(self.teeth[index].gullet for index in indices).most_common(1)[0][0]
            index = median_high(index for index in indices if self.teeth[index].gullet == usual)
            title = Text("Gullet {number}, before tooth {tooth}", number=number, tooth=index + 1)
            views.append(self._gullet_view(index, finish).titled(title.translated()))
        return views

    def _gullet_view(self, index: int, finish: str) -> View:
        tooth, edge = self.teeth[index], self.profile.edges[index]
        pieces = [stretch.piece for stretch in self.profile.stretches]
        land = next(
            at for at, one in enumerate(pieces) if isinstance(one, Line) and one.start == edge
        )
        back, root = [one for one in pieces[land - 4 : land] if isinstance(one, Arc)][-2:]
        first = next(at for at, one in enumerate(pieces) if one is back)
        view = View(scale_for(tooth.gullet.pitch, 48))
        start = ends(back)[0]
        ahead = self.profile.edges[index - 1] if index else start - 0.3 * tooth.gullet.pitch
        line = np.append(ahead, sample(pieces[first : land + 1], view.tolerance))
        bottom, heel = root.center - 1j * root.radius, complex(line[-1])
        floor = 1j * (bottom.imag - 4 / view.scale)
        body = [heel, heel.real + floor, ahead.real + floor, ahead]
        view.line(line)
        view.line(body, THIN)
        view.hatch(np.append(line, body))
        rake, relief = self.broach.job.rake_angle, self.profile.relief_angle(tooth)
        view.angle(edge, -90, -90 + rake, degrees(rake, 120), (edge - floor).imag * view.scale + 6)
        view.angle(
            edge,
            0,
            -relief,
            degrees(relief, 15 if relief < 2 else 30),
            (heel - edge).real * view.scale + 8,
        )
        for arc, direction in ((back, -125), (root, -115)):
            point = complex(arc.at(np.asarray(0.5)))
            view.leader(point, f"R{size(arc.radius, 2)}", direction)
        if index:
            view.length(ahead, start, size((start - ahead).real, 2), ABOVE, spill=-1)
            view.length(ahead, edge, size((edge - ahead).real, 2), ABOVE)
        view.length(bottom, edge, size((edge - bottom).imag, 2), LEFT)
        require(view, toward((edge + heel) / 2, 60, 80, 40), roughness=finish)
        return view

    def edge_views(self) -> list[View]:
        views = []
        for letter, indices in zip(_LETTERS, self.edges):
            index = indices[-1] if self.teeth[indices[-1]].step.teeth == 1 else indices[0]
            view = self._flat_edge(index) if self.broach.job.is_flat else self._turned_edge(index)
            title = Text("Edge {letter}, tooth {tooth}", letter=letter, tooth=index + 1)
            views.append(view.titled(title.translated()))
        return views

    def _flat_edge(self, index: int) -> View:
        width = self.broach.job.bar_width
        view = View(scale_for(max(self._size(index), 1.5 * width), 50))
        points = 1j * self.profile.edge_outline(index).points(view.tolerance)
        view.outline(points)
        view.hatch(points)
        top, back = points.imag.max(), complex(width / 2, points.imag.min())
        notches = [1j * np.array(notch) for notch in self.profile.notches(index)]
        if notches and len(notches[0]) == 2:
            corner = notches[0][1]
            view.length(corner, -corner.conjugate(), size(2 * corner.real, 1), ABOVE)
        elif notches:
            left, deepest, right = notches[0]
            text = _grooves_text(len(notches), abs(right - left), top - deepest.imag)
            view.leader(deepest, text, 75)
        # A bar without shoulders is as wide as its teeth, and has their limits.
        plain = with_limits(width, 0.0, -self.broach.finishing_tolerance)
        text = fitted(width, "g6") if self.profile.broach.shoulder_height else plain
        view.length(back, -back.conjugate(), text, -ABOVE)
        if shoulder := self.profile.broach.shoulder_height:
            view.length(back, back + 1j * shoulder, size(shoulder), RIGHT)
        corner = complex((self.broach.job.tooth_width or 0) / 2, top)
        view.length(back, corner, size(top - back.imag), RIGHT)
        return view

    def _turned_edge(self, index: int) -> View:
        tooth, grooves = self.teeth[index], self.profile.grooves(index)
        assert grooves is not None
        radius, flutes = tooth.radius, tooth.step.section.flutes
        view = View(scale_for(2 * radius, 56))
        points = 1j * self.profile.edge_outline(index).points(view.tolerance)
        view.outline(points)
        view.center_cross(2 * radius)
        if flutes is None:
            chord = 2 * radius * math.sin(math.pi / grooves.count - grooves.land_angle(radius) / 2)
            step = 2 * math.pi / grooves.count
            angle = grooves.axis + step * round((-0.6 - grooves.axis) / step) + math.pi / 2
            text = _grooves_text(grooves.count, chord, radius - grooves.levels[0])
            view.leader(cmath.rect(grooves.levels[0], angle), text, 100)
            return view
        corner = 1j * grooves.corner(radius)
        view.length(
            corner,
            -corner.conjugate(),
            size(2 * corner.real, 3 - 2 * (grooves is not flutes)),
            ABOVE,
        )
        angle = math.pi / 2 - math.pi / grooves.count * (2 * round(grooves.count * 0.4 - 0.5) + 1)
        floor = flutes.levels[0]
        text = across(round(2 * floor, 2))
        if tooth.section == CHAMFER:
            text = Text("{floor}, flanks at 45°", floor=text).translated()
        view.leader(cmath.rect(floor, angle), text, math.degrees(angle))
        return view

    def _size(self, index: int) -> float:
        """The diameter; of a flat bar, the height."""
        radius = self.teeth[index].radius
        return radius - self.profile.broach.back if self.broach.job.is_flat else 2 * radius

    def tables(self) -> list[Paper]:
        teeth, broach, count = self.teeth, self.broach, len(self.teeth)

        def named(groups: list[list[int]], names: Sequence[object]) -> list[str]:
            found = {index: str(name) for name, group in zip(names, groups) for index in group}
            return [found.get(index, _NONE) for index in range(count)]

        def tolerance(role: str) -> str:
            is_fine = role in (FINISHING, SIZING)
            return "−" + size(broach.finishing_tolerance if is_fine else broach.roughing_tolerance)

        sizes = [listed_size(self._size(index)) for index in range(count)]
        rows = [
            (translate("Tooth"), [str(index + 1) for index in range(count)]),
            (translate("Section"), [choice_text(tooth.section) for tooth in teeth]),
            (translate("Work"), [choice_text(tooth.role) for tooth in teeth]),
            (translate("Height") if broach.job.is_flat else translate("Diameter"), sizes),
            (translate("Tolerance"), [tolerance(tooth.role) for tooth in teeth]),
            (
                translate("Relief angle"),
                [degrees(round(self.profile.relief_angle(one), 2)) for one in teeth],
            ),
            (translate("Pitch before it"), [_NONE, *(size(one.gullet.pitch) for one in teeth[1:])]),
            (translate("Land"), [size(land, 1) for land in self.profile.lands]),
            (translate("Gullet"), named(self.gullets, range(1, count + 1))),
            (translate("Gullet depth"), [size(tooth.gullet.depth, 2) for tooth in teeth]),
            (translate("Edge"), named(self.edges, _LETTERS)),
        ]
        return strip_tables(rows if broach.job.is_splined else [rows[0], *rows[2:]])

    def notes(self) -> list[str]:
        notes = [
            translate("Each enlarged view shows one tooth; the tooth table has all the sizes.")
        ]
        if not self.broach.job.is_flat and any(
            tooth.step.section.flutes is None and tooth.step.teeth > 1 for tooth in self.teeth
        ):
            notes.append(
                translate("Stagger the grooves within a group of teeth, as the edges show.")
            )
        if any(
            tooth.step.teeth == 1 and tooth.rise and tooth.step.section.flutes is None
            for tooth in self.teeth
        ):
            notes.append(
                translate("Stagger the nicks of single teeth from each tooth to the next.")
            )
        return notes
