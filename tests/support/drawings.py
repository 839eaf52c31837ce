"""Parts to draw, and what makes a drawing legible and true."""

import re
from contextlib import contextmanager
from itertools import combinations
from unittest.mock import patch

import numpy as np

from GearToolsWB.core.measuring.reducer.design import Reducer
from GearToolsWB.core.measuring.reducer.spec import PLACES, ReducerSpec
from GearToolsWB.core.model.design import settle
from GearToolsWB.core.parts.arched.pair import ArchedPair
from GearToolsWB.core.parts.arched.spec import ArchedPairSpec, ArchedWheelSpec
from GearToolsWB.core.parts.arched.wheel import design_arched_wheel
from GearToolsWB.core.parts.bevel.pair import design_bevel_pair
from GearToolsWB.core.parts.bevel.spec import BevelPairSpec, BevelWheelSpec
from GearToolsWB.core.parts.bevel.wheel import design_bevel_wheel
from GearToolsWB.core.parts.cylindrical.crossed import CrossedPair, CrossedPairSpec
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.core.parts.cylindrical.rack import Rack, RackSpec
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.core.tools.broach.design import design_broach
from GearToolsWB.core.tools.broach.spec import BroachSpec
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.core.tools.cutter_head.spec import CutterHeadSpec
from GearToolsWB.core.tools.form_cutter.spec import FormCutterSpec
from GearToolsWB.core.tools.hob.catalog import CatalogHobSpec
from GearToolsWB.core.tools.hob.spec import HobSpec
from GearToolsWB.core.tools.shaper.catalog import CatalogShaper, CatalogShaperSpec
from GearToolsWB.core.tools.shaper.design import Shaper
from GearToolsWB.core.tools.shaper.spec import ShaperSpec
from GearToolsWB.objects.kind import kind_for
from GearToolsWB.sheets.boxes import crossed, overlap
from GearToolsWB.sheets.drawing import frame
from GearToolsWB.sheets.drawing.design import Drawing, DrawingSpec
from GearToolsWB.sheets.drawing.paper import CHAIN, THIN
from GearToolsWB.sheets.drawing.view import View
from tests.support.designs import design_catalog_hob, design_form_cutter, design_hob

# The font size that gives the smallest lettering of ISO 3098, with capitals of 1.8 mm.
LEAST_SIZE = 2.4


def wheel(**inputs):
    return design_wheel(WheelSpec(**{**WheelSpec.implied(inputs), **inputs}))


def broach(**inputs):
    return design_broach(BroachSpec(**{**BroachSpec.implied(inputs), **inputs}))


def arched(**inputs):
    return design_arched_wheel(ArchedWheelSpec(**inputs))


def head(**inputs):
    return settle(CutterHead, CutterHeadSpec(), wheel=arched(**inputs))


def bevel_pair(**inputs):
    return design_bevel_pair(BevelPairSpec(**inputs))


def bevel(pair, **inputs):
    return design_bevel_wheel(BevelWheelSpec(**inputs), pair)


def reducer(*types):
    stages = {"type": types, "ratio": [4.0] * 4, "size": [100.0] * 4}
    inputs = {
        f"{place}_{name}": values[index]
        for name, values in stages.items()
        for index, place in enumerate(list(PLACES)[: len(types)])
    }
    return settle(Reducer, ReducerSpec(**inputs))


def example():
    return wheel(
        module=4, teeth=32, profile_shift=0.456, thickness_allowance=0.218, spline="8x42x48"
    )


SAMPLES = {
    "wheel": example,
    "small wheel": lambda: wheel(module=0.2, teeth=8, bore="round"),
    "large ring": lambda: wheel(module=20, teeth=120, internal=True),
    "herringbone": lambda: wheel(
        module=3, teeth=50, helix_angle=25, herringbone=True, groove_width=6, bore="keyway",
        top_hub_length=15, bottom_hub_length=5, tip_relief=0.02, crowning=0.01,
    ),
    "splined wheel": lambda: wheel(module=5, teeth=40, helix_angle=-12, bore="involute spline"),
    "motor pinion": lambda: wheel(
        module=1, teeth=20, bore="flat", bore_diameter=5, top_hub_length=7, set_screw="m3",
        end_chamfer=0.3,
    ),
    "sector": lambda: wheel(teeth=30, sector_teeth=8, bore="hexagon", bore_diameter=13),
    "ring sector": lambda: wheel(teeth=60, sector_teeth=13, internal=True, end_chamfer=0.5),
    "stub wheel": lambda: wheel(diametral_pitch=6, depth_pitch=8, spline="16/32 13T"),
    "crossed pair": lambda: settle(CrossedPair, CrossedPairSpec()),
    "skew pair": lambda: settle(CrossedPair, CrossedPairSpec(shaft_angle=50, wheel_teeth=70)),
    "herringbone rack": lambda: settle(
        Rack, RackSpec(module=1, teeth=9, helix_angle=30, herringbone=True, end_chamfer=0.3)
    ),
    "pair": lambda: settle(Pair, PairSpec(module=4, pinion_teeth=32, wheel_teeth=93)),
    "internal pair": lambda: settle(Pair, PairSpec(module=0.5, wheel_teeth=70, internal=True)),
    "small rack": lambda: settle(Rack, RackSpec(module=0.3, teeth=7)),
    "long rack": lambda: settle(Rack, RackSpec(module=12, teeth=100, helix_angle=-19.5)),
    "bevel pair": lambda: bevel_pair(shaft_angle=70),
    "bevel pinion": lambda: bevel(bevel_pair(), bore="keyway", hub_length=15),
    "bevel wheel": lambda: bevel(bevel_pair(module=20), role="wheel", bore="round"),
    "internal bevel": lambda: bevel(bevel_pair(module=0.5, shaft_angle=140), role="wheel"),
    "hob": lambda: design_hob(HobSpec(tip_diameter=145, relief_angle=12), example()),
    "catalog hob": lambda: design_catalog_hob(
        CatalogHobSpec(module=6, stock=0.15, protuberance=0.2, semi_topping=0.6)
    ),
    "small hob": lambda: design_hob(HobSpec(), wheel(module=0.3, teeth=30, helix_angle=-20)),
    "large hob": lambda: design_hob(HobSpec(purpose="roughing", starts=3), wheel(module=30)),
    "disc cutter": lambda: design_form_cutter(FormCutterSpec(set_size=8, rake_angle=8), example()),
    "small disc": lambda: design_form_cutter(FormCutterSpec(), wheel(module=0.3)),
    "end mill": lambda: design_form_cutter(FormCutterSpec("end mill"), wheel(module=30)),
    "shaper": lambda: settle(Shaper, ShaperSpec(), wheel=example()),
    "helical shaper": lambda: settle(Shaper, ShaperSpec(), wheel=wheel(module=10, helix_angle=23)),
    "shank shaper": lambda: settle(CatalogShaper, CatalogShaperSpec(module=0.5, teeth=30)),
    "cup shaper": lambda: settle(Shaper, ShaperSpec(), wheel=wheel(teeth=90, internal=True)),
    "arched wheel": lambda: arched(module=4, teeth=32, bore="keyway"),
    "arched pair": lambda: settle(ArchedPair, ArchedPairSpec()),
    "cutter head": lambda: head(module=10, teeth=20, head_radius=200),
    "large head": lambda: head(module=4, teeth=32, method="generated", head_radius=900),
    "small head": lambda: head(module=0.5, teeth=30, method="true involute"),
    "inch wheel": lambda: wheel(diametral_pitch=10, teeth=40, bore="keyway"),
    "inch hob": lambda: design_hob(HobSpec(), wheel(diametral_pitch=10, teeth=40)),
    "reducer": lambda: reducer("bevel", "cylindrical", "cylindrical", "planetary"),
    "worm reducer": lambda: reducer("cylindrical", "worm", "wave"),
    "spline broach": lambda: design_broach(BroachSpec(), example()),
    "keyway broach": lambda: broach(bore="keyway", bore_diameter=40),
    "push broach": lambda: broach(bore="round", bore_diameter=12, action="push"),
    "broach set": lambda: broach(bore="involute spline", bore_diameter=80, hole_length=100),
}  # fmt: skip


def draw(source, **inputs):
    """Worked out anew, where `design_drawing` would answer from its cache."""
    drawing = Drawing(DrawingSpec(**inputs), source=source, drafting=kind_for(source).drafting)
    drawing.verify()
    _ = drawing.paper
    return drawing


def texts(drawing):
    return [writing.text for writing in drawing.paper.writings]


def faults(drawing):
    """All that is clipped, overlaps or is too small."""
    paper, (low, high) = drawing.paper, frame.drawing_space(drawing.sheet)
    found = [f"small: {one.text}" for one in paper.writings if one.size < LEAST_SIZE]
    first, last = paper.bounds
    if min((first - low).real, (first - low).imag, (high - last).real, (high - last).imag) < -1e-6:
        found.append("outside the frame")
    blocks = [tuple(corner + at for corner in one.bounds) for one, at in drawing.arrangement.blocks]
    blocks.append(frame.title_block_box(drawing.sheet))
    found += ["views overlap" for pair in combinations(blocks, 2) if overlap(*pair)]
    for block, _ in drawing.arrangement.blocks:
        found += _clashes(block)
    return found


def _may_break(stroke):
    runs = np.diff(stroke.points)
    is_square = np.minimum(abs(runs.real), abs(runs.imag)).max() < 1e-6
    return stroke.pen == CHAIN or (stroke.pen == THIN and is_square)


def _clashes(paper):
    boxes = [(one, one.box) for one in paper.writings]
    found = [
        f"overlap: {first.text} and {second.text}"
        for (first, one), (second, other) in combinations(boxes, 2)
        if overlap(one, other, -0.05)
    ]
    for masks in (False, True):
        # A dimension's text may break an extension or a center line, but no other.
        lines = [one.points for one in paper.strokes if not masks or not _may_break(one)]
        if lines:
            ends = [np.concatenate([line[part] for line in lines]) for part in np.s_[:-1, 1:]]
            found += [
                f"crossed: {one.text}"
                for one, box in boxes
                if one.masks == masks and crossed(box, *ends)
            ]
    return found


@contextmanager
def measured_dimensions(unit=1):
    """Collects each dimension drawn within: its text, its figure, and what its arrows span."""
    found, length, angle = [], View.length, View.angle

    def note(text, spanned, unit=1):
        found.append((text, unit * float(re.search(r"\d+\.?\d*", text)[0]), spanned))

    def measured_length(view, first, second, text, side, spill=1):
        note(text, abs(((second - first) / side).imag), unit)
        return length(view, first, second, text, side, spill)

    def measured_angle(view, vertex, first, second, text, *reach):
        note(text, abs(second - first))
        angle(view, vertex, first, second, text, *reach)

    with patch.multiple(View, length=measured_length, angle=measured_angle):
        yield found
