"""Tables of an identification, and guidance for measuring."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from GearToolsWB.core.measuring.identification.candidates import Candidate
from GearToolsWB.core.measuring.identification.identify import Identification
from GearToolsWB.core.measuring.identification.measurements import INCHES, LEFT_HAND, RIGHT_HAND
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import INCH, MILLIMETER
from GearToolsWB.core.parts.cylindrical.wheel import Wheel, WheelSpec
from GearToolsWB.sheets.parts.inspection import span_picture
from GearToolsWB.sheets.picture import Picture
from GearToolsWB.sheets.views import Table


def candidates_table(found: Identification) -> Table:
    # Never quite certain.
    rows = [
        [
            one.name.translated(),
            one.profile_shift,
            one.helix_angle,
            min(100 * one.probability, 99.9),
        ]
        for one in found.with_special
    ]
    if not found.fits:
        rows = [[*row[:3], None] for row in rows]
    return Table([translate("Gear"), "x", "β, °", translate("Odds, %")], rows, (0, 3, 2, 1))


def residuals_table(found: Identification, chosen: Candidate) -> Table:
    """In the unit of the measurements."""
    inch = found.measured.unit == INCHES
    rows = []
    for one in chosen.residuals:
        scale = INCH if inch and one.unit == MILLIMETER else 1.0
        rows.append([one.name, one.measured / scale, one.expected / scale, one.residual / scale])
    headings = [translate("Size"), translate("Read"), translate("Expected"), translate("Residual")]
    return Table(headings, rows, (0, *[3 + inch] * 3))


def routes_table(found: Identification, chosen: Candidate) -> Table:
    rows = [
        [f"{route.name}\n{route.formula}", route.module, INCH / route.module]
        for route in found.routes_of(chosen)
    ]
    headings = [translate("From"), translate("Module"), "DP"]
    return Table(headings, rows, (0, 3, 2))


def summary(found: Identification, chosen: Candidate) -> Text:
    """How the teeth are corrected, and how thin they are."""
    shift, mate = chosen.profile_shift, chosen.mate_shift
    if mate is None:
        text = Text("Shift {shift:.3f} ± {error:.3f}.") if shift else Text("No profile shift.")
    elif not shift and not mate:
        text = Text("Neither wheel is shifted.")
    elif abs(shift + found.measured.outward * mate) < 1e-3:
        text = Text("Height correction: shift {shift:.3f} ± {error:.3f}, the mate's {mate:.3f}.")
    else:
        text = Text("Angle correction: shift {shift:.3f} ± {error:.3f}, the mate's {mate:.3f}.")
    text = text.using(shift=shift, error=2 * chosen.shift_error, mate=mate)
    if not (found.spans or found.measured.over_pins):
        return text
    thinned = Text("{shifts} The teeth are {thinning} thinner than nominal.")
    return thinned.using(shifts=text, thinning=found.measured.shown(chosen.thinning))


def next_step(entered: Mapping[str, Any]) -> Text | None:
    """What to measure next, given the keywords for `identify` so far."""
    spans, helical = entered.get("spans", {}), entered.get("helix") in (RIGHT_HAND, LEFT_HAND)
    if "teeth" not in entered:
        return Text("Count the teeth, broken ones too. Then enter whatever you can measure.")
    if helical and not entered.keys() & {
        "tip_helix_angle",
        "tooth_length",
        "lead",
        "center_distance",
    }:
        return Text("Roll the inked tips over paper, and measure the marks' angle to the axis.")
    if not spans:
        return Text(
            "Close a caliper over the teeth so that its flat jaws touch the flanks, not the "
            "tips. Measure at three places, on the least worn teeth."
        )
    if len(spans) == 1:
        return Text(
            "Now span one tooth more. The difference is the base pitch, whatever the backlash."
        )
    if "tip_diameter" not in entered:
        return Text("Measure across the tips. That tells a profile shift from wear and backlash.")
    return None


def how_to_span(teeth: int, count: int, internal: bool) -> Picture:
    """On plain teeth of this count."""
    teeth = max(teeth, 36 if internal else 8)
    spec = WheelSpec(teeth=teeth, span_teeth=min(count, teeth // 2), internal=internal)
    picture = span_picture(Wheel(spec))
    picture.labels.clear()
    return picture
