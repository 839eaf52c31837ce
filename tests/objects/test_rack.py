import numpy as np
import Part
import pytest
from FreeCAD import Vector
from hypothesis import given
from hypothesis import strategies as st

import GearToolsWB as gt
from tests.support.published import CASES
from tests.support.solids import assert_sound, section_points, through_step
from tests.support.strategies import rounded
from tests.support.sweeps import rack_distance


def test_a_helical_rack(doc, tmp_path):
    rack = gt.make_rack(doc, module=3, teeth=5, helix_angle=10, thickness_allowance=0.1)
    assert (rack.TransversePitch.Value, rack.Length.Value) == pytest.approx(
        (9.5701, 47.8508), abs=1e-4
    )
    assert_sound(rack.Shape, thorough=True)
    assert_sound(through_step(rack.Shape, tmp_path))
    points = section_points(rack.Shape, 12)
    points = points[points.imag > -3.7501]
    along = (points.real + 12 * np.tan(np.radians(10))) * np.cos(np.radians(10))
    to_mate = rack_distance(along, points.imag, 3, 20, 3.75, 1.5 * np.pi + 0.1, 1.14)
    assert abs(np.minimum(to_mate, 3 - points.imag)).max() < 1e-3
    assert points.imag.min() == pytest.approx(-3.75)


def test_racks_butt_together(doc):
    short = gt.make_rack(doc, module=3, teeth=2, helix_angle=10).Shape
    joined = short.fuse(short.translated(Vector(2 * 3 * np.pi / np.cos(np.radians(10)), 0, 0)))
    long = gt.make_rack(doc, module=3, teeth=4, helix_angle=10).Shape
    assert len(joined.Solids) == 1
    assert joined.Volume == pytest.approx(long.Volume, rel=1e-6)


def test_published_rack_figures(doc):
    rack = gt.make_rack(doc, module=3, height=28, pinion_teeth=20)
    mounted, chordal = CASES["rack-unshifted"][1], CASES["sdp-chordal-rack"][1]
    assert rack.MountingDistance.Value == mounted["mounting_distance"]
    assert rack.TravelPerTurn.Value == mounted["travel_per_rev"]
    assert rack.ToothThickness.Value == chordal["chordal_thickness"]
    assert rack.Addendum.Value == chordal["chordal_height"]


def test_the_outline_is_one_closed_wire(doc):
    outline, solid = (gt.make_rack(doc, teeth=3, output=form) for form in ("outline", "solid"))
    assert Part.Face(outline.Shape.Wires[0]).Area == pytest.approx(solid.Shape.Faces[0].Area)


@given(
    st.fixed_dictionaries(
        {"module": rounded(0.1, 100), "teeth": st.integers(1, 6)},
        optional={
            "helix_angle": rounded(-60, 60),
            "pressure_angle": rounded(10, 45),
            "dedendum_factor": rounded(0.1, 2.5),
            "addendum_factor": rounded(0.1, 2),
            "root_radius_factor": rounded(0, 0.5),
        },
    )
)
def test_any_rack_is_a_sound_solid_or_is_refused_by_name(doc, inputs):
    try:
        rack = gt.make_rack(doc, **inputs)
    except gt.DesignError as error:
        refused = error.parameter
    else:
        assert_sound(rack.Shape)
        return
    assert refused.endswith("_factor")


def test_a_rack_cut_shows_its_profile_and_a_trace_for_each_step(doc, tmp_path):
    wheel = gt.make_wheel(doc, module=16, teeth=9)
    cut = gt.make_rack_cut(doc, wheel=wheel, steps=20)
    assert cut.Shape.isValid()
    assert len(cut.Shape.Wires) == 21
    assert all(wire.isValid() for wire in cut.Shape.Wires)
    wheel.ProfileShift, cut.Position = 0.47, 5
    doc.recompute()
    assert (len(cut.Shape.Wires), cut.ProfileShift) == (6, 0.47)
    assert cut.TracedThickness.Value == pytest.approx(30.6069, abs=0.1)
    gt.export_view(cut, "Three-sector sheet", tmp_path / "sheet.pdf")
    assert (tmp_path / "sheet.pdf").read_bytes().startswith(b"%PDF")
