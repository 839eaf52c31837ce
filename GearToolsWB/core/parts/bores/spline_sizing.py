"""An involute spline's automatic sizes, its fit, and its size between pins."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from GearToolsWB.core.geometry.rounding import round_down, round_size, round_up
from GearToolsWB.core.model.design import Look, automatic, figure
from GearToolsWB.core.model.findings import UNUSED, DesignError, Finding, note, warning
from GearToolsWB.core.model.formulas import formula
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH, MILLIMETER
from GearToolsWB.core.parts.bores.designations import InvoluteSize, StraightSize, read_designation
from GearToolsWB.core.parts.bores.involute_spline import InvoluteSpline
from GearToolsWB.core.parts.bores.spec import BORE, BoreSpec
from GearToolsWB.core.standards import din5480
from GearToolsWB.core.standards import involute_splines as standards
from GearToolsWB.core.standards.involute_splines import ANSI_B92, DIN_5480, SpaceLimits

_PINS: Look = {"unit": MILLIMETER, "group": BORE, "decimals": 3}
_USUAL_TEETH = 20


@dataclass(frozen=True)
class SplineSizing:
    """A pinned input goes before the designation, and that before any rule."""

    spec: BoreSpec
    # What the automatic sizes aim for.
    usual_diameter: float
    # Of ISO 4156 or ANSI B92.1, in place of the fit; 0 for none.
    tolerance_class: int = 0

    @cached_property
    def written(self) -> InvoluteSize | None:
        if self.spec.spline is None:
            return None
        found = read_designation(self.spec.spline)
        if isinstance(found, StraightSize):
            return None
        declared = parameters_of(BoreSpec)
        try:
            declared["spline_module"].accept(found.module)
            declared["spline_teeth"].accept(found.teeth)
            declared["bore_diameter"].accept(found.diameter)
        except DesignError as error:
            raise DesignError("spline", "spline", error.finding.text) from None
        return found

    @automatic
    def spline_standard(self) -> str:
        if self.written:
            return self.written.standard
        return standards.ANSI_FLAT if self.spec.spline_diametral_pitch else standards.ISO_FLAT

    @cached_property
    def _stated_module(self) -> float | None:
        if self.spec.spline_diametral_pitch:
            return INCH / self.spec.spline_diametral_pitch
        return self.spec.spline_module or (self.written.module if self.written else None)

    @cached_property
    def _stated_teeth(self) -> int | None:
        return self.spec.spline_teeth or (self.written.teeth if self.written else None)

    @cached_property
    def diameter(self) -> float:
        """DIN 5480's reference diameter; for another standard, only an aim."""
        if stated := self.spec.bore_diameter or (self.written and self.written.diameter):
            return stated
        usual = round_size(min(max(self.usual_diameter, 3), 500))
        if self.spline_standard != DIN_5480:
            return usual
        module, teeth = self._stated_module, self._stated_teeth
        listed = [
            size[0]
            for size, counts in din5480.sizes().items()
            if module in (None, size[1]) and teeth in (None, *counts)
        ]
        if module and teeth and not listed:
            return round_up(module * (teeth + 1), 0.5)
        return min(listed, key=lambda one: abs(one - usual), default=usual)

    @cached_property
    @formula("TABLE")
    def spline_module(self) -> float:
        if self._stated_module:
            return self._stated_module
        modules: Sequence[float] = standards.ISO_MODULES
        if self.spline_standard in ANSI_B92:
            modules = [INCH / pitch for pitch in standards.ANSI_PITCHES]
        elif self.spline_standard == DIN_5480:
            sizes = din5480.sizes().items()
            fitting = (size for size, counts in sizes if self._stated_teeth in (None, *counts))
            modules = [
                module for diameter, module in fitting if diameter == self.diameter
            ] or modules
        wanted = self.diameter / ((self._stated_teeth or _USUAL_TEETH) + 1.5)
        return min(modules, key=lambda module: abs(module - wanted))

    @cached_property
    @formula("TABLE")
    def spline_diametral_pitch(self) -> float | None:
        in_inches = self.spline_standard in ANSI_B92
        return self.spec.spline_diametral_pitch or (
            INCH / self.spline_module if in_inches else None
        )

    @cached_property
    def _listed_teeth(self) -> tuple[int, ...]:
        if self.spline_standard != DIN_5480:
            return ()
        return din5480.sizes().get((self.diameter, self.spline_module), ())

    @cached_property
    @formula("TABLE")
    def spline_teeth(self) -> int:
        if known := self._stated_teeth or next(iter(self._listed_teeth), None):
            return known
        teeth = math.floor(self.diameter / self.spline_module - 1 + 1e-9)
        if self.spline_standard != DIN_5480:
            return min(max(teeth, 6), 200)
        if teeth > 200:
            text = Text("The spline would have over 200 teeth. Use a larger module.")
            raise DesignError("spline", "spline_module", text)
        return max(teeth, 1)

    @cached_property
    def hole(self) -> InvoluteSpline:
        diameter = self.diameter * (self.spline_standard == DIN_5480)
        hole = InvoluteSpline(self.spline_standard, self.spline_module, self.spline_teeth, diameter)
        try:
            hole.verify()
        except DesignError as error:
            by_text = self.written and getattr(self.spec, error.parameter) is None
            name = "spline" if by_text else error.parameter
            raise DesignError("spline", name, error.finding.text) from None
        return hole

    @cached_property
    def _fit(self) -> tuple[int, str]:
        """The grade or the class, and the letter."""
        is_din, written = self.spline_standard == DIN_5480, self.written
        own = written.fit if written and written.standard == self.spline_standard else None
        stated = self.spec.spline_fit or own or ("9H" if is_din else "5")
        found = re.fullmatch(
            r"(?:CLASS)?([A-Z]?)(\d{1,2})([A-Z]?)", "".join(stated[:20].upper().split())
        )
        grade, letter = (int(found[2]), found[1] + found[3] or "H") if found else (0, "")
        if is_din and not (grade in din5480.GRADES and letter in tuple(din5480.HUB_LETTERS)):
            text = Text("Write a grade from 5 to 12 and one of F, G, H, J, K and M, like 9H.")
        elif not is_din and not (grade in standards.CLASSES and letter == "H"):
            text = Text("Write a tolerance class from 4 to 7, like 5.")
        else:
            return grade, letter
        raise DesignError("fit", "spline_fit" if self.spec.spline_fit else "spline", text)

    @cached_property
    def spline_fit(self) -> str:
        grade, letter = self._fit
        return str(grade) if self.spline_standard in ANSI_B92 else f"{grade}{letter}"

    @property
    def designation(self) -> str:
        sizes = self.spline_standard, self.spline_module, self.spline_teeth, self.diameter
        return str(InvoluteSize(*sizes, self.spline_fit))

    @property
    def grade(self) -> int:
        """Of ISO 286, roughly."""
        is_din = self.spline_standard == DIN_5480 and not self.tolerance_class
        return self._fit[0] if is_din else (self.tolerance_class or self._fit[0]) + 4

    @cached_property
    def space_limits(self) -> SpaceLimits:
        module, teeth = self.spline_module, self.spline_teeth
        if self.spline_standard in ANSI_B92:
            return standards.ansi_space_limits(module, teeth, self.tolerance_class or self._fit[0])
        if self.spline_standard == DIN_5480 and not self.tolerance_class:
            return din5480.space_limits(self.diameter, module, *self._fit)
        return standards.iso_space_limits(module, teeth, self.tolerance_class or self._fit[0])

    @automatic
    @formula("RULE")
    def spline_pin_diameter(self) -> float:
        hole = self.hole
        if hole.standard in ANSI_B92:
            pin = hole.profile.pin * hole.module
        elif hole.standard == DIN_5480:
            pin = din5480.usual_pin(hole.pin_touching(hole.nominal_diameter - hole.module))
        else:
            exact = hole.pin_touching(hole.pitch_diameter)
            pin = round_up(exact, 0.01 if exact < 1 else 0.05 if exact < 5 else 0.1)
        least, most = hole.pin_range
        return pin if least <= pin <= most else round((least + most) / 2, 3)

    @figure("Size between pins", "Mi", **_PINS)
    @formula("TRACE")
    def between_pins(self) -> float:
        """Of the involute spline, at its nominal space width."""
        least, most = self.hole.pin_range
        if not least <= self.spline_pin_diameter <= most:
            text = Text("The pins must lie on the flanks. Make them from {least:g} to {most:g} mm.")
            text = text.using(least=round_up(least, 0.001), most=round_down(most, 0.001))
            raise DesignError("pin", "spline_pin_diameter", text)
        return self.hole.between_pins(self.spline_pin_diameter)

    @figure("Least size between pins", "Mimin", **_PINS)
    @formula("TRACE")
    def between_pins_lower(self) -> float:
        """At the least actual space width of the fit."""
        return self.hole.between_pins(self.spline_pin_diameter, self.space_limits.least_actual)

    @figure("Largest size between pins", "Mimax", **_PINS)
    @formula("TRACE")
    def between_pins_upper(self) -> float:
        """At the largest actual space width of the fit."""
        return self.hole.between_pins(self.spline_pin_diameter, self.space_limits.most_actual)

    def review(self) -> Iterator[Finding]:
        size, counts = f"{self.diameter:g}x{self.spline_module:g}", self._listed_teeth
        if counts and self.spline_teeth not in counts:
            text = Text(
                "DIN 5480 gives the size {size} {listed} teeth, not {teeth}; a standard shaft will "
                "not go in.", size=size, listed=counts[0], teeth=self.spline_teeth,
            )  # fmt: skip
            yield warning(
                "spline-teeth", "spline_teeth" if self.spec.spline_teeth else "spline", text
            )
        elif self.spline_standard == DIN_5480 and not counts:
            text = Text(
                "DIN 5480 does not list the size {size}. Check its teeth against the shaft."
            )
            yield note("special-spline", "spline_teeth", text.using(size=size))
        elif len(counts) > 1 and not self._stated_teeth:
            text = Text("DIN 5480 also lists the size {size} with {other} teeth. Check the shaft.")
            yield note("two-counts", "spline_teeth", text.using(size=size, other=counts[1]))
        yield from self._review_written()

    def _review_written(self) -> Iterator[Finding]:
        if self.spec.spline is None:
            return
        if (written := self.written) is None:
            text = Text("{size} is a straight-sided spline, and is not used for an involute one.")
            yield note(UNUSED, "spline", text.using(size=self.spec.spline))
            return
        used = self.spline_standard, self.spline_module, self.spline_teeth, self.diameter
        if any(own is not None and own != other for own, other in zip(written, used)):
            text = Text("The bore is {size}, not as designated: another of its inputs is pinned.")
            yield warning("other-spline", "spline", text.using(size=self.designation))
