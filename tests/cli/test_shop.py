import pytest

CRIB = """Our tools
Name;Kind;Module;Diametral pitch;Pressure angle;Teeth;Cutter number;Tip diameter, mm;Shelf

=H2;Hob;2;;;;;;A
H2 short;hob;2,0;;14,5;;;;A
H5;hob;5;;;;;;A
Same base pitch;hob;1,94122;;14,5;;;;B
S2;Shaper;2;;;38;;;B
F5;form cutter;2;;;;5;;C
F6;Form Cutter;2;;;;6;;C
Inch;hob;;12,5;;;;;C
Typo;hob;two;;;;;;C
Odd;reamer;2;;;;;;C
"""
WHEEL = "--module 2 --teeth 40 --thickness-allowance 0.08"


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_the_crib_is_ranked_and_each_miss_and_bad_row_is_named(geartools, tmp_path, encoding):
    (tmp_path / "crib.csv").write_text(CRIB, encoding)
    found = {
        one["name"]: one for one in geartools(f"find-tools crib.csv {WHEEL} --json").data["matches"]
    }
    passed = [name for name, one in found.items() if one["passed"]]
    assert {"=H2", "S2", "Same base pitch"} <= set(passed)
    assert list(found)[: len(passed)] == passed
    assert "H5" not in found
    # Thinning by 0.08 takes the hob 0.08 / (2 tan 20°) deeper.
    assert found["=H2"]["depth_of_cut"] == pytest.approx(4.5 + 0.1099, abs=2e-3)
    assert found["=H2"]["root_diameter"] == pytest.approx(75 - 0.2198, abs=4e-3)
    assert found["F6"]["class_reached"] != found["=H2"]["class_reached"]
    for name, words in (
        ("H2 short", "base-pitch"), ("Inch", "base-pitch"), ("F5", "takes No. 6"),
        ("Typo", "Row 12: module"), ("Odd", "Row 13: kind"),
    ):  # fmt: skip
        assert words in found[name]["findings"][0]
    assert list(found)[-2:] == ["Typo", "Odd"]


def test_a_ring_takes_no_hob_and_a_misspelled_column_is_refused(geartools, tmp_path):
    (tmp_path / "crib.csv").write_text("name,kind,module\nH2,hob,2\n")
    run = geartools(f"find-tools crib.csv {WHEEL} --internal --strict")
    assert (run.code, "internal-wheel" in run.out) == (1, True)
    (tmp_path / "crib.csv").write_text("name,kind,module,presure_angle\nH2,hob,2,25\n")
    run = geartools(f"find-tools crib.csv {WHEEL}")
    assert (run.code, "pressure_angle" in run.err) == (2, True)


def test_change_gears_and_indexing(geartools):
    best = geartools("change-gears 127/120 --gears 40 60 80,127 50 --json").data["trains"][0]
    assert (sorted(best["drivers"]), sorted(best["driven"]), best["error"]) == (
        [40, 127],
        [60, 80],
        0,
    )
    assert "against the crank" in geartools("indexing 57").out
    assert (
        geartools("indexing 57 --circles 19 57 --worm-ratio 60 --json").data["settings"][0]["holes"]
        == 1
    )
    assert geartools("change-gears 1/0").code == 2


@pytest.mark.parametrize("typed", ["1.25in", '1 1/4"', "1-1/4 in", "5/4 inch", "31,75 mm"])
def test_a_length_may_be_typed_in_inches(geartools, typed):
    assert geartools("wheel --json --face-width", typed).data["face_width"] == 31.75
