"""Where a wheel's teeth cannot exist, and where they are poor."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.geometry.solvers import last_true
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.involute.spec import TeethSpec

if TYPE_CHECKING:
    from GearToolsWB.core.parts.involute.teeth import Teeth

# In modules. Handbooks give 0.2 to 0.3.
LEAST_TIP_THICKNESS = 0.25
MOST_HELIX_TURNS = 10
# In modules: less than this is no flank, and no neck, to build.
_LEAST_SIZE = 0.01


def verify(teeth: Teeth, explain: bool) -> None:
    _verify_face(teeth)
    fault = _form_fault(teeth)
    if fault is not None:
        raise _blame(teeth, *fault) if explain else DesignError(fault[0], "teeth", fault[1])
    _verify_modifications(teeth)


def verify_herringbone(herringbone: bool, helix_angle: float) -> None:
    if herringbone and helix_angle == 0:
        text = Text("A herringbone needs a helix angle; 30 degrees is usual.")
        raise DesignError("herringbone", "helix_angle", text)


def _verify_face(teeth: Teeth) -> None:
    spec = teeth.spec
    if abs(teeth.twist) * teeth.face_width > 2 * math.pi * MOST_HELIX_TURNS:
        text = Text(
            "The teeth may wind {turns} times around the wheel at most. Make the face width at "
            "most {limit:.1f} mm.",
            turns=MOST_HELIX_TURNS,
            limit=round_down(MOST_HELIX_TURNS * (teeth.lead or 0), 0.1),
        )
        raise DesignError("too-wide", "face_width", text)
    verify_herringbone(spec.herringbone, spec.helix_angle)
    if spec.herringbone and not (
        spec.groove_width == 0 or 0.01 <= spec.groove_width <= 0.9 * teeth.face_width
    ):
        text = Text("Make the groove width 0, or from 0.01 to {limit:.2f} mm, to leave teeth.")
        raise DesignError("groove", "groove_width", text.using(limit=0.9 * teeth.face_width))


def _form_fault(teeth: Teeth) -> tuple[str, Text] | None:
    least = _LEAST_SIZE * teeth.module
    severed = "severed", Text("The cutter severs the teeth at their roots.")
    # The second: thinned by whole turns, a flank's angles would look sound again.
    if teeth.root_diameter < 10 * least or (teeth.outward > 0 >= teeth.flank.base_half_angle):
        return severed
    fillet = teeth.root.fillet(np.linspace(0, 1, 65))
    angles = np.unwrap(np.angle(fillet))
    to_center = math.pi / teeth.spec.teeth - angles if teeth.spec.internal else angles
    if (to_center * abs(fillet)).min() < least / 2:
        return severed
    if teeth.outward * (teeth.tip_diameter - teeth.form_diameter) < 2 * least:
        return "no-involute", Text("No involute is left between the root fillet and the tip.")
    return None


def _blame(teeth: Teeth, code: str, fault: Text) -> DesignError:
    """Name the input whose change cures the fault, and say how far it must go."""
    spec = replace(
        TeethSpec(**teeth.spec.values(of=TeethSpec)),
        profile_shift=teeth.profile_shift,
        transverse_profile_shift=None,
        thickness_allowance=teeth.thinning,
        thickness_fit=None,
    )

    def sound(name: str, value: float) -> bool:
        from GearToolsWB.core.parts.involute.teeth import Teeth

        trial = Teeth(TeethSpec(**{**spec.values(), name: value}))
        if trial.spec.internal and trial.cutter.largest_tip_radius <= 0:
            return False
        return _form_fault(trial) is None

    def nearest(name: str, good: float, given: float) -> float:
        edge = last_true(lambda value: sound(name, value), good, given, halvings=20)
        return round_up(edge, 0.001) if good > given else round_down(edge, 0.001)

    nominal = max(teeth.nominal_tip_diameter, teeth.base_diameter)
    if spec.tip_diameter is not None and sound("tip_diameter", nominal):
        text = Text("{fault} Bring the tip diameter past {limit:.3f} mm, or make it automatic.")
        limit = nearest("tip_diameter", nominal, spec.tip_diameter)
        return DesignError(code, "tip_diameter", text.using(fault=fault, limit=limit))
    if spec.thickness_allowance and sound("thickness_allowance", 0.0):
        text = Text("{fault} Make the thickness allowance at most {limit:.3f} mm.")
        limit = nearest("thickness_allowance", 0.0, spec.thickness_allowance)
        return DesignError(code, "thickness_allowance", text.using(fault=fault, limit=limit))
    for good in (0.0, 0.5, 1.0, -0.5, 1.5):
        if sound("profile_shift", good):
            limit = nearest("profile_shift", good, spec.profile_shift)
            text = (
                Text("{fault} Make the profile shift at least {limit:.3f}.")
                if good > spec.profile_shift
                else Text("{fault} Make the profile shift at most {limit:.3f}.")
            )
            return DesignError(code, "profile_shift", text.using(fault=fault, limit=limit))
    text = Text("{fault} Use more teeth, or a shallower basic rack.")
    return DesignError(code, "teeth", text.using(fault=fault))


def _verify_modifications(teeth: Teeth) -> None:
    spec, profile, flank = teeth.spec, teeth.profile, teeth.flank
    least = _LEAST_SIZE * teeth.module

    def chamfer_fits(height: float) -> bool:
        trial = replace(profile, chamfer=height)
        below = teeth.outward * (trial.flank_top_radius - teeth.root.form_radius)
        return below >= least and not trial.pointed

    if profile.chamfer and not chamfer_fits(profile.chamfer):
        text = Text("The chamfer leaves no tip land or no flank. Make it at most {limit:.3f} mm.")
        limit = round_down(last_true(chamfer_fits, 0.0, profile.chamfer), 0.001)
        raise DesignError("chamfer", "tip_chamfer", text.using(limit=limit))
    if spec.tip_relief:
        top, form = profile.flank_top_radius, teeth.root.form_radius
        longest = 0.9 * abs(flank.curvature_radius(top) - flank.curvature_radius(form))
        if not least <= teeth.tip_relief_length <= longest:
            text = Text("Make the tip relief length from {least:.3f} to {most:.3f} mm.")
            text = text.using(least=round_up(least, 0.001), most=round_down(longest, 0.001))
            raise DesignError("relief", "tip_relief_length", text)
        if profile.tip_half_angle < -1e-9 or spec.tip_relief > teeth.tip_relief_length / 4:
            text = Text("The tip relief is too deep for this tooth. Reduce it, or lengthen it.")
            raise DesignError("relief", "tip_relief", text)
    # Crowning may take half the tip land, and a tenth of a module.
    most = 0.0 if profile.pointed else profile.tip_half_angle * flank.base_radius / 2
    fillet = teeth.root.fillet(np.linspace(0, 1, 65))
    most = min(most, 0.1 * teeth.module, abs(fillet[-1] - fillet[0]) / 2)
    if not spec.internal:
        most = min(most, float(np.angle(fillet).min()) * flank.base_radius / 2)
    if spec.crowning > most:
        text = Text("These teeth have room for {limit:.3f} mm of crowning at most.")
        raise DesignError("crowning", "crowning", text.using(limit=round_down(most, 0.001)))


def review(teeth: Teeth) -> Iterator[Check | Finding]:
    if teeth.minimum_shift is not None:
        yield Check(
            Text("Profile shift against undercut"),
            teeth.profile_shift,
            "",
            "undercut",
            "profile_shift",
            Text(
                "The tool undercuts the teeth; the involute starts at a diameter of {form:.3f} mm. "
                "Raise the profile shift to {least:.4f}, or use more teeth.",
                form=teeth.form_diameter,
                least=round_up(teeth.minimum_shift, 0.0001),
            ),
            at_least=teeth.minimum_shift,
        )
    yield _tip_check(teeth)
    if not teeth.spec.internal:
        return
    least = 2 * teeth.cutter.least_ring_tip_radius
    if teeth.spec.tip_diameter is None and teeth.blank_tip_diameter > teeth.nominal_tip_diameter:
        text = Text(
            "The tips are shortened from {nominal:.3f} to {least:.3f} mm, so that a shaper cutter "
            "of {cutter} teeth leaves them whole."
        )
        shaped = teeth.shaped_tips
        text = text.using(
            nominal=teeth.nominal_tip_diameter,
            least=teeth.blank_tip_diameter,
            cutter=shaped.cutter_teeth if shaped else teeth.cutter_teeth,
        )
        yield note("tip-shortened", "tip_diameter", text)
    elif teeth.tip_form_diameter < least - teeth.tolerance:
        text = Text(
            "A cutter of {cutter} teeth would trim the tips inside {least:.3f} mm; the model shows "
            "them whole. Enlarge the tip diameter, or give the cutter more teeth."
        )
        yield warning(
            "tip-trimming", "tip_diameter", text.using(least=least, cutter=teeth.cutter_teeth)
        )


def _tip_check(teeth: Teeth) -> Check:
    if teeth.profile.pointed:
        advice = Text(
            "The teeth come to a point at a diameter of {diameter:.3f} mm. Reduce the size of the "
            "profile shift, or shorten the tips.",
            diameter=teeth.tip_diameter,
        )
    else:
        advice = Text(
            "The tip is {value:.3f} mm thick, under the least of {limit:.3f} mm. Reduce the size "
            "of the profile shift, or shorten the tips."
        )
    return Check(
        Text("Normal tip thickness"),
        teeth.tip_thickness,
        MILLIMETER,
        "thin-tip",
        "profile_shift",
        advice,
        at_least=LEAST_TIP_THICKNESS * teeth.module,
    )
