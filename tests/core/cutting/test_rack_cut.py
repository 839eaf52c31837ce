import re
from xml.etree import ElementTree

import numpy as np
import pytest

from GearToolsWB.core.cutting.rack_cut.design import SPACES, RackCut, RackCutSpec
from GearToolsWB.core.model.design import settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.sheets.cutting.rack_cut import VIEWS, sector_sheet, sector_table
from GearToolsWB.sheets.views import as_file
from tests.support.sweeps import distance_to_cut_wheel

NINE = {"module": 16, "teeth": 9}


def rack_cut(wheel=NINE, **inputs):
    return settle(RackCut, RackCutSpec(**inputs), wheel=design_wheel(WheelSpec(**wheel)))


def test_the_table_of_the_experiment():
    cut = rack_cut(sector_shift=0.47, steps=400)
    assert (cut.least_shift, cut.rule_of_thumb_shift) == pytest.approx((0.4736, 0.4706), abs=5e-5)
    rows = sector_table(cut).rows
    assert len(rows) == 12
    for number, printed in (
        (5, [50.2655] * 3),
        (6, [135.316] * 3),
        (7, [176, 191.04, 160.96]),
        (8, [104, 119.04, 88.96]),
        (9, [25.1327, 30.6069, 19.6586]),
        (12, [9.066, 2.779, 12.800]),
    ):
        assert rows[number - 1][1::2] == pytest.approx(printed, abs=1e-3)
        assert rows[number - 1][2::2] == pytest.approx(printed, abs=0.02)


def test_the_measured_column_comes_from_the_traces():
    coarse, fine = rack_cut(steps=8), rack_cut(steps=200)
    assert coarse.traced_thickness > fine.traced_thickness + 0.02
    assert fine.traced_thickness == pytest.approx(25.1327, abs=2e-3)
    assert coarse.flat_height > 100 * fine.flat_height > 0


@pytest.mark.parametrize("wheel", [NINE, {"module": 3, "teeth": 40, "helix_angle": 25}])
def test_the_traces_close_in_on_the_wheel(wheel):
    cut = rack_cut(wheel, steps=300)
    gaps = distance_to_cut_wheel(cut.tracing.left_outline(cut.rolls, SPACES), 0.0, cut.wheel.inputs)
    assert -0.002 * wheel["module"] < gaps.min() < gaps.max() < 3e-4 * wheel["module"]


def test_the_undercut_appears_as_the_shift_falls():
    def waist(shift):
        cut = rack_cut(profile_shift=shift)
        radii = np.linspace(cut.traced_root_diameter / 2 + 1, 67.7, 40)
        angles = [cut.measurements.thickness(radius) / radius for radius in radii]
        return angles[-1] - min(angles), [finding.code for finding in cut.findings]

    assert waist(0.48) == (0, ["thin-tip"])
    assert waist(-0.2)[0] > 0.02
    assert waist(-0.2)[1] == ["undercut"]


def test_the_sheet_is_at_true_scale():
    sheet = sector_sheet(rack_cut(sector_shift=0.47))
    svg = ElementTree.fromstring(as_file(sheet, "svg"))
    width = float(svg.get("width").removesuffix("mm"))
    scale = width / float(svg.get("viewBox").split()[2])
    drawn = [
        np.array(re.split("[ ,]", line.get("points").strip()), float)
        for line in svg
        if line.get("points")
    ]
    circles = [np.ptp(line[::2]) * scale for line in drawn if len(line) == 482]
    assert circles[-1] == pytest.approx(191.04 + 8, abs=0.01)  # the paper blank
    page = re.search(rb"/MediaBox \[ 0 0 ([\d.]+)", as_file(sheet, "pdf"))
    assert float(page.group(1)) * 25.4 / 72 == pytest.approx(width, abs=0.01)


@pytest.mark.parametrize("teeth", [4, 5, 17, 2000])
@pytest.mark.parametrize("steps", [3, 40])
def test_every_view_is_drawn_for_any_wheel(teeth, steps):
    cut = rack_cut({"teeth": teeth}, steps=steps, position=1)
    cutting, sheet, table = (view.make(cut) for view in VIEWS)
    assert np.isfinite([*cutting.bounds, *sheet.bounds]).all()
    assert len(table.rows) == 12


def test_a_ring_is_refused():
    with pytest.raises(DesignError, match="ring"):
        rack_cut({"teeth": 50, "internal": True})
