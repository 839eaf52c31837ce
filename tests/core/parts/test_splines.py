import csv
import math
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from GearToolsWB.core.parts.bores.designations import InvoluteSize, StraightSize, read_designation
from GearToolsWB.core.parts.bores.involute_spline import InvoluteSpline
from GearToolsWB.core.standards import din5480
from GearToolsWB.core.standards.involute_splines import ANSI_B92, ANSI_PITCHES, ISO_4156
from tests.support import drawings, trials
from tests.support.designs import or_refusal

DIN = "din 5480"


def hub(**inputs):
    return drawings.wheel(module=10, teeth=70, **inputs)


def codes(design):
    return [one.code for one in design.findings]


@pytest.mark.parametrize(
    ("diameter", "module", "teeth"), [(20, 1.25, 14), (32, 2, 14), (120, 3, 38)]
)
def test_din_5480_takes_its_teeth_from_the_table(diameter, module, teeth):
    inputs = {"spline_standard": DIN, "bore_diameter": diameter, "spline_module": module}
    assert hub(**inputs).spline_teeth == teeth
    assert not codes(hub(**inputs))
    assert codes(hub(**inputs, spline_teeth=teeth + 1)) == ["spline-teeth"]


def test_every_listed_size_has_a_hole_and_pins():
    for (diameter, module), counts in din5480.sizes().items():
        for teeth in counts:
            hole = InvoluteSpline(DIN, module, teeth, diameter)
            hole.verify()
            assert hole.pin_range[0] < hole.pin_range[1]


def test_the_worked_example_of_din_5480():
    design = hub(spline="N 120x3x38 9H")
    assert (design.bore_minor_diameter, design.bore_major_diameter) == (114, 120)
    assert design.spline_pin_diameter == 5.25
    limits = design.between_pins_lower, design.between_pins_upper
    assert limits == pytest.approx((109.169, 109.266), abs=1.5e-3)
    assert hub(bore="involute spline", spline="120x3x38").blank.hole == design.blank.hole
    broach = trials.broach(design)
    assert (broach.between_pins_lower, broach.between_pins_upper) == limits


def test_the_sizes_between_pins_of_din_5480_part_2():
    rows = list(csv.DictReader((Path(__file__).parents[2] / "data/din5480_pins.csv").open()))
    assert len(rows) > 50
    for row in ({name: float(cell) for name, cell in row.items()} for row in rows):
        hole = InvoluteSpline(DIN, row["module"], int(row["teeth"]), row["diameter"])
        assert hole.between_pins(row["pin"]) == pytest.approx(row["between_pins"], abs=1.1e-3)


def test_an_ansi_hub_has_its_diameters_and_its_pin():
    design = hub(spline="16/32 13T")
    inches = np.array([design.bore_minor_diameter, design.bore_major_diameter]) / 25.4
    assert inches == pytest.approx([0.75, 0.8969], abs=5e-5)
    assert design.spline_pin_diameter == pytest.approx(0.108 * 25.4)
    same = hub(spline_diametral_pitch=16, spline_teeth=13)
    assert same.blank.hole == design.blank.hole


@pytest.mark.parametrize("standard", [DIN, *ISO_4156, *ANSI_B92])
@pytest.mark.parametrize("diameter", [12, 40, 150])
def test_a_pin_at_the_given_size_touches_the_outline(standard, diameter):
    design = hub(spline_standard=standard, bore_diameter=diameter)
    hole, pin = design.blank.hole, design.spline_pin_diameter
    skew = math.cos(math.pi / 2 / hole.splines) if hole.splines % 2 else 1
    center = (design.between_pins + pin) / skew / 2
    assert abs(hole.outline.points(1e-6, [0]) - center).min() == pytest.approx(pin / 2, abs=2e-5)
    assert design.between_pins < design.between_pins_lower < design.between_pins_upper
    assert hub(spline=design.spline).blank.hole == hole


@pytest.mark.parametrize(
    ("written", "size"),
    [
        *((one, InvoluteSize(DIN, 2, 14, 32, "9H")) for one in (
            "N 32x2x30x14x9H", "DIN 5480 - N32 × 2 × 14 × 9H", "n32*2*14 9h", "N32х2х30х14х9Н",
            "DIN5480 N 32x2x30°x14xH9",
        )),
        ("32x2x14", InvoluteSize(DIN, 2, 14, 32)),
        ("W 20x1,25x30x14x8f", InvoluteSize(DIN, 1.25, 14, 20)),
        ("DIN 5480 N 40x2", InvoluteSize(DIN, 2, None, 40)),
        ("INT 24z x 2,5m x 30R x 5H ISO 4156",
         InvoluteSize("iso 4156 30 fillet root", 2.5, 24, None, "5H")),
        *((one, InvoluteSize("ansi b92.1 flat root", 25.4 / 16, 13)) for one in (
            "16/32 13T", "13T 16/32 DP", "ANSI B92.1-1970, 16/32 pitch, 13 teeth, 30° PA",
        )),
        ("6x21x25", StraightSize(6, 21, 25)),
        ("d-8x36H7x40H12x7D9", StraightSize(8, 36, 40, 7)),
    ],
)  # fmt: skip
def test_designations_read_as_people_copy_them(written, size):
    assert read_designation(written) == size


SIZES = st.one_of(
    st.builds(
        lambda size, fit: InvoluteSize(DIN, size[0][1], size[1][0], size[0][0], fit),
        st.sampled_from(sorted(din5480.sizes().items())),
        st.sampled_from([None, "9H", "10F", "7M"]),
    ),
    st.builds(
        InvoluteSize, st.sampled_from(list(ISO_4156)), st.sampled_from([0.25, 1, 2.5, 10]),
        st.integers(6, 100), st.none(), st.sampled_from([None, "4H", "7H"]),
    ),
    st.builds(
        InvoluteSize, st.sampled_from(list(ANSI_B92)),
        st.sampled_from([25.4 / pitch for pitch in ANSI_PITCHES]), st.integers(6, 100), st.none(),
        st.sampled_from([None, "5", "7"]),
    ),
)  # fmt: skip


@given(SIZES, st.sampled_from(["x", " x ", "×", "*", "Х"]), st.sampled_from(".,"), st.booleans())
def test_any_spelling_of_a_size_reads_back(size, times, point, upper):
    text = str(size).replace(".", point)
    if size.standard not in ANSI_B92:
        text = text.replace(" x ", "x").replace("x", times)
    assert read_designation(f" {text.upper() if upper else text.lower()}\t") == size


@given(st.text("0123456789xNWHT/ .,-zm°", max_size=30) | st.text(max_size=400))
def test_any_text_gives_a_bore_or_a_refusal(text):
    design, error = or_refusal(lambda: hub(spline=text))
    if error:
        assert error.parameter == "spline"
    else:
        assert design.bore_major_diameter > design.bore_minor_diameter > 0
