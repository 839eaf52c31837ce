import Part
import pytest
from FreeCAD import Placement, Rotation, Vector

from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.shapes.parts.wheel import wheel_shape
from GearToolsWB.shapes.step import write_step
from tests.support.solids import assert_sound


def test_reordered_faces_bound_the_same_solids_in_the_same_places(tmp_path):
    wheel = wheel_shape(design_wheel(WheelSpec(teeth=40, helix_angle=15, bore="keyway"))).shape
    wheel.Placement = Placement(Vector(150, 20, 5), Rotation(Vector(1, 2, 3), 40))
    pinion = wheel_shape(design_wheel(WheelSpec(teeth=11))).shape
    write_step({"Wheel": wheel, "Pinion": pinion}, tmp_path / "pair.step", "Pair")
    solids = Part.read(str(tmp_path / "pair.step")).Solids
    assert len(solids) == 2
    for again, solid in zip(solids, (wheel, pinion)):
        assert_sound(again)
        assert again.Volume == pytest.approx(solid.Volume, rel=1e-4)
        assert again.CenterOfMass.distanceToPoint(solid.Solids[0].CenterOfMass) < 1e-3
    assert len(solids[0].Faces[-1].Edges) == len(wheel.Faces[0].Edges)
