"""The charts, pictures and tables of a trial cut."""

from __future__ import annotations

import math
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from GearToolsWB.core.cutting.machines.setup import SETUP
from GearToolsWB.core.cutting.trial import fillet, marks
from GearToolsWB.core.cutting.trial.design import TrialCut
from GearToolsWB.core.cutting.trial.limits import DEVIATIONS
from GearToolsWB.core.cutting.trial.measuring import Trace
from GearToolsWB.core.cutting.trial.space import Space
from GearToolsWB.core.cutting.trial.surface import space_outline
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import circle
from GearToolsWB.core.model.design import figures_of
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.involute import provider
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.notation import value_text
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.views import Chart, Table, View

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_BAND = "#d8efdf"
_WANTED = Style(paint.GREEN, width=1.2, dashes=paint.DASHED)
_STROKE = Style(paint.ORANGE, width=0.4)
_STROKES_SHOWN = 30


def _flank_names(trial: Any) -> list[str]:
    """Of the space's +Y and -Y sides: seen from +Z, with the tooth's tip upward."""
    return [translate("Right flank"), translate("Left flank")][:: trial.wheel.outward]


def _tidy(axes: Any) -> None:
    axes.tick_params(labelsize=8, length=2, pad=2)
    axes.grid(color="#dde2e7", linewidth=0.5)
    axes.set_axisbelow(True)


def _draw_traces(
    trial: Any, figure: Figure, traces: list[tuple[Array, Trace]], part: str, along: str
) -> None:
    """Each flank's worst trace, in the middle of the band of its total tolerance."""
    tolerances = trial.size.tolerances(trial.accuracy_class)
    names = f"total_{part}", f"{part}_slope", f"{part}_form"
    limits = 1000 * np.array([getattr(tolerances, name) for name in names])
    allowed = limits[0]
    letter = "α" if part == "profile" else "β"
    rows: Any = figure.subplots(2, 1, sharex=True, sharey=True)
    for side, (axes, name) in enumerate(zip(rows, _flank_names(trial))):
        worst = max((trace for _, trace in traces), key=lambda trace: trace.total[side])
        total, slope, form = (1000 * each[side] for each in (worst.total, worst.slope, worst.form))
        color = paint.BLUE if (np.abs([total, slope, form]) <= limits).all() else paint.RED
        for places, trace in traces:
            left = 1000 * trace.excess[side]
            middle = (left.max() + left.min()) / 2
            if trace is worst:
                axes.plot(places, left - middle, color=color, linewidth=1.2, zorder=3)
                axes.plot(
                    places,
                    1000 * trace.mean_lines[side] - middle,
                    "--",
                    color=paint.INK,
                    linewidth=0.7,
                )
            else:
                axes.plot(places, left - middle, color=paint.GRAY, linewidth=0.6)
        axes.axhspan(-allowed / 2, allowed / 2, color=_BAND, zorder=0)
        limit = 0.58 * max(allowed, *(1000 * trace.total.max() for _, trace in traces))
        axes.set(ylim=(-limit, limit), xlim=(traces[0][0].min(), traces[0][0].max()))
        axes.set_title(name, loc="left", fontsize=9, pad=3)
        slope = round(slope, 1) + 0.0
        sizes = f"F{letter} {total:.1f}   fH{letter} {slope:+.1f}   ff{letter} {form:.1f}"
        axes.set_title(sizes, loc="right", fontsize=9, pad=3, color=color)
        axes.set_ylabel(translate("µm"), fontsize=8, labelpad=1)
        _tidy(axes)
    band = Text(
        "{along}. Band: class {wanted}, {allowed:g} µm",
        along=along,
        wanted=trial.accuracy_class,
        allowed=allowed,
    )
    rows[1].set_xlabel(band.translated(), fontsize=8)


def draw_profile(trial: Any, figure: Figure) -> None:
    base = trial.wheel.flank.base_radius
    traces = [
        (2 * np.hypot(one.profile.along, base), one.profile) for one in trial.cut.all_sections
    ]
    _draw_traces(trial, figure, traces, "profile", translate("Diameter, mm"))


def draw_helix(trial: Any, figure: Figure) -> None:
    traces = [(trial.cut.helix.along, trial.cut.helix)]
    _draw_traces(trial, figure, traces, "helix", translate("Along the face, mm"))


def draw_stock(trial: Any, figure: Figure) -> None:
    axes, (radii, left) = figure.subplots(), fillet.stock(trial.wheel, trial.cut.middle)
    most = 2 * max(trial.machine.stock, abs(trial.stock_left))
    diameters, least = 2 * radii, left.min(axis=0)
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
        ylim=(min(-most / 2, -1.3 * trial.undercut_depth), most), xlim=(diameters[0], diameters[-1])
    )
    axes.set_xlabel(translate("Diameter, mm"), fontsize=8)
    axes.set_ylabel(translate("Square to the flank, mm"), fontsize=8)
    axes.legend(fontsize=8, loc="upper right")
    _tidy(axes)


def space_picture(trial: Any) -> Picture:
    """Some strokes, the space that all leave, and the space that was wanted; its middle upright."""
    wheel, section, picture = trial.wheel, trial.cut.middle, Picture()
    upright, pitch = 1j * wheel.outward, 2 * math.pi / wheel.spec.teeth
    space = np.exp(space_outline(section))
    edge = np.outer(np.exp(1j * pitch * np.arange(-1, 2)), space).ravel()
    behind = (
        1 - wheel.outward * min(3 * wheel.tooth_depth / section.root_radius, 0.9)
    ) * section.root_radius
    back = behind * np.exp(1j * pitch * np.linspace(1.5, -1.5, 9))
    picture.draw(np.append(edge, back) * upright, paint.WHEEL, translate("As cut"))
    positions = marks.real_positions(Space(trial.machine, section.height))
    chosen = positions[:: math.ceil(len(positions) / _STROKES_SHOWN)]
    for stroke in trial.machine.strokes(chosen, section.height):
        kept = np.union1d(
            np.flatnonzero(trial.machine.edge.off_flanks), np.arange(0, len(stroke), 10)
        )
        picture.draw(stroke[kept] * upright, _STROKE, translate("Strokes"))
    drawn = wheel.outline.points(wheel.module / 500, [-1, 0, 1]) * np.exp(
        -0.5j * pitch * (wheel.outward > 0)
    )
    picture.draw(drawn * upright, _WANTED, translate("Wanted"))
    if getattr(wheel, "mate", None):
        path = provider.mate_tip_path(wheel)[::5]
        inside = wheel.outward * (abs(path) - section.radii[-1]) < 0
        picture.draw(path[inside] * upright, Style(paint.PURPLE), translate("Mate's tip"))
    picture.frame(space * upright, wheel.module / 3)
    return picture


def hole_picture(trial: Any) -> Picture:
    broaching, picture = trial.hole, Picture()
    hole, before = broaching.hole(trial.tooth), broaching.hole(max(trial.tooth - 1, 0))
    points = np.outer(
        np.exp(2j * math.pi * np.arange(hole.repeats) / hole.repeats), hole.points
    ).ravel()
    size = max(broaching.wanted.major_diameter, trial.tool.form.major_diameter)
    picture.draw(circle(1.15 * size).points(size / 1000), Style(None, paint.WHEEL.fill))
    picture.draw(points, paint.HOLE)
    picture.draw(broaching.wanted.outline.points(size / 2000), _WANTED, translate("Wanted"))
    fresh = abs(points) - before.radii(np.angle(points)) > 2e-3
    starts = np.flatnonzero(np.diff(fresh)) + 1
    for run, is_fresh in zip(np.split(points, starts), fresh[np.append(0, starts)]):
        if is_fresh and len(run) > 2:
            picture.draw(run, Style(paint.RED, width=2.5), translate("This tooth's cut"))
    return picture


def tooth_table(trial: Any) -> Table:
    headings = [
        translate("Tooth"),
        translate("Minor, mm"),
        translate("Major, mm"),
        translate("Cut, mm²"),
    ]
    rows = [
        (number, float(minor), float(major), float(area))
        for number, (minor, major, area) in enumerate(trial.hole.progress, 1)
    ]
    return Table(headings, rows, (0, 3, 3, 3))


def deviation_table(trial: Any) -> Table:
    allowed = trial.size.tolerances(trial.accuracy_class)
    rows = []
    for name, size in trial.deviations.items():
        met = trial.size.class_met(**{name: size})
        rows.append(
            (
                DEVIATIONS[name].translated(),
                1000 * size,
                1000 * getattr(allowed, name),
                met or "> 11",
            )
        )
    headings = [translate("Deviation"), translate("µm"), translate("Allowed"), translate("Class")]
    return Table(headings, rows, (0, 1, 1, 0))


def setup_table(trial: Any) -> Table:
    rows = []
    for name, figure in figures_of(TrialCut).items():
        value = trial.outputs[name]
        if figure.group == SETUP and value is not None:
            value = translate(value) if isinstance(value, str) else value
            rows.append((translate(figure.label), value_text(value, figure.unit, figure.decimals)))
    return Table([translate("Setting"), translate("Value")], rows)


def _chart(draw: Any, trial: TrialCut) -> Chart:
    return Chart(partial(draw, trial))


def _has_teeth(trial: TrialCut) -> bool:
    return trial.hole is None


def _has_hole(trial: TrialCut) -> bool:
    return trial.hole is not None


VIEWS = (
    View("Profile chart", partial(_chart, draw_profile), when=_has_teeth),
    View("Helix chart", partial(_chart, draw_helix), when=_has_teeth),
    View(
        "Stock and undercut",
        partial(_chart, draw_stock),
        when=lambda trial: trial.stock_left is not None,
    ),
    View("Tooth space", space_picture, when=_has_teeth),
    View("Deviations and classes", deviation_table, when=_has_teeth),
    View("Hole", hole_picture, when=_has_hole),
    View("Hole after each tooth", tooth_table, when=_has_hole),
    View("Set-up", setup_table),
)
