"""Fits of the tooth thickness, and fields of the center distance."""

from __future__ import annotations

import re
from typing import NamedTuple

from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.standards.tables import Row, row_for, table

PRINTED, LASER_CUT = "printed", "laser cut"
USUAL_FIT = "cd25"
SUGGESTED_FITS = (
    "f24",
    "e25",
    USUAL_FIT,
    "b26",
    "a27",
    "gost d",
    "gost c",
    "gost b",
    PRINTED,
    LASER_CUT,
)
CENTER_DISTANCE_FIELDS = tuple(f"js{grade}" for grade in range(5, 12))
# Rules of thumb: the allowance in millimeters and in modules, and the tolerance.
_OF_A_PROCESS = {PRINTED: (0.1, 0.025, 0.1), LASER_CUT: (0.05, 0.015, 0.1)}
# In modules: what either of the two may take of a fine tooth.
_MOST_OF_A_PROCESS = 0.2
_LETTERS = "ab|bc|cd|[a-h]"
_CYRILLIC = str.maketrans("авсдеен", "abcdeeh")


class Thinning(NamedTuple):
    """In the normal section. A tolerance of None is left to the accuracy class."""

    allowance: float
    tolerance: float | None


def _row(name: str, size: float, parameter: str) -> Row:
    if row := row_for(name, size):
        return row
    text = Text("The standard's table ends at {most:g} mm. Enter the figure itself instead.")
    raise DesignError("fit", parameter, text.using(most=table(name)[-1]["up_to"]))


def thinning(
    fit: str, module: float, pressure_angle: float, diameter: float, center_distance: float,
    housing_play: float = 0.0,
) -> Thinning:  # fmt: skip
    """Of one wheel. A kind of GOST 1643 also makes up for the backlash that the housing takes."""
    word = " ".join(fit[:40].lower().replace("-", " ").replace("_", " ").split())
    if word in _OF_A_PROCESS:
        least, growth, tolerance = _OF_A_PROCESS[word]
        most = _MOST_OF_A_PROCESS * module
        return Thinning(
            round(min(least + growth * module, most), 3), round(min(tolerance, most), 3)
        )
    named = re.fullmatch(r"(?:(din|gost|гост) ?(?:3967|1643(?: 81)?)? ?)?(.*)", word)
    standard, code = (
        (named[1], named[2].replace(" ", "").translate(_CYRILLIC)) if named else (None, "")
    )
    din = re.fullmatch(rf"({_LETTERS})(2[1-9]|30)", code) or re.fullmatch(
        rf"(2[1-9]|30)({_LETTERS})", code
    )
    if din and standard in (None, "din"):
        series, letter = sorted(din.groups())
        row = _row("din3967", diameter, "thickness_fit")
        return Thinning(row[letter] / 1000, row[series] / 1000)
    if code in tuple("abcdeh") and standard != "din":
        backlash = _row("gost1643_backlash", center_distance, "thickness_fit")[code] / 1000
        return Thinning(round_up((backlash + housing_play) / 2 / cos(pressure_angle), 0.001), None)
    text = Text(
        "Write a fit of DIN 3967 like cd25, a kind of GOST 1643 like gost b, printed or laser cut; "
        "not {given!r}."
    )
    raise DesignError("fit", "thickness_fit", text.using(given=fit[:40]))


def center_distance_tolerance(field: str, center_distance: float) -> float:
    return _row("center_distance_fields", center_distance, "center_distance_fit")[field] / 1000
