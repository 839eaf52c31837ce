"""The force chart, the tables and the pictures of a broach."""

from __future__ import annotations

from dataclasses import replace
from itertools import groupby
from typing import TYPE_CHECKING, Any

import numpy as np

from GearToolsWB.core.geometry.plane import sample, shifted
from GearToolsWB.core.model.findings import WARNING, DesignError
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.tools.broach.bushing import Bushing
from GearToolsWB.core.tools.broach.design import Broach, design_broach
from GearToolsWB.core.tools.broach.passes import Pass
from GearToolsWB.core.tools.broach.spec import VARIANTS
from GearToolsWB.core.tools.broach.teeth import NAMES
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.notation import as_shown, choice_text, headed, length_text
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.profiles import Profiles
from GearToolsWB.sheets.views import Chart, Column, Table, View, table_of

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_TINTS = {"round": "#cfe0f1", "chamfer": "#d3ecd9", "spline": "#fbdcb0", "keyway": "#fbdcb0"}
# A limit that does not govern is only named if it lies beyond this many times the largest force.
_SHOWN_LIMITS = 2.2


def _limits(own: Pass) -> list[tuple[str, str, float]]:
    limits = [
        (translate("Gullet"), paint.RED, own.gullet_limit),
        (translate("Shank"), paint.PURPLE, own.shank_limit),
        (translate("Buckling"), paint.PURPLE, own.buckling_limit),
        (translate("Machine"), paint.GREEN, own.job.machine_limit),
    ]
    return [(name, color, force / 1000) for name, color, force in limits if np.isfinite(force)]


def force_chart(broach: Broach) -> Chart:
    """The passes follow each other; a stretch has the tint of the tooth that last entered."""

    def draw(figure: Figure) -> None:
        axes, start = figure.subplots(), 0.0
        passes = broach.plan.passes
        peak = max(each.max_force for each in passes) / 1000
        limits = (force for each in passes for _, _, force in _limits(each))
        allowed = broach.allowed_force / 1000
        top = max([peak, allowed, *(force for force in limits if force < _SHOWN_LIMITS * peak)])
        legend: dict[str, Any] = {}
        for own in passes:
            travel, force = own.force_curve
            travel, force = start + np.append(0, travel), np.append(0, force) / 1000
            entered = np.searchsorted(own.positions - own.front_length, travel - start + 1e-6) - 1
            steps = zip(range(len(travel)), (own.teeth[index].section for index in entered))
            for name, run in groupby(steps, key=lambda step: step[1]):
                numbers = [number for number, _ in run]
                part = slice(numbers[0], numbers[-1] + 2)
                legend[NAMES[name].translated()] = axes.fill_between(
                    as_shown(travel[part]),
                    force[part],
                    step="post",
                    color=_TINTS[name],
                    linewidth=0,
                )
            axes.step(as_shown(travel), force, where="post", color=paint.INK, linewidth=0.7)
            for name, color, limit in _limits(own):
                line = axes.plot(
                    as_shown(travel[[0, -1]]), [limit] * 2, "--", color=color, linewidth=1.3
                )[0]
                if own is broach.critical:
                    legend[f"{name} {limit:.{int(limit < 100)}f} kN"] = line
            start = 1.04 * travel[-1] - 0.04 * start
        axes.set_xlim(0, as_shown(travel[-1]))
        axes.set_ylim(0, 1.08 * top)
        several = headed(translate("Travel in the cut, pass after pass"))
        axes.set_xlabel(several if len(passes) > 1 else headed(translate("Travel in the cut")))
        axes.set_ylabel(translate("Force, kN"))
        axes.legend(
            legend.values(), legend, loc="lower center", bbox_to_anchor=(0.45, 1), ncol=2,
            frameon=False, fontsize=9, borderaxespad=0.1, labelspacing=0.15,
        )  # fmt: skip

    return Chart(draw)


def tooth_table(broach: Broach) -> Table:
    size = translate("Over the bore") if broach.job.is_flat else translate("Diameter")
    names = translate("Pass"), translate("No."), translate("Section"), translate("Role")
    sizes = {size: 3, translate("Rise"): 3, translate("Pitch"): 1, translate("Position"): 1}
    columns = [*map(Column, names), *(Column(*one, MILLIMETER) for one in sizes.items())]
    rows = [
        (*row[:2], NAMES[row.section].translated(), NAMES[row.role].translated(), *row[4:])
        for row in broach.tooth_table
    ]
    first = int(broach.passes == 1)
    return table_of(columns[first:], [row[first:] for row in rows])


def _variant_row(broach: Broach, variant: str) -> list[Any]:
    name = choice_text(variant) + " \N{CHECK MARK}" * (variant == broach.spec.variant)
    try:
        other = design_broach(replace(broach.spec, variant=variant), broach.wheel)
    except DesignError:
        return [name, translate("impossible"), *[None] * 10]
    settings = other.plan.settings.values()
    each = [
        (
            length_text(one.rise, 4),
            str(one.group_size),
            *map(length_text, (one.gullet.pitch, one.gullet.depth)),
        )
        for one in settings
    ]
    return [
        name,
        sum(finding.level == WARNING for finding in other.findings),
        other.passes,
        other.total_length,
        other.cutting_length,
        other.tooth_count,
        other.max_force / 1000,
        other.allowed_force / 1000,
        *(" / ".join(values) for values in zip(*each)),
    ]


def variants_table(broach: Broach) -> Table:
    """Where a cell has several values, they are those of the sections in their order."""
    columns = [
        *map(Column, (translate("Variant"), translate("Warnings"), translate("Passes"))),
        Column(translate("Length"), 0, MILLIMETER),
        Column(translate("Cutting length"), 0, MILLIMETER),
        Column(translate("Teeth")),
        Column(translate("Force, kN"), 1),
        Column(translate("Allowed, kN"), 1),
        *map(
            Column, (translate("Rise"), translate("Group"), translate("Pitch"), translate("Gullet"))
        ),
    ]
    return table_of(columns, [_variant_row(broach, variant) for variant in VARIANTS])


def teeth_picture(broach: Broach) -> Picture:
    """The axial section around the weakest gullet."""
    own, picture = broach.critical, Picture()
    profile = broach.profiles[broach.plan.passes.index(own)]
    place, pitch = profile.weakest_position, own.teeth[own.weakest].gullet.pitch
    lifted = [shifted(piece, 1j * own.shim) for piece in profile.outline.pieces]
    picture.draw(sample(lifted, pitch / 400), paint.TOOL)
    edge = profile.edges[own.weakest].imag + own.shim
    bottom = edge - own.teeth[own.weakest].gullet.depth
    base = own.back + own.shim if broach.job.is_flat else 0.0
    picture.draw(
        [place + 1j * base, place + 1j * bottom],
        Style(paint.RED, width=1.6),
        translate("Weakest section"),
    )
    low = max(base, edge - 2 * pitch)
    picture.frame(
        [complex(place - 1.2 * pitch, low), complex(place + 3.3 * pitch, edge)], pitch / 6
    )
    return picture


def edges_picture(broach: Broach) -> Picture:
    """Every cutting edge, seen along the axis: the layers in which the hole is cut."""
    form, picture = broach.job.form, Picture()
    outer, tolerance = form.major_diameter / 2, form.major_diameter / 4000
    colors = {"round": paint.BLUE, "chamfer": paint.GREEN}
    for row, outline in zip(broach.tooth_table, broach.edge_outlines()):
        if row.role != "sizing":
            style = Style(colors.get(row.section, paint.ORANGE), width=0.5)
            # Turned so that the first slot stands upright.
            picture.draw(1j * outline.points(tolerance), style, NAMES[row.section].translated())
    picture.draw(1j * form.outline.points(tolerance), Style(width=1.3), translate("Hole"))
    half = max(getattr(form, "width", 0), outer / 4)
    inner = (broach.job.pilot_hole**2 / 4 - min(half, 0.4 * broach.job.pilot_hole) ** 2) ** 0.5
    picture.frame([complex(-half, inner), complex(half, outer)], half / 10)
    return picture


def bushing_picture(broach: Broach) -> Picture:
    """The last pass of a keyway broach, in its guide bushing and over its shims."""
    picture, last = Picture(), broach.plan.passes[-1]
    bushing = Bushing(broach.job, broach.plan.passes)
    radius, half = bushing.bushing_diameter / 2, bushing.bushing_slot_width / 2
    picture.draw(1j * broach.job.form.outline.points(), paint.HOLE, translate("Hole"))
    mouth = np.arcsin(half / radius)
    around = radius * np.exp(1j * np.linspace(mouth, 2 * np.pi - mouth, 120))
    slot = last.back + np.array([-1j, 1j]) * half
    picture.draw(1j * np.append(around, slot), paint.MATE, translate("Bushing"))
    if last.shim:
        shims = np.append(slot, slot[::-1] + last.shim)
        picture.draw(1j * shims, Style(paint.INK, paint.GREEN), translate("Shims"))
    picture.draw(1j * broach.edge_outlines()[-1].points(), paint.TOOL, translate("Last tooth"))
    return picture


VIEWS = (
    View("Force along the stroke", force_chart),
    View("Tooth table", tooth_table),
    View("Variants", variants_table),
    View("Teeth, axial section", teeth_picture),
    View("Cutting edges, along the axis", edges_picture),
    View("Guide bushing", bushing_picture, when=lambda broach: broach.job.is_flat),
)


def profiles(broach: Broach) -> Profiles:
    passes: Profiles = [
        (Text("Axial section, pass {number}", number=number), {"broach": profile.outline})
        for number, profile in enumerate(broach.profiles, 1)
    ]
    return [*passes, (Text("Last cutting edge"), {"edge": broach.edge_outlines()[-1]})]
