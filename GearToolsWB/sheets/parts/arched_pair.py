"""The gap along the face of an arched pair, and its contact pattern."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER, shown_unit
from GearToolsWB.core.parts.arched.cuts import CONVEX, SIDES
from GearToolsWB.core.parts.arched.mesh import APART
from GearToolsWB.core.parts.arched.pair import ArchedPair
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.notation import as_shown, headed
from GearToolsWB.sheets.parts.arched_wheel import FLANK_COLORS
from GearToolsWB.sheets.parts.pair import mesh_picture
from GearToolsWB.sheets.views import Chart, Column, Table, View, table_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure


def _flank_name(side: int) -> str:
    if side == CONVEX:
        return translate("Pinion's convex flank")
    return translate("Pinion's concave flank")


def _whole_face(half: Array, sign: int = 1) -> Array:
    """Rows from the mid-plane outward, after their mirror images."""
    return np.concatenate([sign * half[:0:-1], half])


def gap_chart(pair: ArchedPair) -> Chart:
    def draw(figure: Figure) -> None:
        axes, offsets = figure.add_subplot(), as_shown(_whole_face(pair.mesh.offsets, -1))
        fine = shown_unit(MICROMETER).factor
        for flank, side, color, dashes in zip(pair.mesh.flanks, SIDES, FLANK_COLORS, ("-", "--")):
            gaps = _whole_face(np.where(flank.section_gaps < APART, flank.section_gaps, np.nan))
            least, most = fine * np.fmin.reduce(gaps, axis=1), fine * np.fmax.reduce(gaps, axis=1)
            axes.fill_between(offsets, least, most, color=color, alpha=0.15, linewidth=0)
            axes.plot(offsets, least, dashes, color=color, label=_flank_name(side))
        axes.fill_between([], [], color=paint.GRAY, alpha=0.25, label=translate("Through a mesh"))
        axes.axhline(0, color=paint.INK, linewidth=0.8)
        low, high = axes.get_ylim()
        axes.set_ylim(min(low, -fine * pair.tolerance), max(high, fine * pair.tolerance))
        axes.set_xlabel(headed(translate("From the mid-plane")))
        axes.set_ylabel(headed(translate("Gap; overlap below 0"), MICROMETER))
        axes.grid(alpha=0.3)
        axes.legend(fontsize=8)

    return Chart(draw)


def gap_table(pair: ArchedPair) -> Table:
    gaps = (Column(one, 1, MICROMETER) for one in (translate("Convex"), translate("Concave")))
    rows = zip(pair.mesh.offsets.tolist(), *pair.gaps_along_face())
    return table_of([Column(translate("Section"), 3, MILLIMETER), *gaps], rows)


def pattern_chart(pair: ArchedPair) -> Chart:
    """What marking color on the wheel leaves on the pinion, when rigid teeth run without load."""

    def draw(figure: Figure) -> None:
        film, offsets = pair.spec.marking_thickness, as_shown(_whole_face(pair.mesh.offsets, -1))
        panels: Any = figure.subplots(2, sharex=True)
        for axes, flank, side in zip(panels, pair.mesh.flanks, SIDES):
            nearness = np.clip(_whole_face(flank.approach) / film, 0, 8)
            across = np.broadcast_to(offsets[:, None], nearness.shape)
            axes.contourf(
                across, as_shown(2 * _whole_face(flank.radii)), nearness, [-1, 1 / 3, 2 / 3, 1, 9],
                colors=["#14477a", paint.BLUE, "#8ab4e0", "#eef1f4"],
            )  # fmt: skip
            axes.axhline(
                as_shown(pair.pinion_working_diameter),
                color=paint.RED,
                linewidth=0.7,
                linestyle="-.",
            )
            axes.set_title(_flank_name(side), fontsize=9, pad=2)
            axes.set_ylabel(headed(translate("Diameter")))
        panels[1].set_xlabel(headed(translate("From the mid-plane")))
        title = Text("Marked by a film of {film:.3g} µm, without load", film=1000 * film)
        figure.suptitle(title.translated(), fontsize=10)

    return Chart(draw)


VIEWS = (
    View("Mesh in the mid-plane", mesh_picture),
    View("Gap along the face", gap_chart),
    View("Table of gaps", gap_table),
    View("Contact pattern", pattern_chart),
)
