import re
from pathlib import Path

import pytest

from GearToolsWB.objects.kinds import all_kinds
from scripts.support import reference

ROOT = Path(__file__).parents[2]


def test_the_reference_is_up_to_date():
    written = {path: path.read_text(encoding="utf-8") for path in reference.FOLDER.iterdir()}
    assert written == reference.pages(), "run scripts/reference"


@pytest.mark.parametrize("page", [ROOT / "README.md", *(ROOT / "docs").glob("*.md")], ids=str)
def test_links_lead_to_files(page):
    targets = re.findall(r"\]\((?!https?:|#)([^)#]+)", page.read_text(encoding="utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []


@pytest.mark.parametrize("kind", all_kinds().values(), ids=all_kinds())
def test_every_kind_has_an_icon_and_help_for_each_value(kind):
    assert (ROOT / "resources" / "icons" / f"{kind.name}.svg").is_file()
    assert (ROOT / "docs" / f"{kind.manual}.md").is_file()
    declared = {**kind.parameters, **kind.figures}
    assert len(declared) == len(kind.parameters) + len(kind.figures), "a name is used twice"
    assert [name for name, value in declared.items() if not value.help] == []
