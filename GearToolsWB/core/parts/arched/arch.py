"""The arc along which the teeth run: its radius, the cut that it gives, and its errors."""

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
from GearToolsWB.core.model.design import automatic, figure
from GearToolsWB.core.model.findings import NOTE, WARNING, Check, DesignError, Finding, note
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MICROMETER, MILLIMETER
from GearToolsWB.core.parts.arched import errors, limits
from GearToolsWB.core.parts.arched import spec as specs
from GearToolsWB.core.parts.arched.cuts import (
    SIDES,
    CorrectedCut,
    Cut,
    FormCut,
    SpacePiece,
    TrueCut,
)
from GearToolsWB.core.parts.arched.generated import GeneratedCut
from GearToolsWB.core.parts.arched.spec import ACCURACY, ArchedWheelSpec
from GearToolsWB.core.parts.inspection.advice import size_of
from GearToolsWB.core.parts.involute.limits import LEAST_TIP_THICKNESS
from GearToolsWB.core.parts.involute.teeth import Teeth

ARCH = "Arch"
_CUTS: dict[str, type[Cut]] = {
    specs.FORM: FormCut,
    specs.CORRECTED: CorrectedCut,
    specs.GENERATED: GeneratedCut,
    specs.TRUE_INVOLUTE: TrueCut,
}
_OUT_OF_REACH = Text("No head keeps so small an error. Allow more, or choose another method.")
# The least automatic head radius, in face widths and in modules.
_USUAL_FACES, _USUAL_MODULES = 5, 20


class Arch:
    def __init__(self, spec: ArchedWheelSpec, teeth: Teeth, allowed_deviation: float) -> None:
        """`teeth` are those of the mid-plane, and the deviation is that of the accuracy class."""
        self.spec, self.teeth, self._allowed_deviation = spec, teeth, allowed_deviation
        self._last_cut: Cut | None = None

    @cached_property
    def sense(self) -> int:
        """1 where the ends of the teeth lie counterclockwise from their middles."""
        return 1 if self.spec.arch_direction == specs.COUNTERCLOCKWISE else -1

    def cut_with(self, head_radius: float) -> Cut:
        """The last one is kept: a radius that is tried is often the one taken."""
        if self._last_cut is None or self._last_cut.head_radius != head_radius:
            self._last_cut = _CUTS[self.spec.method](self.teeth, head_radius)
        return self._last_cut

    @cached_property
    def cut(self) -> Cut:
        return self.cut_with(self.head_radius)

    def in_wheel_frame(self, points: Array, space: int = 0) -> Array:
        """Points of the cut, in the space that many pitches on from the one after the +X tooth."""
        turn = cmath.exp(1j * math.pi * (2 * space + 1) / self.spec.teeth)
        return (points if self.sense > 0 else points.conjugate()) * turn

    def section_outline(self, offset: float) -> Outline:
        """At `offset` from the mid-plane. Its pieces are one space and the tip land after it."""

        def trace(piece: SpacePiece, side: int) -> Piece:
            def points(fraction: Array) -> Array:
                outward = np.asarray(fraction if side > 0 else 1 - fraction)
                return self.in_wheel_frame(piece(outward, offset, side * self.sense))

            return Trace(points)

        def land(start: complex, end: complex) -> list[Piece]:
            angle = cmath.phase(start)
            arc = Arc(0j, abs(start), angle, angle + cmath.phase(end / start))
            return [arc] if abs(end - start) > self.teeth.tolerance / 100 else []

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
    @formula("SEARCH")
    def head_radius(self) -> float:
        if self.spec.allowed_error:
            return self.least_head_radius or specs.LARGEST_HEAD
        radius = max(_USUAL_FACES * self.teeth.face_width, _USUAL_MODULES * self.teeth.module)
        if not self.can_be_cut_with(radius):
            radius = limits.least_radius(self.can_be_cut_with, radius) or radius
            if not self.can_be_cut_with(radius):
                return radius
        # The deviation falls as 1 / R where the sections are eccentric, and else as 1 / R².
        power = 1 if self.spec.method == specs.FORM else 1 / 2
        deviation = errors.profile_deviations(
            self.cut_with(radius), self.teeth.face_width / 2
        ).max()
        # Nearly all of it is slope.
        allowed = size_of(self.teeth).tolerances(self.spec.accuracy_class).profile_slope
        radius *= min(max(1.1 * deviation / allowed, 1) ** power, 8)
        step = 10.0 ** (math.floor(math.log10(radius)) - 1)
        return min(round_up(radius, step), specs.LARGEST_HEAD)

    @figure("Arch height", "Δ", MILLIMETER, group=ARCH, decimals=4, headline=True)
    @formula("head_radius - sqrt(head_radius**2 - face_width**2 / 4)")
    def arch_height(self) -> float:
        """How far the blades have moved sideways at the end faces."""
        return float(self.cut.arch(self.teeth.face_width / 2))

    @figure("Arch turn", "ϑ", DEGREE, group=ARCH, decimals=4)
    @formula(
        "asin(2 * arch_height / reference_diameter) if form_cut else angle(360) * "
        "arch_height / (pi * reference_diameter)"
    )
    def arch_turn(self) -> float:
        """About the axis, from mid-plane to end face: the form methods' corrective angle."""
        return math.degrees(self.cut.turn(self.teeth.face_width / 2))

    @figure("Tooth angle at the ends", "ψ", DEGREE, group=ARCH)
    @formula("asin(face_width / (2 * head_radius))")
    def end_angle(self) -> float:
        """Between the arc and the wheel's axis, at the end faces."""
        return asin(self.teeth.face_width / 2 / self.head_radius)

    @figure("Tip thickness at the ends", "sae", MILLIMETER, group=ARCH)
    @formula("TRACE")
    def end_tip_thickness(self) -> float:
        """Along the tip circle in the end faces."""
        corners = self.cut.pieces[-1](1.0, self.teeth.face_width / 2, np.array(SIDES))
        return max(float(limits.tooth_angles(self.cut, corners)) * self.teeth.tip_diameter / 2, 0.0)

    @figure("Root diameter at the ends", "dfe", MILLIMETER, group=ARCH)
    @formula("TRACE")
    def end_root_diameter(self) -> float:
        """Under the middle of a space in the end faces. A blank at rest is cut less deep there."""
        start = self.cut.pieces[0](np.asarray(0.0), self.teeth.face_width / 2, 1)
        return 2 * float(abs(start))

    @figure("Profile error, arch taken out", "θ", MICROMETER, group=ACCURACY, headline=True)
    @formula("TRACE")
    def profile_error(self) -> float:
        """The published measure: how much wider one side of the space is in the end faces than in
        the mid-plane. It ignores where the section's center lies, so it sets no accuracy class."""
        return round(errors.profile_error(self.cut, self.teeth.face_width / 2), 8)

    @cached_property
    def _deviations(self) -> list[float]:
        return errors.profile_deviations(self.cut, self.teeth.face_width / 2).round(8).tolist()

    @figure(
        "Profile deviation about the axis", "Fα", MICROMETER, group=ACCURACY, decimals=1,
        headline=True,
    )  # fmt: skip
    @formula("max(convex_deviation, concave_deviation)")
    def profile_deviation(self) -> float:
        """What a gear tester finds on the worse flank in the end faces: peak to valley from the
        form circle to the tip, against an involute about the wheel's own axis."""
        return max(self._deviations)

    @figure("Deviation of the convex flank", "", MICROMETER, group=ACCURACY, decimals=1)
    @formula("TRACE")
    def convex_deviation(self) -> float:
        """Of the flank that the inner edges of the blades cut."""
        return self._deviations[0]

    @figure("Deviation of the concave flank", "", MICROMETER, group=ACCURACY, decimals=1)
    @formula("TRACE")
    def concave_deviation(self) -> float:
        """Of the flank that the outer edges of the blades cut."""
        return self._deviations[1]

    @figure("Finest ISO 1328 class allowed", "A", group=ACCURACY, headline=True)
    @formula("TABLE")
    def profile_class(self) -> int | None:
        """The finest class whose total profile tolerance holds the profile deviation. The errors
        of the machine and the tool come on top."""
        return size_of(self.teeth).class_met(total_profile=self.profile_deviation)

    @figure("Least head radius", "Rmin", MILLIMETER, group=ACCURACY, decimals=2, headline=True)
    @formula("SEARCH")
    def least_head_radius(self) -> float | None:
        """The least that keeps the allowed error."""
        if not self.spec.allowed_error:
            return None

        def keeps(head_radius: float) -> bool:
            cut = self.cut_with(head_radius)
            return not limits.fault_of(cut) and self._limited_error(cut) <= self.spec.allowed_error

        return limits.least_radius(keeps, max(self.teeth.face_width / 2, 0.1))

    def verify(self, explain: bool) -> None:
        if self.spec.method != specs.TRUE_INVOLUTE:
            limits.verify_tips(self.teeth)
        fault = limits.fault_of(self.cut)
        if fault is not None:
            least = limits.least_radius(self.can_be_cut_with, self.head_radius) if explain else None
            names = (name for name in ("tip_chamfer", "tip_relief") if getattr(self.spec, name))
            raise limits.refusal(fault, least, next(names, None))
        if self.spec.allowed_error and not (self.spec.head_radius or self.least_head_radius):
            raise DesignError("profile-error", "allowed_error", _OUT_OF_REACH)

    def review(self) -> Iterator[Check | Finding]:
        if self.teeth.tip_thickness >= LEAST_TIP_THICKNESS * self.teeth.module:
            yield Check(
                Text("Tip thickness at the ends"), self.end_tip_thickness, MILLIMETER, "thin-tip",
                "head_radius",
                Text(
                    "At the end faces the tip is {value:.3f} mm thick, under the least of "
                    "{limit:.3f} mm. Use a larger head."
                ),
                at_least=LEAST_TIP_THICKNESS * self.teeth.module,
            )  # fmt: skip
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
        if self.spec.method == specs.FORM and self.profile_deviation > self.teeth.tolerance:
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
            "profile-class", "head_radius", advice, at_most=self._allowed_deviation,
            level=NOTE if generated else WARNING,
        )  # fmt: skip
