"""Where an arch cannot be cut, and the least head radius that avoids it."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.geometry.solvers import last_true
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.arched.cuts import SIDES, Cut, TrueCut, far_side_clearance
from GearToolsWB.core.parts.arched.spec import LARGEST_HEAD
from GearToolsWB.core.parts.involute.teeth import Teeth

# Of the head's inner radius: the blades then leave the face at 64 degrees to the wheel's axis.
MOST_HALF_FACE = 0.9
# Of the reference radius: the arch then carries the ends 49 to 58 degrees around the wheel.
MOST_ARCH = 0.85
# In modules: less than this is no tip land, no neck and no flank.
LEAST_SIZE = 0.01
_BOTH = np.array(SIDES)
Fault = tuple[str, Text]


def sections(cut: Cut) -> Array:
    """Both sides of a few sections out to the end face: by point, section and side."""
    return cut.side_points(cut.offsets(np.linspace(0, 1, 5))[:, None], _BOTH, 17)


def tooth_angles(cut: Cut, points: Array) -> Array:
    """The angle that is left to a tooth, between these points on the two sides of a space."""
    return 2 * math.pi / cut.teeth.spec.teeth - np.angle(points[..., 0] / points[..., 1])


def fault_of(cut: Cut) -> Fault | None:
    if cut.half_face > MOST_HALF_FACE * cut.inner_radius:
        return "small-head", Text("The head is too small for this face width.")
    if cut.arch(cut.half_face * cut.head_radius / cut.inner_radius) > MOST_ARCH * cut.pitch_radius:
        return "high-arch", Text("The arch is too high for a wheel of this diameter.")
    if isinstance(cut, TrueCut):
        return None
    if far_side_clearance(cut.head_radius, cut.blade, cut.blank_travel()) < 0:
        return "small-head", Text("The blades on the head's far side would cut into the blank.")
    return _fault_of_teeth(cut)


def _fault_of_teeth(cut: Cut) -> Fault | None:
    least, points = LEAST_SIZE * cut.teeth.module, sections(cut)
    above_fillet = 1 + cut.blade.has_relief + cut.blade.has_ramp
    radii, flank = abs(points), abs(points[-16 * above_fillet - 1 :])
    gap = cut.trim(cut.offsets(np.linspace(0, 1, 5))[:, None], _BOTH).gap
    whole = abs(flank[-1] - cut.tip_radius).max() < 1e3 * cut.precision
    # An eccentric flank may dip a little where it starts.
    rising = np.diff(flank[4:], axis=0).min() > 0 and (flank[-1] - flank[0]).min() > least
    if not (whole and rising and abs(gap).max() < cut.teeth.tolerance):
        return "no-flank", Text("The arch leaves no whole flank at the ends of the teeth.")
    if cut.blade.has_ramp and not _chamfer_joins(cut):
        return "no-flank", Text("The blade's ramp leaves no whole chamfer along these tips.")
    thin = "thin-ends", Text("The arch thins the teeth to nothing at their ends.")
    if tooth_angles(cut, points[-1]).min() * cut.tip_radius < least:
        return thin
    for (convex, concave), (inner, outer) in zip(
        points.transpose(1, 2, 0), radii.transpose(1, 2, 0)
    ):
        angles = np.angle(concave / concave[0])
        facing = np.interp(inner, np.maximum.accumulate(outer), angles)
        widths = 2 * math.pi / cut.teeth.spec.teeth - np.angle(convex / concave[0]) + facing
        if (widths * inner).min() < least:
            return thin
    return None


def _chamfer_joins(cut: Cut) -> bool:
    offsets = cut.offsets(np.linspace(0, 1, 5))[:, None]
    *_, flank, chamfer = cut.pieces
    return bool(
        abs(flank(1.0, offsets, _BOTH) - chamfer(0.0, offsets, _BOTH)).max() < 100 * cut.precision
    )


def least_radius(holds: Callable[[float], bool], failing: float) -> float | None:
    """The least head radius above `failing` that `holds`, to four digits; None if none does."""
    good = failing
    while True:
        failing, good = good, min(2 * good, LARGEST_HEAD)
        if holds(good):
            break
        if good == LARGEST_HEAD:
            return None
    edge = last_true(holds, good, failing, halvings=14)
    return min(round_up(edge, 10.0 ** (math.floor(math.log10(edge)) - 3)), LARGEST_HEAD)


def verify_tips(teeth: Teeth) -> None:
    """A head widens the spaces toward the ends, so the mid-plane needs a tip land to spare."""
    land = 2 * LEAST_SIZE * teeth.module
    if teeth.tip_thickness >= land:
        return

    def wide_enough(diameter: float) -> bool:
        return teeth.flank.half_angle(diameter / 2) * diameter >= land

    text = Text(
        "The teeth are pointed in the mid-plane, and any arch thins them further. Make the tip "
        "diameter at most {limit:.3f} mm, or reduce the profile shift."
    )
    limit = round_down(last_true(wide_enough, teeth.form_diameter, teeth.tip_diameter), 0.001)
    raise DesignError("thin-ends", "tip_diameter", text.using(limit=limit))


def refusal(fault: Fault, least: float | None, modified: str | None = None) -> DesignError:
    """`modified` is the input that changes the tips, if any does."""
    code, reason = fault
    if least is None and modified:
        text = Text("{fault} No head radius cures that: reduce the tip chamfer or the relief.")
        return DesignError(code, modified, text.using(fault=reason))
    if least is None:
        text = Text("{fault} No head radius cures that: narrow the face, or shorten the tips.")
        return DesignError(code, "face_width", text.using(fault=reason))
    text = Text("{fault} Make the head radius at least {limit:g} mm, or narrow the face.")
    return DesignError(code, "head_radius", text.using(fault=reason, limit=least))
