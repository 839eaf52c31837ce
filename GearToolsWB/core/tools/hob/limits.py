"""Where a hob cannot exist, and where it would cut badly."""

from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING

from GearToolsWB.core.geometry.rounding import round_down, round_up
from GearToolsWB.core.model.findings import (
    NOTE,
    WARNING,
    Check,
    DesignError,
    Finding,
    note,
    warning,
)
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.tools.hob.gashing import LEAST_SIDE_RELIEF
from GearToolsWB.core.tools.hob.size import LARGEST_STANDARD_MODULE
from GearToolsWB.core.tools.terms import ROUGHING

if TYPE_CHECKING:
    from GearToolsWB.core.tools.hob.design import Hob

# Of the gash depth. Standard hobs come down to 0.53, and the larger ones of catalogs to 0.35.
LEAST_GASH_PITCH, LEAST_IN_CATALOGS = 0.5, 0.33
MOST_LEAD_ANGLE = 30.0
# The solid has about 16 faces for each.
MOST_TEETH = 2000


def verify(hob: Hob) -> None:
    if hob.wheel.spec.internal:
        text = Text("A hob cannot reach the teeth of a ring. Use a shaper cutter.")
        raise DesignError("internal-wheel", "wheel", text)
    _verify_rack(hob)
    verify_body(hob)
    least = hob.thread.axial_pitch * (2.1 + hob.spec.starts / hob.gashing.gashes)
    most = hob.thread.axial_pitch * MOST_TEETH / hob.gashing.gashes
    if not least <= hob.length.cutting_length <= most:
        text = Text(
            "A hob needs a whole tooth in every gash, and may have {teeth} teeth at most. Make the "
            "cutting length from {least:.1f} to {most:.1f} mm."
        ).using(teeth=MOST_TEETH, least=round_up(least, 0.1), most=round_down(most, 0.1))
        raise DesignError("length", "cutting_length", text)
    least, most = hob.body.arbor.hole.major_diameter + 0.1, hob.gashing.body_diameter - 0.05
    if not least <= hob.body.hub_diameter <= most:
        text = Text(
            "The hubs must lie between the keyway and the gashes. Make their diameter from "
            "{least:.2f} to {most:.2f} mm."
        ).using(least=round_up(least, 0.01), most=round_down(most, 0.01))
        raise DesignError("hub", "hub_diameter", text)


def _verify_rack(hob: Hob) -> None:
    for name, size in (("protuberance", hob.spec.protuberance), ("stock", hob.rack.stock)):
        if size > hob.module / 2 or 0 < size < hob.wheel.tolerance:
            text = Text("Make it 0, or from {least:g} mm to half a module.")
            raise DesignError("bad-input", name, text.using(least=hob.wheel.tolerance))
    if (hob.rack.protuberance_angle or 0) > hob.rack.pressure_angle - 1:
        text = Text("The protuberance must run back into the flank: make it {most:g}° at most.")
        most = hob.rack.pressure_angle - 1
        raise DesignError("protuberance", "protuberance_angle", text.using(most=most))
    if hob.rack.semi_topping > hob.wheel.tooth_depth / 3:
        text = Text("The chamfer may take a third of the tooth depth at most: {most:.2f} mm.")
        most = round_down(hob.wheel.tooth_depth / 3, 0.01)
        raise DesignError("ramp", "semi_topping", text.using(most=most))
    if hob.rack.ramp_angle and hob.rack.ramp_angle < hob.rack.pressure_angle + 2:
        text = Text("The ramp must be flatter than the flank: make it at least {least:g}°.")
        raise DesignError("ramp", "ramp_angle", text.using(least=hob.rack.pressure_angle + 2))
    if hob.rack.ramp_depth is not None and not (
        hob.rack.tooth_depth / 3 < hob.rack.ramp_depth < hob.rack.tooth_depth - 0.02 * hob.module
    ):
        text = Text("The ramp must start in the lower flank, above the thread's root.")
        raise DesignError("ramp", hob.spec.first_set("ramp_depth", "semi_topping"), text)
    sharp = hob.rack.tooth_thickness / 2 - hob.rack.addendum * math.tan(
        math.radians(hob.rack.pressure_angle)
    )
    if hob.rack.stock and sharp + hob.spec.protuberance < hob.wheel.tolerance:
        text = Text("With this much stock the thread comes to a point. Reduce it.")
        raise DesignError("pointed", "stock", text)


def verify_body(hob: Hob) -> None:
    """All that depends on the diameter."""
    _verify_worm(hob)
    too_deep = "gash_depth", "second_cam_drop", "cam_drop", "gashes", "relief_angle", "tip_diameter"
    if hob.gashing.second_cam_drop < hob.gashing.cam_drop:
        text = Text("The second cam must drop at least as far as the first: {least:g} mm.")
        raise DesignError("cam", "second_cam_drop", text.using(least=hob.gashing.cam_drop))
    if hob.gashing.body_diameter < hob.tip_diameter / 10:
        text = Text(
            "Gashes {depth:.1f} mm deep leave no body. Use a larger tip diameter, more gashes or "
            "less relief."
        )
        raise DesignError(
            "no-body", hob.spec.first_set(*too_deep), text.using(depth=hob.gashing.gash_depth)
        )
    hob.body.arbor.hole.verify()
    if hob.body.arbor.hole.major_diameter > hob.gashing.body_diameter - 0.5:
        text = Text(
            "The keyway reaches a diameter of {outer:.1f} mm and breaks into the gashes at "
            "{body:.1f} mm. Use a smaller bore, a larger tip diameter or shallower gashes."
        ).using(outer=hob.body.arbor.hole.major_diameter, body=hob.gashing.body_diameter)
        raise DesignError(
            "bore", hob.spec.first_set("bore_diameter", "keyway_depth", *too_deep), text
        )
    _verify_gash(hob)


def _verify_worm(hob: Hob) -> None:
    steep = hob.module * hob.spec.starts / math.sin(math.radians(MOST_LEAD_ANGLE))
    least = max(steep + 2 * hob.rack.addendum, 3 * hob.rack.tooth_depth)
    if (
        hob.tip_diameter < least
        or hob.thread.surface.inner_radius < 1.02 * hob.thread.surface.base_radius
    ):
        text = Text(
            "The hob is too small for its thread. Use fewer starts, or a tip diameter near "
            "{usual:g} mm."
        )
        raise DesignError(
            "too-small", "tip_diameter", text.using(usual=hob.size.preliminary_tip_diameter)
        )
    for at_tip in (True, False):
        if hob.thread.surface.half_land(0, at_tip) < hob.wheel.tolerance:
            text = Text(
                "The thread comes to a point. Use fewer starts or a larger hob, or give the wheel "
                "a smaller dedendum or pressure angle."
            )
            raise DesignError("pointed", hob.spec.first_set("tip_diameter", "starts"), text)
    for name, at_tip in (("tip_radius", True), ("root_radius", False)):
        room = hob.thread.surface.largest_rounding(at_tip)
        if getattr(hob.thread, name) > room + 1e-9:
            text = Text("The thread has room for a radius of {limit:.3f} mm at most.")
            raise DesignError("radius", name, text.using(limit=round_down(room, 0.001)))
    if hob.thread.tip_radius + hob.thread.root_radius > 0.99 * hob.rack.tooth_depth:
        text = Text("The tip and root radii leave no flank between them. Reduce them.")
        raise DesignError("radius", hob.spec.first_set("root_radius", "tip_radius"), text)
    outer, inner = hob.thread.surface.flank_ends(hob.thread.tip_radius, hob.thread.root_radius)
    if hob.spec.protuberance and outer - inner < hob.rack.tooth_depth / 10:
        text = Text("The protuberance leaves no flank. Reduce it, or its angle.")
        raise DesignError("protuberance", "protuberance", text)
    if hob.rack.ramp_angle and min(
        hob.thread.surface.ramp_height(hob.thread.root_radius), outer - inner
    ) < (2 * hob.wheel.tolerance):
        text = Text("The radii leave no flank or no ramp between them. Reduce them.")
        raise DesignError("radius", hob.spec.first_set("root_radius", "tip_radius"), text)


def _verify_gash(hob: Hob) -> None:
    teeth, gash = hob.gashing.teeth, hob.gashing.teeth.gash
    root = teeth.foot.real
    if abs(gash.face.end) > root - 0.01 * hob.module:
        text = Text(
            "The rake face must reach below the thread's root. Deepen the gash, or reduce its "
            "root radius or the rake angle."
        )
        name = hob.spec.first_set("gash_depth", "gash_root_radius", "rake_angle")
        raise DesignError("gash", name, text)
    if teeth.gashed_away:
        text = Text(
            "The gashes leave no teeth between them. Use fewer gashes, a smaller gash angle or "
            "root radius, or a larger hob."
        )
        name = hob.spec.first_set("gash_root_radius", "gash_angle", "gashes", "tip_diameter")
        raise DesignError("gash", name, text)
    heel = teeth.relieved(root, 1.0, second=True)[0]
    if not heel > abs(gash.back.start) + 0.01 * hob.module:
        text = Text(
            "The relief runs into the bottom of the gash. Deepen the gash, or reduce the cam drops."
        )
        name = hob.spec.first_set("second_cam_drop", "cam_drop", "gash_depth")
        raise DesignError("gash", name, text)


def review(hob: Hob) -> Iterator[Check | Finding]:
    yield Check(
        Text("Wall under the gashes"), hob.body.wall_thickness, MILLIMETER, "thin-wall",
        "bore_diameter",
        Text(
            "The wall under the gashes is {value:.2f} mm, under the least of {limit:.2f} mm. Use a "
            "smaller bore or a larger tip diameter."
        ),
        at_least=hob.body.least_wall,
    )  # fmt: skip
    yield Check(
        Text("Side relief angle"), hob.gashing.side_relief_angle, DEGREE, "side-relief",
        hob.spec.first_set("cam_drop", "relief_angle"),
        Text(
            "The flanks have {value:.2f} degrees of relief and will rub; they need {limit:g}. "
            "Raise the tip relief."
        ),
        at_least=LEAST_SIDE_RELIEF,
    )  # fmt: skip
    yield Check(
        Text("Gash pitch at the bottom"), math.pi * hob.gashing.body_diameter / hob.gashing.gashes,
        MILLIMETER, "weak-tooth", hob.spec.first_set("gash_depth", "gashes", "tip_diameter"),
        Text(
            "The teeth stand {value:.1f} mm apart at their roots and may break; they need "
            "{limit:.1f} mm. Use fewer or shallower gashes, or a larger hob."
        ),
        at_least=hob.gashing.gash_depth
        * (LEAST_GASH_PITCH if hob.module <= LARGEST_STANDARD_MODULE else LEAST_IN_CATALOGS),
    )  # fmt: skip
    if hob.spec.protuberance:
        yield Check(
            Text("Protuberance past the stock"), hob.spec.protuberance - hob.rack.stock, MILLIMETER,
            "no-undercut", "protuberance",
            Text(
                "The protuberance is under the stock, so finishing will leave a step in the root. "
                "Make it more than {stock:.3f} mm.", stock=hob.rack.stock,
            ),
            at_least=0,
        )  # fmt: skip


def review_on_wheel(hob: Hob) -> Iterator[Check | Finding]:
    wheel = hob.wheel
    yield Check(
        Text("Common factor of starts and teeth"), math.gcd(hob.spec.starts, wheel.spec.teeth), "",
        "common-factor", "starts",
        Text(
            "The starts and the wheel's {teeth} teeth share the factor {value}, so each space "
            "copies the errors of the same threads. Use another number of starts.",
            teeth=wheel.spec.teeth,
        ),
        at_most=1,
    )  # fmt: skip
    yield hob.length.check_for(wheel.work, hob.thread.swivel_angle, "cutting_length")
    if hob.spec.purpose == ROUGHING and not hob.rack.stock:
        text = Text("This roughing hob leaves no stock. Give it a pre-finishing profile, or stock.")
        yield warning("no-stock", hob.spec.first_set("stock", "pre_finishing"), text)
    # A pointed wheel's tips lie inside the rack's space, wherever that ends.
    if not wheel.profile.pointed and (
        hob.thread.root_radius > hob.thread.clear_root_radius + 1e-9
        or hob.rack.tooth_depth < wheel.tooth_depth
    ):
        text = Text("The hob's root will cut the wheel's tips. Reduce its radius, or shorten them.")
        yield warning("tip-trimming", "root_radius", text)
    if (
        not hob.rack.pre_finishes
        and abs(hob.thread.tip_radius - wheel.rack.tip_radius) > 0.005 * hob.module
    ):
        text = Text(
            "The wheel is modeled with a tool tip radius of {radius:.3f} mm, so this hob leaves "
            "another fillet. Change the wheel's root radius factor to match."
        )
        # A steep worm's tip has a little less room for a full rounding than its rack's.
        level = NOTE if hob.spec.tip_radius is None else WARNING
        yield Finding(level, "other-fillet", "tip_radius", text.using(radius=wheel.rack.tip_radius))
    if wheel.spec.herringbone:
        text = Text(
            "Each half of a herringbone is hobbed apart, and the hob needs room to run out."
        )
        yield note("herringbone", "wheel", text)
    if wheel.spec.tip_relief:
        text = Text("This hob cuts a plain involute, without the wheel's tip relief.")
        yield note("plain-profile", "wheel", text)
