"""Where the cut wheel cannot exist, and where it is not the wheel that was wanted."""

from __future__ import annotations

from collections.abc import Iterator

from GearToolsWB.core.cutting.trial.results import DEVIATIONS, CutTeeth
from GearToolsWB.core.geometry.degrees import cos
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
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER


def verify(cut: CutTeeth) -> None:
    work, blank = cut.work, cut.blank
    body = blank.rim_diameter or max(blank.bore.bore_major_diameter or 0, blank.hub_diameter or 0)
    left = min(work.outward * (2 * section.root_radius - body) for section in cut.measured.sections)
    if left < work.module / 200:
        text = Text(
            "The cut breaks into the wheel's bore, hub or rim at {body:.2f} mm. Cut less deep."
        )
        raise DesignError("too-deep", "infeed", text.using(body=body))


def review(cut: CutTeeth) -> Iterator[Check | Finding]:
    yield from _review_class(cut)
    yield from _review_sizes(cut)


def _review_class(cut: CutTeeth) -> Iterator[Check | Finding]:
    allowed = cut.size.tolerances(cut.accuracy_class)
    shares = {name: abs(size) / getattr(allowed, name) for name, size in cut.deviations.items()}
    # Where stock is left, the finishing tool sets the class.
    level = NOTE if cut.machine.stock else WARNING
    for part in ("profile", "helix", "pitch"):
        # One line for each chart: its deviation that is worst against its tolerance.
        name = max((name for name in shares if part in name), key=shares.__getitem__)
        size, limit = abs(cut.deviations[name]), getattr(allowed, name)
        text = Text(
            "{label} is {size:.1f} µm; class {wanted} allows {allowed:g} µm.",
            label=DEVIATIONS[name], size=1000 * size, wanted=cut.accuracy_class,
            allowed=1000 * limit,
        )  # fmt: skip
        cause = "tool"
        if part == "helix" and cut.feed_mark_depth is not None and not cut.work.crowning:
            cause = "feed"
        elif part != "helix" and cut.spec.runout:
            cause = "runout"
        elif part == "profile" and cut.spec.regrind:
            remedy = Text("If the new tool meets the class, retire it sooner.")
            cause, text = "regrind", Text("{fault} {remedy}", fault=text, remedy=remedy)
        yield Check(
            DEVIATIONS[name], size, MICROMETER, "out-of-class", cause, text, at_most=limit,
            level=level,
        )  # fmt: skip
    if not cut.size.covered:
        text = Text(
            "This wheel lies outside the sizes of ISO 1328; its tolerances are extrapolated."
        )
        yield note("outside-standard", "accuracy_class", text)


def _review_sizes(cut: CutTeeth) -> Iterator[Check | Finding]:
    work, machine = cut.work, cut.machine
    outward, module = work.outward, work.module
    surplus = cut.thickness_deviation - 2 * machine.stock / cos(work.pressure_angle)
    yield Check(
        Text("Thickness off its aim"), abs(surplus), MILLIMETER, "thickness", "infeed",
        Text(
            "The tooth thickness is off by {surplus:+.3f} mm. Set the extra infeed to "
            "{infeed:.3f} mm.",
            surplus=surplus, infeed=cut.spec.infeed + cut.correcting_infeed,
        ),
        at_most=0.005 * module + cut.spec.runout,
    )  # fmt: skip
    yield Check(
        Text("Root off its diameter"), abs(cut.root_diameter - work.root_diameter), MILLIMETER,
        "other-root", "tool",
        Text(
            "The root diameter is {cut:.3f} mm; the wheel is drawn with {drawn:.3f} mm.",
            cut=cut.root_diameter, drawn=work.root_diameter,
        ),
        at_most=0.1 * module, level=NOTE,
    )  # fmt: skip
    if (
        outward * (work.tip_diameter - cut.tip_diameter)
        > 0.02 * module + 40 * work.tolerance * work.pointed
    ):
        text = Text("The tool takes the tips down to a diameter of {cut:.3f} mm.")
        yield warning("topping", "tool", text.using(cut=cut.tip_diameter))
    top = outward * min(outward * work.tip_form_diameter, outward * cut.tip_diameter)
    shortened = outward * (top - cut.tip_form_diameter) > 0.06 * module
    if shortened and machine.generates and not machine.chamfers:
        text = Text(
            "The tool trims the tips: its flank generates only up to a diameter of {cut:.3f} mm."
        )
        cause = "regrind" if cut.spec.regrind else "tool"
        yield warning("tip-trimming", cause, text.using(cut=cut.tip_form_diameter))
    if cut.mate_clears is False:
        text = Text(
            "The mate's tips run {depth:.3f} mm into the root. Use a deeper or sharper tool."
        )
        yield warning("fillet-interference", "tool", text.using(depth=cut.mate_overlap))
    form = cut.finished_form_diameter or cut.form_diameter
    needed = work.active_root_diameter
    if needed and outward * (form - needed) > 0.02 * module and cut.mate_clears:
        text = Text(
            "The flank starts at a diameter of {cut:.3f} mm, and the mate would touch it "
            "from {needed:.3f} mm."
        )
        yield warning("short-flank", "tool", text.using(cut=form, needed=needed))
    elif not needed and outward * (form - work.form_diameter) > 0.2 * module:
        text = Text(
            "The flank starts at a diameter of {cut:.3f} mm; it is drawn from {drawn:.3f} mm."
        )
        yield note("short-flank", "tool", text.using(cut=form, drawn=work.form_diameter))
    if cut.stock_left is not None and cut.stock_left <= 0:
        yield warning("no-stock", "infeed", Text("No stock is left for finishing. Cut less deep."))
