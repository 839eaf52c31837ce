"""Where a shaper cutter cannot mesh with its wheel, and where it would cut it badly."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.findings import NOTE, Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.core.parts.involute import shaping as limits
from GearToolsWB.core.parts.involute.shaping import Mesh
from GearToolsWB.core.standards.shaper_cutters import SHANK
from GearToolsWB.core.tools.shaper.body import OVERRUN
from GearToolsWB.core.tools.shaper.choice import LEAST_LIFE, SHORT_LIFE
from GearToolsWB.core.tools.shaper.mates import Mates
from GearToolsWB.core.tools.shaper.shift_range import SHIFTS, shift_range
from GearToolsWB.core.tools.terms import ROUGHING

if TYPE_CHECKING:
    from GearToolsWB.core.tools.shaper.design import Shaper

NAMES = {
    limits.THIN_TIP: Text("Tip land"),
    limits.FILLET: Text("Fillet interference"),
    limits.TRIMMING: Text("Tip trimming"),
    limits.UNDERCUT: Text("Undercut"),
    limits.WEAK_TOOTH: Text("Tooth strength"),
    limits.TROCHOID: Text("Trochoid interference"),
    limits.INFEED: Text("Infeed trimming"),
    limits.MATE_CLEARANCE: Text("Root clearance"),
    limits.TOPPING: Text("Tip clearance"),
}
_FAULTS = {
    limits.THIN_TIP: Text("The tip land is {lack:.3f} mm under its least, and the tips will chip."),
    limits.FILLET: Text(
        "The mate's tips run {lack:.3f} mm, along the line of action, into the fillet that is cut."
    ),
    limits.TRIMMING: Text(
        "The wheel's tips meet the cutter where its radius of curvature is {curvature:.2f} mm, "
        "under the reserve of {reserve:.3g} mm. Below 0 they are trimmed."
    ),
    limits.UNDERCUT: Text(
        "The cutter's tips undercut the wheel: they pass its base circle by {lack:.3f} mm along "
        "the line of action."
    ),
    limits.WEAK_TOOTH: Text("The cutter's teeth are {lack:.3f} mm too thin at their root."),
    limits.TROCHOID: Text("The cutter's tips cut the ring's tips away as they roll out of mesh."),
    limits.INFEED: Text("The cutter's tips cut {lack:.3f} mm into the ring's tips as it feeds in."),
    limits.MATE_CLEARANCE: Text("The root is cut {lack:.3f} mm too shallow for the mate's tips."),
    limits.TOPPING: Text(
        "The cutter's teeth are {lack:.3f} mm too shallow to clear the wheel's tips."
    ),
}
# What helps where no shift does.
_REMEDIES = {
    limits.THIN_TIP: Text("Use more teeth, less addendum, or a smaller pressure angle."),
    limits.FILLET: Text("Use more teeth or more addendum, or shorten the mate's tips."),
    limits.UNDERCUT: Text("Use fewer teeth, or give the wheel more shift or more teeth."),
    limits.WEAK_TOOTH: Text("Use more teeth, or less tooth depth."),
    limits.TROCHOID: Text(
        "Use fewer teeth, or give the ring more teeth, more shift or shorter tips."
    ),
    limits.INFEED: Text(
        "Use fewer teeth, or give the ring more teeth, more shift or shorter tips."
    ),
    limits.MATE_CLEARANCE: Text("Use more addendum or fewer teeth, or shorten the mate's tips."),
    limits.TOPPING: Text("Use more tooth depth, or shorten the wheel's tips."),
}


def verify(shaper: Shaper) -> None:
    if shaper.pinion.worn_shift > shaper.pinion.new_shift:
        text = Text("Regrinding lowers the shift. Make the worn shift at most {most:g}.")
        raise DesignError("shift", "worn_shift", text.using(most=shaper.pinion.new_shift))
    meshes = shaper.life.mesh.meshes
    if not meshes.all():
        possible = SHIFTS[shaper.life.usable.exists]
        text = Text(
            "At this shift the cutter meshes with the wheel at no center distance. Keep it from "
            "{least:.2f} to {most:.2f}."
        ).using(least=round_up(possible[0], 0.01), most=round_down(possible[-1], 0.01))
        at_fault = ("worn_shift", "new_shift") if meshes[0] else ("new_shift", "worn_shift")
        raise DesignError("shift", shaper.spec.first_set(*at_fault), text)


def _remedy(shaper: Shaper, code: str) -> Text:
    """For a limit that leaves no life at any shift."""
    wheel, pinion, spec = shaper.wheel, shaper.pinion, shaper.spec
    sized = spec.teeth or spec.nominal_diameter
    if wheel.spec.internal and wheel.profile_shift > 0 and not (sized or wheel.spec.tip_diameter):
        # Its cutter needs a long addendum to reach the root, and has no room for that.
        return Text("Give the ring less shift or more teeth.")
    if code == limits.FILLET and shaper.mates:
        return Text("Use more teeth or more addendum, or give the wheel its mate.")
    if code != limits.TRIMMING:
        return _REMEDIES[code]
    worn = min(pinion.worn_shift, pinion.new_shift - 2 * shaper.choice.least_span)
    margin = float(Mesh(shaper.life.job, worn).margins[code])
    curvature = max(wheel.curvature_at(wheel.tip_diameter) + wheel.outward * margin, 0.0)
    rounded = round_up if wheel.spec.internal else round_down
    return Text(
        "Shorten the wheel's tips to a diameter of {diameter:g} mm, or give it more teeth.",
        diameter=rounded(math.hypot(wheel.base_diameter, 2 * curvature), 0.01),
    )


def _limit_check(shaper: Shaper, code: str) -> Check:
    usable, margins = shaper.life.usable, shaper.life.mesh.margins[code]
    worst, when_new = float(margins.min()), margins[0] <= margins[-1]
    if code == limits.TOPPING and shaper.spec.tooth_depth is not None:
        parameter = "tooth_depth"
        remedy = Text("Make the tooth depth at least {least:g} mm.")
        remedy = remedy.using(least=round_up(shaper.grinding.tooth_depth - worst, 0.01))
    elif code in usable.broken:
        pinned = shaper.spec.teeth or shaper.spec.nominal_diameter
        parameter = shaper.spec.first_set("teeth", "nominal_diameter") if pinned else "wheel"
        remedy = _remedy(shaper, code)
    else:
        too_high = shaper.pinion.new_shift > usable.highest[0] and (
            when_new or shaper.pinion.worn_shift >= usable.lowest[0]
        )
        parameter = "new_shift" if too_high or shaper.spec.worn_shift is None else "worn_shift"
        remedy = Text(
            "Keep the shift from {least:.3f} to {most:.3f}.",
            least=round_up(usable.lowest[0], 0.001), most=round_down(usable.highest[0], 0.001),
        )  # fmt: skip
    reserve = shaper.life.least_curvature
    fault = _FAULTS[code].using(lack=-worst, curvature=worst + reserve, reserve=reserve)
    if code == limits.FILLET and shaper.mates:
        fault = Text("The fillet that is cut is in the way of every unshifted mate.")
    advice = Text("{fault} {remedy}", fault=fault, remedy=remedy)
    label = Text("{limit}, margin", limit=NAMES[code])
    return Check(label, worst, MILLIMETER, code, parameter, advice, at_least=0)


def review(shaper: Shaper) -> Iterator[Check | Finding]:
    spec, wheel = shaper.spec, shaper.wheel
    for code in shaper.life.mesh.margins:
        yield _limit_check(shaper, code)
    if shaper.life.usable.harm:
        if spec.teeth or spec.nominal_diameter:
            text = Text("No shift makes a cutter of {teeth} teeth sound for this wheel.")
        else:
            text = Text(
                "No cutter is sound for this wheel; this one, of {teeth} teeth, does least harm."
            )
        yield note("no-sound-cutter", "teeth", text.using(teeth=shaper.pinion.teeth))
    yield from _review_life(shaper)
    yield from _review_size(shaper)
    if shaper.mates:
        yield from _review_mates(shaper.mates)
    yield Check(
        Text("Regrind length"), shaper.pinion.regrind_length, MILLIMETER, "long-regrind",
        shaper.spec.first_set("worn_shift", "new_shift"),
        Text(
            "The regrind length is {value:.1f} mm; teeth over {longest:g} mm are hard to grind and "
            "not stiff. Bring the shifts closer, or raise the tip relief.",
            longest=shaper.life.longest_regrind,
        ),
        at_most=1.01 * shaper.life.longest_regrind + shaper.pinion.length_of(0.001),
    )  # fmt: skip
    change = float(abs(shaper.life.mesh.root_diameter - wheel.root_diameter).max())
    yield Check(
        Text("Root diameter, change from the drawn one"), change, MILLIMETER, "other-root",
        "addendum_factor",
        Text("The root diameter that is cut differs from the wheel's by up to {value:.3f} mm."),
        at_most=0.2 * shaper.pinion.module, level=NOTE,
    )  # fmt: skip
    if spec.purpose != ROUGHING and isinstance(wheel, Wheel):
        yield Check(
            Text("Edge error against the profile tolerance"),
            max(shaper.grinding.edge_error, shaper.grinding.worn_edge_error), MICROMETER,
            "profile-class", "rake_angle",
            Text(
                "The edge's own error is more than the wheel's accuracy class allows. Correct the "
                "flank profile, or reduce the rake angle; a trial cut shows the result."
            ),
            at_most=wheel.accuracy.total_profile_tolerance, level=NOTE,
        )  # fmt: skip
    if (
        shaper.mounting.body == SHANK
        and shaper.mounting.shank["diameter"] > shaper.mounting.core_diameter
    ):
        free = (
            shaper.mounting.height - shaper.mounting.shank["length"] - shaper.pinion.regrind_length
        )
        yield Check(
            Text("Reach of the worn cutter"), free, MILLIMETER, "short-neck", "height",
            Text(
                "The worn cutter reaches {value:.1f} mm before its taper strikes the wheel; it "
                "needs {limit:.1f} mm. Raise the height."
            ),
            at_least=shaper.mounting.reach + OVERRUN,
        )  # fmt: skip
    yield from _remarks(shaper)


def _review_life(shaper: Shaper) -> Iterator[Check | Finding]:
    spec, length = shaper.spec, shaper.pinion.regrind_length
    if spec.new_shift is not None or spec.worn_shift is not None:
        name, remedy = (
            spec.first_set("worn_shift", "new_shift"),
            Text("Set the shifts further apart."),
        )
    elif spec.longest_regrind:
        name, remedy = "longest_regrind", Text("Raise the longest regrind length.")
    elif spec.teeth or spec.nominal_diameter:
        name, remedy = spec.first_set("teeth", "nominal_diameter"), Text("Make its size automatic.")
    else:
        name, remedy = "wheel", _remedy(shaper, shaper.life.usable.lowest[1] or limits.THIN_TIP)
    least = min(LEAST_LIFE * shaper.pinion.module, shaper.life.longest_regrind)
    text = Text(
        "Only {value:.2f} mm can be ground off this cutter, under the least of {limit:.2f} mm. "
        "{remedy}", remedy=remedy,
    )  # fmt: skip
    yield Check(Text("Life"), length, MILLIMETER, "short-life", name, text, at_least=least)
    usual = SHORT_LIFE * min(shaper.life.longest_regrind, shaper.pinion.length_of(1))
    if least <= length < usual and not shaper.life.usable.harm:
        text = Text("Only {length:.1f} mm can be ground off this cutter.", length=length)
        yield note("short-life", "worn_shift", text)


def _review_size(shaper: Shaper) -> Iterator[Finding]:
    """Why an automatic cutter is not a standard one."""
    choice, spec = shaper.choice, shaper.spec
    if choice.standard_cutter or spec.teeth or spec.nominal_diameter:
        return
    if choice.teeth == choice.named_teeth:
        why = Text("the ring is drawn with a cutter of {teeth} teeth", teeth=choice.teeth)
    elif not choice.standard_cutters:
        why = Text("none with this body is made in this module")
        why = why if spec.body else Text("none is made in this module")
    elif not choice.standard_sizes:
        why = Text("none is small enough for this ring")
    else:
        ranges = {one: shift_range(choice.job_for(one)) for one in choice.standard_sizes}
        size = min(ranges, key=lambda one: (ranges[one].harm, -ranges[one].width))
        usable = ranges[size]
        why = Text("the best, of {diameter:g} mm and {teeth} teeth, has too short a life")
        if usable.harm == math.inf:
            why = Text("their teeth would come to a point")
        elif usable.harm:
            why = Text(
                "the best, of {diameter:g} mm and {teeth} teeth, fails the check '{limit}'",
                limit=NAMES[usable.broken[0]],
            )
        why = why.using(diameter=size.nominal_diameter, teeth=size.teeth)
    text = Text("This is a special cutter. No standard one serves: {why}.", why=why)
    yield note("special-size", "nominal_diameter", text)


def _review_mates(mates: Mates) -> Iterator[Finding]:
    if mates.limited_by_the_cut and mates.most_mate_teeth:
        text = Text(
            "As cut, the wheel runs with unshifted mates of {fewest} to {most} teeth; a larger one "
            "meets its fillet. Give the wheel its mate to have the cutter designed for that.",
            fewest=mates.fewest_mate_teeth, most=mates.most_mate_teeth,
        )  # fmt: skip
        yield note("mate-range", "mate_teeth", text)


def _remarks(shaper: Shaper) -> Iterator[Finding]:
    spec, wheel = shaper.spec, shaper.wheel
    if not shaper.choice.size.reserve:
        text = Text(
            "The usual reserve against tip trimming leaves too little life, so there is none: "
            "grind the involute true down to its base circle, or shorten the wheel's tips."
        )
        yield note("no-reserve", "least_curvature", text)
    if spec.purpose != ROUGHING and abs(shaper.stock) > wheel.tolerance:
        text = Text(
            "At these center distances the wheel's teeth are thinned by {cut:.3f} mm, not by its "
            "own allowance of {wanted:.3f} mm."
        ).using(cut=shaper.pinion.thickness_allowance, wanted=wheel.thinning)
        yield note("other-thickness", "thickness_allowance", text)
    if spec.purpose == ROUGHING and shaper.stock <= 0:
        text = Text("This roughing cutter leaves no stock. Lower its thickness allowance.")
        yield warning("no-stock", "thickness_allowance", text)
    if (
        spec.teeth
        and abs(shaper.choice.nominal_diameter / shaper.pinion.reference_diameter - 1) > 0.15
    ):
        text = Text(
            "The tooth count gives a diameter of {diameter:.1f} mm; the nominal one is unused."
        )
        yield note(
            "other-diameter",
            "nominal_diameter",
            text.using(diameter=shaper.pinion.reference_diameter),
        )
    if wheel.spec.herringbone:
        text = Text(
            "This cutter shapes the half at z = 0. The other half needs its mirror image, and "
            "both need a center groove to run out in."
        )
        yield note("herringbone", "wheel", text)
    if wheel.spec.tip_chamfer or wheel.spec.tip_relief:
        text = Text(
            "This cutter cuts a plain involute, without the wheel's tip chamfer or tip relief."
        )
        yield note("plain-profile", "wheel", text)
