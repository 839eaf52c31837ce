"""The readings taken on a wheel. They are kept as text, just as they were typed or loaded."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import AUTOMATIC, Spec, choice, like, number, words
from GearToolsWB.core.model.units import INCH, MILLIMETER
from GearToolsWB.core.parts.inspection.spec import InspectionSpec

# In millimeters.
UNITS = {
    "micrometers": 0.001,
    "millimeters": 1.0,
    "inches": INCH,
    "thousandths of an inch": INCH / 1000,
}
_THICKNESS = "Spans and chords"


@dataclass(frozen=True)
class RecordSpec(Spec):
    pitch_unit: str = choice(
        "Pitches are in", list(UNITS), "micrometers", "The unit of the pitch readings."
    )
    pitch_readings: str = words(
        "Pitch readings", "",
        "One for each pitch, in order around the wheel: whole pitches, or an indicator's "
        "readings against any zero. One a row, after its tooth number or alone; or all in one row.",
        multiline=True,
    )  # fmt: skip
    size_unit: str = choice(
        "Sizes are in", ("millimeters", "inches"), "millimeters",
        "The unit of the span and chord readings.", group=_THICKNESS,
    )  # fmt: skip
    span_teeth: int | None = like(
        InspectionSpec, "span_teeth", group=_THICKNESS,
        help="Teeth between the jaws. Automatic: as on the wheel.",
    )  # fmt: skip
    span_readings: str = words(
        "Span readings", "", "Any number of spans, taken around the wheel.",
        group=_THICKNESS, multiline=True,
    )  # fmt: skip
    chordal_height: float | None = number(
        "Caliper's depth", "hcy", MILLIMETER, AUTOMATIC, (0.001, 1000),
        "From the tip to the measured chord. Automatic: the wheel's chordal height.",
        group=_THICKNESS, step=0.1,
    )  # fmt: skip
    chord_readings: str = words(
        "Chord readings", "", "Any number of chordal thicknesses, taken at that depth.",
        group=_THICKNESS, multiline=True,
    )  # fmt: skip
    center_distance: float | None = number(
        "Center distance", "a", MILLIMETER, AUTOMATIC, (0.01, 500_000),
        "Of the housing, for the backlash. Automatic: as designed.",
        group=_THICKNESS, step=0.1, when=lambda values: bool(values["center_distance"]),
    )  # fmt: skip
