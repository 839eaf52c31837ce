"""The charts, pictures and tables of a trial cut."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.cutting.machines.setup import SETUP
from GearToolsWB.core.cutting.trial import fillet, marks
from GearToolsWB.core.cutting.trial.design import TrialCut
from GearToolsWB.core.cutting.trial.measuring import Trace
from GearToolsWB.core.cutting.trial.results import DEVIATIONS, CutHole, CutTeeth
from GearToolsWB.core.cutting.trial.space import Space
from GearToolsWB.core.cutting.trial.surface import space_outline
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import circle
from GearToolsWB.core.model.design import figures_of
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER, SQUARE_MILLIMETER, shown_unit
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.notation import (
    as_shown,
    figure_words,
    headed,
    number_text,
    unit_text,
    value_text,
)
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.views import Chart, Column, Sheet, Table, View, table_of

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

_BAND = "#d8efdf"
_WANTED = Style(paint.GREEN, width=1.2, dashes=paint.DASHED)
_STROKE = Style(paint.ORANGE, width=0.4)
_STROKES_SHOWN = 30


def _flank_names(cut: CutTeeth) -> list[str]:
    """Of the space's +Y and -Y sides: seen from +Z, with the tooth's tip upward."""
    return [translate("Right flank"), translate("Left flank")][:: cut.work.outward]


def _tidy(axes: Axes) -> None:
    axes.tick_params(labelsize=8, length=2, pad=2)
    axes.grid(color="#dde2e7", linewidth=0.5)
    axes.set_axisbelow(True)


def _draw_traces(
    cut: CutTeeth, figure: Figure, traces: list[tuple[Array, Trace]], part: str, along: str
) -> None:
    """Each flank's worst trace, in the middle of the band of its total tolerance."""
    tolerances = cut.size.tolerances(cut.accuracy_class)
    names = f"total_{part}", f"{part}_slope", f"{part}_form"
    fine, along = shown_unit(MICROMETER), headed(along)
    traces = [(as_shown(places), trace) for places, trace in traces]
    limits = fine.factor * np.array([getattr(tolerances, name) for name in names])
    allowed = limits[0]
    letter = "α" if part == "profile" else "β"
    rows = figure.subplots(2, 1, sharex=True, sharey=True)
    for side, (axes, name) in enumerate(zip(rows, _flank_names(cut))):
        worst = max((trace for _, trace in traces), key=lambda trace: trace.total[side])
        total, slope, form = (
            fine.factor * each[side] for each in (worst.total, worst.slope, worst.form)
        )
        color = paint.BLUE if (np.abs([total, slope, form]) <= limits).all() else paint.RED
        for places, trace in traces:
            left = fine.factor * trace.excess[side]
            middle = (left.max() + left.min()) / 2
            if trace is worst:
                axes.plot(places, left - middle, color=color, linewidth=1.2, zorder=3)
                axes.plot(
                    places,
                    fine.factor * trace.mean_lines[side] - middle,
                    "--",
                    color=paint.INK,
                    linewidth=0.7,
                )
            else:
                axes.plot(places, left - middle, color=paint.GRAY, linewidth=0.6)
        axes.axhspan(-allowed / 2, allowed / 2, color=_BAND, zorder=0)
        limit = 0.58 * max(allowed, *(fine.factor * trace.total.max() for _, trace in traces))
        axes.set(ylim=(-limit, limit), xlim=(traces[0][0].min(), traces[0][0].max()))
        axes.set_title(name, loc="left", fontsize=9, pad=3)
        total, slope, form = (number_text(one, fine.decimals(1)) for one in (total, slope, form))
        sign = "+" * (slope[0] != "-")
        sizes = f"F{letter} {total}   fH{letter} {sign}{slope}   ff{letter} {form}"
        axes.set_title(sizes, loc="right", fontsize=9, pad=3, color=color)
        axes.set_ylabel(unit_text(fine), fontsize=8, labelpad=1)
        _tidy(axes)
    band = Text(
        "{along}. Band: class {wanted}, {allowed:g} µm",
        along=along,
        wanted=cut.accuracy_class,
        allowed=1000 * getattr(tolerances, names[0]),
    )
    rows[1].set_xlabel(band.translated(), fontsize=8)


def draw_profile(cut: CutTeeth, figure: Figure) -> None:
    traces = [(2 * one.gauge_radii, one.profile) for one in cut.measured.all_sections]
    _draw_traces(cut, figure, traces, "profile", translate("Diameter"))


def draw_helix(cut: CutTeeth, figure: Figure) -> None:
    traces = [(cut.measured.helix.along, cut.measured.helix)]
    _draw_traces(cut, figure, traces, "helix", translate("Along the face"))


def draw_stock(cut: CutTeeth, figure: Figure) -> None:
    axes, (radii, left) = figure.subplots(), fillet.stock(cut.work, cut.measured.middle)
    most = as_shown(2 * max(cut.machine.stock, abs(cut.stock_left or 0)))
    diameters, least = as_shown(2 * radii), as_shown(left.min(axis=0))
    axes.fill_between(
        diameters,
        least,
        where=least > 0,
        color=paint.TOOL.fill,
        label=translate("Stock"),
        interpolate=True,
    )
    axes.fill_between(
        diameters,
        least,
        where=least < 0,
        color=paint.WHEEL.fill,
        label=translate("Under the finished flank"),
        interpolate=True,
    )
    axes.plot(diameters, least, color=paint.INK, linewidth=1.2)
    axes.axhline(0, color=paint.GREEN, linewidth=1)
    axes.set(
        ylim=(min(-most / 2, -1.3 * as_shown(cut.undercut_depth or 0.0)), most),
        xlim=(diameters[0], diameters[-1]),
    )
    axes.set_xlabel(headed(translate("Diameter")), fontsize=8)
    axes.set_ylabel(headed(translate("Square to the flank")), fontsize=8)
    axes.legend(fontsize=8, loc="upper right")
    _tidy(axes)


def teeth_picture(cut: CutTeeth) -> Picture:
    """The teeth as cut, with the middle of a space upright."""
    work, section, picture = cut.work, cut.measured.middle, Picture()
    upright, pitch = 1j * work.outward, 2 * math.pi / work.teeth
    space = np.exp(space_outline(section))
    edge = np.outer(np.exp(1j * pitch * np.arange(-1, 2)), space).ravel()
    behind = (
        1 - work.outward * min(3 * work.tooth_depth / section.root_radius, 0.9)
    ) * section.root_radius
    back = behind * np.exp(1j * pitch * np.linspace(1.5, -1.5, 9))
    picture.draw(np.append(edge, back) * upright, paint.WHEEL, translate("As cut"))
    picture.frame(space * upright, work.module / 3)
    return picture


def space_picture(cut: CutTeeth) -> Picture:
    """Some strokes, the space that all leave, and the space that was wanted."""
    work, section, picture = cut.work, cut.measured.middle, teeth_picture(cut)
    upright, pitch = 1j * work.outward, 2 * math.pi / work.teeth
    positions = marks.real_positions(Space(cut.machine, section.height))
    chosen = positions[:: math.ceil(len(positions) / _STROKES_SHOWN)]
    for stroke in cut.machine.strokes(chosen, section.height):
        kept = np.union1d(
            np.flatnonzero(cut.machine.edge.off_flanks), np.arange(0, len(stroke), 10)
        )
        picture.draw(stroke[kept] * upright, _STROKE, translate("Strokes"))
    drawn = work.outline.points(work.module / 500, [-1, 0, 1]) * np.exp(
        -0.5j * pitch * (work.outward > 0)
    )
    picture.draw(drawn * upright, _WANTED, translate("Wanted"))
    if work.mate_tip_path is not None:
        path = work.mate_tip_path[::5]
        inside = work.outward * (abs(path) - section.radii[-1]) < 0
        picture.draw(path[inside] * upright, Style(paint.PURPLE), translate("Mate's tip"))
    return picture


def hole_picture(cut: CutHole) -> Picture:
    broaching, picture = cut.broaching, Picture()
    hole, before = broaching.hole(cut.tooth), broaching.hole(max(cut.tooth - 1, 0))
    points = np.outer(
        np.exp(2j * math.pi * np.arange(hole.repeats) / hole.repeats), hole.points
    ).ravel()
    size = max(broaching.wanted.major_diameter, broaching.tool.job.form.major_diameter)
    picture.draw(circle(1.15 * size).points(size / 1000), Style(None, paint.WHEEL.fill))
    picture.draw(points, paint.HOLE)
    picture.draw(broaching.wanted.outline.points(size / 2000), _WANTED, translate("Wanted"))
    fresh = abs(points) - before.radii(np.angle(points)) > 2e-3
    starts = np.flatnonzero(np.diff(fresh)) + 1
    for run, is_fresh in zip(np.split(points, starts), fresh[np.append(0, starts)]):
        if is_fresh and len(run) > 2:
            picture.draw(run, Style(paint.RED, width=2.5), translate("This tooth's cut"))
    return picture


def tooth_table(cut: CutHole) -> Table:
    columns = [
        Column(translate("Tooth")),
        Column(translate("Minor"), 3, MILLIMETER),
        Column(translate("Major"), 3, MILLIMETER),
        Column(translate("Cut away"), 3, SQUARE_MILLIMETER),
    ]
    rows = [
        (number, float(minor), float(major), float(area))
        for number, (minor, major, area) in enumerate(cut.broaching.progress, 1)
    ]
    return table_of(columns, rows)


def deviation_table(cut: CutTeeth) -> Table:
    allowed = cut.size.tolerances(cut.accuracy_class)
    rows = []
    for name, size in cut.deviations.items():
        met = cut.size.class_met(**{name: size})
        rows.append(
            (
                DEVIATIONS[name].translated(),
                size,
                getattr(allowed, name),
                met or "> 11",
            )
        )
    sizes = (Column(title, 1, MICROMETER) for title in ("", translate("Allowed")))
    return table_of([Column(translate("Deviation")), *sizes, Column(translate("Class"))], rows)


def setup_table(trial: TrialCut) -> Table:
    rows = []
    for name, figure in figures_of(TrialCut).items():
        value = trial.outputs[name]
        if figure.group == SETUP and value is not None:
            value = figure_words(value) if isinstance(value, str) else value
            rows.append(
                (translate(figure.label), value_text(value, figure.unit, figure.decimals, name))
            )
    return Table([translate("Setting"), translate("Value")], rows)


def _of_teeth(
    title: str, make: Callable[[CutTeeth], Sheet], when: Callable[[CutTeeth], object] = bool
) -> View:
    def applies(trial: TrialCut) -> bool:
        return isinstance(trial.result, CutTeeth) and bool(when(trial.result))

    return View(title, lambda trial: make(trial.result), when=applies)


def _of_hole(title: str, make: Callable[[CutHole], Sheet]) -> View:
    return View(
        title,
        lambda trial: make(trial.result),
        when=lambda trial: isinstance(trial.result, CutHole),
    )


def _chart(draw: Callable[[CutTeeth, Figure], None]) -> Callable[[CutTeeth], Chart]:
    return lambda cut: Chart(partial(draw, cut))


VIEWS = (
    _of_teeth("Profile chart", _chart(draw_profile)),
    _of_teeth("Helix chart", _chart(draw_helix)),
    _of_teeth("Stock and undercut", _chart(draw_stock), lambda cut: cut.machine.stock),
    _of_teeth("Tooth space", space_picture),
    _of_teeth("Deviations and classes", deviation_table),
    _of_hole("Hole", hole_picture),
    _of_hole("Hole after each tooth", tooth_table),
    View("Set-up", setup_table),
)
