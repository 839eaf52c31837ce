"""The settings of a dividing head, plain or differential."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import islice

from GearToolsWB.core.cutting.gearing.trains import counts_of, exact
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.standards.tables import table

HEADS = tuple(dict.fromkeys(row.words["head"] for row in table("dividing_heads")))
DIVISIONS = Parameter("Divisions", "Of one turn.", int, 24, limits=(2, 2000), name="divisions")
HEAD = Parameter(
    "Dividing head", "It gives the plates and the gears.", str, HEADS[0], choices=HEADS, name="head"
)
WORM_RATIO = Parameter(
    "Worm ratio",
    "Turns of the crank for one of the spindle.",
    int,
    None,
    limits=(1, 360),
    name="worm_ratio",
)
# Differential indexing starts from a count that is so near at most, as a share and in divisions.
_NEAR_SHARE, _NEAR = 0.15, 6
_DIFFERENTIAL_SETTINGS = 4


@dataclass(frozen=True)
class Setting:
    """From one division to the next: whole turns of the crank, and so many holes of a circle."""

    turns: int
    holes: int
    circle: int
    plate: str
    # From the spindle to the plate: driver, driven and so on. Empty for plain indexing.
    gears: tuple[int, ...] = ()
    # Must the plate turn with the crank, or against it? An idler reverses it.
    plate_with_crank: bool | None = None

    def __str__(self) -> str:
        return f"{self.turns} + {self.holes}/{self.circle}" if self.holes else str(self.turns)

    @property
    def train(self) -> str:
        return " × ".join(f"{one}/{other}" for one, other in zip(self.gears[::2], self.gears[1::2]))


@dataclass(frozen=True)
class Head:
    worm_ratio: int
    # The holes of each circle -> its plate.
    plates: Mapping[int, str]
    gears: tuple[int, ...]

    @classmethod
    def named(
        cls, name: str, worm_ratio: int | None = None, circles: str | Iterable[int] | None = None,
        gears: str | Iterable[int] | None = None,
    ) -> Head:  # fmt: skip
        """With what the user's own has instead."""
        rows = [row for row in table("dividing_heads") if row.words["head"] == HEAD.accept(name)]
        plates = {
            int(holes): row.words["plate"] for row in rows for holes in row.words["circles"].split()
        }
        if circles is not None:
            plates = {holes: plates.get(holes, "") for holes in counts_of(circles, "circles")}
        own = (
            tuple(map(int, rows[0].words["gears"].split()))
            if gears is None
            else counts_of(gears, "gears")
        )
        return cls(WORM_RATIO.accept(worm_ratio) or int(rows[0]["worm_ratio"]), plates, own)

    def plain(self, divisions: int) -> list[Setting]:
        turns, rest = divmod(Fraction(self.worm_ratio, divisions), 1)
        circles = [circle for circle in sorted(self.plates) if circle % rest.denominator == 0]
        return [
            Setting(turns, int(rest * one), one, self.plates[one])
            for one in circles[: None if rest else 1]
        ]

    def differential(self, divisions: int) -> Iterator[Setting]:
        """The crank is set for a near count, and the spindle turns the plate by the difference."""
        for step in range(1, max(round(_NEAR_SHARE * divisions), _NEAR) + 1):
            for near in (divisions + step, divisions - step):
                plain = self.plain(near) if near > 1 and len(self.gears) > 1 else []
                if plain and (train := exact(self.worm_ratio * step / near, self.gears)):
                    gears = tuple(
                        teeth for pair in zip(train.drivers, train.driven) for teeth in pair
                    )
                    yield replace(plain[0], gears=gears, plate_with_crank=near > divisions)

    def settings(self, divisions: int) -> list[Setting]:
        """The plain ones; failing those, differential ones with the fewest gears first."""
        return self.plain(divisions) or sorted(
            islice(self.differential(divisions), _DIFFERENTIAL_SETTINGS),
            key=lambda one: len(one.gears),
        )

    def lack(self, divisions: int) -> Text:
        return Text(
            "This head cannot divide by {divisions}: it needs a circle of {holes} holes or a "
            "multiple, or other change gears.", divisions=divisions,
            holes=Fraction(self.worm_ratio, divisions).denominator,
        )  # fmt: skip


def indexing(
    divisions: int,
    head: str = HEAD.default,
    worm_ratio: int | None = None,
    circles: str | Iterable[int] | None = None,
    gears: str | Iterable[int] | None = None,
) -> list[Setting]:
    """The exact settings of that head, best first. The other keywords describe your own."""
    own, divisions = Head.named(head, worm_ratio, circles, gears), DIVISIONS.accept(divisions)
    if settings := own.settings(divisions):
        return settings
    raise DesignError("no-gears", "circles", own.lack(divisions))
