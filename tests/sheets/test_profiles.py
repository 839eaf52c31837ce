import math
import re
from xml.etree import ElementTree

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from GearToolsWB.cli.chains import Chain
from GearToolsWB.core.geometry.plane import Arc, Line, Trace, circle, ends
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.objects.kind import kind_for
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.sheets.profiles import points_of, profile_file, segments_of

WHEEL = design_wheel(WheelSpec(module=4, teeth=13, profile_shift=0.3))
ALONG = np.linspace(0, 1, 9)


def entities(dxf):
    lines = dxf.decode("ascii").splitlines()
    found = []
    for code, value in zip(map(int, lines[::2]), lines[1::2]):
        if code == 0:
            found.append({})
        found[-1][code] = float(value) if 10 <= code < 60 else value
    return [one for one in found if one[0] not in ("SECTION", "ENDSEC", "EOF")]


def read_back(profile, form, tolerance):
    """Points along what the file describes, by the rules of its format."""
    if form in ("csv", "txt"):
        text = profile_file(profile, form, tolerance).decode()
        corners = np.array(re.findall(r"(-?\d+\.\d+)[, ](-?\d+\.\d+)", text), float) @ [1, 1j]
        return np.concatenate([Line(*pair).at(ALONG) for pair in zip(corners, corners[1:])])
    found, parts = entities(profile_file(profile, "dxf", tolerance, form == "arcs")), []
    if form == "arcs":
        for one in found:
            place = complex(one[10], one[20])
            if one[0] == "LINE":
                parts.append(place + ALONG * (complex(one[11], one[21]) - place))
            else:
                angles = np.radians(one[50] + ALONG * ((one[51] - one[50]) % 360))
                parts.append(place + one[40] * np.exp(1j * angles))
        return np.concatenate(parts)
    assert found[0][70] == "1"
    corners = found[1:-1]
    for one, following in zip(corners, corners[1:] + corners[:1]):
        start, end = complex(one[10], one[20]), complex(following[10], following[20])
        sweep = 4 * math.atan(one.get(42, 0))
        shares = np.expm1(1j * sweep * ALONG) / np.expm1(1j * sweep) if sweep else ALONG
        parts.append(start + (end - start) * shares)
    return np.concatenate(parts)


@pytest.mark.parametrize("form", ["dxf", "arcs", "csv", "txt"])
@pytest.mark.parametrize("tolerance", [0.01, 0.0001])
def test_the_flanks_are_within_the_tolerance_of_the_involute(form, tolerance):
    points = read_back(WHEEL.outline, form, tolerance)
    assert abs(points).max() == pytest.approx(31.2, abs=1e-6)
    assert abs(points).min() == pytest.approx(22.2, abs=tolerance)
    flank = points[(abs(points) > WHEEL.form_diameter / 2 + 0.02) & (abs(points) < 31.18)]
    pressure, base = math.radians(20), 26 * math.cos(math.radians(20))
    local = np.arccos(base / abs(flank))
    half = (math.pi / 2 + 0.6 * math.tan(pressure)) / 13 + math.tan(pressure) - pressure
    error = base * (abs(np.angle(flank**13)) / 13 - (half - np.tan(local) + local))
    assert tolerance / 30 < abs(error).max() <= tolerance


def test_arcs_join_without_a_corner_and_are_far_fewer_than_chords():
    flank = max((one for one in WHEEL.outline.pieces if isinstance(one, Trace)), key=chord_length)
    arcs = segments_of([flank], 0.0005, arcs=True)
    assert len(arcs) < len(segments_of([flank], 0.0005)) / 3
    for one, following in zip(arcs, arcs[1:]):
        assert ends(one)[1] == pytest.approx(ends(following)[0], abs=1e-9)
        assert math.sin(one.end_angle - following.start_angle) == pytest.approx(0, abs=2e-4)


def chord_length(piece):
    return abs(np.subtract(*ends(piece)))


@given(st.floats(0.1, 20), st.floats(0.2, 3), st.sampled_from([0.05, 0.002]), st.booleans())
def test_any_wave_is_followed(height, waves, tolerance, arcs):
    wave = Trace(lambda along: 30 * along + 1j * height * np.sin(2 * np.pi * waves * along))
    points = np.concatenate([part.at(ALONG) for part in segments_of([wave], tolerance, arcs)])
    exact = wave.at(np.linspace(0, 1, 3001))
    some = points[:: len(points) // 60 + 1, None]
    shares = np.clip(((some - exact[:-1]) / np.diff(exact)).real, 0, 1)
    assert abs(exact[:-1] + shares * np.diff(exact) - some).min(axis=1).max() <= 1.05 * tolerance


def test_names_become_layers_and_stay_text():
    profile = {"<b>=1+1": circle(10), "open edge": np.array([0, 1 + 1j, 2])}
    found = entities(profile_file(profile, "dxf", arcs=True))
    assert [(one[0], one[8]) for one in found] == [("ARC", "B_1_1")] * 2 + [
        ("LINE", "OPEN_EDGE")
    ] * 2
    drawing = ElementTree.fromstring(profile_file(profile, "svg"))
    assert [path[0].text for path in drawing] == list(profile)
    assert [path.get("d").endswith("Z") for path in drawing] == [True, False]


def test_an_svg_is_at_true_size_with_y_upward():
    drawing = ElementTree.fromstring(profile_file([Arc(0j, 10, 0, math.pi / 2)], "svg"))
    assert drawing.get("width") == drawing.get("viewBox").split()[2] + "mm"
    numbers = list(map(float, re.findall(r"-?[\d.]+", drawing[0].get("d"))))
    assert numbers == [10, 0, 10, 10, 0, 0, 0, 0, -10]


@pytest.mark.parametrize(
    ("form", "tolerance", "name"),
    [("dwg", 0.01, "path"), ("dxf", 0, "tolerance"), ("dxf", math.nan, "tolerance")],
)
def test_bad_input_is_named(form, tolerance, name):
    with pytest.raises(DesignError, match=name):
        profile_file(circle(10), form, tolerance)


@pytest.mark.parametrize(
    ("kind", "given"),
    [
        *((kind, {}) for kind in ("Hob", "Shaper", "Broach", "FormCutter", "CutterHead", "Rack")),
        ("Shaper", {"helix_angle": 20}),
    ],
)
def test_the_profiles_that_parts_offer_have_no_gaps(kind, given):
    design = Chain(all_kinds()[kind]).design(given).design
    assert all_kinds()[kind].profiles(design)
    for _, profile in all_kinds()[kind].profiles(design):
        for contour in profile.values():
            points = np.array([ends(part) for part in segments_of(contour, 1e-3, arcs=True)])
            assert abs(points[1:, 0] - points[:-1, 1]).max() < 1e-5


def test_a_shaper_cutters_profiles_span_its_life():
    cutter = Chain(all_kinds()["Shaper"]).design({"module": 4, "teeth": 40}).design
    *edges, (_, ground) = kind_for(cutter).profiles(cutter)
    tips = [2 * abs(points_of(one["teeth"], 1e-3)).max() for _, one in edges]
    assert 2 * abs(points_of(ground["flanks"], 1e-3)).max() == pytest.approx(cutter.tip_diameter)
    assert tips == pytest.approx([cutter.tip_diameter, cutter.worn_tip_diameter], abs=1e-3)
