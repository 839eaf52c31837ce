"""A picture as SVG, within the subset that Qt renders."""

from __future__ import annotations

from html import escape

import numpy as np

from GearToolsWB.sheets.picture import INK, Picture, Style

FONT_SIZE = 11
# Of a screen pixel on paper.
PIXEL_IN_MILLIMETERS = 0.25
_LEGEND_ROW = 15
_FONT = 'font-family="DejaVu Sans, Verdana, sans-serif"'


def fitted_svg(picture: Picture, width: float, height: float) -> str:
    """The picture scaled into that many pixels, with its legend below."""
    legend, rows = legend_layout(picture, width)
    room = height - rows * _LEGEND_ROW
    low, high = picture.bounds
    scale = min(width / (high - low).real, room / (high - low).imag)
    body = _drawing(picture, scale, complex(width, room) / 2) + _legend(legend, width, room, height)
    return _document(f'width="{width:g}" height="{height:g}"', width, height, body)


def true_scale_svg(picture: Picture) -> str:
    """The picture at 1:1 on a sheet just large enough."""
    low, high = picture.bounds
    size = (high - low) / PIXEL_IN_MILLIMETERS
    legend, rows = legend_layout(picture, size.real)
    height = size.imag + rows * _LEGEND_ROW
    body = _drawing(picture, 1 / PIXEL_IN_MILLIMETERS, size / 2)
    body += _legend(legend, size.real, size.imag, height)
    sheet = f'width="{(high - low).real:.6g}mm" height="{height * PIXEL_IN_MILLIMETERS:.6g}mm"'
    return _document(sheet, size.real, height, body)


def legend_layout(picture: Picture, width: float) -> tuple[list[tuple[complex, str, Style]], float]:
    """Each entry's place in pixels, from the legend's top left; and the rows that they take."""
    entries, left, row = [], 6.0, 0
    for name, style in picture.legend.items():
        length = 30 + 0.6 * FONT_SIZE * len(name)
        if left > 6 and left + length > width:
            left, row = 6.0, row + 1
        entries.append((complex(left, (row + 0.7) * _LEGEND_ROW), name, style))
        left += length
    return entries, row + 1.4 if entries else 0


def _document(size: str, width: float, height: float, body: list[str]) -> str:
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" {size} '
            f'viewBox="0 0 {width:.6g} {height:.6g}">',
            f'<rect width="{width:.6g}" height="{height:.6g}" fill="#ffffff"/>',
            *body,
            "</svg>\n",
        ]
    )


def _drawing(picture: Picture, scale: float, middle: complex) -> list[str]:
    center = sum(picture.bounds) / 2
    body = []
    for path in picture.paths:
        points = ((path.points - center) * scale).conjugate() + middle
        numbers = np.column_stack([points.real, points.imag]).ravel().tolist()
        text = "%.3f,%.3f " * len(points) % tuple(numbers)
        tag = "polygon" if path.style.fill else "polyline"
        body.append(f'<{tag} points="{text}" {_paint(path.style)}/>')
    for label in picture.labels:
        place = ((label.place - center) * scale).conjugate() + middle
        size = FONT_SIZE if label.height is None else label.height * scale
        body.append(_text(place, label.text, size, label.anchor, label.color))
    return body


def _legend(
    entries: list[tuple[complex, str, Style]], width: float, top: float, bottom: float
) -> list[str]:
    body = [f'<rect y="{top:.3f}" width="{width:.3f}" height="{bottom - top:.3f}" fill="#ffffff"/>']
    for place, name, style in entries:
        x, y = place.real, place.imag + top
        if style.fill:
            body.append(f'<rect x="{x}" y="{y - 4}" width="18" height="8" {_paint(style)}/>')
        else:
            body.append(f'<line x1="{x}" y1="{y}" x2="{x + 18}" y2="{y}" {_paint(style)}/>')
        body.append(_text(complex(x + 22, y), name, FONT_SIZE, "start", INK))
    return body


def _text(place: complex, text: str, size: float, anchor: str, color: str) -> str:
    # Qt rounds small font sizes to whole pixels, so the size comes from a scale.
    return (
        f'<text transform="translate({place.real:.3f} {place.imag:.3f}) scale({size / 20:.4f})" '
        f'y="7" font-size="20" {_FONT} text-anchor="{anchor}" fill="{color}">{escape(text)}</text>'
    )


def _paint(style: Style) -> str:
    dashes = f' stroke-dasharray="{",".join(map(str, style.dashes))}"' if style.dashes else ""
    return (
        f'fill="{style.fill or "none"}" stroke="{style.stroke or "none"}" '
        f'stroke-width="{style.width}" stroke-linejoin="round"{dashes}'
    )
