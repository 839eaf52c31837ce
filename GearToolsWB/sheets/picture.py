"""A line drawing in millimeters, which `svg` and `pdf` render. Points are complex numbers."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.sheets.boxes import box_around

INK = "#23303d"
BLUE, ORANGE, GREEN, RED, PURPLE, GRAY = (
    "#1f6fb8", "#d9770a", "#1e8a4c", "#c9302c", "#8a4fb5", "#7b8794"
)  # fmt: skip
DASHED, DOTTED, CHAIN = (5.0, 3.0), (1.5, 2.5), (9.0, 2.5, 1.5, 2.5)


@dataclass(frozen=True)
class Style:
    """Widths and dashes are in screen pixels, whatever the scale."""

    stroke: str | None = INK
    fill: str | None = None
    width: float = 1.0
    dashes: tuple[float, ...] = ()


WHEEL = Style(INK, "#cfe0f1", 1.3)
MATE = Style(INK, "#dfe5ea", 1.3)
TOOL = Style("#8a4b00", "#fbdcb0", 1.2)
HOLE = Style(INK, "#ffffff", 1.2)
THIN = Style(GRAY, width=0.7)


@dataclass(frozen=True)
class Path:
    points: Array
    style: Style


@dataclass(frozen=True)
class Label:
    place: complex
    text: str
    # "start", "middle" or "end"
    anchor: str = "middle"
    color: str = INK
    # In millimeters of the drawing; None keeps it readable at any scale.
    height: float | None = None


@dataclass
class Picture:
    paths: list[Path] = field(default_factory=list)
    labels: list[Label] = field(default_factory=list)
    legend: dict[str, Style] = field(default_factory=dict)
    # Two opposite corners of what is shown; None shows everything.
    window: tuple[complex, complex] | None = None

    def draw(self, points: Iterable[complex] | Array, style: Style, name: str = "") -> None:
        """Add a polyline, closed if its style has a fill. A `name` puts it in the legend."""
        self.paths.append(Path(np.asarray(points, complex), style))
        if name:
            self.legend[name] = style

    def arc(
        self,
        center: complex,
        radius: float,
        style: Style,
        name: str = "",
        angles: tuple[float, float] = (0.0, 2 * np.pi),
    ) -> None:
        self.draw(center + radius * np.exp(1j * np.linspace(*angles, 241)), style, name)

    def write(self, place: complex, text: str, **options: str | float) -> None:
        self.labels.append(Label(complex(place), text, **options))  # type: ignore[arg-type]

    def frame(self, points: Iterable[complex] | Array, margin: float = 0.0) -> None:
        """Show only the box around `points`."""
        self.window = box_around(np.asarray(points, complex), margin)

    @property
    def bounds(self) -> tuple[complex, complex]:
        if self.window:
            return self.window
        places = np.array([label.place for label in self.labels], complex)
        points = np.concatenate([places, *(path.points for path in self.paths)])
        return box_around(points, 0.03 * max(np.ptp(points.real), np.ptp(points.imag)))
