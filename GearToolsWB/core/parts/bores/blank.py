"""The body under the teeth: bore and hubs, or a ring's rim."""

from __future__ import annotations

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.plane import Opening, Outline
from GearToolsWB.core.geometry.rounding import LEAST_CHAMFER, round_down, round_up
from GearToolsWB.core.model.design import Design, automatic, component, figure
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores.bore import Bore, Hole
from GearToolsWB.core.parts.bores.holes import FlattedHole
from GearToolsWB.core.parts.bores.set_screw import SetScrew
from GearToolsWB.core.parts.bores.spec import BORE, NONE, SET_SCREWS, BlankSpec, BoreSpec

# In modules. The thinnest is what can be built; the sound one is a rule of thumb.
THINNEST_WALL = 0.05
SOUND_WALL = 1.5
# In bore diameters; a rule of thumb.
_USUAL_HUB = 1.6
# In the set screw's diameters: the usual thread, and the least.
_USUAL_THREAD, _LEAST_THREAD = 1.0, 0.6


@dataclass(frozen=True)
class Blank(ABC):
    """What the blanks of cylindrical and of bevel wheels share."""

    spec: BoreSpec
    module: float
    root_diameter: float

    @component
    def bore(self) -> Bore:
        return Bore(self.spec, self.innermost_root / 3)

    @property
    def hole(self) -> Hole | None:
        return self.bore.hole

    @property
    def contours(self) -> dict[str, Outline]:
        """Of a transverse section, by name."""
        outline = self.hole.outline if self.hole else None
        return {"bore": Opening(outline.pieces, outline.repeats)} if outline else {}

    @property
    def innermost_root(self) -> float:
        """The least diameter of the root."""
        return self.root_diameter

    @property
    def widest_hub(self) -> float:
        return self.root_diameter

    @property
    @abstractmethod
    def hubs(self) -> dict[str, float]:
        """The length of each, by its keyword."""

    @cached_property
    @abstractmethod
    def bore_length(self) -> float | None: ...

    @automatic
    @formula("RULE")
    def hub_diameter(self) -> float | None:
        if not any(self.hubs.values()):
            return None
        inner = self.bore.bore_major_diameter or self.bore.usual_diameter
        screw = SET_SCREWS.get(vars(self.spec).get("set_screw", NONE)) if self.hole else None
        threaded = inner + 2 * _USUAL_THREAD * screw["diameter"] if screw else 0.0
        usual = min(max(_USUAL_HUB * inner, threaded), (inner + 3 * self.widest_hub) / 4)
        return round_down(usual, 1 if usual - inner > 4 else 0.01)

    def verify_hubs(self) -> None:
        for name, length in self.hubs.items():
            if 0 < length < 0.01:
                raise DesignError("hub", name, Text("Make the hub length 0, or at least 0.01 mm."))
        least = (self.bore.bore_major_diameter or 0.0) + self.module / 100
        most = self.widest_hub - self.module / 100
        if any(self.hubs.values()) and not least <= (self.hub_diameter or 0) <= most:
            text = Text(
                "The hub must lie between the bore and the root circle. Make its diameter from "
                "{least:.2f} to {most:.2f} mm."
            ).using(least=round_up(least, 0.01), most=round_down(most, 0.01))
            raise DesignError("hub", "hub_diameter", text)

    def review_wall(self, least: float) -> Iterator[Check | Finding]:
        yield from self.bore.review()
        if self.hole is not None:
            yield Check(
                Text("Wall between bore and root"),
                (self.innermost_root - self.hole.major_diameter) / 2, MILLIMETER, "thin-rim",
                self.bore.size_input,
                Text(
                    "Only {value:.2f} mm are left between the bore and the root; {limit:.2f} mm is "
                    "the usual least. Use a smaller bore, or cut the teeth on the shaft."
                ),
                at_least=least,
            )  # fmt: skip


@dataclass(frozen=True)
class CylindricalBlank(Blank):
    spec: BlankSpec
    face_width: float
    # Only a ring has a rim.
    rim_diameter: float | None = None
    # The bottom of a herringbone's center groove.
    groove_diameter: float | None = None
    # Of the teeth's ends.
    teeth_chamfer: float = 0.0
    # What a sector keeps around its bore.
    boss_diameter: float | None = None

    @property
    def hubs(self) -> dict[str, float]:
        return dict(zip(("bottom_hub_length", "top_hub_length"), self.hub_lengths))

    @property
    def widest_hub(self) -> float:
        return self.boss_diameter or self.root_diameter - 2 * self.teeth_chamfer

    @property
    def hub_lengths(self) -> tuple[float, float]:
        """At the bottom and at the top."""
        stated = self.spec.bottom_hub_length, self.spec.top_hub_length
        return (0.0, 0.0) if self.rim_diameter else stated

    @figure("Bore length", "L", MILLIMETER, group=BORE)
    @formula("face_width + bottom_hub_length + top_hub_length")
    def bore_length(self) -> float | None:
        """Through the face and both hubs."""
        return None if self.hole is None else self.face_width + sum(self.hub_lengths)

    @cached_property
    def turned_diameter(self) -> float:
        """From which the bore's chamfer counts."""
        if isinstance(self.hole, FlattedHole):
            return self.hole.major_diameter
        return self.bore.bore_minor_diameter or 0.0

    @cached_property
    def _largest_bore_chamfer(self) -> float:
        """Its mouth stays within each end face, and its two cones apart."""
        face = self.widest_hub
        outer = min((self.hub_diameter or 0) if length else face for length in self.hub_lengths)
        deeper = (self.turned_diameter - (self.bore.bore_minor_diameter or 0)) / 2
        room = min((outer - self.turned_diameter) / 2, (self.bore_length or 0) / 2 - deeper)
        return max(round_down(0.9 * room - 0.005, 0.01), 0.0)

    @automatic
    @formula("RULE")
    def bore_chamfer(self) -> float | None:
        if self.hole is None:
            return None
        size = min(self.teeth_chamfer, round_down(self._largest_bore_chamfer / 2, 0.01))
        return size if size >= LEAST_CHAMFER else 0.0

    @property
    def mouth_diameter(self) -> float:
        return self.turned_diameter + 2 * (self.bore_chamfer or 0.0)

    @cached_property
    def screw(self) -> SetScrew | None:
        """In the top hub, or failing that in the bottom one."""
        if self.hole is None or self.spec.set_screw == NONE:
            return None
        (below, above), width, mouth = self.hub_lengths, self.face_width, self.bore_chamfer or 0.0
        mouth += (self.turned_diameter - self.hole.minor_diameter) / 2 * bool(mouth)
        span = (mouth - below, 0.0) if below and not above else (width, width + above - mouth)
        return SetScrew(self.spec.set_screw, self.hole, span)

    @figure("Set screw's position", "zs", MILLIMETER, group=BORE)
    @formula("RULE")
    def set_screw_position(self) -> float | None:
        """Along the axis, from z = 0."""
        return self.screw.height if self.screw else None

    def _verify_mouths(self) -> None:
        size, most = self.bore_chamfer, self._largest_bore_chamfer
        if size and not LEAST_CHAMFER <= size <= most:
            text = Text("Make the chamfer 0, or from {least:g} to {most:g} mm.")
            raise DesignError("chamfer", "bore_chamfer", text.using(least=LEAST_CHAMFER, most=most))
        if (screw := self.screw) is None:
            return
        _ = screw.seat
        if (lack := screw.least_hub_length - (screw.span[1] - screw.span[0])) > 0:
            name = "top_hub_length" if screw.span[0] > 0 else "bottom_hub_length"
            text = Text("This set screw needs a hub. Make it at least {least:g} mm long.")
            raise DesignError(
                "set-screw", name, text.using(least=round_up(self.hubs[name] + lack, 0.1))
            )

    def _verify_boss(self, least: float, most: float) -> None:
        boss = self.boss_diameter
        if boss is None or not (boss or self.hole or any(self.hub_lengths)):
            return
        if not least <= boss <= most:
            text = Text(
                "The boss must lie between the bore and the root circle. Make its diameter from "
                "{least:.2f} to {most:.2f} mm."
            ).using(least=round_up(least, 0.01), most=round_down(most, 0.01))
            raise DesignError("boss", "boss_diameter", text)

    def verify(self) -> None:
        sense, margin = 1 if self.rim_diameter else -1, 2 * THINNEST_WALL * self.module
        chamfered = self.root_diameter + 2 * sense * self.teeth_chamfer
        body = sense * max(sense * chamfered, sense * (self.groove_diameter or chamfered))
        outer = self.bore.bore_major_diameter or 0.0
        if outer > body - margin:
            text = Text(
                "The bore reaches a diameter of {outer:.2f} mm and breaks into the root. With its "
                "keyway or slots it must stay within {limit:.2f} mm."
            ).using(outer=outer, limit=round_down(body - margin, 0.01))
            raise DesignError("bore", self.bore.size_input, text)
        self._verify_boss(outer + margin, body - margin)
        self.verify_hubs()
        self._verify_mouths()
        if (self.rim_diameter or math.inf) < (least := body + margin):
            text = Text("The teeth break through the rim. Make it at least {limit:.2f} mm across.")
            raise DesignError("rim", "rim_diameter", text.using(limit=round_up(least, 0.01)))

    def review(self) -> Iterator[Check | Finding]:
        yield from self.review_wall(SOUND_WALL * self.module)
        if self.screw and self.hole:
            yield Check(
                Text("Thread of the set screw"),
                ((self.hub_diameter or 0) - self.hole.major_diameter) / 2,
                MILLIMETER, "short-thread", "hub_diameter",
                Text(
                    "The hub has {value:.1f} mm of thread, which may strip under {limit:.1f} mm. "
                    "Enlarge it."
                ),
                at_least=_LEAST_THREAD * self.screw.diameter,
            )  # fmt: skip
        if not self.rim_diameter:
            return
        if self.spec.bore != NONE or self.spec.bottom_hub_length or self.spec.top_hub_length:
            text = Text("A ring has a rim; its bore and hubs are unused.")
            yield note("no-bore", "internal", text)
        yield Check(
            Text("Rim past the root"), (self.rim_diameter - self.root_diameter) / 2, MILLIMETER,
            "thin-rim", "rim_diameter",
            Text("The rim is {value:.2f} mm thick; {limit:.2f} mm is the usual least. Enlarge it."),
            at_least=SOUND_WALL * self.module,
        )  # fmt: skip


def blank_of(design: Design | None) -> Blank | None:
    """None for all but wheels."""
    return getattr(design, "blank", None)
