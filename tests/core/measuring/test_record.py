import pytest

from GearToolsWB.core.measuring.record.design import Record
from GearToolsWB.core.measuring.record.spec import RecordSpec
from GearToolsWB.core.model.design import settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.pair import design_pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel, paired_wheel
from GearToolsWB.sheets.measuring.record import pitch_chart, pitch_table, thickness_chart

WORKED = "0 1 -3 1 7 3 0 -4 -6 -8 -11 -5 0 2 6 2 0 -3"


def wheel(**inputs):
    return design_wheel(WheelSpec(**{"module": 4, "teeth": 18, **inputs}))


def record(measured, mate=None, **inputs):
    return settle(Record, RecordSpec(**inputs), wheel=measured, mate=mate)


def warnings(design):
    return [finding.code for finding in design.findings if finding.level == "warning"]


def test_the_worked_example_meets_class_7():
    # By hand for d 72, m 4: class 6 allows 9.5 and 28 um, class 7 allows 13 and 39 um.
    found = record(wheel(accuracy_class=6), pitch_readings=WORKED)
    deviations = found.single_pitch_deviation, found.cumulative_pitch_deviation
    assert deviations == pytest.approx((0.010, 0.029))
    assert (found.class_met, warnings(found)) == (7, ["single-pitch", "cumulative-pitch"])
    assert warnings(record(wheel(accuracy_class=7), pitch_readings=WORKED)) == []
    assert pitch_table(found).rows[11] == pytest.approx((12, -4, -13))
    upper, lower = pitch_chart(found).figure(320, 280).axes
    assert [bar.get_height() for bar in upper.patches[:3]] == pytest.approx([1, 2, -2])
    assert max(lower.lines[0].get_ydata()) == pytest.approx(16)


def test_pitches_in_another_unit_and_beyond_every_class():
    found = record(wheel(), pitch_readings=WORKED, pitch_unit="thousandths of an inch")
    assert found.cumulative_pitch_deviation == pytest.approx(29 * 0.0254)
    assert (found.class_met, len(warnings(found))) == (None, 2)


def test_spans_give_mean_variation_and_a_verdict():
    # The handbooks' span over 2 of 18 teeth is 4.6803 modules: 18.721 mm.
    measured = wheel(thickness_allowance=0.1, thickness_tolerance=0.05)
    found = record(measured, span_readings="18,60 18,62 18,61")
    assert (found.mean_span, found.span_variation) == pytest.approx((18.61, 0.02))
    assert found.backlash_share == pytest.approx(18.721 - 18.61, abs=5e-4)
    assert (warnings(found), found.backlash) == ([], None)
    assert warnings(record(measured, span_readings="18.64 18.57")) == ["over-limit", "under-limit"]
    inches = record(measured, span_readings=f"{18.61 / 25.4}", size_unit="inches")
    assert (inches.thinning, inches.span_variation) == (pytest.approx(found.thinning), None)
    (axes,) = thickness_chart(found).figure(320, 280).axes
    assert list(axes.lines[0].get_ydata()) == [18.60, 18.62, 18.61]


@pytest.mark.parametrize("inputs", [{}, {"helix_angle": 25}, {"teeth": 60, "internal": True}])
def test_chords_at_any_depth_give_the_thinning(inputs):
    thin = wheel(**inputs, thickness_allowance=0.13)
    for chord, height in (
        (thin.chordal_thickness, thin.chordal_height),
        (thin.constant_chord, thin.constant_chord_height),
    ):
        found = record(wheel(**inputs), chord_readings=str(chord), chordal_height=height)
        assert found.thinning == pytest.approx(0.13, abs=5e-4)


@pytest.mark.parametrize("inputs", [{"helix_angle": 15}, {"internal": True}], ids=str)
@pytest.mark.parametrize("paired", [True, False])
def test_the_backlash_is_that_of_a_pair_modeled_as_measured(inputs, paired):
    inputs = {**inputs, "module": 3, "pinion_shift": 0.3, "wheel_shift": 0.1}
    nominal = design_pair(PairSpec(**inputs))
    distance = nominal.center_distance + 0.02
    real = design_pair(
        PairSpec(**inputs, pinion_thickness_allowance=0.08, wheel_thickness_allowance=0.15,
                 center_distance=distance)
    )  # fmt: skip

    def measure(role, mate=None, **more):
        own = paired_wheel(nominal, role)
        span = paired_wheel(real, role).inspection.gauge.flanks.span(own.span_teeth)
        readings = f"{span - 0.01} {span + 0.01}"
        return record(
            own if paired else design_wheel(own.spec), mate, span_readings=readings, **more
        )

    found = measure("pinion", measure("wheel"), center_distance=distance)
    limits = found.least_backlash, found.backlash, found.greatest_backlash
    assert limits == pytest.approx([real.backlash + step for step in (-0.02, 0, 0.02)], abs=1e-6)
    assert measure("wheel", measure("pinion")).center_distance == pytest.approx(distance - 0.02)
    assert (
        warnings(measure("wheel", measure("pinion"), center_distance=distance - nominal.sense))[-1]
        == "jam"
    )


@pytest.mark.parametrize(
    ("inputs", "message"),
    [
        (
            {"pitch_readings": "pitch\n" + "1\n" * 17},
            "pitch_readings: Row 18: .* after 17 readings",
        ),
        ({"pitch_readings": "1\n" * 20}, "pitch_readings: Row 19: .* goes on to 20"),
        ({"span_readings": "18.6\n18.b"}, "span_readings: Row 2: '18.b' is not a number"),
        ({"span_readings": "18.6\n186"}, "span_readings: Row 2: 186 is far from"),
        ({"span_readings": "18.6", "span_teeth": 7}, "span_teeth: "),
        ({"chord_readings": "6.2", "chordal_height": 20}, "chordal_height: "),
        ({"mate": record(wheel(module=3))}, "mate: .* do not mesh"),
        (
            {"mate": record(wheel()), "span_readings": "18.6", "center_distance": 7},
            "center_distance",
        ),
    ],
)
def test_a_fault_is_named(inputs, message):
    with pytest.raises(DesignError, match=message):
        record(wheel(), **inputs)
