import FreeCAD
import numpy as np

from GearToolsWB.objects.spreadsheets import fill
from GearToolsWB.sheets.views import Table

TEXTS = ["=1+1", "<b>", "'quoted'", "12", "3 mm", "A1", "<<x>>", 'a\\b "c" & d', "Зуб", "-"]
TEXTS += ["mm", "°", "N", "1/2", "20°", " 5 mm", "=<<a>>\\ 'b' 5%", "-3 µm", "pi", "mm/2", "True"]


def add_spreadsheet(doc, table):
    sheet = doc.addObject("Spreadsheet::Sheet", "Table")
    fill(sheet, [("", table)])
    return sheet


def test_text_stays_text_and_numbers_stay_numbers_after_reopening(doc, tmp_path):
    rows = [[text, np.float64(-1.23456), np.int64(7), None] for text in TEXTS]
    add_spreadsheet(doc, Table(["=A2", "Size", "Count", ""], rows, [0, 3, 0, 0]))
    doc.saveAs(str(tmp_path / "table.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    sheet = FreeCAD.openDocument(str(tmp_path / "table.FCStd")).Table
    sheet.touch()
    sheet.Document.recompute()
    assert [sheet.get(f"A{row + 1}") for row in range(len(TEXTS) + 1)] == ["=A2", *TEXTS]
    assert (sheet.get("B2"), sheet.get("C2"), sheet.getContents("D2")) == (-1.235, 7, "")


def test_filling_again_leaves_nothing_of_the_longer_table(doc):
    sheet = add_spreadsheet(doc, Table([str(n) for n in range(28)], [range(28)] * 9))
    assert sheet.get("AB10") == 27
    fill(sheet, [("First", Table(["a"], [[1]])), ("Second", Table(["b"], [[True]]))])
    cells = [sheet.get(f"A{row}") for row in (1, 2, 3, 5, 6, 7)]
    assert cells == ["First", "a", 1, "Second", "b", "yes"]
    assert sheet.getContents("AB10") == ""
