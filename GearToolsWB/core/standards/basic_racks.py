"""The basic racks of ISO 53, and the usual inch ones."""

from __future__ import annotations

RACK_VALUES = ("pressure_angle", "addendum_factor", "dedendum_factor", "root_radius_factor")
# None: the usual radius, or as much of it as there is room for.
BASIC_RACKS: dict[str, tuple[float, float, float, float | None]] = {
    "iso 53 a": (20, 1, 1.25, 0.38),
    "iso 53 b": (20, 1, 1.25, 0.30),
    "iso 53 c": (20, 1, 1.25, 0.25),
    "iso 53 d": (20, 1, 1.40, 0.39),
    "14.5 full depth": (14.5, 1, 1.157, None),
    "20 full depth": (20, 1, 1.25, 0.30),
    "25 full depth": (25, 1, 1.25, 0.30),
}
