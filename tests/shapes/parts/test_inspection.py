"""Jaws and balls, placed against the finished solids by FreeCAD's own kernel."""

import cmath
import math

import Part
import pytest
from FreeCAD import Rotation, Vector

from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.shapes.parts.wheel import wheel_shape

WITHIN = 0.002
WHEELS = [
    {"module": 3, "teeth": 24, "profile_shift": 0.4, "thickness_allowance": 0.12},
    {"module": 10, "teeth": 13, "profile_shift": 0.3},
    {"module": 4, "teeth": 31, "helix_angle": -25, "face_width": 60, "thickness_allowance": 0.1},
    {"module": 2, "teeth": 40, "helix_angle": 20, "profile_shift": -0.2, "pressure_angle": 25},
    {"module": 2, "teeth": 47, "internal": True, "thickness_allowance": 0.1},
    {"module": 3, "teeth": 50, "internal": True, "helix_angle": 20, "profile_shift": 0.3},
]


class Bench:
    """A solid, turned so that at mid-face a lobe is centered on +X and z is 0."""

    def __init__(self, inputs):
        self.wheel = wheel = design_wheel(WheelSpec(**inputs))
        solid = wheel_shape(wheel).shape.copy()
        solid.translate(Vector(0, 0, -wheel.face_width / 2))
        solid.rotate(Vector(), Vector(0, 0, 1), -math.degrees(wheel.twist * wheel.face_width / 2))
        self.pitch = 2 * math.pi / wheel.spec.teeth
        self.faces = []
        for face in solid.Faces:
            low_u, high_u, low_v, high_v = face.ParameterRange
            middle = face.valueAt((low_u + high_u) / 2, (low_v + high_v) / 2)
            if face.BoundBox.ZLength > 1:
                angle = math.atan2(middle.y, middle.x) - wheel.twist * middle.z
                self.faces.append((angle, face))

    def around(self, angle):
        """The faces within half a pitch of that angle."""
        return Part.makeCompound(
            [
                face
                for own, face in self.faces
                if abs(math.remainder(own - angle, math.tau)) < 0.49 * self.pitch
            ]
        )

    def seat_ball(self, space):
        """Its center, moved along the middle of a tooth space until the ball just touches."""
        wheel = self.wheel
        angle = (space + 0.5 * (not wheel.spec.internal)) * self.pitch
        faces, way = self.around(angle), Vector(math.cos(angle), math.sin(angle), 0)

        def gap(radius):
            return faces.distToShape(Part.Vertex(way * radius))[0] - wheel.ball_diameter / 2

        start = (
            wheel.reference_diameter / 2 + (wheel.profile_shift + wheel.outward / 3) * wheel.module
        )
        trials = [(radius, gap(radius)) for radius in (start, start + 0.1)]
        while abs(trials[-1][1]) > 1e-6:
            (before, then), (radius, now) = trials[-2:]
            radius -= now * (radius - before) / (now - then)
            trials.append((radius, gap(radius)))
            assert len(trials) < 12
        return way * trials[-1][0]


def reaches_involute(wheel, face):
    """A jaw ends above the fillet."""
    radii = [math.hypot(vertex.X, vertex.Y) for vertex in face.Vertexes]
    return max(radii) > wheel.form_diameter / 2 + 0.01


@pytest.fixture(scope="module", params=WHEELS, ids=lambda inputs: str(inputs["teeth"]))
def bench(request):
    return Bench(request.param)


def test_balls_in_the_solid_give_the_size(bench):
    wheel = bench.wheel
    apart = (bench.seat_ball(0) - bench.seat_ball(wheel.spec.teeth // 2)).Length
    assert apart + wheel.outward * wheel.ball_diameter == pytest.approx(
        wheel.over_balls, abs=WITHIN
    )


@pytest.mark.parametrize("inputs", WHEELS[:4], ids=lambda inputs: str(inputs["teeth"]))
def test_jaws_on_the_solid_give_the_span(inputs):
    bench = Bench(inputs)
    wheel, span = bench.wheel, 0.0
    last = (wheel.span_teeth - 1) * bench.pitch
    tilt = math.radians(wheel.base_helix_angle)
    along = 1j * cmath.exp(0.5j * last) * math.cos(tilt)
    for side, angle in ((-1, 0.0), (1, last)):
        normal = Vector(along.real, along.imag, -math.sin(tilt)) * side
        size = far = 2 * wheel.tip_diameter
        jaw = Part.makePlane(2 * size, 2 * size, Vector(-size, -size, 0))
        jaw.Placement.Rotation = Rotation(Vector(0, 0, 1), normal)
        jaw.Placement.Base = normal * far
        faces = [face for face in bench.around(angle).Faces if reaches_involute(wheel, face)]
        span += far - jaw.distToShape(Part.makeCompound(faces))[0]
    assert span == pytest.approx(wheel.span, abs=WITHIN)


def test_a_tooth_caliper_on_the_solid_gives_both_chords(bench):
    wheel = bench.wheel
    angle = bench.pitch / 2 * wheel.spec.internal
    turn = Rotation(Vector(0, 0, 1), math.degrees(angle))
    faces = bench.around(angle)
    for chord, height in (
        (wheel.chordal_thickness, wheel.chordal_height),
        (wheel.constant_chord, wheel.constant_chord_height),
    ):
        middle = turn.multVec(Vector(wheel.tip_diameter / 2 - wheel.outward * height, 0, 0))
        helix = math.radians(wheel.spec.helix_angle)
        across = turn.multVec(Vector(0, math.cos(helix), -math.sin(helix))) * wheel.module * 1.5
        ends = faces.section(Part.makeLine(middle - across, middle + across)).Vertexes
        assert len(ends) == 2
        assert (ends[0].Point - ends[1].Point).Length == pytest.approx(chord, abs=WITHIN)
