import FreeCAD
import pytest

import GearToolsWB as gt

WORKED = [0, 1, -3, 1, 7, 3, 0, -4, -6, -8, -11, -5, 0, 2, 6, 2, 0, -3]


def test_paired_wheels_take_their_limits_from_the_pair(doc):
    pair, pinion, wheel = gt.make_pair(
        doc, module=3, pinion_teeth=24, pinion_shift=0.4, pinion_span_teeth=4, accuracy_class=6
    )
    assert pinion.Span.Value == pytest.approx(32.8266, abs=1e-4)
    shape = pinion.Shape
    pair.ThicknessTolerance, pair.WheelAccuracyClass = 0.05, 9
    pinion.BallDiameter = 6
    doc.recompute()
    assert pinion.Shape.isPartner(shape)
    assert (pinion.AccuracyClass, wheel.AccuracyClass, pinion.Findings) == (6, 9, [])
    lost = sum(one.SpanUpper.Value - one.SpanLower.Value for one in (pinion, wheel))
    assert pair.GreatestBacklash.Value - pair.LeastBacklash.Value == pytest.approx(lost)
    assert lost == pytest.approx(0.094, abs=1e-3)


def test_a_loaded_file_lives_on_in_the_document(doc, tmp_path):
    source = tmp_path / "кроки.csv"
    rows = (f"{tooth};{value},0" for tooth, value in enumerate(WORKED, 1))
    source.write_bytes("\r\n".join(['Колесо <"1">\x0c &', "Зуб;мкм", *rows]).encode("cp1251"))
    wheel = gt.make_wheel(doc, module=4, teeth=18)
    gt.make_inspection_record(doc, wheel=wheel, pitch_readings=source, span_readings=[18.7, 18.71])
    source.unlink()
    doc.saveAs(str(tmp_path / "record.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    reopened = FreeCAD.openDocument(str(tmp_path / "record.FCStd"))
    record = reopened.InspectionRecord
    record.PitchUnit = "millimeters"
    reopened.recompute()
    assert record.PitchReadings.startswith('Колесо <"1">  &\nЗуб')
    assert (record.CumulativePitchDeviation.Value, record.MeanSpan.Value) == (29, 18.705)
    reopened.Wheel.Teeth = 19
    reopened.recompute()
    assert not record.isValid()
    assert "Row 20" in record.Findings[0]


def test_bad_readings_add_nothing(doc, tmp_path):
    wheel = gt.make_wheel(doc, teeth=18)
    for readings, message in (([1, "x", 3], "Row 2"), (tmp_path / "none.csv", "could not be read")):
        with pytest.raises(gt.DesignError, match=f"pitch_readings: .*{message}"):
            gt.make_inspection_record(doc, wheel=wheel, pitch_readings=readings)
    assert doc.Objects == [wheel]


def test_identify_takes_a_wheels_quantities(doc):
    wheel = gt.make_wheel(doc, diametral_pitch=8, teeth=30, thickness_allowance=0.08)
    best = gt.identify(30, {wheel.SpanTeeth: wheel.Span}, wheel.TipDiameter, unit="inches")[0]
    assert gt.make_wheel(doc, **best.wheel_keywords).BaseDiameter == wheel.BaseDiameter
