"""Where a form cutter cannot exist, and where it would cut badly."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.findings import Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.standards.form_cutter_sets import LARGEST_SHIFT, SET_SIZES

if TYPE_CHECKING:
    from GearToolsWB.core.tools.form_cutter.design import FormCutter

# Rules of thumb: degrees; and the diameter under a disc's gashes, in bores.
LEAST_SIDE_RELIEF = 1.0
SOUND_BODY = 1.6


def verify(cutter: FormCutter) -> None:
    wheel, size = cutter.wheel, cutter.spec.set_size
    if wheel.spec.internal:
        text = Text("These form cutters are for external teeth. Use a shaper cutter for a ring.")
        raise DesignError("internal-wheel", "wheel", text)
    if size and size not in SET_SIZES:
        text = Text("A set has 8, 15 or 26 cutters, not {given}; 0 makes one for this wheel alone.")
        raise DesignError("bad-input", "set_size", text.using(given=size))
    if size and not cutter.member:
        text = Text("The sets begin at 12 teeth. Make the set size 0, for this wheel's own cutter.")
        raise DesignError("no-set-cutter", "set_size", text)
    least, most = wheel.tooth_depth / 2, wheel.tooth_depth + wheel.module
    if cutter.spec.depth_of_cut is not None and not least <= cutter.depth_of_cut <= most:
        text = Text("Make the depth of cut from {least:.2f} to {most:.2f} mm, or automatic.")
        text = text.using(least=round_up(least, 0.01), most=round_down(most, 0.01))
        raise DesignError("depth", "depth_of_cut", text)
    if cutter.is_disc:
        verify_disc(cutter)
    else:
        _verify_end_mill(cutter)


def _verify_end_mill(cutter: FormCutter) -> None:
    teeth: Any = cutter.teeth
    if cutter.cam_drop > 2 * cutter.profile_height:
        text = Text("This relief leaves only needles of the teeth. Reduce it below {most:.2f} mm.")
        name = cutter.spec.first_set("least_flank_angle", "gashes", "cam_drop")
        raise DesignError("cam", name, text.using(most=2 * cutter.profile_height))
    if not teeth.sound:
        text = Text("The rake faces run into the next teeth. Use less rake or fewer gashes.")
        raise DesignError("gash", cutter.spec.first_set("rake_angle", "gashes"), text)
    least = round_up(1.02 * cutter.width, 0.01)
    if (cutter.shank_diameter or 0) < least:
        text = Text("The gashes end against the shank. Make it at least {least:g} mm across.")
        raise DesignError("shank", "shank_diameter", text.using(least=least))


def verify_disc(cutter: FormCutter) -> None:
    if cutter.gashes < 6:
        raise DesignError("gash", "gashes", Text("A disc needs at least 6 gashes."))
    cutter.hole.verify()
    if cutter.hole.major_diameter > cutter.body_diameter - 0.5:
        text = Text(
            "Gashes {depth:.1f} mm deep leave no body around the keyway. Use a larger tip "
            "diameter, a smaller bore or less relief."
        ).using(depth=cutter.gash_depth)
        names = "gash_depth", "cam_drop", "bore_diameter", "keyway_depth", "tip_diameter"
        raise DesignError("no-body", cutter.spec.first_set(*names), text)
    teeth: Any = cutter.teeth
    gash, foot, margin = teeth.gash, teeth.foot.real, 0.01 * cutter.wheel.module
    if abs(gash.face.end) > foot - margin:
        text = Text(
            "The rake face must reach below the profile. Deepen the gash, or reduce its root "
            "radius or the rake angle."
        )
        names = "gash_depth", "gash_root_radius", "tip_diameter", "rake_angle", "gash_depth"
        raise DesignError("gash", cutter.spec.first_set(*names), text)
    if teeth.gashed_away:
        text = Text(
            "The gashes leave no teeth between them. Use fewer gashes, a smaller gash angle or "
            "root radius, or a larger disc."
        )
        names = "gash_root_radius", "gash_angle", "gashes", "gash_depth", "tip_diameter"
        raise DesignError("gash", cutter.spec.first_set(*names), text)
    if not teeth.relieved_once(foot, 1.0)[0] > abs(gash.back.start) + margin:
        text = Text("The relief runs into the gash's bottom. Deepen the gash, or reduce the cam.")
        raise DesignError("gash", cutter.spec.first_set("cam_drop", "gash_depth"), text)


def review(cutter: FormCutter) -> Iterator[Check | Finding]:
    wheel = cutter.wheel
    yield Check(
        Text("Side relief angle"), cutter.side_relief_angle, DEGREE, "side-relief",
        cutter.spec.first_set("cam_drop", "least_flank_angle", "relief_angle"),
        Text(
            "The flanks have {value:.2f} degrees of relief and will rub; they need {limit:g}. "
            "Raise the relief or the least flank angle."
        ),
        at_least=LEAST_SIDE_RELIEF,
    )  # fmt: skip
    if cutter.is_disc:
        yield Check(
            Text("Diameter under the gashes"), cutter.body_diameter, MILLIMETER, "thin-wall",
            cutter.spec.first_set("bore_diameter", "tip_diameter"),
            Text(
                "The body is {value:.1f} mm across under the gashes; this bore needs {limit:.1f} "
                "mm. Use a smaller bore or a larger tip diameter."
            ),
            at_least=SOUND_BODY * cutter.hole.minor_diameter,
        )  # fmt: skip
    yield from _review_cut(cutter)
    if wheel.spec.herringbone and cutter.is_disc:
        text = Text(
            "A disc needs room to run out between a herringbone's halves. An end mill needs none."
        )
        yield note("herringbone", "cutter_type", text)
    if wheel.spec.crowning:
        yield note("crowning", "wheel", Text("A straight feed does not cut the wheel's crowning."))
    if cutter.member and (wheel.spec.tip_chamfer or wheel.spec.tip_relief):
        text = Text("A set cutter cuts neither the wheel's tip chamfer nor its tip relief.")
        yield note("plain-profile", "set_size", text)


def _review_cut(cutter: FormCutter) -> Iterator[Check | Finding]:
    wheel, error = cutter.wheel, 1000 * cutter.profile_deviation
    if cutter.member and abs(wheel.profile_shift) > LARGEST_SHIFT:
        text = Text(
            "Set cutters are made for wheels without shift; this one leaves a profile error of "
            "{error:.0f} µm. Make the set size 0."
        )
        yield warning("shifted-wheel", "set_size", text.using(error=error))
    if wheel.twist:
        text = Text(
            "The virtual tooth count only approximates a helical space; the profile error is "
            "{error:.0f} µm. Feed along a helix with a lead of {lead:.1f} mm."
        )
        yield note("virtual-teeth", "wheel", text.using(error=error, lead=wheel.lead or math.inf))
    if cutter.lowest_gauged_diameter > wheel.form_diameter + 0.01 * wheel.module:
        text = Text(
            "A form cutter cannot undercut. Its flank is straight near the root, so the involute "
            "begins at a diameter of {cut:.2f} mm instead of {own:.2f} mm."
        ).using(cut=cutter.form_diameter, own=wheel.form_diameter)
        yield note("straight-flank", "least_flank_angle", text)
    if cutter.spec.depth_of_cut is not None:
        yield Check(
            Text("Depth of cut"), cutter.depth_of_cut, MILLIMETER, "shallow-cut", "depth_of_cut",
            Text("The teeth are left too thick and too low; the full depth is {limit:.3f} mm."),
            at_least=round_down(wheel.tooth_depth, 0.001),
        )  # fmt: skip
