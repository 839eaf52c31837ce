"""The first promise, and what a release must agree in."""

import re
from pathlib import Path

import GearToolsWB as gt
from GearToolsWB.objects.proxy import FORMAT_VERSION
from scripts.support import public_names

ROOT = Path(__file__).parents[2]


def test_no_public_name_is_lost_and_each_is_in_the_snapshot():
    current, released = public_names.current(), public_names.released()
    assert released - current == set(), "scripts use these"
    assert current - released == set(), "run scripts/reference"


def test_each_format_version_has_a_sample():
    folders = {path.parent.name for path in (ROOT / "tests" / "data").glob("format-*/*.FCStd")}
    assert folders == {f"format-{version + 1}" for version in range(FORMAT_VERSION)}


def test_the_version_is_the_same_everywhere():
    for name, pattern in (
        ("package.xml", "<version>(.*)<"),
        ("pyproject.toml", '\nversion = "(.*)"'),
    ):
        assert re.findall(pattern, (ROOT / name).read_text(encoding="utf-8")) == [gt.__version__]
