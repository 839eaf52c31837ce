import base64
import csv
import io
import re
from html.parser import HTMLParser
from xml.etree import ElementTree

from GearToolsWB.cli.chains import Chain
from GearToolsWB.core.model.findings import Check
from GearToolsWB.core.model.text import Text
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.sheets.chapters import checks_table
from GearToolsWB.sheets.delimited import csv_file
from GearToolsWB.sheets.report import report_file
from GearToolsWB.sheets.views import Table


class Page(HTMLParser):
    def __init__(self, data):
        super().__init__()
        self.tags, self.rows, self.addresses, self.text = set(), [], [], ""
        self.feed(data.decode())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.addresses += [value for name, value in attributes if name in ("src", "href")]
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.rows[-1].append("")

    def handle_data(self, data):
        self.text += data
        if self.rows and self.rows[-1]:
            self.rows[-1][-1] += data.strip("\n")

    def row(self, symbol):
        return next(row[row.index(symbol) + 1 :] for row in self.rows if symbol in row)


def chapters(kind, label="", **given):
    parts = Chain(all_kinds()[kind]).design(given).lineage()
    return [chapter for part in parts for chapter in part.chapters(label)]


def test_it_has_each_step_with_its_symbol_value_unit_and_origin():
    found = chapters("Hob", module=4, teeth=32, tool_tip_diameter=145)
    page, hob = Page(report_file(found, "Hob")), found[-1].design
    assert page.row("da0") == ["145", "mm", "pinned"]
    assert page.row("b") == ["40", "mm", "automatic"]
    assert page.row("h0") == ["10.000", "mm", "calculated"]
    steps = {figure.step for figure in all_kinds()["Hob"].figures.values()} - {None}
    assert steps <= {int(row[0]) for row in page.rows if row[0].isdigit()}
    for check in hob.checks:
        assert any(page.row(str(check.label))[1:3]), "no limit is shown"


def test_it_holds_its_charts_and_needs_no_other_file():
    found = chapters("Pair")
    data = report_file(found, "Pair")
    page = Page(data)
    assert not page.tags & {"script", "link", "iframe"}
    assert not re.search(rb"url\(|@import", data)
    images = [address for address in page.addresses if not address.startswith("#")]
    sheets = [sheet for chapter in found for _, sheet in chapter.sheets]
    assert len(images) == sum(not isinstance(sheet, Table) for sheet in sheets) > 4
    for image in images:
        drawing = base64.b64decode(image.removeprefix("data:image/svg+xml;base64,"), validate=True)
        assert ElementTree.fromstring(drawing).tag.endswith("svg")


def test_labels_stay_text():
    label = '<script>"&amp;</title><u>'
    page = Page(report_file(chapters("Wheel", label), label))
    assert not page.tags & {"script", "u"}
    assert page.text.count(label) == 4


def test_a_failed_check_does_not_read_as_equal_to_its_limit():
    check = Check(Text("Ratio"), 1.19996, "", "low", "teeth", Text("Low."), at_least=1.2)
    assert checks_table([check]).rows == [["Ratio", 1.19996, 1.2, None, "", "warning"]]


def test_csv_keeps_text_as_text_and_numbers_as_numbers():
    table = Table(["@name", "x"], [["=1+1", -0.5], [' +a;"b', 2], ["Колесо", None]])
    rows = list(
        csv.reader(io.StringIO(csv_file([("-T", table)], True).decode("utf-8-sig")), delimiter=";")
    )
    assert rows == [["'-T"], ["'@name", "x"], ["'=1+1", "-0,5"], ["' +a;\"b", "2"], ["Колесо", ""]]
