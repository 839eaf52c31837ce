"""Where the cut wheel cannot exist, and where it is not the wheel that was wanted."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.model.findings import NOTE, Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER

DEVIATIONS = {
    "total_profile": Text("Total profile deviation"),
    "profile_slope": Text("Profile slope deviation"),
    "profile_form": Text("Profile form deviation"),
    "total_helix": Text("Total helix deviation"),
    "helix_slope": Text("Helix slope deviation"),
    "helix_form": Text("Helix form deviation"),
    "single_pitch": Text("Single pitch deviation"),
    "cumulative_pitch": Text("Cumulative pitch deviation"),
}


def verify(trial: Any) -> None:
    wheel = trial.wheel
    body = (
        wheel.rim_diameter
        if wheel.outward < 0
        else max(wheel.bore_major_diameter or 0, wheel.hub_diameter or 0)
    )
    left = min(wheel.outward * (2 * section.root_radius - body) for section in trial.cut.sections)
    if left < wheel.module / 200:
        text = Text(
            "The cut breaks into the wheel's bore, hub or rim at {body:.2f} mm. Cut less deep."
        )
        raise DesignError("too-deep", "infeed", text.using(body=body))


def review(trial: Any) -> Iterator[Check | Finding]:
    yield from _review_class(trial)
    yield from _review_sizes(trial)


def _review_class(trial: Any) -> Iterator[Check | Finding]:
    allowed = trial.size.tolerances(trial.accuracy_class)
    shares = {name: abs(size) / getattr(allowed, name) for name, size in trial.deviations.items()}
    for part in ("profile", "helix", "pitch"):
        # One line for each chart: its deviation that is worst against its tolerance.
        name = max((name for name in shares if part in name), key=shares.__getitem__)
        size, limit = abs(trial.deviations[name]), getattr(allowed, name)
        text = Text(
            "{label} is {size:.1f} µm; class {wanted} allows {allowed:g} µm.",
            label=DEVIATIONS[name], size=1000 * size, wanted=trial.accuracy_class,
            allowed=1000 * limit,
        )  # fmt: skip
        cause = "tool"
        if part == "helix" and trial.feed_mark_depth is not None and not trial.wheel.spec.crowning:
            cause = "feed"
        elif part != "helix" and trial.spec.runout:
            cause = "runout"
        yield Check(DEVIATIONS[name], size, MICROMETER, "out-of-class", cause, text, at_most=limit)
    if not trial.size.covered:
        text = Text(
            "This wheel lies outside the sizes of ISO 1328; its tolerances are extrapolated."
        )
        yield note("outside-standard", "accuracy_class", text)


def _review_sizes(trial: Any) -> Iterator[Check | Finding]:
    wheel, machine = trial.wheel, trial.machine
    outward, module = wheel.outward, wheel.module
    surplus = trial.thickness_deviation - 2 * machine.stock / cos(wheel.pressure_angle)
    yield Check(
        Text("Thickness off its aim"), abs(surplus), MILLIMETER, "thickness", "infeed",
        Text(
            "The tooth thickness is off by {surplus:+.3f} mm. Set the extra infeed to "
            "{infeed:.3f} mm.",
            surplus=surplus, infeed=trial.spec.infeed + trial.correcting_infeed,
        ),
        at_most=0.005 * module + trial.spec.runout,
    )  # fmt: skip
    yield Check(
        Text("Root off its diameter"), abs(trial.root_diameter - wheel.root_diameter), MILLIMETER,
        "other-root", "tool",
        Text(
            "The root diameter is {cut:.3f} mm; the wheel is drawn with {drawn:.3f} mm.",
            cut=trial.root_diameter, drawn=wheel.root_diameter,
        ),
        at_most=0.1 * module, level=NOTE,
    )  # fmt: skip
    if (
        outward * (wheel.tip_diameter - trial.tip_diameter)
        > 0.02 * module + 40 * wheel.tolerance * wheel.profile.pointed
    ):
        text = Text("The tool takes the tips down to a diameter of {cut:.3f} mm.")
        yield warning("topping", "tool", text.using(cut=trial.tip_diameter))
    top = outward * min(outward * wheel.tip_form_diameter, outward * trial.tip_diameter)
    shortened = outward * (top - trial.tip_form_diameter) > 0.06 * module
    if shortened and machine.generates and not machine.chamfers:
        text = Text(
            "The tool trims the tips: its flank generates only up to a diameter of {cut:.3f} mm."
        )
        cause = "regrind" if trial.spec.regrind else "tool"
        yield warning("tip-trimming", cause, text.using(cut=trial.tip_form_diameter))
    if trial.mate_clears is False:
        text = Text(
            "The mate's tips run {depth:.3f} mm into the root. Use a deeper or sharper tool."
        )
        yield warning("fillet-interference", "tool", text.using(depth=trial.mate_overlap))
    form = trial.finished_form_diameter or trial.form_diameter
    needed = getattr(wheel, "active_root_diameter", None)
    if needed and outward * (form - needed) > 0.02 * module and trial.mate_clears:
        text = Text(
            "The flank starts at a diameter of {cut:.3f} mm, and the mate would touch it "
            "from {needed:.3f} mm."
        )
        yield warning("short-flank", "tool", text.using(cut=form, needed=needed))
    elif not needed and outward * (form - wheel.form_diameter) > 0.2 * module:
        text = Text(
            "The flank starts at a diameter of {cut:.3f} mm; it is drawn from {drawn:.3f} mm."
        )
        yield note("short-flank", "tool", text.using(cut=form, drawn=wheel.form_diameter))
    if trial.stock_left is not None and trial.stock_left <= 0:
        yield warning("no-stock", "infeed", Text("No stock is left for finishing. Cut less deep."))
