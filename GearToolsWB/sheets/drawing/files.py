"""Paper as SVG, within the subset that Qt renders, and as PDF."""

from __future__ import annotations

import io
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from html import escape
from typing import Any

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.units import POINTS_PER_MILLIMETER
from GearToolsWB.sheets.boxes import corners_of
from GearToolsWB.sheets.drawing.lettering import runs, text_width
from GearToolsWB.sheets.drawing.paper import END, MIDDLE, START, Paper, Pen, Writing

# The bytes at the start of a font file within which its tables are listed.
_FONT_DIRECTORY = 1024


def _by_pen(paper: Paper) -> dict[Pen, list[Array]]:
    lines = defaultdict(list)
    for stroke in paper.strokes:
        lines[stroke.pen].append(np.column_stack([stroke.points.real, stroke.points.imag]))
    return lines


def as_svg(paper: Paper, size: complex, stated_size: float = 1.0) -> str:
    """`stated_size` multiplies the width and height that the file claims to have."""
    body = [
        f'<svg xmlns="http://www.w3.org/2000/svg" version="1.1" '
        f'width="{size.real * stated_size:.6g}mm" height="{size.imag * stated_size:.6g}mm" '
        f'viewBox="0 0 {size.real:g} {size.imag:g}">'
    ]
    for pen, lines in _by_pen(paper).items():
        paint = f'fill="none" stroke="#000000" stroke-width="{pen.width}" stroke-linejoin="round"'
        if pen.dashes:
            paint += f' stroke-dasharray="{",".join(map(str, pen.dashes))}"'
        steps = " ".join(
            ("M" + "L".join(["%.2f %.2f"] * len(line)))
            % tuple((line * (1, -1) + (0, size.imag)).ravel().tolist())
            for line in lines
        )
        body.append(
            f'<path d="{steps}" {paint}/>' if pen.width else f'<path d="{steps}" stroke="none"/>'
        )
    for low, high in (writing.box for writing in paper.writings if writing.masks):
        body.append(
            f'<rect x="{low.real:.2f}" y="{size.imag - high.imag:.2f}" fill="#fff" stroke="none" '
            f'width="{(high - low).real:.2f}" height="{(high - low).imag:.2f}"/>'
        )
    body.append('<g font-family="DejaVu Sans" font-size="40" fill="#000000" stroke="none">')
    for one in paper.writings:
        # Qt rounds small font sizes to whole pixels, so the size comes from a scale.
        move = f"translate({one.place.real:.2f} {size.imag - one.place.imag:.2f})"
        move += " rotate(-90)" * (one.along != 1) + f" scale({one.size / 40:.4f})"
        anchor = {START: "start", MIDDLE: "middle", END: "end"}[one.anchor]
        body.append(f'<text transform="{move}" text-anchor="{anchor}">{escape(one.text)}</text>')
    return "\n".join([*body, "</g>", "</svg>\n"])


def as_pdf(sheets: Sequence[tuple[Paper, complex]], title: str) -> bytes:
    """A page for each paper and its size."""
    from matplotlib import style
    from matplotlib.backends.backend_pdf import PdfPages

    output, about = io.BytesIO(), {"Title": title, "Creator": "GearTools"}
    # The user's own settings must not crop the page; embedded TrueType keeps the text searchable.
    settings: Any = ["default", {"pdf.fonttype": 42, "lines.scale_dashes": False}]
    with style.context(settings), PdfPages(output, metadata=about) as pages:
        for paper, size in sheets:
            pages.savefig(_figure(paper, size))
    return output.getvalue()


def _figure(paper: Paper, size: complex) -> Any:
    from matplotlib.collections import LineCollection, PolyCollection
    from matplotlib.figure import Figure
    from matplotlib.transforms import Affine2D

    figure = Figure(figsize=(size.real / 25.4, size.imag / 25.4))
    on_paper = Affine2D().scale(1 / 25.4) + figure.dpi_scale_trans
    for pen, lines in _by_pen(paper).items():
        dashes = tuple(dash * POINTS_PER_MILLIMETER for dash in pen.dashes)
        drawn = LineCollection(
            lines,
            colors="black",
            facecolors="none" if pen.width else "black",
            linewidths=pen.width * POINTS_PER_MILLIMETER,
            linestyles=[(0, dashes)] if dashes else "solid",
            joinstyle="round",
            transform=on_paper,
        )
        figure.add_artist(drawn)
    boxes = [corners_of(writing.box) for writing in paper.writings if writing.masks]
    masks = [np.column_stack([box.real, box.imag]) for box in boxes]
    figure.add_artist(PolyCollection(masks, facecolors="white", transform=on_paper, zorder=2.5))
    for one in paper.writings:
        parts = runs(one.text)
        # Parts in several fonts follow each other from the left.
        anchor = one.anchor if len(parts) == 1 else START
        place = one.place - one.along * (one.anchor - anchor) * text_width(one.text, one.size)
        for text, file in parts:
            _write(figure, on_paper, replace(one, place=place, text=text, anchor=anchor), file)
            place += one.along * text_width(text, one.size)
    return figure


def _write(figure: Any, on_paper: Any, one: Writing, file: str) -> None:
    from matplotlib.font_manager import FontProperties
    from matplotlib.patches import PathPatch
    from matplotlib.textpath import TextPath
    from matplotlib.transforms import Affine2D

    text, turn = one.text.replace("$", r"\$"), 0 if one.along == 1 else 90
    with open(file, "rb") as font:
        # A PDF from matplotlib embeds TrueType outlines only; other letters are drawn.
        embeds = b"glyf" in font.read(_FONT_DIRECTORY)
    if embeds:
        figure.text(
            one.place.real,
            one.place.imag,
            text,
            fontproperties=FontProperties(fname=file, size=one.size * POINTS_PER_MILLIMETER),
            horizontalalignment={START: "left", MIDDLE: "center", END: "right"}[one.anchor],
            rotation=turn,
            rotation_mode="anchor",
            transform=on_paper,
        )
        return
    start = -one.anchor * text_width(one.text, one.size), 0
    outline = TextPath(start, text, one.size, FontProperties(fname=file))
    placed = Affine2D().rotate_deg(turn).translate(one.place.real, one.place.imag) + on_paper
    figure.add_artist(PathPatch(outline, color="black", linewidth=0, transform=placed, zorder=3))
