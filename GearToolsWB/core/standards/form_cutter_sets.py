"""Sets of form cutters. Each member has the profile of the fewest teeth in its range."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.standards.tables import table

SET_SIZES = (8, 15, 26)
# Larger modules are usually bought in sets of 15.
LARGEST_MODULE_OF_EIGHT = 8
# In modules: more than this leaves a set cutter's profile visibly wrong.
LARGEST_SHIFT = 0.01


@dataclass(frozen=True)
class Member:
    number: float
    least_teeth: int
    # None for the last, which goes on to the rack.
    most_teeth: int | None

    @property
    def teeth_range(self) -> str:
        least, most = self.least_teeth, self.most_teeth
        return str(least) if least == most else f"{least}–{most or '∞'}"

    @property
    def brown_sharpe_number(self) -> float | None:
        """That series runs the other way, in halves; it lacks the finer steps of a set of 26."""
        same = (other for other in members(15) if other.least_teeth == self.least_teeth)
        return next((9 - other.number for other in same), None)


def members(set_size: int) -> list[Member]:
    rows = [row for row in table("form_cutter_sets") if str(set_size) in row]
    least = [int(row["least_teeth"]) for row in rows]
    most = [*(count - 1 for count in least[1:]), None]
    return [Member(row[str(set_size)], low, high) for row, low, high in zip(rows, least, most)]


def member_for(set_size: int, teeth: float) -> Member | None:
    """A fraction of a tooth is dropped: the cutter for fewer teeth eases the tips."""
    fitting = [member for member in members(set_size) if member.least_teeth <= teeth + 1e-9]
    return fitting[-1] if fitting else None
