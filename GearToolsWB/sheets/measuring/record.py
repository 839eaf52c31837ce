"""Charts and tables of an inspection record."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.measuring.record.design import Record, Series
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.model.units import MICROMETER
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.notation import as_shown, headed
from GearToolsWB.sheets.parts.inspection import limits_table
from GearToolsWB.sheets.views import Chart, Column, Table, View, table_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _dress(axes: Any, label: str, limits: tuple[float, float]) -> None:
    for limit in limits:
        axes.axhline(limit, color=paint.RED, linestyle="--", linewidth=1)
    axes.set_title(label, loc="left", fontsize=10)
    axes.xaxis.get_major_locator().set_params(integer=True, min_n_ticks=1)
    axes.ticklabel_format(axis="y", useOffset=False)
    axes.grid(axis="y", alpha=0.3)


def _pitch_columns(record: Record) -> tuple[Array, Array, Array]:
    """Pitch numbers, and both deviations."""
    errors = record.pitches
    single = np.array(errors.single_deviations if errors else ())
    return np.arange(1, len(single) + 1), single, np.cumsum(single)


def pitch_chart(record: Record) -> Chart:
    """The class's limits are dashed; the cumulative ones are a band about the curve's middle."""
    numbers, single, cumulative = _pitch_columns(record)
    single, cumulative = as_shown(single, MICROMETER), as_shown(cumulative, MICROMETER)
    allowed = record.wheel.accuracy.tolerances

    def draw(figure: Figure) -> None:
        upper, lower = figure.add_subplot(211), figure.add_subplot(212)
        limit = as_shown(allowed.single_pitch, MICROMETER)
        if len(numbers) > 150:
            upper.vlines(numbers, 0, single, color=paint.BLUE)
        else:
            upper.bar(
                numbers, single, color=np.where(abs(single) > limit + 1e-6, paint.RED, paint.BLUE)
            )
        _dress(upper, headed(translate("Single pitch deviation"), MICROMETER), (-limit, limit))
        lower.sharex(upper)
        lower.plot([0, *numbers], [0, *cumulative], color=paint.BLUE, marker=".")
        middle = (cumulative.max() + cumulative.min()) / 2
        half = as_shown(allowed.cumulative_pitch / 2, MICROMETER)
        _dress(
            lower,
            headed(translate("Cumulative pitch deviation"), MICROMETER),
            (middle - half, middle + half),
        )
        lower.set_xlabel(translate("Pitch"))

    return Chart(draw)


def thickness_chart(record: Record) -> Chart:
    named = (headed(translate("Span")), record.spans), (headed(translate("Chord")), record.chords)
    shown: list[tuple[str, Series]] = [(name, series) for name, series in named if series]

    def draw(figure: Figure) -> None:
        for place, (name, series) in enumerate(shown, 1):
            axes = figure.add_subplot(len(shown), 1, place)
            readings = as_shown(np.array(series.readings))
            axes.plot(range(1, len(readings) + 1), readings, "o", color=paint.BLUE)
            axes.axhline(as_shown(series.mean), color=paint.GRAY, linewidth=1)
            _dress(axes, name, (as_shown(series.lower), as_shown(series.upper)))
        axes.set_xlabel(translate("Reading"))

    return Chart(draw)


def pitch_table(record: Record) -> Table:
    sizes = (Column(one, 1, MICROMETER) for one in (translate("Single"), translate("Cumulative")))
    rows = zip(*(column.tolist() for column in _pitch_columns(record)))
    return table_of([Column(translate("Pitch")), *sizes], rows)


VIEWS = (
    View("Pitch chart", pitch_chart, when=lambda record: record.pitches is not None),
    View("Thickness chart", thickness_chart, when=lambda record: bool(record.thinnings)),
    View("Pitch table", pitch_table, when=lambda record: record.pitches is not None),
    View("Inspection limits", lambda record: limits_table(record.wheel)),
)
