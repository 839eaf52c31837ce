"""The teeth of one cylindrical wheel, as they are cut."""

from __future__ import annotations

import math
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import acos, atan, cos, sin, tan
from GearToolsWB.core.geometry.involute import Involute
from GearToolsWB.core.geometry.plane import Outline
from GearToolsWB.core.geometry.solvers import solve
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import Check, Finding
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.parts.involute import limits, ring
from GearToolsWB.core.parts.involute.end_chamfer import EndChamfer
from GearToolsWB.core.parts.involute.profile import Profile
from GearToolsWB.core.parts.involute.provider import InvoluteWork
from GearToolsWB.core.parts.involute.ring_tips import ShapedTips, shaped_tips
from GearToolsWB.core.parts.involute.roots import (
    GeneratingPinion,
    GeneratingRack,
    Root,
    rack_cut_root,
)
from GearToolsWB.core.parts.involute.spec import TeethSpec
from GearToolsWB.core.parts.involute.system import PITCHES, RackSystem
from GearToolsWB.core.parts.work import Work
from GearToolsWB.core.standards import thickness_fits

DIAMETERS = "Diameters"
TOOTH = "Tooth"


@dataclass(frozen=True)
class Mate:
    """The other wheel of a pair, and how the two mesh."""

    teeth: Teeth
    center_distance: float
    working_pressure_angle: float
    # Radius of curvature of the wheel's own flank where its contact with the mate begins.
    active_curvature: float


class Teeth(RackSystem):
    spec_type = TeethSpec
    spec: TeethSpec
    mate: Mate | None = None

    @cached_property
    @formula("transverse_profile_shift / cos(helix_angle)")
    def profile_shift(self) -> float:
        if self.spec.transverse_profile_shift is not None:
            return self.spec.transverse_profile_shift / cos(self.spec.helix_angle)
        return self.spec.profile_shift

    @automatic
    @formula("profile_shift * cos(helix_angle)")
    def transverse_profile_shift(self) -> float:
        return self.profile_shift * cos(self.spec.helix_angle)

    @cached_property
    def fitted_thinning(self) -> thickness_fits.Thinning | None:
        """Alone, a wheel is taken to run with a mate of its own size."""
        fit, size = self.spec.thickness_fit, self.reference_diameter
        return (
            thickness_fits.thinning(fit, self.module, self.pressure_angle, size, size)
            if fit
            else None
        )

    @cached_property
    def thinning(self) -> float:
        return (
            self.fitted_thinning.allowance
            if self.fitted_thinning
            else self.spec.thickness_allowance
        )

    @cached_property
    @formula("TABLE")
    def thickness_allowance(self) -> float:
        return self.thinning

    @cached_property
    def outward(self) -> int:
        """The sense, along the radius, from root to tip: 1, or -1 for a ring."""
        return -1 if self.spec.internal else 1

    @figure("Reference diameter", "d", MILLIMETER, group=DIAMETERS, headline=True)
    @formula("transverse_module * teeth")
    def reference_diameter(self) -> float:
        """The circle on which the generating rack rolls."""
        return self.transverse_module * self.spec.teeth

    @figure("Base diameter", "db", MILLIMETER, group=DIAMETERS)
    @formula("reference_diameter * cos(transverse_pressure_angle)")
    def base_diameter(self) -> float:
        """The circle from which the involute unwinds."""
        return self.reference_diameter * cos(self.transverse_pressure_angle)

    @cached_property
    def nominal_tip_diameter(self) -> float:
        """With the full addendum of the basic rack."""
        height = self.profile_shift + self.outward * self.addendum_factor
        return self.reference_diameter + 2 * self.module * height

    @cached_property
    def blank_tip_diameter(self) -> float:
        """The tip diameter before cutting, which may take a pointed tooth lower."""
        if self.spec.tip_diameter is not None:
            return self.spec.tip_diameter
        if self.spec.internal:
            shaped = self.shaped_tips.diameter if self.shaped_tips else self.nominal_tip_diameter
            return max(shaped, 2 * self.cutter.least_ring_tip_radius)
        return self.nominal_tip_diameter

    @cached_property
    def shaped_tips(self) -> ShapedTips | None:
        """Of a ring whose full tips no real cutter leaves whole."""
        return shaped_tips(self)

    @cached_property
    @formula(
        "TRACE if profile.pointed or 2 * profile.tip_radius != blank_tip_diameter else "
        "reference_diameter + 2 * module * (profile_shift + outward * addendum_factor) if "
        "blank_tip_diameter == nominal_tip_diameter else MATE if mate else SEARCH"
    )
    def tip_diameter(self) -> float:
        """What is left: the blank's diameter, or the point of a pointed tooth."""
        return 2 * self.profile.tip_radius

    @figure("Root diameter", "df", MILLIMETER, group=DIAMETERS, headline=True)
    @formula("reference_diameter + 2 * module * (profile_shift - outward * dedendum_factor)")
    def root_diameter(self) -> float:
        """The bottom of the tooth spaces."""
        depth = self.profile_shift - self.outward * self.dedendum_factor
        return self.reference_diameter + 2 * self.module * depth

    @figure("Root form diameter", "dFf", MILLIMETER, group=DIAMETERS, headline=True)
    @formula(
        "TRACE if internal or root.undercut or profile_shift < minimum_shift else "
        "sqrt(base_diameter**2 + (2 * module * (profile_shift - minimum_shift) / "
        "sin(transverse_pressure_angle))**2)"
    )
    def form_diameter(self) -> float:
        """Where the involute meets the fillet, or the undercut."""
        return 2 * self.root.form_radius

    @figure("Tip form diameter", "dFa", MILLIMETER, group=DIAMETERS)
    @formula("tip_diameter - outward * 2 * tip_chamfer if profile.chamfer else tip_diameter")
    def tip_form_diameter(self) -> float:
        """Where the flank ends, at the tip or at its chamfer."""
        return 2 * self.profile.flank_top_radius

    @figure("Start of active profile", "dNf", MILLIMETER, group=DIAMETERS)
    @formula("MATE")
    def active_root_diameter(self) -> float | None:
        """How far toward the root the mate touches the involute."""
        if self.mate is None:
            return None
        reached = math.hypot(self.base_diameter, 2 * max(self.mate.active_curvature, 0.0))
        return (min if self.spec.internal else max)(reached, self.form_diameter)

    @figure("Addendum", "ha", MILLIMETER, group=TOOTH)
    @formula(
        "(reference_diameter - tip_diameter) / 2 if internal else (tip_diameter - "
        "reference_diameter) / 2"
    )
    def addendum(self) -> float:
        """From the reference circle to the tip."""
        return self.outward * (self.tip_diameter - self.reference_diameter) / 2

    @figure("Dedendum", "hf", MILLIMETER, group=TOOTH)
    @formula(
        "(root_diameter - reference_diameter) / 2 if internal else (reference_diameter - "
        "root_diameter) / 2"
    )
    def dedendum(self) -> float:
        """From the reference circle to the root."""
        return self.outward * (self.reference_diameter - self.root_diameter) / 2

    @figure("Tooth depth", "h", MILLIMETER, group=TOOTH)
    @formula("addendum + dedendum")
    def tooth_depth(self) -> float:
        """From tip to root."""
        return self.addendum + self.dedendum

    @figure("Normal tooth thickness", "sn", MILLIMETER, group=TOOTH, decimals=4, headline=True)
    @formula(
        "module * (pi / 2 + outward * 2 * profile_shift * tan(pressure_angle)) - "
        "thickness_allowance"
    )
    def tooth_thickness(self) -> float:
        """Along the reference cylinder, square to the teeth, less the allowance."""
        gained = 2 * self.outward * self.profile_shift * tan(self.pressure_angle)
        return self.module * (math.pi / 2 + gained) - self.thinning

    @figure("Transverse tooth thickness", "st", MILLIMETER, group=TOOTH, decimals=4)
    @formula("tooth_thickness / cos(helix_angle)")
    def transverse_thickness(self) -> float:
        """Along the reference circle, less the allowance."""
        return self.tooth_thickness / cos(self.spec.helix_angle)

    @figure("Normal space width", "en", MILLIMETER, group=TOOTH, decimals=4)
    @formula("normal_pitch - tooth_thickness")
    def space_width(self) -> float:
        """Between two teeth along the reference cylinder, square to the teeth."""
        return self.normal_pitch - self.tooth_thickness

    @figure("Normal tip thickness", "san", MILLIMETER, group=TOOTH, headline=True)
    @formula(
        "TRACE if tip_chamfer or tip_relief or profile.pointed else tip_diameter * "
        "(transverse_thickness / reference_diameter + outward * "
        "(inv(transverse_pressure_angle) - inv(tip_pressure_angle))) * cos(βa)",
        βa="atan(tan(helix_angle) * tip_diameter / reference_diameter)",
    )
    def tip_thickness(self) -> float:
        """Width of the tip land at mid-face, square to the teeth, after chamfer and relief."""
        if self.profile.pointed:
            return 0.0
        transverse = self.profile.tip_half_angle * self.tip_diameter
        return transverse * cos(self.helix_angle_at(self.tip_diameter))

    @figure("Least shift without undercut", "xmin", group=TOOTH, decimals=4, headline=True)
    @formula(
        "dedendum_factor - root_radius_factor * (1 - sin(pressure_angle)) - teeth * "
        "sin(transverse_pressure_angle)**2 / (2 * cos(helix_angle))"
    )
    def minimum_shift(self) -> float | None:
        """Below this shift the rack cuts into the involute."""
        if self.spec.internal:
            return None
        reach = self.reference_diameter / 2 * sin(self.transverse_pressure_angle) ** 2
        return (self.rack.flank_depth - reach) / self.module

    @figure("Least teeth without undercut", "zmin", group=TOOTH)
    @formula(
        "2 * cos(helix_angle) * max(dedendum_factor - root_radius_factor * (1 - "
        "sin(pressure_angle)) - profile_shift, 0) / sin(transverse_pressure_angle)**2"
    )
    def minimum_teeth(self) -> float | None:
        """With fewer teeth than this, at this shift, the rack cuts into the involute."""
        if self.spec.internal:
            return None
        depth = max(self.rack.flank_depth - self.profile_shift * self.module, 0.0)
        return 2 * depth / sin(self.transverse_pressure_angle) ** 2 / self.transverse_module

    @figure("Virtual tooth count", "zv", group=TOOTH)
    @formula("teeth / cos(helix_angle)**3")
    def virtual_teeth(self) -> float:
        """Teeth of the spur wheel that matches the normal section: z / cos³ β."""
        return self.spec.teeth / cos(self.spec.helix_angle) ** 3

    @figure("Tip pressure angle", "αa", DEGREE, group=PITCHES)
    @formula("acos(min(base_diameter / tip_diameter, 1))")
    def tip_pressure_angle(self) -> float:
        """The transverse pressure angle on the tip circle."""
        return acos(min(self.base_diameter / self.tip_diameter, 1.0))

    @figure("Lead", "pz", MILLIMETER, group=PITCHES)
    @formula("axial_pitch * teeth")
    def lead(self) -> float | None:
        """Axial advance of a helical tooth in one turn."""
        return None if self.axial_pitch is None else self.axial_pitch * self.spec.teeth

    def curvature_at(self, diameter: float) -> float:
        """The involute's radius of curvature on that circle."""
        return self.flank.curvature_radius(diameter / 2)

    def helix_angle_at(self, diameter: float) -> float:
        return atan(tan(self.spec.helix_angle) * diameter / self.reference_diameter)

    @cached_property
    def twist(self) -> float:
        """Radians by which the section turns per millimeter along the axis, from z = 0."""
        return 2 * tan(self.spec.helix_angle) / self.reference_diameter

    @cached_property
    def toothed_spans(self) -> list[tuple[float, float]]:
        """The ranges of z that carry one helix each."""
        if not self.spec.herringbone:
            return [(0.0, self.face_width)]
        half = (self.face_width - self.spec.groove_width) / 2
        return [(0.0, half), (self.face_width - half, self.face_width)]

    @cached_property
    def flank_width(self) -> float:
        """Of one helix along the axis, between the chamfers of its ends."""
        start, end = self.toothed_spans[0]
        return end - start - self.spec.end_chamfer * (1 if self.spec.herringbone else 2)

    @cached_property
    def chamfered_ends(self) -> EndChamfer | None:
        return EndChamfer(self, self.spec.end_chamfer) if self.spec.end_chamfer else None

    def turn_at(self, height: Array) -> Array:
        """Radians by which the section at z = `height` is turned from the one at z = 0."""
        if self.spec.herringbone:
            return self.twist * (self.face_width / 2 - abs(height - self.face_width / 2))
        return self.twist * height

    @cached_property
    def flank(self) -> Involute:
        """The flank of the lobe on +X: a tooth, or a ring's space."""
        width = self.space_width if self.spec.internal else self.tooth_thickness
        transverse = width / cos(self.spec.helix_angle)
        return Involute.through(self.reference_diameter, transverse, self.transverse_pressure_angle)

    @cached_property
    def rack(self) -> GeneratingRack:
        return GeneratingRack(
            self.module,
            self.pressure_angle,
            self.spec.helix_angle,
            addendum=self.dedendum_factor * self.module,
            thickness=self.normal_pitch / 2 + self.thinning,
            tip_radius=self.root_radius_factor * self.module,
        )

    @automatic
    @formula("SEARCH")
    def cutter_teeth(self) -> int | None:
        return ring.choose_cutter_teeth(self) if self.spec.internal else None

    @cached_property
    def cutter(self) -> GeneratingPinion:
        """The tool that generates a ring."""
        return ring.generating_pinion(self, self.cutter_teeth or 0)

    @cached_property
    def root_radius_room(self) -> float:
        if self.spec.internal:
            return self.cutter.largest_tip_radius / self.module
        return super().root_radius_room

    @cached_property
    def root(self) -> Root:
        if self.spec.internal:
            return self.cutter.root(self.root_radius_factor * self.module)
        shift = self.profile_shift * self.module
        return rack_cut_root(self.rack, self.flank, self.spec.teeth, shift)

    @automatic
    @formula("RULE")
    def tip_relief_length(self) -> float:
        top = self.blank_tip_diameter / 2 - self.outward * self.spec.tip_chamfer
        whole = self.flank.curvature_radius(top) - self.flank.curvature_radius(
            self.root.form_radius
        )
        return min(0.3 * self.base_pitch, abs(whole) / 2)

    @cached_property
    def profile(self) -> Profile:
        reach = self.blank_tip_diameter / 2
        if not self.spec.internal:
            # Far past their point the flanks wind on around the axis, and would seem to part again.
            reach = min(reach, 1.05 * self.flank.radius_at_half_angle(0.0) + self.spec.tip_chamfer)
        blank = self._profile_to(reach)
        if self.spec.tip_chamfer or blank.tip_half_angle >= 0:
            return blank
        lowest = self.root.form_radius
        if self._profile_to(lowest).tip_half_angle <= 0:
            return blank
        return self._profile_to(
            solve(lambda tip: self._profile_to(tip).tip_half_angle, lowest, blank.tip_radius)
        )

    def _profile_to(self, tip_radius: float) -> Profile:
        spec, shortest = self.spec, self.tolerance / 2
        return Profile(
            spec.teeth,
            spec.internal,
            self.flank,
            self.root,
            tip_radius,
            shortest,
            spec.tip_chamfer if spec.tip_chamfer >= shortest else 0.0,
            spec.tip_relief,
            self.tip_relief_length,
        )

    @cached_property
    def outline(self) -> Outline:
        """The transverse section where no crowning is taken off, turned as at z = 0."""
        return self.profile.outline()

    @cached_property
    def work(self) -> Work:
        return InvoluteWork(self, self.turn_at)

    def linked_geometry(self) -> Hashable:
        return ()

    def verify(self, explain: bool = True) -> None:
        """Without `explain`, a refusal skips the search for the values that would work."""
        if self.spec.internal:
            ring.verify(self)
        super().verify()
        limits.verify(self, explain)
        if self.chamfered_ends:
            self.chamfered_ends.verify()

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        yield from limits.review(self)
