"""A picture as a PDF page at true scale."""

from __future__ import annotations

import io
from typing import TYPE_CHECKING

from GearToolsWB.core.model.units import POINTS_PER_MILLIMETER
from GearToolsWB.sheets.picture import INK, Label, Path, Picture
from GearToolsWB.sheets.svg import FONT_SIZE, PIXEL_IN_MILLIMETERS, legend_layout

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_ALIGNMENTS = {"start": "left", "middle": "center", "end": "right"}


def true_scale_pdf(picture: Picture) -> bytes:
    import numpy as np
    from matplotlib.figure import Figure

    low, high = picture.bounds
    width, height = (high - low).real, (high - low).imag
    entries, _ = legend_layout(picture, width / PIXEL_IN_MILLIMETERS)
    below = max((place.imag + 10 for place, _, _ in entries), default=0) * PIXEL_IN_MILLIMETERS
    figure = Figure(figsize=(width / 25.4, (height + below) / 25.4))
    share = below / (height + below)
    axes = figure.add_axes((0, share, 1, 1 - share), xlim=(low.real, high.real))
    axes.set_ylim(low.imag, high.imag)
    _draw(axes, picture.paths, picture.labels)
    if entries:
        legend = figure.add_axes((0, 0, 1, share), xlim=(0, width), ylim=(-below, 0))
        places = [place.conjugate() * PIXEL_IN_MILLIMETERS for place, _, _ in entries]
        swatch, line = np.array([-1j, 4.5 - 1j, 4.5 + 1j, 1j]), np.array([0j, 4.5])
        _draw(
            legend,
            [
                Path(at + (swatch if style.fill else line), style)
                for at, (_, _, style) in zip(places, entries)
            ],
            [Label(at + 5.5, name, "start", INK) for at, (_, name, _) in zip(places, entries)],
        )
    output = io.BytesIO()
    figure.savefig(output, format="pdf")
    return output.getvalue()


def _draw(axes: Axes, paths: list[Path], labels: list[Label]) -> None:
    from matplotlib.patches import Polygon

    axes.set_axis_off()
    for path in paths:
        style = path.style
        dashes = tuple(dash / style.width for dash in style.dashes)
        axes.add_artist(
            Polygon(
                list(zip(path.points.real, path.points.imag)),
                closed=bool(style.fill),
                facecolor=style.fill or "none",
                edgecolor=style.stroke or "none",
                linewidth=style.width * PIXEL_IN_MILLIMETERS * POINTS_PER_MILLIMETER,
                linestyle=(0, dashes) if dashes else "solid",
                joinstyle="round",
            )
        )
    for label in labels:
        size = label.height or FONT_SIZE * PIXEL_IN_MILLIMETERS
        axes.text(
            label.place.real,
            label.place.imag,
            label.text.replace("$", r"\$"),
            fontsize=size * POINTS_PER_MILLIMETER,
            color=label.color,
            horizontalalignment=_ALIGNMENTS[label.anchor],
            verticalalignment="center",
        )
