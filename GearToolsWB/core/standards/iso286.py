"""Limits of holes and shafts after ISO 286."""

from __future__ import annotations

import re
from dataclasses import dataclass

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.standards.tables import row_for, table

_FIT = re.compile(r"(js|[defghkmnp]) ?([6-9]|1[0-2])")
# Up to each size, in micrometers; recalled.
_GAPS_OF_C = {3: 60, 6: 70, 10: 80, 18: 95, 30: 110, 40: 120, 50: 130, 65: 140, 80: 150, 100: 170}


@dataclass(frozen=True)
class Limits:
    """A size with its lower and upper deviation, and the grade of the tolerance between them."""

    size: float
    lower: float
    upper: float
    grade: int

    @property
    def tolerance(self) -> float:
        return round(self.upper - self.lower, 9)

    @property
    def least(self) -> float:
        return self.size + self.lower

    @property
    def most(self) -> float:
        return self.size + self.upper


def hole_limits(size: float, fit: str, parameter: str = "fit") -> Limits:
    """Of a hole or a slot with a fit such as H7; `parameter` is the input to blame."""
    found, row = _FIT.fullmatch(fit.strip().lower()), row_for("fits", size)
    if not found or (found[1] in ("k", "m") and int(found[2]) > 8):
        text = Text(
            "Write the fit like H7: D, E, F, G, H, JS, N or P with a grade from 6 to 12, or K or M "
            "with one up to 8; not {fit!r}."
        )
        raise DesignError("fit", parameter, text.using(fit=fit[:20]))
    if row is None:
        raise DesignError("fit", parameter, Text("The table of fits ends at 500 mm."))
    letter, grade = found[1], int(found[2])
    tolerance = row[str(grade)]
    if letter == "js":
        upper = tolerance / 2
    elif letter in "defgh":
        upper = row.get(letter, 0.0) + tolerance
    elif size > 3 and grade <= (7 if letter == "p" else 8):
        upper = tolerance - row[str(grade - 1)] - row[letter]
    else:
        upper = 0.0 if letter == "n" and size > 3 else -row[letter]
    return Limits(size, (upper - tolerance) / 1000, upper / 1000, grade)


def keyway_tolerance(width: float) -> float:
    """Of the depth of a hub's keyway, over its size."""
    return 0.1 if width <= 6 else 0.2 if width <= 32 else 0.3


def shaft_clearance(size: float, letter: str) -> float:
    """How far the largest shaft with the deviation d, e, f or g lies under its size."""
    return hole_limits(size, f"{letter}7").lower


def standard_tolerance(size: float, grade: int) -> float:
    """Of the grades 5 to 12. Past the standard's 3150 mm its last row serves."""
    row = row_for("fits", size) or row_for("large_tolerances", size)
    return (row or table("large_tolerances")[-1])[str(grade)] / 1000


def deviations(size: float, fit: str) -> tuple[float, float] | None:
    """Upper and lower, of a hole (H7) or a shaft (h9); None past the tables."""
    letter, grade = fit.rstrip("0123456789"), int(re.sub(r"\D", "", fit))
    tolerance, row = standard_tolerance(size, grade), row_for("fits", size)
    if letter.lower() == "js":
        return tolerance / 2, -tolerance / 2
    if letter.lower() == "h":
        gap = 0.0
    elif letter.lower() == "c" and size <= max(_GAPS_OF_C):
        gap = next(one for most, one in _GAPS_OF_C.items() if size <= most) / 1000
    elif row and letter.lower() in "defg":
        gap = row[letter.lower()] / 1000
    elif row and letter in "KMNP":
        limits = hole_limits(size, fit)
        return limits.upper, limits.lower
    else:
        return None
    return (gap + tolerance, gap) if letter.isupper() else (-gap, -gap - tolerance)
