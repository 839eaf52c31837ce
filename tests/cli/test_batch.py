import csv
import json
import pickle
import time
import tracemalloc
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from GearToolsWB.cli.orders import Orders
from GearToolsWB.core.model.findings import DesignError

CLEAN = "name,module,teeth,profile_shift,hob_starts\nPinion,2.5,21,0.3,2\nWheel,2.5,64,-0.3,\n"


def batch(geartools, content, flags="--tools hob --jobs 1"):
    Path("in.csv").write_bytes(content if isinstance(content, bytes) else content.encode())
    return geartools(f"batch in.csv --out out {flags}")


def summary():
    with open("out/summary.csv", encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file))


def test_each_row_gets_its_tools_on_several_cores(geartools):
    run = batch(geartools, CLEAN, "--tools hob --jobs 2")
    assert run.code == 0
    assert "2/2" in run.err
    assert "Rows: 2. Sound: 2" in run.out
    assert [(row["name"], row["reference_diameter"], row["hob_starts"]) for row in summary()] == [
        ("Pinion", "52.5", "2"),
        ("Wheel", "160", "1"),
    ]
    data = json.loads(Path("out/0002-Pinion/design.json").read_text())
    alone = geartools("hob --module 2.5 --teeth 21 --profile-shift 0.3 --starts 2 --json").data
    assert {**data["hob"], "wheel": data["wheel"]} == alone


def test_a_row_gets_its_papers_if_asked(geartools):
    batch(geartools, "name,module,teeth\nIdler,2,30", "--tools none --report --drawing")
    assert "Wheel: Idler" in Path("out/0002-Idler/report.html").read_text(encoding="utf-8")
    assert Path("out/0002-Idler/wheel.pdf").read_bytes().startswith(b"%PDF")


def test_a_bad_row_is_named_and_does_not_stop_the_rest(geartools):
    rows = ["A,2,30,", "B,2,three,", "C,,30,", "D,2,30,hub", "E,2,30,,7", "F,2,9,", "G,2,31,none"]
    run = batch(geartools, "\n".join(["name,module,teeth,tools", *rows]))
    assert run.code == 2
    for said in ("Row 3: B: teeth: ", "Row 4: C: module: ", "Row 5: D: tools: ", "Row 6: E: '7'"):
        assert said in run.err
    assert [row["status"] for row in summary()] == ["ok", *["error"] * 4, "warning", "ok"]
    assert [row["tools"] for row in summary()][-2:] == ["hob", ""]


def test_the_usual_set_suits_each_wheel(geartools):
    rows = ["2,40,,6x21x25,", "2,70,yes,,", "2,40,,,300"]
    batch(geartools, "\n".join(["module,teeth,internal,spline,head_radius", *rows]), "--jobs 1")
    assert [row["tools"] for row in summary()] == ["hob shaper broach", "shaper", "cutter_head"]


def test_warnings_count_only_under_strict(geartools):
    assert batch(geartools, "module,teeth\n2,9").code == 0
    assert batch(geartools, "module,teeth\n2,9", "--tools none --strict --force").code == 1


def test_a_tool_that_fails_leaves_the_wheel(geartools):
    run = batch(geartools, "module,teeth,hob_tip_diameter\n4,30,21")
    assert run.code == 2
    assert "Row 2: hob: tip_diameter: " in run.err
    assert summary()[0]["reference_diameter"] == "120"


def test_nothing_is_overwritten_unasked_and_nothing_stale_stays(geartools):
    batch(geartools, CLEAN)
    Path("out/summary.csv").unlink()
    result, mine = Path("out/0003-Wheel/design.json"), Path("out/0003-Wheel/notes.txt")
    result.write_text("edited")
    mine.write_text("mine")
    assert "--force" in batch(geartools, CLEAN).err
    assert (result.read_text(), Path("out/summary.csv").exists()) == ("edited", False)
    batch(geartools, CLEAN.replace("64", "1"), "--tools none --force")
    assert (result.exists(), mine.read_text()) == (False, "mine")


def test_names_stay_text_and_within_the_folder(geartools):
    batch(geartools, "name,module,teeth\n=1+1,2,30\n../../up,2,30\n\x1b[2Jx,2,0\n")
    assert summary()[0]["name"] == "'=1+1"
    assert sorted(path.name for path in Path("out").iterdir()) == [
        "0002-1-1",
        "0003-up",
        "summary.csv",
    ]


@pytest.mark.parametrize(
    "content",
    [
        CLEAN.encode("utf-16"),
        "```csv\n" + CLEAN.replace("\n", "\n,[mm],-,-\n", 1) + "Total,5,85,0,2\n```",
        ("Замовлення 12\r\n\r\n" + CLEAN.replace(",", ";").replace(".", ",")).encode("cp1251"),
        CLEAN.replace("module,teeth,profile_shift", "Normal module (mm),Teeth,ProfileShift"),
        CLEAN.replace("2.5", "2.5 mm").replace("hob_starts", "starts"),
    ],
)
def test_files_as_people_save_them_read_like_clean_ones(content):
    data = content if isinstance(content, bytes) else content.encode()
    assert [(one.name, one.values["Wheel"], one.values.get("Hob")) for one in Orders(data)] == [
        ("Pinion", {"module": 2.5, "teeth": 21, "profile_shift": 0.3}, {"starts": 2}),
        ("Wheel", {"module": 2.5, "teeth": 64, "profile_shift": -0.3}, None),
    ]


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("", "module and teeth"),
        ("4,32\n", "module and teeth"),
        ("module,teeth\n", "no row"),
        ("module,teeth,profile_shfit\n2,30,0.5", "Did you mean profile_shift"),
        ("module,teeth,x\n2,30,0.5", "--ignore x"),
        ("module,teeth,Normal module\n2,30,3", "Two columns"),
        ("module,teeth,face_width\nin,,mm\n0.1,30,20", "module must be in mm"),
        (b"PK\x03\x04", "workbook"),
    ],
)
def test_a_file_that_would_be_misread_is_refused(geartools, content, said):
    run = batch(geartools, content)
    assert (run.code, Path("out").exists()) == (2, False)
    assert said in run.err


def test_other_columns_are_passed_over_aloud(geartools):
    run = batch(
        geartools, "module,teeth,customer,price\n2,30,Acme,5", "--tools none --ignore price"
    )
    assert run.code == 0
    assert "not used: customer." in run.err


_WORDS = st.sampled_from(
    ["name", "module", "teeth", "tools", "internal", "bore", "spline", "starts", "hob", "none",
     "auto", "tool_tip_diameter", "sep=", "2", "1,250", "1e999", "9" * 400, "٣", "²", "\ufeff",
     "mm", "yes", *",;\t\"\n\r\0 -.#|"]
)  # fmt: skip
_JUNK = st.lists(_WORDS | st.integers(1, 0x2200).map(chr), max_size=40).map("".join)
_HEADERS = st.sampled_from(["", "module,teeth,", "teeth;module;tools;starts\n2;", "module,teeth\n"])


@given(st.lists(st.tuples(_HEADERS, _JUNK, st.binary(max_size=2)), min_size=4, max_size=4))
def test_any_file_gives_orders_or_a_message_within_bounds(files):
    Orders(CLEAN.encode())
    tracemalloc.start()
    started = time.process_time()
    try:
        for header, junk, tail in files:
            try:
                orders = list(Orders((header + junk).encode() + tail))
                faults = [
                    order.fault for order in pickle.loads(pickle.dumps(orders)) if order.fault
                ]
            except DesignError as error:
                faults = [error]
            assert all(fault.finding.text.translated() for fault in faults)
        assert tracemalloc.get_traced_memory()[1] < 20e6
        assert time.process_time() - started < 10
    finally:
        tracemalloc.stop()


def test_no_row_with_data_is_passed_over_without_a_word(geartools):
    rows = [
        "early,2,20",
        "name,module,teeth",
        "idler,,",
        "# 2 pinion,2,20",
        "# a remark",
        "Sum,2,9",
    ]
    Path("a.csv").write_text("\n".join(rows))
    run = geartools("batch a.csv --out out --tools none --jobs 1")
    assert [path.name for path in Path("out").glob("0*")] == ["0004-2-pinion"]
    assert all(f"Row {row}" in run.err for row in (1, 3, 6))


def test_cells_that_are_not_used_are_named(geartools):
    Path("a.csv").write_text("module,teeth,groove_width,hob_starts\n2,30,4,2\n")
    run = geartools("batch a.csv --out out --tools none --jobs 1")
    for text in (run.err, Path("out/summary.csv").read_text(encoding="utf-8")):
        assert all(f"{name}: note: unused" in text for name in ("groove_width", "hob_starts"))


def test_thousands_of_columns_are_refused(geartools):
    Path("a.csv").write_text(f"module,teeth,{','.join(f'c{n}' for n in range(7000))}\n2,30\n")
    assert "At most 1000 columns" in geartools("batch a.csv --out out").err


def test_a_row_may_be_a_pair_or_a_wheel_with_its_mate(geartools):
    header = "name,module,teeth,mate_teeth,pinion_teeth,wheel_teeth,center_distance,wheel_spline"
    rows = ["Stage,3,,,21,45,100,8x36x40", "Alone,3,45,21,,,,", "Half,3,,,21,,,"]
    run = batch(geartools, "\n".join([header, *rows]), "--report")
    assert "Row 4: Half, pinion: wheel_teeth: " in run.err
    assert [(row["folder"], row["teeth"], row["tools"]) for row in summary()[:3]] == [
        ("0002-Stage-pinion", "21", "hob shaper"),
        ("0002-Stage-wheel", "45", "hob shaper broach"),
        ("0003-Alone", "45", "hob shaper"),
    ]
    data = json.loads(Path("out/0002-Stage-wheel/design.json").read_text())
    assert (data["pair"]["center_distance"], data["shaper"]["mate_range"]) == (100, None)


def test_new_bores_pitches_and_crossed_pairs_get_their_tools_and_kerfed_profiles(
    geartools, tmp_path
):
    (tmp_path / "new.csv").write_text(
        "name;module;circular_pitch;teeth;pinion_teeth;wheel_teeth;shaft_angle;bore;bore_diameter;"
        "spline;sector_teeth;end_chamfer\n"
        "motor;1;;20;;;;flat;5;;;0,2\nhub;;10;30;;;;;;N 32x2x30x14x9H;;\n"
        "arm;2;;30;;;;hexagon;13;;8;\nskew;1;;;18;27;90;;;;;\n"
    )
    run = geartools("batch new.csv --out made --kerf 0,2 --json")
    assert (run.code, run.data["rows"], run.data["error"]) == (0, 5, 0)
    assert len(list(tmp_path.glob("made/*/wheel.dxf"))) == 5
    hub, skew = (
        json.loads(next(tmp_path.glob(f"made/*{name}/design.json")).read_text())
        for name in ("hub", "skew-wheel")
    )
    assert hub["broach"]["between_pins"] == hub["wheel"]["between_pins"]
    assert (skew["wheel"]["helix_angle"], "hob" in skew) == (45, True)
    # The flat of the motor's shaft lies 2 from the axis.
    assert "\n1.9000000000" in next(tmp_path.glob("made/*motor/wheel.dxf")).read_text()
