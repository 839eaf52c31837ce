"""The sections of an arched wheel, and how far they are from the involute."""

from __future__ import annotations

import cmath
import math
from typing import TYPE_CHECKING, Any

import numpy as np

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.arched import errors
from GearToolsWB.core.parts.arched.cuts import CONVEX, SIDES
from GearToolsWB.core.parts.arched.wheel import ArchedWheel
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.notation import as_shown, headed
from GearToolsWB.sheets.parts.wheel import REFERENCE
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.profiles import Profiles
from GearToolsWB.sheets.views import Chart, Column, Table, View, table_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

FLANK_COLORS = (paint.BLUE, paint.ORANGE)
_MID_PLANE = Style(paint.ORANGE, width=1.3, dashes=paint.DASHED)


def flank_name(side: int) -> str:
    return translate("Convex flank") if side == CONVEX else translate("Concave flank")


def _section_name(wheel: ArchedWheel) -> str:
    return Text("Section at {offset:.4g} mm", offset=wheel.section_offset).translated()


def section_picture(wheel: ArchedWheel) -> Picture:
    """One space upright, in the section shown and in the mid-plane, seen from +Z."""
    teeth, tolerance, picture = wheel.spec.teeth, wheel.module / 300, Picture()
    upright = 1j * cmath.exp(-1j * math.pi / teeth)
    section, middle = (wheel.arch.section_outline(offset) for offset in (wheel.section_offset, 0.0))
    reach = 4 + math.ceil(wheel.arch.arch_turn * teeth / 360)
    spaces = range(-reach, reach + 1) if 2 * reach + 1 < teeth else range(teeth)
    points = upright * section.points(tolerance, spaces)
    filled = points if len(spaces) == teeth else np.append(points, 0j)
    picture.draw(filled, paint.WHEEL, _section_name(wheel))
    picture.draw(upright * middle.points(tolerance, spaces), _MID_PLANE, translate("Mid-plane"))
    spread = min(2 * math.pi * reach / teeth, math.pi)
    angles = math.pi / 2 - spread, math.pi / 2 + spread
    picture.arc(0j, wheel.reference_diameter / 2, REFERENCE, translate("Reference"), angles)
    shown = upright * np.concatenate([one.points(tolerance, [0]) for one in (section, middle)])
    picture.frame(np.append(shown, -shown.conjugate()), margin=0.35 * wheel.module)
    return picture


def points_table(wheel: ArchedWheel) -> Table:
    """The published table, for each flank in turn; x counts toward the head's axis."""
    found = errors.section_points(wheel.arch.cut, wheel.section_offset)
    rows = []
    for column, side in enumerate(SIDES):
        name = translate("convex") if side == CONVEX else translate("concave")
        for number, height in enumerate(found.heights):
            numbers = (
                height,
                side * found.widths[number],
                found.straightened[number, column],
                found.errors[number, column],
                found.deviations[number, column],
                found.points[number, column].imag,
                found.points[number, column].real,
            )
            rows.append([f"{name} {number + 1}", *(_cell(value, numbers) for value in numbers)])
    columns = [
        Column(translate("Point")),
        *(Column(name, 3, MILLIMETER) for name in ("y", "x", "x1")),
        Column(translate("Error"), 3, MICROMETER),
        Column(translate("Deviation"), 1, MICROMETER),
        Column(translate("Section's x"), 3, MILLIMETER),
        Column(translate("Section's y"), 3, MILLIMETER),
    ]
    return table_of(columns, rows)


def _cell(value: Any, row: tuple[Any, ...]) -> float | None:
    return None if np.isnan(row).any() else float(value)


def _verdict(wheel: ArchedWheel) -> str:
    text = (
        Text("Fα {deviation:.1f} µm: no class of ISO 1328")
        if wheel.arch.profile_class is None
        else Text("Fα {deviation:.1f} µm: ISO 1328 class {grade} at best")
    )
    return text.using(
        deviation=1000 * wheel.arch.profile_deviation, grade=wheel.arch.profile_class
    ).translated()


def deviation_map(wheel: ArchedWheel) -> Chart:
    """Over both flanks, about the wheel's axis."""

    def draw(figure: Figure) -> None:
        from matplotlib.ticker import MaxNLocator

        cut, offsets = wheel.arch.cut, np.linspace(-1, 1, 41) * wheel.face_width / 2
        flanks = [errors.checked_points(cut, offsets, side, 25) for side in SIDES]
        maps = [
            as_shown(errors.deviation_of(cut, points, offsets, side), MICROMETER)
            for points, side in zip(flanks, SIDES)
        ]
        most = max(float(abs(np.array(maps)).max()), as_shown(wheel.tolerance, MICROMETER))
        levels: Any = MaxNLocator(16, symmetric=True).tick_values(-most, most)
        # A band around zero, so that an exact flank has one color.
        levels = np.append(levels, 2 * levels[-1] - levels[-2]) - (levels[1] - levels[0]) / 2
        panels: Any = figure.subplots(2, sharex=True)
        for axes, points, values, side in zip(panels, flanks, maps, SIDES):
            across = np.broadcast_to(as_shown(offsets), points.shape)
            bands = axes.contourf(across, as_shown(2 * abs(points)), values, levels, cmap="RdBu_r")
            axes.set_title(flank_name(side), fontsize=9, pad=2)
            axes.set_ylabel(headed(translate("Diameter")))
        panels[1].set_xlabel(headed(translate("From the mid-plane")))
        figure.colorbar(
            bands,
            ax=panels,
            ticks=MaxNLocator(6),
            label=headed(translate("Excess material"), MICROMETER),
        )
        figure.suptitle(_verdict(wheel), fontsize=10)

    return Chart(draw)


def profile_chart(wheel: ArchedWheel) -> Chart:
    """The section shown, as a gear tester would trace it, beside the published measure."""

    def draw(figure: Figure) -> None:
        cut, offset, axes = wheel.arch.cut, wheel.section_offset, figure.add_subplot()
        table = errors.section_points(cut, offset)
        for column, (side, color) in enumerate(zip(SIDES, FLANK_COLORS)):
            points = errors.checked_points(cut, offset, side)
            deviations = as_shown(errors.deviation_of(cut, points, offset, side), MICROMETER)
            axes.plot(as_shown(2 * abs(points)), deviations, color=color, label=flank_name(side))
            diameters = as_shown(2 * np.hypot(table.heights, table.widths))
            axes.plot(
                diameters,
                -as_shown(table.errors[:, column], MICROMETER),
                "--",
                color=color,
                linewidth=1,
            )
        axes.plot([], [], "--", color=paint.GRAY, linewidth=1, label=translate("Arch taken out"))
        low, high = axes.get_ylim()
        axes.set_ylim(
            min(low, -as_shown(wheel.tolerance, MICROMETER)),
            max(high, as_shown(wheel.tolerance, MICROMETER)),
        )
        axes.set(
            xlabel=headed(translate("Diameter")),
            ylabel=headed(translate("Excess material"), MICROMETER),
        )
        axes.set_title(_section_name(wheel), fontsize=10)
        axes.grid(alpha=0.3)
        axes.legend(fontsize=8)

    return Chart(draw)


VIEWS = (
    View("Section shown", section_picture),
    View("Points and errors", points_table),
    View("Deviation map", deviation_map),
    View("Profile trace", profile_chart),
)


def profiles(wheel: ArchedWheel) -> Profiles:
    bore = wheel.blank.contours
    return [
        (Text("Mid-plane section"), {"teeth": wheel.outline, **bore}),
        (
            Text("Section shown"),
            {"teeth": wheel.arch.section_outline(wheel.section_offset), **bore},
        ),
    ]
