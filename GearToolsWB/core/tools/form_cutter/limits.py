"""Where a form cutter cannot exist, and where it would cut badly."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MICROMETER, MILLIMETER
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.core.standards.form_cutter_sets import LARGEST_SHIFT, SET_SIZES
from GearToolsWB.core.tools.form_cutter.disc import SOUND_BODY, Disc
from GearToolsWB.core.tools.form_cutter.mill import LEAST_SIDE_RELIEF
from GearToolsWB.core.tools.form_cutter.spec import CONJUGATE, VIRTUAL

if TYPE_CHECKING:
    from GearToolsWB.core.tools.form_cutter.design import FormCutter

# In degrees, off the helix angle.
_MOST_SWIVEL = 10


def verify(cutter: FormCutter) -> None:
    wheel, size = cutter.wheel, cutter.spec.set_size
    if wheel.spec.internal:
        text = Text("These form cutters are for external teeth. Use a shaper cutter for a ring.")
        raise DesignError("internal-wheel", "wheel", text)
    if size and size not in SET_SIZES:
        text = Text("A set has 8, 15 or 26 cutters, not {given}; 0 makes one for this wheel alone.")
        raise DesignError("bad-input", "set_size", text.using(given=size))
    if size and not cutter.choice.member:
        text = Text("The sets begin at 12 teeth. Make the set size 0, for this wheel's own cutter.")
        raise DesignError("no-set-cutter", "set_size", text)
    least, most = wheel.tooth_depth / 2, wheel.tooth_depth + wheel.module
    if cutter.spec.depth_of_cut is not None and not least <= cutter.depth_of_cut <= most:
        text = Text("Make the depth of cut from {least:.2f} to {most:.2f} mm, or automatic.")
        text = text.using(least=round_up(least, 0.01), most=round_down(most, 0.01))
        raise DesignError("depth", "depth_of_cut", text)
    helix = wheel.spec.helix_angle
    if abs(cutter.choice.setting_angle - helix) > _MOST_SWIVEL:
        text = Text("Keep the swivel angle within {most:g} degrees of the helix angle, {helix:g}°.")
        raise DesignError("bad-input", "swivel_angle", text.using(most=_MOST_SWIVEL, helix=helix))
    cutter.mill.verify()


def review(cutter: FormCutter) -> Iterator[Check | Finding]:
    wheel = cutter.wheel
    yield Check(
        Text("Side relief angle"), cutter.mill.side_relief_angle, DEGREE, "side-relief",
        cutter.spec.first_set("cam_drop", "least_flank_angle", "relief_angle"),
        Text(
            "The flanks have {value:.2f} degrees of relief and will rub; they need {limit:g}. "
            "Raise the relief or the least flank angle."
        ),
        at_least=LEAST_SIDE_RELIEF,
    )  # fmt: skip
    if isinstance(cutter.mill, Disc):
        yield Check(
            Text("Diameter under the gashes"), cutter.mill.body_diameter, MILLIMETER, "thin-wall",
            cutter.spec.first_set("bore_diameter", "tip_diameter"),
            Text(
                "The body is {value:.1f} mm across under the gashes; this bore needs {limit:.1f} "
                "mm. Use a smaller bore or a larger tip diameter."
            ),
            at_least=SOUND_BODY * cutter.mill.arbor.hole.minor_diameter,
        )  # fmt: skip
    yield from _review_cut(cutter)
    if wheel.spec.herringbone and isinstance(cutter.mill, Disc):
        text = Text(
            "A disc needs room to run out between a herringbone's halves. An end mill needs none."
        )
        yield note("herringbone", "cutter_type", text)
    if wheel.spec.crowning:
        yield note("crowning", "wheel", Text("A straight feed does not cut the wheel's crowning."))
    if cutter.choice.member and (wheel.spec.tip_chamfer or wheel.spec.tip_relief):
        text = Text("A set cutter cuts neither the wheel's tip chamfer nor its tip relief.")
        yield note("plain-profile", "set_size", text)


def _review_class(cutter: FormCutter) -> Iterator[Check]:
    wheel, cut, spec = cutter.wheel, cutter.cut, cutter.spec
    if not isinstance(wheel, Wheel):
        return
    if cutter.choice.member:
        name, remedy = "set_size", Text("Make the set size 0, for this wheel's own cutter.")
    elif cutter.choice.helical_profile == VIRTUAL:
        name, remedy = "helical_profile", Text("Make the profile for the helix conjugate.")
    elif spec.depth_of_cut is not None:
        name, remedy = "depth_of_cut", Text("Make the depth of cut automatic.")
    elif spec.swivel_angle is not None:
        name, remedy = "swivel_angle", Text("Bring the swivel angle nearer to the helix angle.")
    else:
        name, remedy = "wheel", Text("Give the wheel more teeth or shift, or hob it.")
    allowed = wheel.accuracy.tolerances
    label, size, limit = max(
        (Text("Total profile deviation"), cut.profile_deviation, allowed.total_profile),
        (Text("Profile slope deviation"), abs(cut.profile_slope), allowed.profile_slope),
        (Text("Profile form deviation"), cut.profile_form, allowed.profile_form),
        key=lambda one: one[1] / one[2],
    )
    text = Text(
        "{label} is {size:.1f} µm; class {wanted} allows {allowed:g} µm.",
        label=label, size=1000 * size, wanted=wheel.spec.accuracy_class, allowed=1000 * limit,
    )  # fmt: skip
    advice = Text("{fault} {remedy}", fault=text, remedy=remedy)
    yield Check(label, size, MICROMETER, "out-of-class", name, advice, at_most=limit)


def _review_cut(cutter: FormCutter) -> Iterator[Check | Finding]:
    wheel, error = cutter.wheel, 1000 * cutter.cut.profile_deviation
    if cutter.choice.member and abs(wheel.profile_shift) > LARGEST_SHIFT:
        text = Text(
            "Set cutters are made for wheels without shift; this one leaves a profile error of "
            "{error:.0f} µm. Make the set size 0."
        )
        yield warning("shifted-wheel", "set_size", text.using(error=error))
    yield from _review_class(cutter)
    if wheel.twist and cutter.choice.helical_profile != CONJUGATE:
        text = Text(
            "The virtual tooth count only approximates a helical space; the profile error is "
            "{error:.0f} µm. Feed along a helix with a lead of {lead:.1f} mm."
        )
        yield note("virtual-teeth", "wheel", text.using(error=error, lead=wheel.lead or math.inf))
    if cutter.cut.lowest_gauged_diameter > wheel.form_diameter + 0.01 * wheel.module:
        text = Text(
            "A form cutter cannot undercut. Its flank is straight near the root, so the involute "
            "begins at a diameter of {cut:.2f} mm instead of {own:.2f} mm."
        ).using(cut=cutter.cut.form_diameter, own=wheel.form_diameter)
        yield note("straight-flank", "least_flank_angle", text)
    if cutter.spec.depth_of_cut is not None:
        yield Check(
            Text("Depth of cut"), cutter.depth_of_cut, MILLIMETER, "shallow-cut", "depth_of_cut",
            Text("The teeth are left too thick and too low; the full depth is {limit:.3f} mm."),
            at_least=round_down(wheel.tooth_depth, 0.001),
        )  # fmt: skip
