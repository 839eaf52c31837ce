"""Saved documents: the second promise."""

import re
import shutil
import zipfile
from contextlib import suppress
from pathlib import Path

import FreeCAD
import numpy as np
import pytest

import GearToolsWB as gt
from GearToolsWB.objects import proxy
from GearToolsWB.objects.kind import kind_of
from GearToolsWB.objects.properties import property_name
from tests.support import every_kind
from tests.support.processes import run_in_new_freecad

VERSION = tuple(map(int, FreeCAD.Version()[:2]))
SAMPLES = [
    path
    for path in sorted((Path(__file__).parents[1] / "data").glob("format-*/*.FCStd"))
    if tuple(map(int, re.findall(r"\d+", path.stem))) <= VERSION
]


def recompute_all(doc):
    for feature in doc.Objects:
        feature.touch()
    doc.recompute()
    assert [one.Name for one in doc.Objects if not one.isValid()] == []


def assert_kept(now, before):
    assert now.keys() == before.keys()
    for name, values in before.items():
        assert {key: now[name].get(key) for key in values} == pytest.approx(values, abs=1e-6), name


@pytest.fixture(scope="module")
def saved(tmp_path_factory):
    """A file with every kind of object, and its summary."""
    doc = FreeCAD.newDocument()
    every_kind.make_all(doc)
    path = tmp_path_factory.mktemp("зубчасті колеса") / "мій редуктор.FCStd"
    doc.saveAs(str(path))
    summary = every_kind.summary(doc)
    FreeCAD.closeDocument(doc.Name)
    return path, summary


def test_every_kind_reopens_in_a_new_process_and_follows_an_edit(saved, tmp_path):
    path, before = saved
    opened, touched, recomputed, edited = run_in_new_freecad(
        f"""
        import FreeCAD
        from tests.support.every_kind import summary
        doc = FreeCAD.openDocument({str(path)!r})
        # FreeCAD 0.20 sets a page's template anew from its expression on opening.
        kept = [one for one in doc.Objects if one.TypeId != "TechDraw::DrawSVGTemplate"]
        result = [summary(doc), [one.Name for one in kept if "Touched" in one.State]]
        for feature in doc.Objects:
            feature.touch()
        doc.recompute()
        assert all(feature.isValid() for feature in doc.Objects)
        result.append(summary(doc))
        doc.Wheel.Module = 2.5
        doc.recompute([doc.Wheel, doc.Hob])
        result.append([doc.Wheel.FaceWidth.Value, doc.Hob.TipDiameter.Value])
        """,
        tmp_path,
    )
    assert_kept(opened, before)
    assert_kept(recomputed, before)
    assert (touched, edited) == ([], [25, 71])


def test_without_the_add_on_the_shapes_are_there(saved, tmp_path):
    path, before = saved
    faces = run_in_new_freecad(
        f"""
        import FreeCAD, importlib.util
        assert importlib.util.find_spec("GearToolsWB") is None
        doc = FreeCAD.openDocument({str(path)!r})
        doc.recompute()
        result = {{one.Name: len(one.Shape.Faces) for one in doc.Objects if hasattr(one, "Shape")}}
        """,
        tmp_path,
        add_on=None,
    )
    expected = {name: values["faces"] for name, values in before.items() if "faces" in values}
    assert {name: faces[name] for name in expected} == expected


@pytest.mark.parametrize("path", SAMPLES, ids=lambda path: f"{path.parent.name} {path.stem}")
def test_a_released_sample_opens_whole(doc, path):
    sample = FreeCAD.openDocument(str(path))
    before = every_kind.summary(sample)
    assert [one.Name for one in sample.Objects if getattr(one, "Lost", [])] == []
    recompute_all(sample)
    for name, values in every_kind.summary(sample).items():
        kind = kind_of(sample.getObject(name))
        # Results may be corrected by a later release; what the user stated may not change.
        stated = [key for key, one in kind.parameters.items() if not one.automatic]
        for key in ["pinned", "driven", *values["pinned"].split(), *map(property_name, stated)]:
            assert values.get(key) == pytest.approx(before[name].get(key)), (name, key)
        assert bool(values.get("faces")) == bool(before[name].get("faces"))
    assert (sample.Wheel.FaceWidth.Value, sample.Hob.TipDiameter.Value) == (20, 63)


def rewritten(path, old, new):
    """A copy of the file with a change in its XML."""
    copy = path.with_name("changed.FCStd")
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            content = source.read(name)
            if name == "Document.xml":
                content, changes = re.subn(old, new, content)
                assert changes
            target.writestr(name, content)
    return FreeCAD.openDocument(str(copy))


def test_a_newer_format_says_so_and_is_left_unharmed(doc, tmp_path):
    gt.make_wheel(doc)
    doc.saveAs(str(tmp_path / "wheel.FCStd"))
    newer = rewritten(
        tmp_path / "wheel.FCStd",
        rb'(name="FormatVersion"[^>]*>\s*<Integer value=")\d+',
        rb"\g<1>99",
    )
    before = every_kind.summary(newer)
    newer.Wheel.touch()
    newer.recompute()
    assert "newer GearTools" in newer.Wheel.getStatusString()
    assert every_kind.summary(newer) == before
    assert (newer.Wheel.FormatVersion, len(newer.Wheel.Shape.Solids)) == (99, 1)


def remove(feature, name):
    feature.setPropertyStatus(name, "-LockDynamic")
    assert feature.removeProperty(name)


def test_properties_are_locked(doc):
    wheel = gt.make_wheel(doc)
    for name in ("Teeth", "FaceWidth", "RootDiameter", "Pinned", "Pair", "Role"):
        with suppress(RuntimeError):
            wheel.removeProperty(name)
        assert name in wheel.PropertiesList


@pytest.mark.parametrize("name", ["Teeth", "FaceWidth", "Pinned"])
def test_a_lost_input_is_reported_until_it_is_entered_again(doc, tmp_path, name):
    wheel = gt.make_wheel(doc, teeth=30, face_width=7)
    value, volume = getattr(wheel, name), wheel.Shape.Volume
    for lost in (name, "RootDiameter", "TipDiameter"):
        remove(wheel, lost)
    doc.saveAs(str(tmp_path / "wheel.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    opened = FreeCAD.openDocument(str(tmp_path / "wheel.FCStd"))
    wheel = opened.Wheel
    assert wheel.Shape.Volume == pytest.approx(volume)
    for _ in range(2):
        (finding,) = wheel.Findings
        assert finding.startswith(f"warning: lost-property: {name} was missing")
        recompute_all(opened)
    setattr(wheel, name, value)
    wheel.FaceWidth = 7
    opened.recompute()
    assert (wheel.Findings, wheel.Shape.Volume) == ([], pytest.approx(volume))


def test_an_input_lost_from_format_1_is_reported(doc, tmp_path):
    shutil.copy(every_kind.DATA / "format-1" / "chamfered" / "freecad-0.20.FCStd", tmp_path)
    opened = rewritten(tmp_path / "freecad-0.20.FCStd", rb'name="Teeth"', rb'name="Zaehne"')
    assert opened.Wheel.Lost == ["Teeth"]


def test_an_older_format_is_migrated_and_gains_new_properties(doc, tmp_path, monkeypatch):
    wheel = gt.make_wheel(doc, teeth=30)
    remove(wheel, "Crowning")
    wheel.Proxy.loads({"kind": "Wheel", "inputs": "Module Teeth"})
    doc.saveAs(str(tmp_path / "wheel.FCStd"))
    FreeCAD.closeDocument(doc.Name)
    old = proxy.FORMAT_VERSION
    monkeypatch.setattr(proxy, "FORMAT_VERSION", old + 1)
    monkeypatch.setitem(proxy.MIGRATIONS, old, lambda feature: setattr(feature, "Teeth", 31))
    opened = FreeCAD.openDocument(str(tmp_path / "wheel.FCStd"))
    opened.recompute()
    wheel = opened.Wheel
    assert (wheel.FormatVersion, wheel.Crowning.Value) == (old + 1, 0)
    assert wheel.Findings == []
    assert wheel.ReferenceDiameter.Value == 62


CHOSEN = every_kind.DATA / "format-1" / "chosen" / "freecad-0.20.FCStd"
BORES = every_kind.DATA / "format-1" / "bores" / "freecad-0.20.FCStd"
INCH_TOOLS = every_kind.DATA / "format-1" / "inch" / "freecad-0.20.FCStd"


def by_label(doc):
    return {one.Label: one for one in doc.Objects}


@pytest.mark.parametrize("path", [CHOSEN, BORES, INCH_TOOLS], ids=lambda path: path.parent.name)
def test_what_format_1_chose_keeps_its_sizes(doc, path, tmp_path):
    saved = run_in_new_freecad(
        f"""
        import FreeCAD
        result = {{
            one.Label: [one.Shape.Volume, [list(vertex.Point) for vertex in one.Shape.Vertexes]]
            for one in FreeCAD.openDocument({str(path)!r}).Objects if one.Shape.Solids
        }}
        """,
        tmp_path,
        add_on=None,
    )
    opened = FreeCAD.openDocument(str(path))
    recompute_all(opened)
    for label, (volume, corners) in saved.items():
        shape = by_label(opened)[label].Shape
        assert shape.Volume == pytest.approx(volume, rel=2e-4), label
        now = np.array([list(vertex.Point) for vertex in shape.Vertexes])
        moved = max(np.linalg.norm(now - corner, axis=1).min() for corner in corners[::7])
        assert moved < 2e-3, label


def test_a_kept_choice_is_noted_until_the_better_one_is_taken(doc, tmp_path):
    FreeCAD.openDocument(str(CHOSEN)).saveAs(str(tmp_path / "again.FCStd"))
    shutil.copy(tmp_path / "again.FCStd", tmp_path / "copy.FCStd")
    opened = FreeCAD.openDocument(str(tmp_path / "copy.FCStd"))
    found = by_label(opened)
    noted = {label for label, one in found.items() if "kept-choice" in " ".join(one.Findings)}
    assert noted >= {"Large", "Ring", "Helical", "Disc", "Roughing", "Coarse", "Push", "Owned"}
    assert not noted & {"Plain", "Unchanged", "PreFinishing"}
    assert "PreFinishing" in found["PreFinishing"].Pinned
    large = found["Large"]
    assert large.ReferenceDiameter.Value == 240
    large.Pinned = []
    opened.recompute()
    assert (large.ReferenceDiameter.Value, large.Kept) == (200, [])
    assert "kept-choice" not in " ".join(large.Findings)


def test_a_saved_spline_keeps_its_wrong_count_with_a_warning(doc):
    opened = FreeCAD.openDocument(str(BORES))
    recompute_all(opened)
    wheels = by_label(opened)
    assert (wheels["Miscounted"].SplineTeeth, wheels["InchBore"].KeywayWidth.Value) == (15, 5)
    assert "SplineTeeth" in wheels["Miscounted"].Pinned
    for label, code in (("Miscounted", "spline-teeth"), ("Designated", "other-spline")):
        assert any(one.startswith(f"warning: {code}") for one in wheels[label].Findings)
