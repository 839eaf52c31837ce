"""What a design can show of itself: a picture, a chart or a table."""

from __future__ import annotations

import io
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import TYPE_CHECKING, Any, NamedTuple, Union

from GearToolsWB.core.model.units import shown_unit
from GearToolsWB.sheets.notation import headed
from GearToolsWB.sheets.pdf import true_scale_pdf
from GearToolsWB.sheets.picture import Picture
from GearToolsWB.sheets.svg import true_scale_svg

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PIXELS_PER_INCH = 72


@dataclass(frozen=True)
class Chart:
    """`draw` fills an empty matplotlib figure; it must read well at 320 x 280 pixels."""

    draw: Callable[[Figure], None]

    def figure(self, width: float, height: float, magnification: float = 1.0) -> Figure:
        from matplotlib.backends.backend_agg import FigureCanvasAgg
        from matplotlib.figure import Figure

        size = width / _PIXELS_PER_INCH, height / _PIXELS_PER_INCH
        figure = Figure(size, dpi=_PIXELS_PER_INCH * magnification, constrained_layout=True)
        FigureCanvasAgg(figure)
        self.draw(figure)
        return figure


@dataclass(frozen=True)
class Table:
    """Cells are text or numbers; `decimals` has an entry for each column, or none."""

    headings: Sequence[str]
    rows: Sequence[Sequence[Any]]
    decimals: Sequence[int] = ()


class Column(NamedTuple):
    heading: str
    # Of its numbers, in the metric unit.
    decimals: int = 0
    unit: str = ""


def table_of(columns: Sequence[Column], rows: Iterable[Sequence[Any]]) -> Table:
    """Of plain numbers, which it puts into the units that are shown."""
    units = [shown_unit(column.unit) for column in columns]
    cells = [
        [
            cell * unit.factor if unit.name and isinstance(cell, Real) else cell
            for cell, unit in zip(row, units)
        ]
        for row in rows
    ]
    decimals = [unit.decimals(column.decimals) for column, unit in zip(columns, units)]
    return Table([headed(column.heading, column.unit) for column in columns], cells, decimals)


Sheet = Union[Picture, Chart, Table]


@dataclass(frozen=True)
class View:
    title: str
    make: Callable[[Any], Sheet]
    # For a chart: (design, x, y) -> the inputs that a click there sets.
    click: Callable[[Any, float, float], Mapping[str, Any]] | None = None
    # Given the design: has it this view at all?
    when: Callable[[Any], bool] | None = None


def as_file(sheet: Picture | Chart, file_format: str) -> bytes:
    """The sheet as "svg" or "pdf"; a picture is at true scale."""
    if isinstance(sheet, Picture):
        return true_scale_svg(sheet).encode() if file_format == "svg" else true_scale_pdf(sheet)
    output = io.BytesIO()
    sheet.figure(560, 420).savefig(output, format=file_format)
    return output.getvalue()
