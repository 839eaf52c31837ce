"""What users do to any object."""

import gc

import FreeCAD
import pytest
from FreeCAD import Placement, Rotation, Vector

import GearToolsWB as gt
from GearToolsWB.core.model.design import Design
from GearToolsWB.objects.kind import kind_of
from GearToolsWB.objects.properties import property_name
from tests.support.every_kind import MADE_BY_USERS, obtain, summary
from tests.support.memory import resident_megabytes


@pytest.mark.parametrize("name", MADE_BY_USERS)
def test_undo_copy_move_and_a_deleted_link(doc, name):
    doc.openTransaction("make")
    own_name = obtain(doc, name).Name
    doc.commitTransaction()
    made = summary(doc)
    doc.undo()
    assert doc.Objects == []
    doc.redo()
    doc.recompute()
    assert summary(doc) == made

    feature, other = doc.getObject(own_name), FreeCAD.newDocument()
    copy = other.copyObject(feature, True)
    copy.touch()
    other.recompute()
    assert copy.isValid(), copy.getStatusString()
    assert summary(other)[copy.Name] == pytest.approx(made[own_name])

    links = [property_name(link.name) for link in kind_of(feature).links if link.required]
    for target in [feature, *(getattr(feature, link) for link in links)]:
        if hasattr(target, "Placement"):
            target.Placement = Placement(Vector(5, 6, 7), Rotation(Vector(1, 2, 3), 40))
    doc.recompute()
    assert summary(doc)[own_name] == pytest.approx(made[own_name])

    for link in links:
        doc.removeObject(getattr(feature, link).Name)
        doc.recompute()
        assert feature.Findings[0].startswith("error: missing-")
        assert summary(doc)[own_name].get("faces") == made[own_name].get("faces")


@pytest.mark.parametrize("name", MADE_BY_USERS)
def test_every_number_is_refused_by_name_past_its_limits(doc, name):
    feature = obtain(doc, name)
    kind = kind_of(feature)
    make, count = getattr(gt, f"make_{kind.keyword}"), len(doc.Objects)
    links = {
        one.name: getattr(feature, property_name(one.name)) for one in kind.links if one.chosen
    }
    for keyword, parameter in kind.parameters.items():
        if parameter.type in (int, float):
            for value in (float("nan"), parameter.limits[0] - 1, parameter.limits[1] + 1, "x"):
                with pytest.raises(gt.DesignError, match=f"^{keyword}: "):
                    make(doc, **links, **{keyword: value})
    assert len(doc.Objects) == count


def test_two_hundred_edits_leak_no_memory(doc):
    doc.UndoMode = 0
    wheel = gt.make_wheel(doc, teeth=12)

    def edit(times):
        for _ in range(times):
            wheel.Module = wheel.Module.Value + 0.001
            doc.recompute()
        gc.collect()
        return resident_megabytes(), sum(issubclass(type(one), Design) for one in gc.get_objects())

    (memory, designs), (later_memory, later_designs) = edit(35), edit(200)
    assert later_designs <= designs
    assert later_memory - memory < 8  # kept solids would cost 50 MB
