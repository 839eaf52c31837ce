"""Pictures of a form cutter, and the outlines of its blade."""

from __future__ import annotations

from collections.abc import Callable
from typing import TYPE_CHECKING

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos
from GearToolsWB.core.geometry.plane import Line, Piece, Trace, ends, sample
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MICROMETER
from GearToolsWB.core.tools.form_cutter.design import FormCutter
from GearToolsWB.core.tools.form_cutter.disc import Disc
from GearToolsWB.core.tools.gashes.relieved import RelievedTeeth
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.notation import as_shown, headed
from GearToolsWB.sheets.parts.wheel import REFERENCE, toothed_sector
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.profiles import Profiles
from GearToolsWB.sheets.tools import gashed
from GearToolsWB.sheets.views import Chart, View

if TYPE_CHECKING:
    from matplotlib.figure import Figure

SPACE, RAKE_FACE, RELIEVING_TOOL, SHAPING_BLADE = (
    "space", "rake face", "relieving tool", "shaping blade"
)  # fmt: skip


def blade_outlines(cutter: FormCutter) -> dict[str, list[Piece]]:
    """The profile upright, with its tip at the origin. Without rake they are all the same."""
    mill = cutter.mill
    heights: dict[str, Callable[[Array], Array]] = {
        SPACE: np.real,
        **({RAKE_FACE: mill.rake_face_heights} if isinstance(mill, Disc) else {}),
        RELIEVING_TOOL: cutter.mill.relieving_heights,
        SHAPING_BLADE: lambda points: points.real / cos(cutter.spec.rake_angle),
    }

    def upright(piece: Piece, height: Callable[[Array], Array]) -> Piece:
        curve = Trace(lambda part: piece.at(part).imag + 1j * height(piece.at(part)))
        start, end = ends(curve)
        straight = abs(curve.at(np.asarray(0.5)) - (start + end) / 2) < 1e-9
        return Line(start, end) if isinstance(piece, Line) and straight else curve

    return {
        name: [upright(piece, height) for piece in cutter.mill.blade]
        for name, height in heights.items()
    }


def profiles(cutter: FormCutter) -> Profiles:
    titles = {
        SPACE: Text("Swept profile"),
        RAKE_FACE: Text("On the rake face"),
        RELIEVING_TOOL: Text("Relieving tool"),
        SHAPING_BLADE: Text("Shaping blade"),
    }
    return [(titles[name], {name: found}) for name, found in blade_outlines(cutter).items()]


def blade_picture(cutter: FormCutter) -> Picture:
    picture, outlines, tolerance = Picture(), blade_outlines(cutter), cutter.wheel.tolerance
    picture.draw(sample(outlines[SPACE], tolerance), paint.TOOL, translate("Swept profile"))
    for name, color, label in (
        (RAKE_FACE, paint.BLUE, translate("On the rake face")),
        (RELIEVING_TOOL, paint.GREEN, translate("Relieving tool")),
    ):
        if cutter.spec.rake_angle and name in outlines:
            picture.draw(sample(outlines[name], tolerance), Style(color), label)
    return picture


def cut_picture(cutter: FormCutter) -> Picture:
    """What the cutter takes out, over the wheel's own transverse section."""
    wheel, picture = cutter.wheel, Picture()
    half_pitch = np.pi / wheel.spec.teeth
    picture.draw(1j * toothed_sector(wheel, 4) * np.exp(-1j * half_pitch), paint.WHEEL)
    side = cutter.cut.cut_side[::5]
    cut = 1j * np.append(side[::-1].conjugate(), side)
    picture.draw(cut, paint.TOOL, translate("Cut"))
    angles = (np.pi / 2 - min(6 * half_pitch, np.pi), np.pi / 2 + min(6 * half_pitch, np.pi))
    picture.arc(0j, wheel.reference_diameter / 2, REFERENCE, translate("Reference"), angles)
    picture.frame(cut, 0.7 * wheel.module)
    return picture


def error_chart(cutter: FormCutter) -> Chart:
    def draw(figure: Figure) -> None:
        axes, (diameters, left) = figure.add_subplot(), cutter.cut.deviations
        axes.axhline(0, color=paint.GRAY, linewidth=0.8)
        axes.plot(as_shown(diameters), as_shown(left, MICROMETER), color=paint.ORANGE)
        low, high = axes.get_ylim()
        least = as_shown(0.001, MICROMETER)
        axes.set_ylim(min(low, -least), max(high, least))
        axes.set_xlabel(headed(translate("Diameter")))
        axes.set_ylabel(headed(translate("Metal left on the flank"), MICROMETER))
        axes.grid(alpha=0.3)

    return Chart(draw)


def disc_picture(cutter: FormCutter) -> Picture:
    assert isinstance(cutter.mill.teeth, RelievedTeeth)
    return gashed.end_picture(cutter.mill.teeth, cutter.mill.arbor.hole)


VIEWS = (
    View("Cutter in the space", cut_picture),
    View("Profile error", error_chart),
    View("Blade outline", blade_picture),
    View("Side view", disc_picture, when=lambda cutter: isinstance(cutter.mill, Disc)),
)
