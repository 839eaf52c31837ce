import pytest

from GearToolsWB.sheets.tools.broach import force_chart, tooth_table, variants_table
from tests.support.broaches import EXAMPLE, design


def test_the_chart_peaks_at_the_largest_force_and_shows_the_governing_limit():
    for broach in (design(**EXAMPLE), design(bore="keyway", passes=2)):
        axes = force_chart(broach).figure(320, 280).axes[0]
        heights = [max(line.get_ydata()) * 1000 for line in axes.lines]
        assert heights[0] == pytest.approx(broach.max_force)
        assert pytest.approx(broach.allowed_force) in heights
        assert axes.get_ylim()[1] * 1000 > max(broach.max_force, broach.allowed_force)


def test_the_tooth_table_names_the_pass_only_in_a_set():
    one, two = (tooth_table(design(bore="round", passes=count)) for count in (1, 2))
    assert ["Pass", *one.headings] == two.headings
    assert (two.rows[0][0], two.rows[-1][0]) == (1, 2)


def test_each_variant_is_listed_as_it_comes_out_when_picked():
    hole = {"spline": "6x21x25", "hole_length": 60}
    rows = variants_table(design(**hole)).rows
    assert rows[3][3] == design(**hole, variant="larger groups").total_length > rows[0][3]
