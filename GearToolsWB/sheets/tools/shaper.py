"""Pictures and charts of a shaper cutter."""

from __future__ import annotations

import cmath
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.plane import Line, Outline, Piece, Trace, arc_between, ends, portion
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER
from GearToolsWB.core.parts.involute import shaping as limits
from GearToolsWB.core.parts.involute.shaping import Mesh
from GearToolsWB.core.tools.shaper.cutter import ShaperCutter
from GearToolsWB.core.tools.shaper.design import Shaper
from GearToolsWB.core.tools.shaper.limits import NAMES
from GearToolsWB.core.tools.shaper.spec import CORRECTED
from GearToolsWB.core.tools.shaper.teeth import Flank, ShaperTeeth, SpaceCurve
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.notation import as_shown, headed
from GearToolsWB.sheets.parts.wheel import REFERENCE, toothed_sector
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.profiles import Profiles
from GearToolsWB.sheets.views import Chart, Column, Table, View, table_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_COLORS = {
    limits.THIN_TIP: paint.PURPLE, limits.FILLET: paint.RED, limits.TRIMMING: paint.ORANGE,
    limits.UNDERCUT: paint.BLUE, limits.WEAK_TOOTH: paint.GREEN, limits.TROCHOID: "#0d8f96",
    limits.INFEED: paint.BLUE, limits.MATE_CLEARANCE: "#8a5a2b", limits.TOPPING: paint.GRAY,
}  # fmt: skip
_LIFE = "#fbe9cf"
_WORN = Style(paint.RED, width=1.2, dashes=paint.DASHED)
_TOOTH = Style(paint.TOOL.stroke, "#fff3df", 1.2)
_LEGEND: dict[str, Any] = {
    "loc": "lower center", "bbox_to_anchor": (0.45, 1), "frameon": False, "fontsize": 9,
    "handlelength": 1.2, "columnspacing": 0.8, "handletextpad": 0.4, "borderaxespad": 0.1,
    "labelspacing": 0.15, "ncol": 2,
}  # fmt: skip


def _shown_shifts(shaper: Shaper) -> Array:
    """The life, and the ends of the usable range where they are near it."""
    new, worn, usable = shaper.pinion.new_shift, shaper.pinion.worn_shift, shaper.life.usable
    reach = max(new - worn, 0.3)
    high = np.clip(usable.highest[0], new, new + reach)
    low = np.clip(usable.lowest[0], worn - reach, worn)
    pad = 0.2 * max(high - low, 0.1)
    shifts = np.linspace(high + pad, low - pad, 161)
    return shifts[Mesh(shaper.life.job, shifts).meshes]


def limits_chart(shaper: Shaper) -> Chart:
    """Each limit's margin along the regrind length; those that govern are bold."""

    def draw(figure: Figure) -> None:
        shifts, usable = _shown_shifts(shaper), shaper.life.usable
        mesh, ground = (
            Mesh(shaper.life.job, shifts),
            as_shown(shaper.pinion.length_of(shaper.pinion.new_shift - shifts)),
        )
        upper, lower = figure.subplots(2, sharex=True, gridspec_kw={"height_ratios": (5, 2)})
        governing = {usable.highest[1], usable.lowest[1], *usable.broken}
        top = shaper.pinion.module
        for code, margin in mesh.margins.items():
            governs = code in governing
            if governs or margin.min() < top:
                upper.plot(
                    ground, as_shown(margin), color=_COLORS[code], label=NAMES[code].translated(),
                    linewidth=2.4 if governs else 0.9,
                )  # fmt: skip
        for shift, limit in (usable.highest, usable.lowest):
            if limit:
                upper.plot(
                    as_shown(shaper.pinion.length_of(shaper.pinion.new_shift - shift)),
                    0,
                    "o",
                    color=_COLORS[limit],
                    zorder=5,
                )
        worst = min(margin.min() for margin in shaper.life.mesh.margins.values())
        upper.axhline(0, color=paint.INK, linewidth=0.8)
        upper.set(
            ylim=(as_shown(min(-0.35 * top, 1.2 * worst)), as_shown(top)),
            ylabel=headed(translate("Margin")),
        )
        upper.legend(**_LEGEND)
        lower.plot(ground, as_shown(mesh.root_diameter), color=paint.INK)
        lower.axhline(
            as_shown(shaper.wheel.root_diameter), color=paint.GRAY, linestyle="--", linewidth=0.9
        )
        lower.ticklabel_format(axis="y", useOffset=False)
        lower.set(xlim=ground[[0, -1]], ylabel=headed(translate("Root ⌀")))
        lower.set_xlabel(headed(translate("Ground off (shaded: the life)")))
        life = as_shown(shaper.pinion.regrind_length)
        for axes in (upper, lower):
            axes.axvspan(0, life, color=_LIFE, zorder=0)
            axes.axvline(shaper.spec.regrind * life, color=paint.INK, linestyle=":")
            axes.grid(alpha=0.3)

    return Chart(draw)


def _set_regrind(shaper: Shaper, ground: float, _: float) -> dict[str, Any]:
    share = ground / as_shown(shaper.pinion.regrind_length) if shaper.pinion.regrind_length else 0.0
    return {"regrind": round(min(max(share, 0.0), 1.0), 2)}


def error_chart(cutter: ShaperCutter) -> Chart:
    """The projected edge against the involute, over the part that cuts the wheel's flank."""

    def draw(figure: Figure) -> None:
        axes, regrind = figure.add_subplot(), cutter.spec.regrind
        names = [translate("Flank toward -Y"), translate("Flank toward +Y")]
        flanks = slice(0, 2 if cutter.pinion.helix_angle else 1)
        for (radii, error), name, color in zip(
            cutter.grinding.errors_at(regrind)[flanks],
            names if cutter.pinion.helix_angle else [translate("As ground")],
            (paint.ORANGE, paint.BLUE),
        ):
            axes.plot(
                as_shown(2 * radii),
                as_shown(error, MICROMETER),
                color=color,
                linewidth=2,
                label=name,
            )
        if not cutter.pinion.helix_angle:
            radii, error = cutter.grinding.errors_at(
                regrind, cutter.grinding.ground_to(cutter.pinion.pressure_angle)
            )[0]
            axes.plot(
                as_shown(2 * radii),
                as_shown(error, MICROMETER),
                "--",
                color=paint.GRAY,
                label=translate("Uncorrected"),
            )
        axes.axhline(0, color=paint.INK, linewidth=0.8)
        axes.set(
            xlabel=headed(translate("Diameter on the cutter")),
            ylabel=headed(translate("Edge outside the involute"), MICROMETER),
        )
        axes.grid(alpha=0.3)
        axes.legend(**_LEGEND)

    return Chart(draw)


def section_picture(cutter: ShaperCutter) -> Picture:
    """The axial section with the tips down, and the rake face after the last regrind."""
    regrind, picture = cutter.spec.regrind, Picture()
    body, tooth = cutter.mounting.body_section(regrind), cutter.mounting.tooth_section(regrind)
    to_go = 1j * (1 - regrind) * cutter.pinion.regrind_length
    last = (
        np.array([cutter.mounting.body_section(1)[-1], cutter.mounting.tooth_section(1)[1]]) + to_go
    )
    for side in (np.asarray, lambda points: -points.conjugate()):
        picture.draw(side(tooth), _TOOTH)
        picture.draw(side(body), paint.TOOL)
        picture.draw(side(last), _WORN, translate("Last regrind"))
    height = body.imag.max()
    picture.draw([-0.1j * height, 1.1j * height], Style(paint.GRAY, dashes=paint.CHAIN))
    return picture


def tooth_picture(cutter: ShaperCutter) -> Picture:
    """The projected edges, new and worn, seen along the stroke."""
    picture, new, worn = Picture(), cutter.grinding.teeth_at(0), cutter.grinding.teeth_at(1)
    picture.draw(1j * new.outline(16), paint.TOOL, translate("New"))
    picture.draw(1j * worn.outline(16), _WORN, translate("Worn"))
    picture.arc(
        0j,
        cutter.pinion.reference_diameter / 2,
        Style(paint.GRAY, dashes=paint.CHAIN),
        translate("Reference"),
    )
    tooth = 1j * np.concatenate([one.projected(one.edge_points(4)) for one in (new, worn)])
    picture.frame(
        np.outer(np.exp(0.7j * new.pitch * np.array([-1, 0, 1])), tooth).ravel(),
        cutter.pinion.module / 3,
    )
    return picture


def mesh_picture(shaper: Shaper) -> Picture:
    """The cutter at full depth in the wheel as it is drawn."""
    wheel, picture, module = shaper.wheel, Picture(), shaper.pinion.module
    cutter = shaper.grinding.teeth_at(shaper.spec.regrind).outline(16)
    ring = wheel.spec.internal
    if ring:
        picture.arc(0j, wheel.root_diameter / 2 + 30 * module, paint.WHEEL)
    turn = 1j * (1 if ring else np.exp(-1j * np.pi / wheel.spec.teeth))
    teeth = wheel.outline.points(module / 100) if ring else toothed_sector(wheel, 8)
    picture.draw(turn * teeth, paint.HOLE if ring else paint.WHEEL)
    picture.draw(1j * (shaper.center_distance - wheel.outward * cutter), paint.TOOL)
    picture.arc(0j, wheel.reference_diameter / 2, REFERENCE, translate("Reference"))
    middle = 0.25j * (wheel.tip_diameter + wheel.root_diameter)
    picture.frame(middle + module * np.array([-5.5 - 3.5j, 5.5 + 3.5j]))
    return picture


def grinding_columns(cutter: ShaperCutter, count: int) -> dict[str, Array]:
    """The corrected flanks in the section through the new tips, by heading."""
    radii, added = cutter.grinding.corrections(count)
    columns = {translate("Diameter"): 2 * radii}
    flanks = list(zip(cutter.grinding.new_teeth.flanks, added))[::-1]
    for number, (flank, metal) in enumerate(flanks[: 1 + bool(cutter.pinion.helix_angle)], 1):
        half, over = Text("Half thickness {number}"), Text("Over the involute {number}")
        columns[half.using(number=number).translated()] = radii * np.sin(flank.half_angle(radii))
        columns[over.using(number=number).translated()] = metal
    return columns


def grinding_table(cutter: ShaperCutter) -> Table:
    columns = grinding_columns(cutter, 21)
    sizes = [Column(name, 4 if number else 3, MILLIMETER) for number, name in enumerate(columns)]
    return table_of(sizes, np.column_stack(list(columns.values())).tolist())


def is_corrected(cutter: ShaperCutter) -> bool:
    return cutter.grinding.flank_profile == CORRECTED


CUTTER_VIEWS = (
    View("Axial section", section_picture),
    View("Tooth", tooth_picture),
    View("Edge error", error_chart),
    View("Profile to grind", grinding_table, when=is_corrected),
)
VIEWS = (
    View("Limits", limits_chart, click=_set_regrind),
    View("Mesh", mesh_picture),
    *CUTTER_VIEWS,
)


def profiles(cutter: ShaperCutter) -> Profiles:
    return [
        (Text("Projected edges, new"), {"teeth": _projected_edges(cutter.grinding.teeth_at(0))}),
        (Text("Projected edges, worn"), {"teeth": _projected_edges(cutter.grinding.teeth_at(1))}),
        (Text("Profile to grind"), {"flanks": _ground_flanks(cutter.grinding.new_teeth)}),
    ]


def _ground_flanks(teeth: ShaperTeeth) -> list[Piece]:
    """One tooth, in the section through the new tips."""

    def side(flank: Flank) -> Trace:
        section = flank.section
        first, last = section.roll(teeth.root_radius), section.roll(teeth.tip_radius)
        return Trace(lambda part: flank.at(section.radius(first + (last - first) * part), 0.0))

    low, high = map(side, teeth.flanks)
    return [low, arc_between(0j, ends(low)[1], ends(high)[1]), portion(high, 1.0, 0.0)]


def _projected_edges(teeth: ShaperTeeth) -> Outline:
    def projected(edge: SpaceCurve, fraction: Array) -> Array:
        return teeth.projected(edge(fraction))

    pieces: list[Piece] = [Trace(partial(projected, edge)) for edge in teeth.edge.values()]
    # A stepped rake face leaves a step in each space.
    step = Line(ends(pieces[-1])[1], ends(pieces[0])[0] * cmath.exp(1j * teeth.pitch))
    return Outline([*pieces, step], teeth.count)
