"""What can be measured on an unknown gear."""

from __future__ import annotations

import numbers
import statistics
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from GearToolsWB.core.measuring.identification.suspicions import Suspicion, read_suspicion
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    Inputs,
    Parameter,
    Spec,
    choice,
    count,
    number,
    parameters_of,
    refuse_unknown,
    switch,
    words,
)
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, INCH, MILLIMETER

UNSURE, SPUR, RIGHT_HAND, LEFT_HAND = "unsure", "spur", "right-hand", "left-hand"
CALIPER, TRUE_DIAMETER = "across the tips", "true diameter"
MILLIMETERS, INCHES = "millimeters", "inches"
_UNIT_NAMES = {"mm": MILLIMETERS, "in": INCHES, "inch": INCHES}
_SIZE = (0.01, 500_000)
_SPAN = Parameter("Span", "", float, 0.0, unit=MILLIMETER, limits=_SIZE, name="spans")
_SPANNED = Parameter("Teeth spanned", "", int, 0, limits=(1, 1001), name="spans")
_MOST_SPANS = 50


def _length(label: str, symbol: str, help: str) -> float | None:
    return number(label, symbol, MILLIMETER, AUTOMATIC, _SIZE, help)


@dataclass(frozen=True)
class Measurements(Spec):
    """In millimeters, whatever the `unit`. What was not measured is None."""

    unit: str = choice(
        "Unit", (MILLIMETERS, INCHES), MILLIMETERS, "The unit of every length that you enter."
    )
    teeth: int = count("Teeth", "z", 24, (4, 2000), "Count broken teeth too.")
    helix: str = choice(
        "Teeth run", (SPUR, RIGHT_HAND, LEFT_HAND, UNSURE), UNSURE,
        "With the axis upright, right-hand teeth rise to the right.",
    )  # fmt: skip
    internal: bool = switch(
        "Internal teeth", False,
        "A ring: its spans are taken across tooth spaces, and its size between the pins.",
    )  # fmt: skip
    tip_diameter: float | None = _length("Tip diameter", "da", "Over the tips, as read.")
    tip_reading: str = choice(
        "Tips were read", (CALIPER, TRUE_DIAMETER, UNSURE), UNSURE,
        "With an odd tooth count no two teeth are opposite, so a caliper across the tips, or "
        "the roots, reads short. A true diameter comes from the bore or from a lathe.",
    )  # fmt: skip
    root_diameter: float | None = _length("Root diameter", "df", "Across the roots, as read.")
    tooth_depth: float | None = _length("Tooth depth", "h", "From a tip down to the root.")
    over_pins: float | None = _length(
        "Size over pins", "M", "Over two pins in opposite spaces. On helical teeth use balls."
    )
    pin_diameter: float | None = _length("Pin diameter", "DM", "About 1.75 modules suits.")
    face_width: float | None = _length("Face width", "b", "Length of the teeth along the axis.")
    tooth_length: float | None = _length(
        "Tooth length", "l", "Along the tip of one helical tooth, from face to face."
    )
    tip_helix_angle: float | None = number(
        "Helix angle at the tip", "βa", DEGREE, AUTOMATIC, (-75, 75),
        "Roll the inked tips over paper, and measure the marks against the axis.",
    )  # fmt: skip
    lead: float | None = number(
        "Lead", "pz", MILLIMETER, AUTOMATIC, (0.1, 1e7),
        "The advance of a tooth in one turn, traced on a dividing head to about a thousandth.",
    )  # fmt: skip
    mate_teeth: int | None = count(
        "Mate's teeth", "z2", AUTOMATIC, (4, 2000), "Of the wheel that this one meshes with."
    )
    center_distance: float | None = _length("Center distance", "a", "Between the housing's bores.")
    mate_tip_diameter: float | None = _length(
        "Mate's tip diameter", "da2", "Read in the same way as this wheel's."
    )
    precision: float = number(
        "Error of a reading", "", MILLIMETER, 0.02, (0.0005, 2),
        "The usual error of one reading: 0.02 mm for a caliper, 0.003 mm for a micrometer.",
    )  # fmt: skip
    wear: float | None = number(
        "Wear of a tooth", "", MILLIMETER, AUTOMATIC, (0, 50),
        "Thickness lost, as the step beside an unworn edge shows it. Left out, some wear is "
        "allowed for.",
    )  # fmt: skip
    suspect: str | None = words(
        "I suspect", AUTOMATIC,
        "A size or an angle, like 26 DP, module 1.3 20°, CP 1/4 in, 6/8 or spline. It is tried and "
        "favored, but the readings decide.",
    )  # fmt: skip

    def __post_init__(self) -> None:
        super().__post_init__()
        _ = self.suspicion
        for given, needed in (
            ("over_pins", "pin_diameter"),
            ("tooth_length", "face_width"),
            ("center_distance", "mate_teeth"),
            ("mate_tip_diameter", "mate_teeth"),
        ):
            if getattr(self, given) is not None and getattr(self, needed) is None:
                text = Text("{given} tells nothing alone. Give this too: {needed}.")
                labels = self._label(given), self._label(needed)
                raise DesignError("missing", needed, text.using(given=labels[0], needed=labels[1]))
        self._refuse_contradictions()

    def _label(self, name: str) -> Text:
        return Text(parameters_of(Measurements)[name].label)

    def _refuse_contradictions(self) -> None:
        tip, root, length = self.tip_diameter, self.root_diameter, self.tooth_length
        if tip and root and self.outward * (tip - root) <= 0:
            text = Text("The root must lie inside the tips, or outside them in a ring.")
            raise DesignError("bad-input", "root_diameter", text)
        if length and length < (self.face_width or 0) - 4 * self.precision:
            text = Text("A tooth cannot be shorter than the face is wide.")
            raise DesignError("bad-input", "tooth_length", text)
        if self.internal and (self.mate_teeth or 0) >= self.teeth:
            text = Text("A ring's mate has fewer teeth than the ring.")
            raise DesignError("bad-input", "mate_teeth", text)
        if self.helix == SPUR and (abs(self.tip_helix_angle or 0) > 1 or self.lead):
            text = Text("Spur teeth have no helix angle. Choose the hand, or leave the angle out.")
            raise DesignError("bad-input", "helix", text)

    @property
    def suspicion(self) -> Suspicion:
        return read_suspicion(self.suspect or "")

    @property
    def helical(self) -> bool | None:
        """None where that is not known."""
        return None if self.helix == UNSURE and not self.lead else self.helix != SPUR

    @property
    def outward(self) -> int:
        return -1 if self.internal else 1

    @property
    def hand(self) -> int:
        return -1 if self.helix == LEFT_HAND or (self.tip_helix_angle or 0) < 0 else 1

    def shown(self, length: float) -> str:
        """A length in the user's unit."""
        return f"{length / INCH:.4f} in" if self.unit == INCHES else f"{length:.3f} mm"


# Teeth spanned -> the readings.
Spans = Mapping[int, tuple[float, ...]]


def as_measured(spans: object, given: Inputs) -> tuple[Measurements, Spans]:
    """Check a call's keywords. Any size may be a list of repeated readings."""
    declared = parameters_of(Measurements)
    refuse_unknown(Measurements, given)
    values = {name: value for name, value in given.items() if value is not None}
    unit = values.get("unit", MILLIMETERS)
    unit = values["unit"] = declared["unit"].accept(_UNIT_NAMES.get(str(unit).lower(), unit))
    for name, value in values.items():
        if declared[name].type is float:
            values[name] = statistics.fmean(_readings(declared[name], value, unit))
    measurements = Measurements(**values)
    if not isinstance(spans, Mapping) or len(spans) > _MOST_SPANS:
        text = Text("Give up to {limit} spans, each by its number of teeth.", limit=_MOST_SPANS)
        raise DesignError("bad-input", "spans", text)
    read = {_SPANNED.accept(key): _readings(_SPAN, value, unit) for key, value in spans.items()}
    _verify_spans(measurements, read)
    return measurements, dict(sorted(read.items()))


def _readings(parameter: Parameter, given: object, unit: str) -> tuple[float, ...]:
    several = given if isinstance(given, Iterable) and not isinstance(given, (str, bytes)) else None
    scale = INCH if unit == INCHES and parameter.unit == MILLIMETER else 1
    readings = []
    for reading in [given] if several is None else several:
        if hasattr(reading, "getValueAs") and hasattr(reading, "Value"):
            reading = reading.Value
        elif isinstance(reading, numbers.Real) and not isinstance(reading, bool):
            reading = reading * scale
        readings.append(parameter.accept(reading))
    if not readings or None in readings:
        text = Text("{label}: a reading is missing.", label=Text(parameter.label))
        raise DesignError("bad-input", parameter.name, text)
    return tuple(readings)


def _verify_spans(measurements: Measurements, spans: Spans) -> None:
    shortest = 0.0
    for spanned, readings in sorted(spans.items()):
        if spanned > measurements.teeth // 2 + 1:
            text = Text("Jaws cannot span {count} of {teeth} teeth.")
            text = text.using(count=spanned, teeth=measurements.teeth)
            raise DesignError("bad-input", "spans", text)
        if min(readings) <= shortest:
            text = Text("The span over {count} teeth must be longer than one over fewer.")
            raise DesignError("bad-input", "spans", text.using(count=spanned))
        shortest = max(readings)
