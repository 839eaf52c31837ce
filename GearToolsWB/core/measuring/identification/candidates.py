"""A fitted system as a gear that can be made."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from GearToolsWB.core.geometry.degrees import acos, atan, cos, tan
from GearToolsWB.core.geometry.rounding import round_to
from GearToolsWB.core.measuring.identification import habits, model
from GearToolsWB.core.measuring.identification.fitting import Fit
from GearToolsWB.core.measuring.identification.measurements import INCHES
from GearToolsWB.core.measuring.identification.model import Observation
from GearToolsWB.core.measuring.identification.suspicions import CIRCULAR, DIAMETRAL, MODULE
from GearToolsWB.core.model.parameters import Keywords
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH
from GearToolsWB.core.parts.inspection import advice

_DEDENDUM_FACTORS = (0.55, 0.6, 0.675, 0.75, 0.9, 1.0, 1.157, 1.25, 1.4)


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

    # In the normal section, as the pressure angle is.
    module: float
    # None unless the size is stated so.
    diametral_pitch: float | None
    pressure_angle: float
    profile_shift: float
    helix_angle: float
    # The odds of all candidates leave some for a gear that is none of them.
    probability: float
    # True for each of the leading candidates, where the measurements cannot tell them apart.
    ambiguous: bool
    shift_error: float
    helix_error: float
    # How much thinner than nominal the teeth are: for backlash, and by wear.
    thinning: float
    mate_shift: float | None
    residuals: tuple[Residual, ...]
    # For `make_wheel` and `make_pair`: as thick as measured, unless they are worn.
    wheel_keywords: Keywords
    pair_keywords: Keywords | None
    # An involute spline, not a gear.
    spline: bool = False
    # Of a size that was fitted freely, and is on no list.
    special: bool = False

    @property
    def name(self) -> Text:
        stated = self.wheel_keywords
        text = (
            Text("{size}, {angle:g}°, helical") if self.helix_angle else Text("{size}, {angle:g}°")
        )
        if self.spline:
            text = Text("{size}, {angle:g}°, spline")
        angle = stated.get("transverse_pressure_angle", self.pressure_angle)
        text = text.using(size=_size_name(stated), angle=angle)
        if self.special:
            return Text("Special: {gear}", gear=text)
        return text


def _size_name(stated: Keywords) -> Text:
    if "depth_pitch" in stated:
        return Text(
            "{pitch:g}/{depth:g} DP stub", pitch=stated[DIAMETRAL], depth=stated["depth_pitch"]
        )
    if DIAMETRAL in stated:
        return Text("{pitch:g} DP", pitch=stated[DIAMETRAL])
    if pitch := stated.get(CIRCULAR):
        inches = Fraction(pitch / INCH).limit_denominator(16)
        in_inches = math.isclose(inches * INCH, pitch)
        return Text(
            "circular pitch {pitch}", pitch=f"{inches} in" if in_inches else f"{pitch:g} mm"
        )
    if module := stated.get("transverse_module"):
        if math.isclose(module, round(module, 3)):
            return Text("transverse module {module:g}", module=module)
        return Text("transverse {pitch:g} DP", pitch=INCH / module)
    return Text("module {module:g}", module=stated[MODULE])


class _Section(NamedTuple):
    module: float
    pressure_angle: float


def _normal_section(fit: Fit, helix: float) -> _Section:
    system = fit.system
    if system.any_size:
        return _Section(
            round(float(fit.gear.module), 4), round(math.degrees(fit.gear.pressure_angle), 1)
        )
    if system.transverse:
        return _Section(
            system.size.module * cos(helix), atan(tan(system.pressure_angle) * cos(helix))
        )
    return _Section(system.size.module, system.pressure_angle)


def is_worn(fit: Fit) -> bool:
    return bool(fit.gear.of(model.THINNING) > 3 * habits.usual_thinning(fit.gear.module))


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
    normal = _normal_section(fit, helix)
    return Candidate(
        normal.module,
        keywords.get(DIAMETRAL),
        normal.pressure_angle,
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
        fit.system.spline,
        fit.system.any_size,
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
    step = INCH / 8 if fit.system.size.keyword == DIAMETRAL or measured.unit == INCHES else 1.0
    nearest = round(round(distance / step) * step, 6)
    return nearest if abs(nearest - distance) <= min(3 * measured.precision, 0.1) else distance


def _helix_angle(fit: Fit) -> float:
    measured = fit.gear.measured
    if not fit.system.helical:
        return 0.0
    secant = float(fit.gear.of(model.SECANT))
    by_distance = measured.center_distance and not (fit.system.transverse or fit.system.any_size)
    if by_distance and not is_free(fit, model.SHIFT_SUM):
        secant *= _designed_center_distance(fit) / float(fit.gear.center_distance)
    return measured.hand * round(acos(1 / min(max(secant, habits.LEAST_SECANT), 2.0)), 5)


def _size_keywords(fit: Fit, normal: _Section) -> Keywords:
    system = fit.system
    if system.transverse:
        return {
            "transverse_module": system.size.module,
            "transverse_pressure_angle": system.pressure_angle,
        }
    size = normal.module if system.any_size else system.size.value
    return {system.size.keyword: size, "pressure_angle": normal.pressure_angle}


def _allowance(fit: Fit, normal: _Section, shift: float, helix: float) -> float:
    """What gives the old readings; the usual one where there are none, or the teeth are worn."""
    gear, measured = fit.gear, fit.gear.measured
    if fit.thickness_read and not is_worn(fit):
        rounded = 2 * (shift - gear.of(model.SHIFT)) * normal.module * tan(normal.pressure_angle)
        thinning = gear.of(model.THINNING) + measured.outward * rounded - (measured.wear or 0)
        return max(round(float(thinning), 3), 0.0)
    distance = measured.center_distance or normal.module * measured.teeth / cos(helix)
    backlash = advice.least_backlash(distance, normal.module)
    return advice.usual_allowance(backlash, normal.pressure_angle)


def _height_keywords(fit: Fit, module: float, helix: float) -> Keywords:
    """The system's own heights, as far as they give the readings."""
    system, gear, measured = fit.system, fit.gear, fit.gear.measured
    stretch, keywords = 1 / cos(helix) if system.transverse else 1.0, dict[str, float]()
    addendum, dedendum = 1.0, 1.25
    if system.spline:
        addendum, dedendum = round_to(float(gear.addendum), 0.05), 0.75
    elif fit.habit.two_pitch and system.depth_pitch:
        addendum = system.size.value / system.depth_pitch
        dedendum, keywords = 1.25 * addendum, {"depth_pitch": system.depth_pitch}
    elif fit.habit.usual[model.ADDENDUM][0] == habits.STUB_ADDENDUM:
        addendum, dedendum = habits.STUB_ADDENDUM, 1.0
    # In modules: what a reading of a diameter may be off.
    slack = (2 * measured.precision + 0.02) / module
    if measured.root_diameter or measured.tooth_depth:
        depth = float(gear.of(model.DEDENDUM))
        if abs(depth - dedendum) > slack:
            nearest = min(_DEDENDUM_FACTORS, key=lambda factor: abs(factor - depth))
            dedendum, keywords = nearest if abs(nearest - depth) < slack else round(depth, 3), {}
    factors = {
        "addendum_factor": round(addendum * stretch, 6),
        "dedendum_factor": round(dedendum * stretch, 6),
    }
    if system.transverse or addendum != 1 or dedendum != 1.25:
        keywords.update({} if keywords else factors)
    if (measured.tip_diameter or measured.tooth_depth) and abs(
        gear.addendum - addendum * stretch
    ) > slack / 2:
        keywords["tip_diameter"] = round(float(gear.tip_diameter), 2)
    return keywords


def _wheel_keywords(fit: Fit, shift: float, helix: float) -> Keywords:
    measured, normal = fit.gear.measured, _normal_section(fit, helix)
    keywords: Keywords = {
        **_size_keywords(fit, normal),
        "teeth": measured.teeth,
        "helix_angle": helix,
        "profile_shift": shift,
        "thickness_allowance": _allowance(fit, normal, shift, helix),
        **_height_keywords(fit, normal.module, helix),
    }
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
