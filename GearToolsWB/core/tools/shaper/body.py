"""The body of a shaper cutter: how it is mounted, and its axial section."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.standards.shaper_cutters import CUP, DISC, HUB, SHANK, nearest_size
from GearToolsWB.core.standards.tables import Row, table
from GearToolsWB.core.tools.shaper.grinding import Grinding
from GearToolsWB.core.tools.shaper.spec import CutterSpec
from GearToolsWB.core.tools.terms import BODY

# The bore takes at most this share of the diameter under the teeth.
_BORE_SHARE = 0.72
# By which a stroke passes the wheel's face, in millimeters.
OVERRUN = 3.0


def usual_body(diameter: float, for_ring: bool = False) -> str:
    return SHANK if diameter < 44 else HUB if diameter < 70 else CUP if for_ring else DISC


def usual_regrind(body: str, diameter: float) -> float:
    """The longest regrind length of the standard size, scaled for a cutter far from any."""
    row = nearest_size(body, diameter)
    ratio = diameter / row["nominal_diameter"]
    return (
        row["longest_regrind"]
        if 0.8 < ratio < 1.25
        else max(round(row["longest_regrind"] * ratio, 1), 0.1)
    )


def _tidy(length: float, room: float) -> float:
    """Rounded down to a step that is small against the `room` it was chosen in."""
    return round_down(length, 1 if room > 10 else 0.1 if room > 1 else 0.001)


@dataclass(frozen=True)
class Mounting:
    """Heights are from the tips of the new cutter. In a section a point is radius + 1j * z."""

    spec: CutterSpec
    body: str
    grinding: Grinding
    # The face width that a shank's neck must pass.
    reach: float

    @figure("Diameter under the teeth", "dfb", MILLIMETER, group=BODY)
    @formula("TRACE")
    def core_diameter(self) -> float:
        """The root cone at the back of the teeth."""
        return 2 * self.grinding.new_teeth.cone(
            self.grinding.new_teeth.root_radius, self.grinding.rim_width
        )

    @automatic
    @formula("RULE")
    def bore_diameter(self) -> float | None:
        if self.body == SHANK:
            return None
        room = _BORE_SHARE * self.core_diameter
        size = nearest_size(self.body, self.grinding.pinion.reference_diameter)
        if self.grinding.pinion.reference_diameter < 2 * size["nominal_diameter"]:
            bores = [row["bore"] for row in table("shaper_sizes")]
            fitting = [bore for bore in bores if 0 < bore <= min(room, size["bore"])]
            if fitting:
                return max(fitting)
        return _tidy(self.core_diameter / 2, self.core_diameter / 2)

    @automatic
    def taper(self) -> str | None:
        if self.body != SHANK:
            return None
        rows = table("shaper_tapers")
        fitting = [
            row for row in rows if row["diameter"] <= 0.76 * self.grinding.pinion.reference_diameter
        ]
        return (fitting or rows[:1])[-1].words["name"]

    @cached_property
    def shank(self) -> Row:
        """The taper's row of the table; only for a shank cutter."""
        return next(row for row in table("shaper_tapers") if row.words["name"] == self.taper)

    @cached_property
    def _outermost(self) -> float:
        return self.spec.hub_diameter or self.core_diameter

    @automatic
    @formula("RULE")
    def recess_diameter(self) -> float:
        if self.body == SHANK:
            room = min(self._outermost, self.core_diameter, self.shank["diameter"])
            return _tidy(0.4 * room, room)
        bore = self.bore_diameter or 0.0
        room = min(self._outermost, self.core_diameter) - bore
        share = 0.6 if self.body == DISC else 0.5
        return _tidy(bore + min(0.6 * bore, share * room), min(room, bore))

    @automatic
    @formula("RULE")
    def hub_diameter(self) -> float:
        room = self.core_diameter - self.recess_diameter
        if self.body == SHANK:
            widest = min(self.core_diameter - 0.05 * room, 0.95 * self.shank["diameter"])
            return _tidy(max(widest, self.recess_diameter + 0.2 * room), room / 4)
        share = 0.7 if self.body == HUB else 0.9
        return _tidy(self.recess_diameter + share * room, room)

    @cached_property
    def last_face_height(self) -> float:
        """The highest point of the rake face after the last regrind."""
        return self.grinding.pinion.regrind_length + self.grinding.teeth_at(1).highest_point(
            self.recess_diameter / 2
        )

    @automatic
    @formula("RULE")
    def recess_depth(self) -> float:
        nut = 0.3 * (self.bore_diameter or 0) if self.body == CUP else 0.0
        return round_up(self.last_face_height + 0.2 + nut, 0.5)

    @cached_property
    def least_web(self) -> float:
        """Between the recess and the mounting face."""
        usual = float(np.clip(self.grinding.pinion.reference_diameter / 12, 1, 7))
        return max(usual, self.grinding.pinion.reference_diameter / 30)

    @automatic
    @formula("RULE")
    def height(self) -> float:
        if self.body == SHANK:
            neck = max(
                self.grinding.pinion.regrind_length + self.reach + OVERRUN,
                self.grinding.rim_width + 2 * OVERRUN,
            )
            return round_up(max(neck, self.recess_depth + OVERRUN) + self.shank["length"], 5)
        boss = (
            3.0
            if self.grinding.pinion.reference_diameter < 112
            else 4.0
            if self.grinding.pinion.reference_diameter < 142
            else 5.0
        )
        web = self.least_web * (1.4 if self.body == CUP else 1)
        if self.body == HUB:
            boss = max(boss, 0.8 * (self.bore_diameter or 0))
        # The regrind length follows from rounded shifts; its last hundredths do not count.
        return round_up(max(self.grinding.rim_width + boss, self.recess_depth + web) - 0.05, 0.5)

    @figure("Web thickness", "b1", MILLIMETER, group=BODY)
    @formula("height - recess_depth")
    def web_thickness(self) -> float | None:
        """What the nut clamps, from the recess to the mounting face."""
        return None if self.body == SHANK else self.height - self.recess_depth

    @figure("Taper diameter", "dt", MILLIMETER, group=BODY)
    @formula("TABLE")
    def taper_diameter(self) -> float | None:
        """At the large end."""
        return self.shank["diameter"] if self.body == SHANK else None

    @figure("Taper length", "lt", MILLIMETER, group=BODY)
    @formula("TABLE")
    def taper_length(self) -> float | None:
        """To the end of the shank."""
        return self.shank["length"] if self.body == SHANK else None

    def turned_section(self, regrind: float) -> Array:
        """The turned surfaces' section, from the floor of the recess to the back of the teeth."""
        floor, top, hub = 1j * self.recess_depth, 1j * self.height, self.hub_diameter / 2
        if self.body == SHANK:
            large, length, hole = (
                self.shank["diameter"] / 2,
                self.shank["length"],
                self.shank["hole"] / 2,
            )
            gauge, bottom = top - 1j * length, top - 0.6j * length
            small = large - self.shank["taper"] * length / 2
            corners = [floor, bottom, hole + bottom, hole + top, small + top, large + gauge]
            corners += [hub + gauge] * (abs(hub - large) > 1e-3)
        else:
            bore = (self.bore_diameter or 0) / 2
            corners = [bore + floor, bore + top, hub + top]
            if self.body == CUP:
                back = self.height - max(self.recess_depth, self.grinding.rim_width)
                bevel = min(0.6 * back, 0.6 * (hub - self.recess_diameter / 2))
                corners[-1:] = [hub - bevel + top, hub + top - 1j * bevel]
        chain = [self.recess_diameter / 2 + floor, *corners, hub + 1j * self.grinding.rim_width]
        return np.array(chain) - 1j * regrind * self.grinding.pinion.regrind_length

    def tooth_section(self, regrind: float = 0.0) -> Array:
        """A tooth along its middle: root and tip at the front, then tip and root at the back."""
        teeth = self.grinding.teeth_at(regrind)
        root = teeth.cone_edge(teeth.root_radius, 0.0)
        back = teeth.back_radii
        front = [complex(np.hypot(*root[:2]), root[2]), teeth.tip_radius]
        return np.append(front, back + 1j * teeth.length)

    def body_section(self, regrind: float = 0.0) -> Array:
        """The polygon of the body's axial half-section, out to the root cone, tips at z = 0."""
        teeth, tooth, radius = (
            self.grinding.teeth_at(regrind),
            self.tooth_section(regrind),
            self.recess_diameter / 2,
        )
        rim = teeth.face.meet(lambda height: radius * np.exp(1j * teeth.twist * height))
        return np.append(self.turned_section(regrind), [tooth[3], tooth[0], radius + 1j * rim[2]])

    def verify(self) -> None:
        gap = min(0.01 * self.grinding.pinion.module, 0.05)
        outside = self.core_diameter - gap
        bore = 0.0 if self.body == SHANK else self.bore_diameter or 0.0
        # Pinned values first, since the automatic ones are fitted between them.
        if bore > outside - 21 * gap:
            _refuse("bore_diameter", Text("bore diameter"), 0.1, outside - 21 * gap)
        for name, label in (
            ("hub_diameter", Text("hub or neck diameter")),
            ("recess_diameter", Text("recess diameter")),
        ):
            least = bore + (10 if name == "hub_diameter" else 1) * gap
            most = outside if name == "hub_diameter" else min(self._outermost, outside) - 4 * gap
            if not least <= (getattr(self.spec, name) or least) <= most:
                _refuse(name, label, least, most)
        if self.body == SHANK and self.recess_diameter > self.shank["diameter"] - 1:
            _refuse("recess_diameter", Text("recess diameter"), gap, self.shank["diameter"] - 1)
        if self.recess_depth < self.last_face_height + gap:
            text = Text(
                "The last regrind reaches the recess's floor. Make it {least:g} mm deep or more."
            )
            raise DesignError(
                "body", "recess_depth", text.using(least=round_up(self.last_face_height + gap, 0.1))
            )
        least = max(self.grinding.rim_width, self.recess_depth) + 0.1 + (self.taper_length or 0)
        if self.height < least:
            text = Text(
                "The teeth, the recess and the mounting need a height of at least {least:g} mm."
            )
            raise DesignError("body", "height", text.using(least=round_up(least, 0.1)))


def _refuse(name: str, label: Text, least: float, most: float) -> None:
    text = Text(
        "Bore, recess, hub and the roots of the teeth must each be wider than the one before. "
        "Make the {label} from {least:g} to {most:g} mm."
    ).using(label=label, least=round_up(least, 0.01), most=round_down(most, 0.01))
    raise DesignError("body", name, text)
