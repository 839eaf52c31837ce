"""The rack's traces, the three-sector sheet and its table."""

from __future__ import annotations

import cmath
import math

import numpy as np

from GearToolsWB.core.cutting.rack_cut.design import SPACES, RackCut, measure
from GearToolsWB.core.cutting.rack_cut.tracing import Tracing
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MILLIMETER, shown_unit
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.notation import as_shown, headed, number_text
from GearToolsWB.sheets.parts.wheel import BASE, REFERENCE
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.views import Table, View

_TRACE = Style(paint.ORANGE, width=0.5)
_TIP, _ROOT = Style(paint.BLUE), Style(paint.PURPLE, dashes=paint.DOTTED)
_MOST_DRAWN_TRACES = 150
# Of the printed table, in millimeters.
_TEXT, _ROW, _LABEL_COLUMN, _COLUMN = 2.8, 5.5, 64.0, 21.0


def _circles(picture: Picture, teeth: Teeth, angles: tuple[float, float]) -> None:
    for diameter, style, name in (
        (teeth.nominal_tip_diameter, _TIP, translate("Tip")),
        (teeth.reference_diameter, REFERENCE, translate("Reference")),
        (teeth.base_diameter, BASE, translate("Base")),
        (teeth.root_diameter, _ROOT, translate("Root")),
    ):
        picture.arc(0j, abs(diameter) / 2, style, name, angles)


def _thinned(rolls: Array) -> Array:
    return rolls[:: math.ceil(len(rolls) / _MOST_DRAWN_TRACES)]


def cutting_picture(cut: RackCut) -> Picture:
    """The blank stands still, with its tooth upright, and the rack rolls around it."""
    tracing, picture = cut.tracing, Picture()
    spread = min(5 * tracing.angular_pitch, math.pi)
    edge = tracing.left_outline(cut.rolls, SPACES)
    rim = tracing.blank_radius * np.exp(1j * np.linspace(tracing.angular_pitch, spread, 40))
    picture.draw(1j * np.concatenate([[0], rim[::-1].conjugate(), edge, rim]), paint.WHEEL)
    roll = float(cut.rolls[-1])
    rack = tracing.rack_outline(roll, SPACES)
    back = rack[[-1, 0]] + 0.8 * cut.wheel.module * cmath.exp(1j * roll)
    for space in SPACES:
        for trace in tracing.traces(_thinned(cut.rolls), space):
            picture.draw(1j * trace, _TRACE)
    picture.draw(1j * np.append(rack, back), paint.TOOL, translate("Rack"))
    _circles(picture, cut.teeth, (math.pi / 2 - spread, math.pi / 2 + spread))
    lowest = cut.teeth.root_diameter / 2
    picture.frame(
        1j * np.append(edge, [lowest, edge.real.max() + cut.wheel.module]), cut.wheel.module / 2
    )
    return picture


def _sector(picture: Picture, teeth: Teeth, steps: int, middle: float, paper: float) -> None:
    tracing = measure(teeth, steps).tracing
    half = math.pi / 3
    whole_spaces = min(max(teeth.spec.teeth // 3, 1), 4)
    spaces = range(-1, whole_spaces - 1)
    center = (spaces[0] + spaces[-1] + 1) / 2 * tracing.angular_pitch
    turn = cmath.exp(1j * (middle - center))
    every = tracing.rolls(steps, SPACES[0], SPACES[-1])
    step = every[1] - every[0]
    rolls = np.arange(every[0], (spaces[-1] + 0.5) * tracing.angular_pitch + tracing.reach, step)
    for space in spaces:
        for trace in tracing.traces(_thinned(rolls), space):
            for run in _within(trace * cmath.exp(-1j * center), tracing, paper, half):
                picture.draw(run * cmath.exp(1j * middle), _TRACE)
    picture.draw(tracing.left_outline(rolls, spaces) * turn, Style(width=1.3))
    _circles(picture, teeth, (middle - half, middle + half))
    picture.draw([0j, cmath.rect(paper, middle - half)], paint.THIN)
    label = Text("x = {shift:+.4f}", shift=teeth.profile_shift) if teeth.profile_shift else "x = 0"
    picture.write(cmath.rect(0.42 * tracing.radius, middle), str(label), height=tracing.radius / 16)


def _within(trace: Array, tracing: Tracing, radius: float, half_angle: float) -> list[Array]:
    """The runs of a trace that fall on its sector of the paper."""
    lengths = np.append(0, np.cumsum(abs(np.diff(trace))))
    fine = np.union1d(lengths, np.arange(0, lengths[-1], tracing.rack.module / 8))
    points = np.interp(fine, lengths, trace)
    inside = (abs(points) <= radius) & (abs(np.angle(points)) <= half_angle)
    cuts = np.flatnonzero(np.diff(inside)) + 1
    runs = zip(np.split(points, cuts), np.split(inside, cuts))
    return [run for run, kept in runs if kept[0] and len(run) > 1]


def sector_table(cut: RackCut) -> Table:
    columns = [cut.table(shift) for shift in cut.sector_shifts]
    headings = [""]
    for shift in cut.sector_shifts:
        title = f"x = {shift:+.4f}" if shift else "x = 0"
        headings += [f"{title}\n{translate('Calculated')}", f"{title}\n{translate('Measured')}"]
    rows = [
        [
            headed(f"{number}. {cells[0].label.translated()}", unit),
            *(
                as_shown(value, unit) if isinstance(value, float) else value
                for cell in cells
                for value in (cell.calculated, cell.measured)
            ),
        ]
        for number, cells in enumerate(zip(*columns), 1)
        for unit in [cells[0].unit]
    ]
    return Table(headings, rows)


def sector_sheet(cut: RackCut) -> Picture:
    """One paper blank cut with no shift, with plus and with minus the shift; the table below."""
    picture = Picture()
    members = [cut.teeth_with(shift) for shift in cut.sector_shifts]
    paper = members[1].nominal_tip_diameter / 2 + cut.wheel.module / 4
    for number, teeth in enumerate(members):
        _sector(picture, teeth, cut.spec.steps, math.pi / 2 - number * 2 * math.pi / 3, paper)
    picture.arc(0j, paper, Style())
    title = Text(
        "m = {module:g} mm, z = {teeth}. Least shift {exact:.4f}; (17 - z) / 17 = {rule:.4f}. "
        "Scale 1:1.",
        module=cut.wheel.module,
        teeth=cut.wheel.spec.teeth,
        exact=cut.least_shift,
        rule=cut.rule_of_thumb_shift,
    )
    picture.write(-1j * (paper + 1.5 * _ROW), title.translated(), height=_TEXT)
    _print_table(picture, sector_table(cut), -paper - 2.5 * _ROW)
    return picture


def _print_table(picture: Picture, table: Table, top: float) -> None:
    width = _LABEL_COLUMN + _COLUMN * (len(table.headings) - 1)
    corner = complex(-width / 2, top)
    head = [(heading.split("\n") * 2)[:2] for heading in table.headings]
    lines = [*zip(*head), *table.rows]
    for row, cells in enumerate(lines):
        middle = corner - 1j * _ROW * (row + 0.5)
        picture.write(middle + 1, cells[0], anchor="start", height=_TEXT)
        for column, cell in enumerate(cells[1:], 1):
            if cell is not None:
                text = (
                    cell
                    if isinstance(cell, str)
                    else number_text(
                        cell, shown_unit(MILLIMETER).decimals(3) * isinstance(cell, float)
                    )
                )
                place = middle + _LABEL_COLUMN + _COLUMN * column - 1
                picture.write(place, text, anchor="end", height=_TEXT)
    for row in (0, *range(2, len(lines) + 1)):
        picture.draw(corner - 1j * _ROW * row + np.array([0, width]), paint.THIN)
    for left in (0, *(_LABEL_COLUMN + _COLUMN * np.arange(len(table.headings)))):
        picture.draw(corner + left - np.array([0, 1j * _ROW * len(lines)]), paint.THIN)


VIEWS = (
    View("Cutting", cutting_picture),
    View("Three-sector sheet", sector_sheet),
    View("Table", sector_table),
)
