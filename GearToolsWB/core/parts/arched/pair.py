"""Two arched wheels in mesh. In the mid-plane they are a spur pair."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

import numpy as np

from GearToolsWB.core.model.design import Look, automatic, figure
from GearToolsWB.core.model.findings import Check, DesignError, Finding
from GearToolsWB.core.model.parameters import Keywords, parameters_of
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.arched import limits
from GearToolsWB.core.parts.arched import spec as specs
from GearToolsWB.core.parts.arched.arch import ARCH
from GearToolsWB.core.parts.arched.mesh import APART, Mesh, Setting, mesh_of
from GearToolsWB.core.parts.arched.spec import ArchedPairSpec, ArchedSystem, ArchedWheelSpec
from GearToolsWB.core.parts.arched.wheel import ArchedWheel, design_arched_wheel
from GearToolsWB.core.parts.cylindrical.members import CONTACT
from GearToolsWB.core.parts.cylindrical.pair import Pair, design_pair
from GearToolsWB.core.parts.cylindrical.pair_limits import LEAST_CLEARANCE
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL, PairSpec

_GAP: Look = {"unit": MICROMETER, "group": "Along the face", "decimals": 1}
_ROLES = (PINION, WHEEL)


class ArchedPair(Pair):
    spec_type = ArchedPairSpec
    spec: ArchedPairSpec

    @cached_property
    def _mid_plane(self) -> Pair:
        return design_pair(PairSpec(**{**self.spec.values(of=PairSpec), "rotation": 0}))

    def member_values(self, role: str, head_radius: float | None) -> Keywords:
        """The inputs of one wheel that the pair sets."""
        spur = self._mid_plane
        values = {
            **self.spec.values(of=ArchedSystem),
            **spur.member(role).spec.values(),
            **spur.backlash_limits.tolerances_of(role),
            "head_radius": head_radius,
        }
        if role == WHEEL:
            same = self.spec.arch_direction == specs.CLOCKWISE
            values["arch_direction"] = specs.COUNTERCLOCKWISE if same else specs.CLOCKWISE
        declared = parameters_of(ArchedWheelSpec)
        return {name: value for name, value in values.items() if name in declared}

    def _wheel(self, role: str, head_radius: float | None) -> ArchedWheel:
        try:
            return design_arched_wheel(ArchedWheelSpec(**self.member_values(role, head_radius)))
        except DesignError as error:
            finding = self.members.own_finding(role, error.finding)
            raise DesignError(finding.code, finding.parameter, finding.text) from None

    @automatic
    def head_radius(self) -> float:
        return max(self._wheel(role, None).arch.head_radius for role in _ROLES)

    @cached_property
    def pinion(self) -> ArchedWheel:
        return self._wheel(PINION, self.head_radius)

    @cached_property
    def wheel(self) -> ArchedWheel:
        return self._wheel(WHEEL, self.head_radius)

    @cached_property
    def mesh(self) -> Mesh:
        setting = Setting(
            self.center_distance, self.working_pressure_angle, self.backlash, self.contact_range
        )
        return mesh_of(self.pinion, self.wheel, setting)

    @figure("Arch height", "Δ", MILLIMETER, group=ARCH, decimals=4)
    def arch_height(self) -> float:
        """How far the blades have moved sideways at the end faces."""
        return self.pinion.arch.arch_height

    @figure("Overlap ratio", "εβ", group=CONTACT)
    def overlap_ratio(self) -> float:
        """The arch height in pitches. It counts only where the ends of the teeth bear."""
        return self.arch_height / self.normal_pitch

    def _resolved(self, gap: float) -> float | None:
        """None where the flanks never meet; 0 where it is within the error of the search."""
        if abs(gap) > APART / 2:
            return None
        return round(float(gap), 7) if abs(gap) > self.tolerance / 4 else 0.0

    def gaps_along_face(self) -> list[list[float | None]]:
        """For each flank of the pinion, the least gap in each section of `mesh`."""
        flanks = self.mesh.flanks
        return [list(map(self._resolved, one.section_gaps.min(axis=1).tolist())) for one in flanks]

    @figure("Gap at the end faces", headline=True, **_GAP)
    def end_gap(self) -> float | None:
        """The least gap there through a whole mesh, on either flank, when the wheels turn in true
        ratio with their mid-plane flanks touching. Negative: the teeth overlap."""
        return self._resolved(min(flank.section_gaps[-1].min() for flank in self.mesh.flanks))

    @figure("Greatest overlap", headline=True, **_GAP)
    def greatest_overlap(self) -> float:
        """The same anywhere along the face, as a depth. 0: the teeth do not interfere."""
        return max(self._resolved(-min(flank.lag.min() for flank in self.mesh.flanks)) or 0.0, 0.0)

    @figure("Transmission error", headline=True, **_GAP)
    def transmission_error(self) -> float | None:
        """Peak to valley along the line of action, for rigid teeth without load, driving on the
        worse flank."""
        return self._resolved(max(np.ptp(flank.lag) for flank in self.mesh.flanks))

    @figure("Running backlash", "", MILLIMETER, group=_GAP["group"], decimals=4)
    def running_backlash(self) -> float | None:
        """The least free play over the whole face and a whole mesh. Negative: the pair jams."""
        convex, concave = self.mesh.flanks
        return self._resolved(float((convex.lag + concave.lag).min()) + self.backlash)

    def verify(self) -> None:
        _ = self._mid_plane
        try:
            _ = self.pinion, self.wheel
        except DesignError as error:
            if error.parameter == "head_radius":
                self._refuse_head()
            raise

    def _refuse_head(self) -> None:
        """Name a radius that suits both wheels."""
        wheels = [self._wheel(role, None) for role in _ROLES]
        faults = (limits.fault_of(one.arch.cut_with(self.head_radius)) for one in wheels)
        least = limits.least_radius(
            lambda radius: all(one.arch.can_be_cut_with(radius) for one in wheels), self.head_radius
        )
        raise limits.refusal(next(filter(None, faults)), least) from None

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        yield Check(
            Text("Overlap along the face"), self.greatest_overlap, MILLIMETER, "interference",
            "method",
            Text(
                "The flanks overlap by up to {value:.4f} mm, so the pair runs unevenly on the "
                "edges of its teeth, or jams without backlash. Choose another method, or a "
                "larger head."
            ),
            at_most=self.tolerance,
        )  # fmt: skip
        clearance = min(
            self.center_distance - (one.arch.end_root_diameter + other.tip_diameter) / 2
            for one, other in ((self.pinion, self.wheel), (self.wheel, self.pinion))
        )
        least = LEAST_CLEARANCE * self.module
        if (
            self.spec.method == specs.FORM
            and min(self.pinion_clearance, self.wheel_clearance) >= least
        ):
            yield Check(
                Text("Root clearance at the ends"), clearance, MILLIMETER,
                "interference" if clearance < 0 else "low-clearance", "head_radius",
                Text(
                    "At the end faces the tips clear the roots by {value:.3f} mm, under the least "
                    "of {limit:.3f} mm. Use a larger head."
                ),
                at_least=least,
            )  # fmt: skip


def paired_arched_wheel(pair: ArchedPair, role: str, **own: object) -> ArchedWheel:
    """One wheel of `pair`, which overrules what `own` says of its teeth and tolerances."""
    values: Keywords = {**own, **pair.member_values(role, pair.head_radius)}
    return design_arched_wheel(ArchedWheelSpec(**values), pair.mate_of(role))
