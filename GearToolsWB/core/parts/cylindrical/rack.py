"""A rack. Its datum line is the X axis, its teeth point to +Y, and its width runs along Z."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos, tan
from GearToolsWB.core.geometry.plane import Line, Piece, Trace, arc_between, ends, shifted
from GearToolsWB.core.geometry.rounding import LEAST_CHAMFER, round_down, round_up
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.parameters import AUTOMATIC, choice, count, like, number
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.involute.end_chamfer import LARGEST_SHARE, LEAST_LEFT, chamfer_refusal
from GearToolsWB.core.parts.involute.limits import LEAST_TIP_THICKNESS, verify_herringbone
from GearToolsWB.core.parts.involute.roots import GeneratingRack
from GearToolsWB.core.parts.involute.spec import FORM, TeethSpec, ToothSystem
from GearToolsWB.core.parts.involute.system import RackSystem
from GearToolsWB.core.parts.involute.teeth import TOOTH
from GearToolsWB.core.standards.thickness_fits import Thinning, thinning

_PINION = "With a pinion"
# In millimeters: a shorter root land is a fully rounded root, up to rounding errors.
SHORTEST_LAND = 2e-7


@dataclass(frozen=True)
class RackSpec(ToothSystem):
    teeth: int = count("Teeth", "z", 20, (1, 2000), "Whole teeth; both ends lie in mid-space.")
    height: float | None = number(
        "Height", "H", MILLIMETER, AUTOMATIC, (0.01, 5000),
        "From the datum line to the back. Automatic: 9 modules, which makes a square bar.",
    )  # fmt: skip
    thickness_allowance: float = like(TeethSpec, "thickness_allowance")
    thickness_fit: str | None = like(TeethSpec, "thickness_fit")
    herringbone: bool = like(TeethSpec, "herringbone")
    end_chamfer: float = like(TeethSpec, "end_chamfer")
    output: str = choice(
        "Output", ("solid", "outline"), "solid",
        "A solid, or only the wire of the section at z = 0.", group=FORM,
    )  # fmt: skip
    pinion_teeth: int = like(
        TeethSpec, "teeth", label="Pinion teeth", symbol="z1", default=20, group=_PINION,
        help="For the mounting distance, the travel and a thickness fit.", geometric=False,
    )  # fmt: skip
    pinion_shift: float = like(
        TeethSpec, "profile_shift", label="Pinion shift", symbol="x1", group=_PINION,
        help="For the mounting distance only.", geometric=False,
    )  # fmt: skip


class Rack(RackSystem):
    spec_type = RackSpec
    spec: RackSpec

    @cached_property
    def fitted_thinning(self) -> Thinning | None:
        """A fit goes by the size of the pinion."""
        fit, sizes = self.spec.thickness_fit, [self.transverse_module * self.spec.pinion_teeth] * 2
        return thinning(fit, self.module, self.pressure_angle, *sizes) if fit else None

    @cached_property
    def thinning(self) -> float:
        fit = self.fitted_thinning
        return fit.allowance if fit else self.spec.thickness_allowance

    @property
    def thickness_allowance(self) -> float:
        return self.thinning

    @automatic
    def height(self) -> float:
        return 9 * self.module

    @figure("Length", "L", MILLIMETER, decimals=4, headline=True)
    def length(self) -> float:
        """Whole pitches, so that racks butt together. A helical rack's ends follow its teeth."""
        return self.spec.teeth * self.transverse_pitch

    @figure("Overall height", "Ha", MILLIMETER, headline=True)
    def overall_height(self) -> float:
        """From the back to the tips."""
        return self.height + self.addendum

    @figure("Addendum", "ha", MILLIMETER, group=TOOTH)
    def addendum(self) -> float:
        """From the datum line to the tips; also the chordal height."""
        return self.addendum_factor * self.module

    @figure("Dedendum", "hf", MILLIMETER, group=TOOTH)
    def dedendum(self) -> float:
        """From the datum line to the root."""
        return self.dedendum_factor * self.module

    @figure("Normal tooth thickness", "sn", MILLIMETER, group=TOOTH, decimals=4, headline=True)
    def tooth_thickness(self) -> float:
        """On the datum line, less the allowance; also the chordal thickness."""
        return self.normal_pitch / 2 - self.thinning

    @figure("Normal tip thickness", "san", MILLIMETER, group=TOOTH)
    def tip_thickness(self) -> float:
        """Width of the tip land, square to the teeth."""
        return self.tooth_thickness - 2 * self.addendum * tan(self.pressure_angle)

    @figure("Mounting distance", "a", MILLIMETER, group=_PINION, decimals=4)
    def mounting_distance(self) -> float:
        """From the rack's back to the pinion's axis."""
        radius = self.transverse_module * self.spec.pinion_teeth / 2
        return self.height + radius + self.spec.pinion_shift * self.module

    @figure("Travel per turn", "l", MILLIMETER, group=_PINION, decimals=4)
    def travel_per_turn(self) -> float:
        """Of the pinion."""
        return self.spec.pinion_teeth * self.transverse_pitch

    @cached_property
    def slant(self) -> float:
        """How far a tooth moves along X per millimeter along Z: as on top of a large wheel."""
        return -tan(self.spec.helix_angle)

    def offset_at(self, height: float) -> float:
        """How far the section at z = `height` lies along X from that at z = 0."""
        return self.slant * (
            min(height, self.face_width - height) if self.spec.herringbone else height
        )

    @cached_property
    def tooth(self) -> list[Piece]:
        """The tooth on x = 0 from root to root, toward +X, without the root lands."""
        return self.inset_tooth(0.0)

    def _tip_corner(self, inset: float) -> complex:
        narrowed = inset * tan(45 - self.transverse_pressure_angle / 2)
        half = self.tip_thickness / 2 / cos(self.spec.helix_angle)
        return complex(half - narrowed, self.addendum - inset)

    def inset_tooth(self, inset: float) -> list[Piece]:
        """Its outline, moved that far into the metal."""
        space = GeneratingRack(
            self.module,
            self.pressure_angle,
            self.spec.helix_angle,
            self.dedendum,
            self.normal_pitch - self.tooth_thickness,
            self.root_radius_factor * self.module,
        )
        middle = self.transverse_pitch / 2

        def rounding(fraction: Array) -> Array:
            # The mating rack's tooth points along -X; here the space points along -Y.
            points, normals = space.rounding(1 - fraction)
            return middle + 1j * (points + inset * normals).conjugate()

        fillet: Piece = Trace(rounding)
        start, end = ends(fillet)
        if not self.spec.helix_angle and space.tip_radius:
            fillet = arc_between(end + 1j * (space.tip_radius + inset), start, end)
        corner = self._tip_corner(inset)
        side = [Line(corner, start), fillet]
        if abs(np.subtract(*space.rounding(np.array([0.0, 1.0]))[0])) <= self.tolerance:
            side = [Line(corner, end + corner.real - self._tip_corner(0.0).real)]
        return [*map(_across_y, reversed(side)), Line(-corner.conjugate(), corner), *side]

    @cached_property
    def outline(self) -> list[Piece]:
        """The whole section at z = 0, without a chamfer. It starts with the first tooth."""
        pitch = self.transverse_pitch
        tooth = [shifted(piece, pitch / 2) for piece in self.tooth]
        first, last = ends(tooth[0])[0], ends(tooth[-1])[1]
        start, end, back = 1j * first.imag, self.length + 1j * first.imag, -1j * self.height
        corners = [end, self.length + back, back, start]
        land = [Line(last, first + pitch)] if first.real > SHORTEST_LAND else []
        if land:
            corners = [end - first.real, *corners, first]
        offsets = pitch * np.arange(self.spec.teeth)
        pieces = [
            shifted(piece, offset) for offset in offsets.tolist() for piece in [*tooth, *land]
        ]
        return [*pieces[: len(pieces) - len(land)], *map(Line, corners, corners[1:])]

    def verify(self) -> None:
        super().verify()
        if self.tip_thickness < self.tolerance:
            highest = self.tooth_thickness / 2 / tan(self.pressure_angle) / self.module
            text = Text(
                "The teeth come to a point. Make the addendum factor under {limit:.2f}, or reduce "
                "the thickness allowance."
            )
            name = "addendum_factor" if highest > 0.1 else "thickness_allowance"
            raise DesignError(
                "pointed", name, text.using(limit=max(round_down(highest, 0.01), 0.1))
            )
        if self.root_radius_factor >= 0.9 * (self.addendum_factor + self.dedendum_factor):
            text = Text("The root radius leaves no straight flank. Reduce it.")
            raise DesignError("root-radius", "root_radius_factor", text)
        least = self.dedendum + 0.05 * self.module
        if self.height < least:
            text = Text(
                "The spaces break through the back. Make the height at least {limit:.2f} mm."
            )
            raise DesignError("height", "height", text.using(limit=round_up(least, 0.01)))
        verify_herringbone(self.spec.herringbone, self.spec.helix_angle)
        land = self._tip_corner(0.0).real - LEAST_LEFT * self.module / 2
        most = min(
            land / tan(45 - self.transverse_pressure_angle / 2), self.height - least,
            LARGEST_SHARE * self.face_width, (self.addendum + self.dedendum) / 3,
        )  # fmt: skip
        if self.spec.end_chamfer and not LEAST_CHAMFER <= self.spec.end_chamfer <= most:
            raise chamfer_refusal(most)

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        yield Check(
            Text("Normal tip thickness"), self.tip_thickness, MILLIMETER, "thin-tip",
            "addendum_factor",
            Text("The tip is {value:.3f} mm thick, under the least of {limit:.3f} mm. Shorten it."),
            at_least=LEAST_TIP_THICKNESS * self.module,
        )  # fmt: skip


def _across_y(piece: Piece) -> Piece:
    """The image in the Y axis, run backwards."""
    start, end = (-point.conjugate() for point in reversed(ends(piece)))
    if isinstance(piece, Line):
        return Line(start, end)
    if isinstance(piece, Trace):
        return Trace(lambda fraction: -piece.at(1 - fraction).conjugate())
    return arc_between(-piece.center.conjugate(), start, end)
