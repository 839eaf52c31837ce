"""The standard sizes and ratios of reducers."""

from __future__ import annotations

import math
from collections.abc import Iterable

CENTER_DISTANCES = (40, 50, 63, 71, 80, 90, 100, 112, 125, 140, 160, 180, 200, 224, 225, 250, 280,
                    315, 355, 400, 450, 500, 560, 630, 710, 800, 900, 1000)  # fmt: skip
# GOST 12289, the first and the second series. Those over 315 are recalled, not checked.
BEVEL_DIAMETERS = (
    (50, 63, 80, 100, 125, 160, 200, 250, 280, 315, 355, 400, 450, 500, 560, 630, 710, 800,
     900, 1000),
    (56, 71, 90, 112, 140, 180, 225),
)  # fmt: skip
_R20 = (1, 1.12, 1.25, 1.4, 1.6, 1.8, 2, 2.24, 2.5, 2.8, 3.15, 3.55, 4, 4.5, 5, 5.6, 6.3, 7.1, 8, 9,
        10)  # fmt: skip


def nearest(series: Iterable[float], value: float) -> float:
    """By ratio, since the series are geometric."""
    return float(min(series, key=lambda size: abs(math.log(size / value))))


def nearest_ratio(ratio: float) -> float:
    decade = 10.0 ** math.floor(math.log10(ratio))
    return float(f"{nearest(_R20, ratio / decade) * decade:.3g}")


def nearest_bevel_diameter(diameter: float) -> float:
    return nearest((size for sizes in BEVEL_DIAMETERS for size in sizes), diameter)
