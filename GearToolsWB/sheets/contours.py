"""The exact plane profiles that each design offers for export, by title."""

from __future__ import annotations

import cmath
from functools import partial, singledispatch
from typing import Any

from GearToolsWB.core.geometry.plane import Line, Outline, Piece, Trace, circle, ends, shifted
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.parts.arched.wheel import ArchedWheel
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.rack import Rack
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.core.parts.involute.teeth import Teeth
from GearToolsWB.core.tools.broach.design import Broach
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.core.tools.shaper.body import ShaperBody
from GearToolsWB.core.tools.shaper.teeth import ShaperTeeth
from GearToolsWB.sheets.profiles import Profile

Profiles = list[tuple[Text, Profile]]


@singledispatch
def profiles_of(design: Design) -> Profiles:
    """The usual one comes first."""
    return []


def profile_named(design: Design, title: str | None) -> Profile:
    """By its English title, or the first."""
    offered = {str(name).lower(): profile for name, profile in profiles_of(design)}
    if not offered:
        raise DesignError("bad-input", "profile", Text("This object has no plane profile."))
    wanted = next(iter(offered)) if title is None else str(title).lower()
    if wanted not in offered:
        text = Text("There is no such profile. This object has: {profiles}.")
        raise DesignError("bad-input", "profile", text.using(profiles="; ".join(offered)))
    return offered[wanted]


@profiles_of.register
def _teeth(teeth: Teeth) -> Profiles:
    whole: dict[str, Any] = {"teeth": teeth.outline}
    if isinstance(teeth, Wheel) and teeth.rim_diameter:
        whole["rim"] = circle(teeth.rim_diameter)
    if isinstance(teeth, Wheel) and teeth.hole:
        whole["bore"] = teeth.hole.outline
    return [(Text("Whole section"), whole), (Text("One pitch"), {"teeth": teeth.outline.pieces})]


@profiles_of.register
def _arched_wheel(wheel: ArchedWheel) -> Profiles:
    bore: dict[str, Any] = {"bore": wheel.hole.outline} if wheel.hole else {}
    return [
        (Text("Mid-plane section"), {"teeth": wheel.outline, **bore}),
        (Text("Section shown"), {"teeth": wheel.section_outline(wheel.section_offset), **bore}),
    ]


@profiles_of.register
def _cutter_head(head: CutterHead) -> Profiles:
    return [
        (Text("Blade"), {"blade": head.profile}),
        (Text("Axial section"), {"head": head.axial_section()}),
    ]


@profiles_of.register
def _pair(pair: Pair) -> Profiles:
    return [
        (Text("Pinion's teeth"), {"teeth": pair.pinion.outline}),
        (Text("Wheel's teeth"), {"teeth": pair.wheel.outline}),
    ]


@profiles_of.register
def _rack(rack: Rack) -> Profiles:
    pitch = rack.transverse_pitch
    level = 1j * ends(rack.tooth[0])[0].imag
    pieces: list[Piece] = []
    reached = level
    for number in range(rack.spec.teeth):
        tooth = [shifted(piece, (number + 0.5) * pitch) for piece in rack.tooth]
        pieces += [Line(reached, ends(tooth[0])[0]), *tooth]
        reached = ends(tooth[-1])[1]
    back = -1j * rack.height
    corners = [reached, rack.length + level, rack.length + back, back, level]
    pieces += [Line(*side) for side in zip(corners, corners[1:])]
    return [(Text("Whole section"), {"rack": pieces}), (Text("One tooth"), {"tooth": rack.tooth})]


@profiles_of.register
def _hob(hob: Hob) -> Profiles:
    return [(Text("Tooth, axial section"), {"tooth": hob.teeth.profile})]


@profiles_of.register
def _shaper(cutter: ShaperBody) -> Profiles:
    return [
        (Text("Projected edges, new"), {"teeth": _projected_edges(cutter.teeth_at(0))}),
        (Text("Projected edges, worn"), {"teeth": _projected_edges(cutter.teeth_at(1))}),
    ]


def _projected_edges(teeth: ShaperTeeth) -> Outline:
    def projected(edge: Any, fraction: Any) -> Any:
        return teeth.projected(edge(fraction))

    pieces: list[Piece] = [Trace(partial(projected, edge)) for edge in teeth.edge.values()]
    # A stepped rake face leaves a step in each space.
    step = Line(ends(pieces[-1])[1], ends(pieces[0])[0] * cmath.exp(1j * teeth.pitch))
    return Outline([*pieces, step], teeth.count)


@profiles_of.register
def _broach(broach: Broach) -> Profiles:
    passes: Profiles = [
        (Text("Axial section, pass {number}", number=number), {"broach": profile.outline})
        for number, profile in enumerate(broach.profiles, 1)
    ]
    return [*passes, (Text("Last cutting edge"), {"edge": broach.edge_outlines()[-1]})]
