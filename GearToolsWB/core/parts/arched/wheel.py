"""An arched wheel: a spur wheel's mid-plane, carried along an arc by one of four methods."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import asin
from GearToolsWB.core.geometry.plane import Arc, Outline, Piece, Trace, ends
from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.design import automatic, figure, settle
from GearToolsWB.core.model.findings import (
    NOTE,
    WARNING,
    Check,
    DesignError,
    Finding,
    note,
    warning,
)
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MICROMETER, MILLIMETER
from GearToolsWB.core.parts.arched import errors, limits
from GearToolsWB.core.parts.arched import spec as specs
from GearToolsWB.core.parts.arched.blades import can_be_copied, radial_root
from GearToolsWB.core.parts.arched.cuts import (
    SIDES,
    CorrectedCut,
    Cut,
    FormCut,
    SpacePiece,
    TrueCut,
)
from GearToolsWB.core.parts.arched.generated import GeneratedCut
from GearToolsWB.core.parts.arched.spec import ACCURACY, ArchedTeethSpec, ArchedWheelSpec
from GearToolsWB.core.parts.bores.blank import Blank
from GearToolsWB.core.parts.inspection.advice import size_of
from GearToolsWB.core.parts.inspection.gauging import Flanks
from GearToolsWB.core.parts.inspection.sizes import InspectedTeeth
from GearToolsWB.core.parts.involute.limits import LEAST_TIP_THICKNESS
from GearToolsWB.core.parts.involute.roots import Root, rack_cut_root
from GearToolsWB.core.parts.involute.teeth import Mate

ARCH = "Arch"
_CUTS: dict[str, type[Cut]] = {
    specs.FORM: FormCut,
    specs.CORRECTED: CorrectedCut,
    specs.GENERATED: GeneratedCut,
    specs.TRUE_INVOLUTE: TrueCut,
}


class ArchedTeeth(InspectedTeeth):
    """Every figure that it inherits is that of the mid-plane."""

    spec_type = ArchedTeethSpec
    spec: ArchedTeethSpec
    _last_cut: Cut | None = None

    @cached_property
    def form_cut(self) -> bool:
        return self.spec.method in (specs.FORM, specs.CORRECTED)

    @cached_property
    def _rack_root(self) -> Root:
        shift = self.profile_shift * self.module
        return rack_cut_root(self.rack, self.flank, self.spec.teeth, shift)

    @cached_property
    def root(self) -> Root:
        if self.form_cut and not can_be_copied(self._rack_root, self.spec.teeth):
            return radial_root(self)
        return self._rack_root

    @cached_property
    def arch_sense(self) -> int:
        """1 where the ends of the teeth lie counterclockwise from their middles."""
        return 1 if self.spec.arch_direction == specs.COUNTERCLOCKWISE else -1

    def cut_with(self, head_radius: float) -> Cut:
        """The last one is kept: a radius that is tried is often the one taken."""
        if self._last_cut is None or self._last_cut.head_radius != head_radius:
            self._last_cut = _CUTS[self.spec.method](self, head_radius)
        return self._last_cut

    @cached_property
    def cut(self) -> Cut:
        return self.cut_with(self.head_radius)

    def in_wheel_frame(self, points: Array, space: int = 0) -> Array:
        """Points of the cut, in the space that many pitches on from the one after the +X tooth."""
        turn = cmath.exp(1j * math.pi * (2 * space + 1) / self.spec.teeth)
        return (points if self.arch_sense > 0 else points.conjugate()) * turn

    def section_outline(self, offset: float) -> Outline:
        """At `offset` from the mid-plane. Its pieces are one space and the tip land after it."""

        def trace(piece: SpacePiece, side: int) -> Piece:
            def points(fraction: Array) -> Array:
                outward = np.asarray(fraction if side > 0 else 1 - fraction)
                return self.in_wheel_frame(piece(outward, offset, side * self.arch_sense))

            return Trace(points)

        def land(start: complex, end: complex) -> list[Piece]:
            angle = cmath.phase(start)
            arc = Arc(0j, abs(start), angle, angle + cmath.phase(end / start))
            return [arc] if abs(end - start) > self.tolerance / 100 else []

        down, up = ([trace(piece, side) for piece in self.cut.pieces] for side in (-1, 1))
        next_corner = ends(down[-1])[0] * cmath.exp(2j * math.pi / self.spec.teeth)
        root, tip = land(ends(down[0])[1], ends(up[0])[0]), land(ends(up[-1])[1], next_corner)
        return Outline([*reversed(down), *root, *up, *tip], self.spec.teeth)

    def can_be_cut_with(self, head_radius: float) -> bool:
        return limits.fault_of(self.cut_with(head_radius)) is None

    def _limited_error(self, cut: Cut) -> float:
        if self.spec.error_measure == specs.ERROR:
            return errors.profile_error(cut, cut.half_face)
        return float(errors.profile_deviations(cut, cut.half_face).max())

    @automatic
    def head_radius(self) -> float:
        if self.spec.allowed_error:
            return self.least_head_radius or specs.LARGEST_HEAD
        radius = max(5 * self.face_width, 20 * self.module)
        if not self.can_be_cut_with(radius):
            radius = limits.least_radius(self.can_be_cut_with, radius) or radius
            if not self.can_be_cut_with(radius):
                return radius
        # The deviation falls as 1 / R where the sections are eccentric, and else as 1 / R².
        power = 1 if self.spec.method == specs.FORM else 1 / 2
        deviation = errors.profile_deviations(self.cut_with(radius), self.face_width / 2).max()
        radius *= min(max(1.1 * deviation / self.total_profile_tolerance, 1) ** power, 8)
        step = 10.0 ** (math.floor(math.log10(radius)) - 1)
        return min(round_up(radius, step), specs.LARGEST_HEAD)

    @figure("Span, ball anvils", "Wk", MILLIMETER, group="Span", decimals=4)
    def span(self) -> float | None:
        """Over k teeth in the mid-plane. A flat jaw would bridge the concave flank."""
        return self._span_of(self.flanks)

    def _over_pins_of(self, flanks: Flanks) -> None:
        """A pin does not fit an arched space."""

    @figure("Arch height", "Δ", MILLIMETER, group=ARCH, decimals=4, headline=True)
    def arch_height(self) -> float:
        """How far the blades have moved sideways at the end faces."""
        return float(self.cut.arch(self.face_width / 2))

    @figure("Arch turn", "ϑ", DEGREE, group=ARCH, decimals=4)
    def arch_turn(self) -> float:
        """About the axis, from mid-plane to end face: the form methods' corrective angle."""
        return math.degrees(self.cut.turn(self.face_width / 2))

    @figure("Tooth angle at the ends", "ψ", DEGREE, group=ARCH)
    def end_angle(self) -> float:
        """Between the arc and the wheel's axis, at the end faces."""
        return asin(self.face_width / 2 / self.head_radius)

    @figure("Tip thickness at the ends", "sae", MILLIMETER, group=ARCH)
    def end_tip_thickness(self) -> float:
        """Along the tip circle in the end faces."""
        corners = self.cut.flank(1.0, self.face_width / 2, np.array(SIDES))
        return max(float(limits.tooth_angles(self.cut, corners)) * self.tip_diameter / 2, 0.0)

    @figure("Root diameter at the ends", "dfe", MILLIMETER, group=ARCH)
    def end_root_diameter(self) -> float:
        """Under the middle of a space in the end faces. A blank at rest is cut less deep there."""
        start = self.cut.pieces[0](np.asarray(0.0), self.face_width / 2, 1)
        return 2 * float(abs(start))

    @figure("Profile error, arch taken out", "θ", MICROMETER, group=ACCURACY, headline=True)
    def profile_error(self) -> float:
        """The published measure: how much wider one side of the space is in the end faces than in
        the mid-plane. It ignores where the section's center lies, so it sets no accuracy class."""
        return round(errors.profile_error(self.cut, self.face_width / 2), 8)

    @cached_property
    def _deviations(self) -> list[float]:
        return errors.profile_deviations(self.cut, self.face_width / 2).round(8).tolist()

    @figure(
        "Profile deviation about the axis", "Fα", MICROMETER, group=ACCURACY, decimals=1,
        headline=True,
    )  # fmt: skip
    def profile_deviation(self) -> float:
        """What a gear tester finds on the worse flank in the end faces: peak to valley from the
        form circle to the tip, against an involute about the wheel's own axis."""
        return max(self._deviations)

    @figure("Deviation of the convex flank", "", MICROMETER, group=ACCURACY, decimals=1)
    def convex_deviation(self) -> float:
        """Of the flank that the inner edges of the blades cut."""
        return self._deviations[0]

    @figure("Deviation of the concave flank", "", MICROMETER, group=ACCURACY, decimals=1)
    def concave_deviation(self) -> float:
        """Of the flank that the outer edges of the blades cut."""
        return self._deviations[1]

    @figure("Finest ISO 1328 class allowed", "A", group=ACCURACY, headline=True)
    def profile_class(self) -> int | None:
        """The finest class whose total profile tolerance holds the profile deviation. The errors
        of the machine and the tool come on top."""
        return size_of(self).class_met(total_profile=self.profile_deviation)

    @figure("Least head radius", "Rmin", MILLIMETER, group=ACCURACY, decimals=2, headline=True)
    def least_head_radius(self) -> float | None:
        """The least that keeps the allowed error."""
        if not self.spec.allowed_error:
            return None

        def keeps(head_radius: float) -> bool:
            cut = self.cut_with(head_radius)
            return not limits.fault_of(cut) and self._limited_error(cut) <= self.spec.allowed_error

        return limits.least_radius(keeps, max(self.face_width / 2, 0.1))

    def verify(self, explain: bool = True) -> None:
        super().verify(explain)
        if self.spec.method != specs.TRUE_INVOLUTE:
            limits.verify_tips(self)
        fault = limits.fault_of(self.cut)
        if fault is not None:
            least = limits.least_radius(self.can_be_cut_with, self.head_radius) if explain else None
            raise limits.refusal(fault, least)
        if self.spec.allowed_error and not (self.spec.head_radius or self.least_head_radius):
            raise DesignError("profile-error", "allowed_error", _OUT_OF_REACH)

    def review(self) -> Iterator[Check | Finding]:
        for item in super().review():
            if item.code != "undercut" or self.root is self._rack_root:
                yield item
        if self.root is not self._rack_root:
            text = Text(
                "A rack would undercut these teeth, and a form blade cannot copy that. The flanks "
                "run on radially below the base circle, where a mate's tips may hit them. Raise "
                "the profile shift to {least:.4f}, or generate the wheel."
            )
            least = round_up(self.minimum_shift or 0, 0.0001)
            yield warning("undercut", "profile_shift", text.using(least=least))
        if self.tip_thickness >= LEAST_TIP_THICKNESS * self.module:
            yield Check(
                Text("Tip thickness at the ends"), self.end_tip_thickness, MILLIMETER, "thin-tip",
                "head_radius",
                Text(
                    "At the end faces the tip is {value:.3f} mm thick, under the least of "
                    "{limit:.3f} mm. Use a larger head."
                ),
                at_least=LEAST_TIP_THICKNESS * self.module,
            )  # fmt: skip
        yield from self._review_accuracy()

    def _review_accuracy(self) -> Iterator[Check | Finding]:
        if self.spec.allowed_error:
            advice = Text(
                "The flanks are off by {value:.4f} mm, over the allowed {limit:.4f} mm. Make the "
                "head radius at least {least:g} mm, or automatic.", least=self.least_head_radius,
            )  # fmt: skip
            yield Check(
                Text("Error at the end faces"), self._limited_error(self.cut), MILLIMETER,
                "profile-error", "head_radius", advice if self.least_head_radius else _OUT_OF_REACH,
                at_most=self.spec.allowed_error,
            )  # fmt: skip
        if self.spec.method == specs.FORM and self.profile_deviation > self.tolerance:
            text = Text(
                "The end sections are {arch:.3f} mm off center, so a gear tester finds "
                "{deviation:.1f} µm, not the profile error of {error:.1f} µm. The form corrected "
                "method centers them.", arch=self.arch_height, error=1000 * self.profile_error,
                deviation=1000 * self.profile_deviation,
            )  # fmt: skip
            yield note("eccentric", "method", text)
        if self.spec.allowed_error:
            return
        generated = self.spec.method == specs.GENERATED
        advice = Text(
            "The profile deviation of {value:.4f} mm is over the {limit:.4f} mm that class {grade} "
            "allows. {remedy}", grade=self.spec.accuracy_class,
            remedy=Text("A mate generated by the same head still runs true with it.") if generated
            else Text("Use a larger head, a narrower face or another method."),
        )  # fmt: skip
        yield Check(
            Text("Profile deviation against the class"), self.profile_deviation, MILLIMETER,
            "profile-class", "head_radius", advice, at_most=self.total_profile_tolerance,
            level=NOTE if generated else WARNING,
        )  # fmt: skip


_OUT_OF_REACH = Text("No head keeps so small an error. Allow more, or choose another method.")


class ArchedWheel(ArchedTeeth, Blank):
    spec_type = ArchedWheelSpec
    spec: ArchedWheelSpec

    @automatic
    def section(self) -> float:
        return self.face_width / 2

    @cached_property
    def section_offset(self) -> float:
        """The section shown, within the face. The two halves of the face are alike."""
        return min(abs(self.section), self.face_width / 2)

    def verify(self, explain: bool = True) -> None:
        super().verify(explain)
        self.verify_blank()

    def review(self) -> Iterator[Check | Finding]:
        yield from super().review()
        yield from self.review_blank()
        if abs(self.section) > self.face_width / 2:
            text = Text("That section lies outside the wheel; the end face is shown.")
            yield note("section", "section", text)


def design_arched_wheel(spec: ArchedWheelSpec, mate: Mate | None = None) -> ArchedWheel:
    return settle(ArchedWheel, spec, mate=mate)
