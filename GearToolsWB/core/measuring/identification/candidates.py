"""A fitted system as a gear that can be made."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

from GearToolsWB.core.geometry.degrees import acos, cos
from GearToolsWB.core.measuring.identification import habits, model
from GearToolsWB.core.measuring.identification.fitting import Fit
from GearToolsWB.core.measuring.identification.measurements import INCHES
from GearToolsWB.core.measuring.identification.model import Observation
from GearToolsWB.core.model.parameters import Keywords
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH
from GearToolsWB.core.parts.inspection import advice

_DEDENDUM_FACTORS = (1.0, 1.157, 1.25, 1.4)


@dataclass(frozen=True)
class Residual:
    """One measurement against the candidate, in millimeters or degrees."""

    name: str
    measured: float
    expected: float
    residual: float
    standard_error: float
    unit: str


@dataclass(frozen=True)
class Candidate:
    """Lengths are in millimeters. The errors are standard errors."""

    module: float
    # None for a metric gear.
    diametral_pitch: float | None
    pressure_angle: float
    profile_shift: float
    helix_angle: float
    # Among the standard systems.
    probability: float
    # True for each of the leading candidates, where the measurements cannot tell them apart.
    ambiguous: bool
    shift_error: float
    helix_error: float
    # How much thinner than nominal the teeth are: for backlash, and by wear.
    thinning: float
    mate_shift: float | None
    residuals: tuple[Residual, ...]
    # For `make_wheel` and `make_pair`: new teeth, with the usual allowance for backlash.
    wheel_keywords: Keywords
    pair_keywords: Keywords | None

    @property
    def name(self) -> Text:
        if self.diametral_pitch:
            size = Text("{pitch:g} DP", pitch=self.diametral_pitch)
        else:
            size = Text("module {module:g}", module=self.module)
        text = (
            Text("{size}, {angle:g}°, helical") if self.helix_angle else Text("{size}, {angle:g}°")
        )
        return text.using(size=size, angle=self.pressure_angle)


def is_free(fit: Fit, unknown: int) -> bool:
    """Did the habit leave this to the measurements?"""
    return fit.habit.usual[unknown] == habits.ANY.usual[unknown]


def candidate(fit: Fit, seen: Sequence[Observation], ambiguous: bool) -> Candidate:
    measured, unknowns = fit.gear.measured, fit.gear.unknowns.tolist()
    errors = [math.sqrt(variance) for variance in fit.covariance.diagonal()]
    shift = round(unknowns[model.SHIFT], 3) + 0.0
    helix = _helix_angle(fit)
    helix_error = acos(1 / (1 / cos(helix) + errors[model.SECANT])) - abs(helix) if helix else 0.0
    mate_shift = None
    if measured.center_distance or measured.mate_tip_diameter:
        mate_shift = round(measured.outward * (unknowns[model.SHIFT_SUM] - shift), 3) + 0.0
    keywords = _wheel_keywords(fit, shift, helix)
    return Candidate(
        fit.system.module,
        fit.system.diametral_pitch,
        fit.system.pressure_angle,
        shift,
        helix,
        fit.probability,
        ambiguous,
        round(math.sqrt(errors[model.SHIFT] ** 2 + fit.shift_scatter), 4),
        round(helix_error, 3),
        round(unknowns[model.THINNING], 4),
        mate_shift,
        tuple(_residual(fit, one) for one in seen),
        keywords,
        _pair_keywords(fit, keywords, mate_shift) if measured.mate_teeth else None,
    )


def _residual(fit: Fit, seen: Observation) -> Residual:
    expected = float(seen.predict(fit.gear))
    return Residual(
        seen.label.translated(), seen.value, expected, seen.value - expected, seen.error, seen.unit
    )


def _designed_center_distance(fit: Fit) -> float:
    """The round figure that the measured one stands for, if there is one that near."""
    measured = fit.gear.measured
    distance = measured.center_distance or 0.0
    step = INCH / 8 if fit.system.diametral_pitch or measured.unit == INCHES else 1.0
    nearest = round(round(distance / step) * step, 6)
    return nearest if abs(nearest - distance) <= min(3 * measured.precision, 0.1) else distance


def _helix_angle(fit: Fit) -> float:
    measured = fit.gear.measured
    if not fit.system.helical:
        return 0.0
    secant = float(fit.gear.of(model.SECANT))
    if measured.center_distance and not is_free(fit, model.SHIFT_SUM):
        secant *= _designed_center_distance(fit) / float(fit.gear.center_distance)
    return measured.hand * round(acos(1 / min(max(secant, habits.LEAST_SECANT), 2.0)), 5)


def _wheel_keywords(fit: Fit, shift: float, helix: float) -> Keywords:
    system, gear, measured = fit.system, fit.gear, fit.gear.measured
    distance = measured.center_distance or system.module * measured.teeth / cos(helix)
    backlash = advice.least_backlash(distance, system.module)
    pitch = system.diametral_pitch
    keywords: Keywords = {"diametral_pitch": pitch} if pitch else {"module": system.module}
    keywords.update(
        teeth=measured.teeth,
        pressure_angle=system.pressure_angle,
        helix_angle=helix,
        profile_shift=shift,
        thickness_allowance=advice.usual_allowance(backlash, system.pressure_angle),
    )
    if fit.habit.usual[model.ADDENDUM][0] == habits.STUB_ADDENDUM:
        keywords.update(addendum_factor=habits.STUB_ADDENDUM, dedendum_factor=1.0)
    elif abs(float(gear.addendum) - 1) > 0.01 and (measured.tip_diameter or measured.tooth_depth):
        keywords["tip_diameter"] = round(float(gear.tip_diameter), 2)
    if measured.root_diameter or measured.tooth_depth:
        depth = float(gear.of(model.DEDENDUM))
        nearest = min(_DEDENDUM_FACTORS, key=lambda factor: abs(factor - depth))
        keywords["dedendum_factor"] = nearest if abs(nearest - depth) < 0.06 else round(depth, 2)
    if measured.face_width:
        keywords["face_width"] = round(measured.face_width, 2)
    if measured.internal:
        keywords["internal"] = True
    return keywords


def _pair_keywords(fit: Fit, wheel: Keywords, mate_shift: float | None) -> Keywords:
    measured, keywords = fit.gear.measured, dict(wheel)
    is_pinion = measured.teeth <= (measured.mate_teeth or 0)
    own, other = ("pinion", "wheel") if is_pinion else ("wheel", "pinion")
    shift = keywords.pop("profile_shift")
    keywords[f"{own}_teeth"], keywords[f"{other}_teeth"] = (
        keywords.pop("teeth"),
        measured.mate_teeth,
    )
    keywords[f"{own}_shift"] = shift
    # With nothing known of the mate, the shifts are taken to cancel.
    keywords[f"{other}_shift"] = (
        0.0 - measured.outward * shift if mate_shift is None else mate_shift
    )
    if not is_pinion and not measured.internal:
        keywords["helix_angle"] = 0.0 - keywords["helix_angle"]
    if measured.center_distance and is_free(fit, model.SHIFT_SUM):
        keywords["center_distance"] = round(_designed_center_distance(fit), 4)
        del keywords["wheel_shift"]
    tip = keywords.pop("tip_diameter", None)
    if tip and not fit.habit.shortened:
        keywords[f"{own}_tip_diameter"] = tip
    return keywords
