import csv

import numpy as np
import pytest

import GearToolsWB as gt
from tests.support.arched import PAPER, distance_to_polyline, replay
from tests.support.solids import assert_sound, section_points


def test_the_published_wheel_with_its_head(doc):
    wheel = gt.make_arched_wheel(doc, **PAPER, method="form", bore="keyway", top_hub_length=5)
    head = gt.make_cutter_head(doc, wheel=wheel, blades=4)
    assert wheel.ArchHeight.Value == pytest.approx(0.250, abs=5e-4)
    assert wheel.ProfileError.Value == pytest.approx(0.005144, abs=1e-6)
    assert wheel.ProfileDeviation.Value == pytest.approx(0.045, abs=0.002)
    assert_sound(wheel.Shape)
    shapes = wheel.Shape, head.Shape
    wheel.Section = 4
    doc.recompute()
    assert wheel.Shape.isPartner(shapes[0])
    assert head.Shape.isPartner(shapes[1])
    wheel.HeadRadius, wheel.Method = 60, "generated"
    doc.recompute()
    assert (head.HeadRadius.Value, head.FlankAngle.Value) == (60, 20)
    assert head.Shape.BoundBox.XLength < 150
    wheel.HeadRadius = 10
    doc.recompute()
    assert wheel.Findings[0].startswith("error: small-head: ")
    assert_sound(wheel.Shape)


def test_a_head_needs_an_arched_wheel_and_that_has_no_helix(doc):
    with pytest.raises(gt.DesignError, match=r"^wheel: "):
        gt.make_cutter_head(doc, wheel=gt.make_wheel(doc))
    with pytest.raises(gt.DesignError, match=r"^helix_angle: "):
        gt.make_arched_wheel(doc, helix_angle=10)


@pytest.mark.parametrize("direction", ["counterclockwise", "clockwise"])
def test_a_pair_meshes_in_the_document(doc, direction):
    pair, pinion, wheel = gt.make_arched_pair(
        doc, module=3, pinion_teeth=18, wheel_teeth=25, face_width=20, head_radius=25,
        method="true involute", arch_direction=direction, thickness_allowance=0.1, rotation=7,
        wheel_bore="round",
    )  # fmt: skip
    assert pinion.ArchDirection == direction != wheel.ArchDirection
    for height in (0.01, 10):
        own, other = (
            section_points(
                one.Shape, height, 60, [face for face in one.Shape.Faces[2:] if near(face)]
            )
            for one in (pinion, wheel)
        )
        gap = abs(own[:, None] - other).min()
        assert gap == pytest.approx(0.1 * np.cos(np.radians(20)), abs=0.01)
    pair.Method = "generated"
    doc.recompute()
    assert pinion.Method == wheel.Method == "generated"
    assert pair.EndGap.Value > 0.1


def near(face):
    """Is it close to the pitch point of that pair?"""
    center = face.BoundBox.Center
    return abs(center.x - 27) < 4 and abs(center.y) < 7


def test_the_files_of_a_corrected_head(doc, tmp_path):
    wheel = gt.make_arched_wheel(doc, **PAPER, method="form corrected")
    head = gt.make_cutter_head(doc, wheel=wheel, blades=2, infeed=2, label="Голова (M3)")
    gt.export_program(head, tmp_path / "wheel.nc")
    gt.export_motion(head, tmp_path / "motion.csv")
    blocks = replay((tmp_path / "wheel.nc").read_text("ascii"))
    with open(tmp_path / "motion.csv", encoding="utf-8-sig", newline="") as file:
        rows = np.array(list(csv.reader(file))[1:], float)
    first = [(one["C"], one["A"], one["Y"]) for one in blocks if one["motion"]][: len(rows)]
    assert np.array(first) == pytest.approx(rows[:, :3], abs=1e-4)
    with pytest.raises(gt.DesignError, match=r"^head: "):
        gt.export_program(wheel, tmp_path / "other.nc")

    gt.export_profile(wheel, tmp_path / "end.txt", profile="section shown")
    x, y, _ = np.loadtxt(tmp_path / "end.txt").T
    end = section_points(wheel.Shape, 19.999, faces=wheel.Shape.Faces[2:9])
    assert distance_to_polyline(end, x + 1j * y).max() < 2e-3


def test_a_plain_wheels_keywords_are_taken_where_they_ask_for_nothing(doc):
    wheel = gt.make_arched_wheel(doc, module=3, teeth=24, helix_angle=0)
    assert [finding for finding in wheel.Findings if not finding.startswith("note")] == []
    with pytest.raises(gt.DesignError, match=r"^helix_angle"):
        gt.make_arched_wheel(doc, helix_angle=10)
