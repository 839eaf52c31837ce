import contextlib

import pytest
from hypothesis import given
from hypothesis import strategies as st

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.reading import as_number, read_table

HEADINGS = ("label", "module", "teeth", "profile_shift")


def numbers(source):
    table = read_table(source, "file")
    rows = (row for row in table.rows if as_number(row.cells[-1]) is not None)
    return [[table.number(row, cell) for cell in row.cells] for row in rows]


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"]
)
@pytest.mark.parametrize(("separator", "mark"), [",.", ";,", "\t,", "|.", ";."])
def test_a_saved_table_reads_like_a_clean_one(encoding, separator, mark):
    lines = [
        "Wheels for the press, module and teeth; May",
        "",
        separator.join([" Label", "MODULE", "Teeth", "Profile shift", ""]),
        separator * 3,
        separator.join(['"Шестерня; 1, a"', f"2{mark}5", "30", f"-0{mark}25"]),
    ]
    table = read_table("\r\n".join(lines).encode(encoding), "file", HEADINGS)
    (row,) = table.rows
    cells = table.named(row)
    assert (row.line, cells.pop("label")) == (5, "Шестерня; 1, a")
    values = {name: table.number(row, cell) for name, cell in cells.items()}
    assert values == {"module": 2.5, "teeth": 30, "profile_shift": -0.25}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("1,5\n2,3\n3,0", [[1, 5], [2, 3], [3, 0]]),
        ("1,5\n0,3\n-3,0", [[1.5], [0.3], [-3]]),
        ("Pitch, um\n1,5\n0\n3,5", [[1.5], [0], [3.5]]),
        ("tooth,pitch\n1,5\n7,3", [[1, 5], [7, 3]]),
        ("1  0,5\n2  −1,5", [[1, 0.5], [2, -1.5]]),
        ("0, 1, -3", [[0, 1, -3]]),
        ("0,5, 1,5, -3", [[0.5, 1.5, -3]]),
        ("sep=;\n1;2,5\r2;1 234,5", [[1, 2.5], [2, 1234.5]]),
        ('1,"0,5"\n2,"1,5"', [[1, 0.5], [2, 1.5]]),
    ],
)
def test_separators_and_decimal_commas_are_told_apart(text, expected):
    assert numbers(text) == expected


def test_western_accents_survive():
    table = read_table("label;module\nGröße;2".encode("cp1252"), "file", HEADINGS)
    assert table.rows[0].cells == ("Größe", "2")


@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("module;teeth\n\n2;3O", "Row 3: '3O' is not a number"),
        ("module;teeth\nnan;3", "Row 2: 'nan' is not a number"),
        ("module;teeth\n2,5;1.200", "Row 2: '1.200' could be"),
        ("module,teeth\n2,5,30", "Row 2: '30' stands under no heading"),
        ("module,Module\n2,3", "Row 1: Two columns"),
        ("2,30", "No row names the columns"),
        (b"PK\x03\x04", "Save the sheet as CSV"),
        (b"\x89PNG\0\0\0\0\0", "could not be read as text"),
        pytest.param("1\n" * 1_000_001, "too large", id="large"),
    ],
)
def test_a_fault_is_named(source, message):
    def read():
        table = read_table(source, "file", HEADINGS)
        return [table.number(row, cell) for row in table.rows for cell in table.named(row).values()]

    with pytest.raises(DesignError, match=f"file: .*{message}"):
        read()


@given(st.binary(max_size=40) | st.text('01,.;"\n\r\t -e', max_size=30))
def test_anything_gives_rows_in_order_or_a_message(source):
    with contextlib.suppress(DesignError):
        lines = [row.line for row in read_table(source, "file").rows]
        assert lines == sorted(set(lines))
