"""Where two wheels cannot mesh, and where they mesh badly."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.geometry.degrees import involute
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.geometry.solvers import last_true
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL

if TYPE_CHECKING:
    from GearToolsWB.core.parts.cylindrical.pair import Pair

# In modules.
LEAST_CLEARANCE = 0.1
NAMES = {PINION: Text("pinion"), WHEEL: Text("wheel")}


def variant(pair: Pair, **changes: float | None) -> Pair | None:
    """The pair with other inputs, or None where it cannot exist."""
    try:
        other = type(pair)(type(pair.spec)(**{**pair.spec.values(), **changes}))
        if other.teeth_sum <= 0 or (other.spec.center_distance or math.inf) <= (
            other.base_center_distance
        ):
            return None
        if not other.center_distance:
            return None
        for role in (PINION, WHEEL):
            other.member(role).verify(explain=False)
    except DesignError:
        return None
    return other


def least_contact_ratio(pair: Pair) -> float:
    """The usual 1.2; a helical pair with a full overlap needs only 1."""
    return 1.0 if pair.overlap_ratio >= 1 else 1.2


def verify_distance(pair: Pair) -> None:
    spec = pair.spec
    if pair.teeth_sum <= 0:
        text = Text(
            "A ring needs more teeth than its pinion: at least {least} to clear its tips."
        ).using(least=least_ring_teeth(pair))
        raise DesignError("ring-teeth", "wheel_teeth", text)
    if spec.center_distance is not None:
        if spec.center_distance <= pair.base_center_distance:
            refuse_pinned_distance(pair)
    elif not pair.center_distance:
        least = -involute(pair.transverse_pressure_angle) / pair.involute_per_shift
        text = Text(
            "These shifts mesh at no center distance. Make the wheel's shift more than {limit:.3f}."
        )
        limit = round_up(least - pair.sense * spec.pinion_shift, 0.001)
        raise DesignError("shift-sum", "wheel_shift", text.using(limit=limit))


def verify_faces(pair: Pair) -> None:
    """Both wheels start at z = 0, so only equal herringbones turn their teeth at one height."""
    if pair.spec.herringbone and not math.isclose(pair.pinion.face_width, pair.wheel.face_width):
        role = WHEEL if pair.spec.pinion_face_width is None else PINION
        text = Text("The two wheels of a herringbone pair need the same face width.")
        raise DesignError("unequal-faces", f"{role}_face_width", text)


def refuse_pinned_distance(pair: Pair) -> None:
    """Say which center distances the wheel's shift can reach, if that is what fails."""
    if pair.spec.center_distance is None:
        return

    def reachable(distance: float) -> bool:
        return variant(pair, center_distance=distance, wheel_shift=None) is not None

    sums = (pair.sense * pair.spec.pinion_shift + shift for shift in (0, 0.5, 1, -0.5))
    starts = (pair.tight_center_distance(shift_sum) for shift_sum in sums)
    good = next((start for start in starts if start and reachable(start)), None)
    if good is None:
        text = Text("The center distance must be over {least:.3f} mm.")
        if pair.spec.center_distance > pair.base_center_distance:
            return
        raise DesignError(
            "center-distance", "center_distance", text.using(least=pair.base_center_distance)
        )
    raise out_of_reach(
        last_true(reachable, good, pair.base_center_distance, 14),
        last_true(reachable, good, good + 6 * pair.module, 14),
    )


def out_of_reach(least: float, most: float) -> DesignError:
    text = Text(
        "These wheels cannot reach that center distance. Make it from {least:.2f} to {most:.2f} "
        "mm, or change the tooth counts."
    ).using(least=round_up(least, 0.01), most=round_down(most, 0.01))
    return DesignError("center-distance", "center_distance", text)


def least_ring_teeth(pair: Pair) -> int:
    """The fewest teeth, above the ring's present count, that clear the pinion's tips."""
    first = max(pair.spec.wheel_teeth, pair.spec.pinion_teeth) + 1
    released = dict.fromkeys(("center_distance", "wheel_tip_diameter", "wheel_cutter_teeth"))
    for teeth in range(first, first + 40):
        other = variant(pair, wheel_teeth=teeth, **released)
        if other is not None and trochoid_margin(other) >= 0:
            return teeth
    return first + 40


def trochoid_margin(pair: Pair) -> float:
    """How far, along the ring's tip circle, the pinion's tip passes the ring's as it leaves."""
    pinion, ring, distance = pair.pinion, pair.wheel, pair.center_distance
    inner, outer = pinion.tip_form_diameter / 2, ring.tip_form_diameter / 2
    if inner - distance >= outer:
        return outer + distance - inner - ring.module  # the tips overlap all the way round
    if inner + distance <= outer:
        return ring.module
    working = involute(pair.working_pressure_angle)
    on_pinion = math.acos((outer**2 - inner**2 - distance**2) / (2 * distance * inner))
    on_ring = math.acos((distance**2 + outer**2 - inner**2) / (2 * distance * outer))
    pinion_involute = pinion.flank.base_half_angle - pinion.flank.half_angle(inner)
    ring_involute = ring.flank.base_half_angle - ring.flank.half_angle(outer)
    ring_turn = (on_pinion + pinion_involute - working) / pair.ratio
    return float(ring_turn + working - ring_involute - on_ring) * outer


def fillet_margin(pair: Pair, role: str) -> float:
    """How far the mate's tip stays from this wheel's fillet; negative where it cuts in.

    Measured along the line of action, or across the undercut where there is one.
    """
    teeth, mate = pair.member(role), pair.mate_of(role)
    margin = teeth.outward * (mate.active_curvature - teeth.curvature_at(teeth.form_diameter))
    if margin >= 0 or not teeth.root.undercut:
        return margin
    return _room_in_undercut(pair, role)


def _room_in_undercut(pair: Pair, role: str) -> float:
    """Roll the mate's tip corner through the undercut, with the flanks in contact."""
    teeth, mate = pair.member(role), pair.mate_of(role).teeth
    working = involute(pair.working_pressure_angle)
    tip = mate.tip_form_diameter / 2
    ahead = mate.flank.base_half_angle - mate.flank.half_angle(tip) - working
    turn = np.linspace(-1.5, 1.5, 1501)
    mate_turn = turn * teeth.spec.teeth / mate.spec.teeth
    if mate.spec.internal:
        corner = tip * np.exp(1j * (mate_turn - ahead)) - pair.center_distance
    else:
        corner = pair.center_distance - tip * np.exp(-1j * (mate_turn + ahead))
    corner = corner * np.exp(1j * (teeth.flank.base_half_angle - working - turn))
    fillet = teeth.root.fillet(np.linspace(0, 1, 200))
    corner = corner[abs(corner) < abs(fillet[-1])]
    room = abs(corner) * (np.angle(corner) - np.interp(abs(corner), abs(fillet), np.angle(fillet)))
    return float(room.min()) + teeth.tolerance if len(room) else 0.0


def jam_check(backlash: float, tolerance: float) -> Check:
    return Check(
        Text("Normal backlash"), backlash, MILLIMETER, "interference", "center_distance",
        Text(
            "The teeth overlap by {overlap:.4f} mm and jam. Release the center distance or the "
            "wheel's shift, or thin the teeth.", overlap=-backlash,
        ),
        at_least=-tolerance / 2,
    )  # fmt: skip


def contact_check(label: Text, ratio: float, least: float) -> Check:
    text = Text(
        "The contact ratio is {value:.3f}, under the least of {limit:.1f}. Use more teeth, a "
        "smaller shift sum or longer tips."
    )
    return Check(label, ratio, "", "low-contact-ratio", "pinion_shift", text, at_least=least)


def root_checks(role: str, margin: float, clearance: float, module: float) -> Iterator[Check]:
    """Of the mate's tips against one wheel's fillet, and against its root circle."""
    name, tips = NAMES[role], f"{WHEEL if role == PINION else PINION}_tip_diameter"
    yield Check(
        Text("Fillet margin of the {name}", name=name), margin, MILLIMETER, "interference", tips,
        Text(
            "The mate's tips run into the root fillet of the {name}. Shorten those tips, or "
            "use a smaller root radius.", name=name,
        ),
        at_least=0,
    )  # fmt: skip
    yield Check(
        Text("Clearance at the root of the {name}", name=name), clearance, MILLIMETER,
        "interference" if clearance < 0 else "low-clearance", tips,
        Text(
            "The mate's tips clear the root of the {name} by {value:.3f} mm, under the least "
            "of {limit:.3f} mm. Shorten those tips.", name=name,
        ),
        at_least=LEAST_CLEARANCE * module,
    )  # fmt: skip


def review(pair: Pair) -> Iterator[Check | Finding]:
    spec, label = pair.spec, Text("Transverse contact ratio")
    yield jam_check(pair.backlash, pair.tolerance)
    yield contact_check(label, pair.true_contact_ratio, least_contact_ratio(pair))
    for role, clearance in ((PINION, pair.pinion_clearance), (WHEEL, pair.wheel_clearance)):
        yield from root_checks(role, fillet_margin(pair, role), clearance, pair.module)
    if not spec.internal:
        return
    margin = trochoid_margin(pair)
    yield Check(
        Text("Trochoid margin"), margin, MILLIMETER, "interference", "wheel_teeth",
        Text(
            "The pinion's tips strike the ring's as they leave the mesh. Give the ring at least "
            "{least} teeth, or more shift.", least=least_ring_teeth(pair) if margin < 0 else 0,
        ),
        at_least=0,
    )  # fmt: skip
    if spec.wheel_tip_diameter is None and pair.wheel.tip_diameter > (
        pair.wheel.nominal_tip_diameter + 1e-9
    ):
        text = Text(
            "The ring's tips are shortened from {nominal:.3f} to {tip:.3f} mm, to be generated "
            "whole and to clear the pinion's fillet."
        ).using(nominal=pair.wheel.nominal_tip_diameter, tip=pair.wheel.tip_diameter)
        yield note("tip-shortened", "wheel_tip_diameter", text)
