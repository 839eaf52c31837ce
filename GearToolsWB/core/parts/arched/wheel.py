"""An arched wheel: a spur wheel's mid-plane, carried along an arc by one of four methods."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from itertools import chain

from GearToolsWB.core.geometry.rounding import round_up
from GearToolsWB.core.model.design import automatic, component, figure, settle
from GearToolsWB.core.model.findings import Check, Finding, note, warning
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.arched import spec as specs
from GearToolsWB.core.parts.arched.arch import Arch
from GearToolsWB.core.parts.arched.blades import can_be_copied, radial_root
from GearToolsWB.core.parts.arched.spec import ArchedWheelSpec
from GearToolsWB.core.parts.bores.blank import CylindricalBlank
from GearToolsWB.core.parts.inspection.gauging import Flanks, Gauge
from GearToolsWB.core.parts.inspection.sizes import Inspection
from GearToolsWB.core.parts.inspection.tolerances import Accuracy
from GearToolsWB.core.parts.involute.provider import InvoluteWork
from GearToolsWB.core.parts.involute.roots import Root, rack_cut_root
from GearToolsWB.core.parts.involute.teeth import Mate, Teeth
from GearToolsWB.core.parts.work import Work


class ArchedInspection(Inspection):
    @figure("Span, ball anvils", "Wk", MILLIMETER, group="Span", decimals=4)
    @formula(
        "module * cos(pressure_angle) * (pi * (span_teeth - 0.5) + teeth * "
        "inv(transverse_pressure_angle)) + 2 * profile_shift * module * sin(pressure_angle) "
        "- thickness_allowance * cos(pressure_angle)"
    )
    def span(self) -> float | None:
        """Over k teeth in the mid-plane. A flat jaw would bridge the concave flank."""
        return self._span_of(self.gauge.flanks)

    def _over_pins_of(self, flanks: Flanks) -> None:
        """A pin does not fit an arched space."""


class ArchedWheel(Teeth):
    """Every figure that it inherits is that of the mid-plane."""

    spec_type = ArchedWheelSpec
    spec: ArchedWheelSpec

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

    @component
    def accuracy(self) -> Accuracy:
        return Accuracy(self.spec, self)

    @component
    def inspection(self) -> ArchedInspection:
        return ArchedInspection(self.spec, Gauge(self, self.accuracy.thickness_tolerance))

    @component
    def arch(self) -> Arch:
        return Arch(self.spec, self, self.accuracy.total_profile_tolerance)

    @component
    def blank(self) -> CylindricalBlank:
        return CylindricalBlank(self.spec, self.module, self.root_diameter, self.face_width)

    @automatic
    @formula("face_width / 2")
    def section(self) -> float:
        return self.face_width / 2

    @cached_property
    def section_offset(self) -> float:
        """The section shown, within the face. The two halves of the face are alike."""
        return min(abs(self.section), self.face_width / 2)

    @cached_property
    def work(self) -> Work:
        arch, middle = self.arch, self.face_width / 2
        radius = arch.sense * arch.head_radius
        return InvoluteWork(self, lambda z: arch.sense * arch.cut.turn(z - middle), radius)

    def verify(self, explain: bool = True) -> None:
        super().verify(explain)
        self.accuracy.verify()
        self.arch.verify(explain)
        self.blank.verify()

    def review(self) -> Iterator[Check | Finding]:
        for item in super().review():
            if item.code != "undercut" or self.root is self._rack_root:
                yield item
        yield from chain(self.accuracy.review(), self.inspection.review())
        if self.root is not self._rack_root:
            text = Text(
                "A rack would undercut these teeth, and a form blade cannot copy that. The flanks "
                "run on radially below the base circle, where a mate's tips may hit them. Raise "
                "the profile shift to {least:.4f}, or generate the wheel."
            )
            least = round_up(self.minimum_shift or 0, 0.0001)
            yield warning("undercut", "profile_shift", text.using(least=least))
        yield from chain(self.arch.review(), self.blank.review())
        if abs(self.section) > self.face_width / 2:
            text = Text("That section lies outside the wheel; the end face is shown.")
            yield note("section", "section", text)


def design_arched_wheel(spec: ArchedWheelSpec, mate: Mate | None = None) -> ArchedWheel:
    return settle(ArchedWheel, spec, mate=mate)
