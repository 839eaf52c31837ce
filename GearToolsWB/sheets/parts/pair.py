"""The mesh picture and the shift chart of a pair."""

from __future__ import annotations

import cmath
import math
from typing import TYPE_CHECKING, Any

import numpy as np

from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.cylindrical import shift_plane
from GearToolsWB.core.parts.cylindrical.crossed import AnyPair
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.parts.wheel import BASE, REFERENCE, toothed_sector
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.profiles import Profiles
from GearToolsWB.sheets.views import Chart, View

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_SOUND = "#d9f0df"


def mesh_picture(pair: Pair) -> Picture:
    """The transverse section at z = 0, turned so that the pinion is below the pitch point."""
    picture, upright = Picture(), 1j * pair.sense
    centers = {PINION: 0j, WHEEL: upright * pair.center_distance}
    for role, style in ((WHEEL, paint.MATE), (PINION, paint.WHEEL)):
        teeth, turn = pair.member(role), math.radians(pair.turn_of(role))
        facing = 0.0 if role == PINION and not pair.spec.internal else math.pi
        middle = round((facing - turn) * teeth.spec.teeth / (2 * math.pi))
        sector = toothed_sector(teeth, 14, middle) * cmath.exp(1j * turn)
        picture.draw(centers[role] + upright * sector, style)
    for role, working in (
        (PINION, pair.pinion_working_diameter),
        (WHEEL, pair.wheel_working_diameter),
    ):
        teeth = pair.member(role)
        toward = math.pi / 2 * (1 if role == PINION else -pair.sense)
        spread = min(28 * math.pi / teeth.spec.teeth, math.pi)
        for diameter, style, name in (
            (teeth.reference_diameter, REFERENCE, translate("Reference")),
            (working, Style(paint.BLUE), translate("Working")),
            (teeth.base_diameter, BASE, translate("Base")),
            (teeth.tip_diameter, paint.THIN, translate("Tip, root")),
            (teeth.root_diameter, paint.THIN, ""),
        ):
            picture.arc(
                centers[role], diameter / 2, style, name, (toward - spread, toward + spread)
            )
    line = upright * pair.action_point(np.array([0.0, pair.sense * pair.action_length]))
    active = upright * pair.action_point(np.array(pair.contact_range))
    pitch_point = 0.5j * pair.pinion_working_diameter
    picture.draw(np.append(line, pitch_point), Style(paint.ORANGE), translate("Line of action"))
    picture.draw(active, Style(paint.ORANGE, width=3), translate("Active part"))
    shown = [point for point in line if abs(point - pitch_point) < 7 * pair.module]
    for point, name in zip(line, ("T1", "T2")):
        if point in shown:
            picture.write(point + 0.45j * pair.module, name)
    reach = pitch_point + pair.module * np.array([-4.5 - 2j, 4.5 + 2j])
    picture.frame([*shown, *active, *reach], margin=0.8 * pair.module)
    return picture


def shift_chart(pair: Pair) -> Chart:
    def draw(figure: Figure) -> None:
        from matplotlib.lines import Line2D
        from matplotlib.patches import Patch

        plane, axes = shift_plane.margins(pair), figure.add_subplot()
        grid = plane.pinion_shifts, plane.wheel_shifts
        axes.contourf(*grid, plane.least_margin, [0, np.inf], colors=[_SOUND])
        handles: list[Any] = [Patch(color=_SOUND, label=translate("Sound"))]
        for limit, color, name in (
            (shift_plane.UNDERCUT, paint.BLUE, translate("Undercut")),
            (shift_plane.THIN_TIP, paint.PURPLE, translate("Thin tip")),
            (shift_plane.CONTACT_RATIO, paint.ORANGE, translate("Contact ratio")),
            (shift_plane.INTERFERENCE, paint.RED, translate("Interference")),
        ):
            for margin in plane.margins[limit]:
                if (margin < 0).any() and (margin > 0).any():
                    axes.contour(*grid, margin, [0], colors=[color], linewidths=1.3)
            handles.append(Line2D([], [], color=color, label=name))
        if pair.spec.center_distance is not None:
            axes.plot(grid[0], pair.tight_shift_sum - pair.sense * grid[0], "--", color=paint.GRAY)
        axes.plot(pair.spec.pinion_shift, pair.wheel_shift, "o", color=paint.INK)
        axes.set(xlim=grid[0][[0, -1]], ylim=grid[1][[0, -1]])
        axes.set(xlabel=translate("Pinion shift"), ylabel=translate("Wheel shift"))
        axes.grid(alpha=0.3)
        axes.legend(
            handles=handles, ncol=3, loc="lower center", bbox_to_anchor=(0.45, 1), frameon=False,
            fontsize=9, handlelength=1, columnspacing=0.8, handletextpad=0.4, borderaxespad=0.1,
        )  # fmt: skip

    return Chart(draw)


def _set_shifts(pair: Pair, pinion_shift: float, wheel_shift: float) -> dict[str, Any]:
    """A pinned center distance stays: the wheel's shift then follows from it."""
    follows = pair.spec.center_distance is not None and pair.spec.wheel_shift is None
    return {
        "pinion_shift": round(pinion_shift, 2),
        "wheel_shift": None if follows else round(wheel_shift, 2),
    }


VIEWS = (View("Mesh", mesh_picture), View("Shift chart", shift_chart, click=_set_shifts))


def profiles(pair: AnyPair) -> Profiles:
    return [
        (Text("Pinion's teeth"), {"teeth": pair.pinion.outline}),
        (Text("Wheel's teeth"), {"teeth": pair.wheel.outline}),
    ]
