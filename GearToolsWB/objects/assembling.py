"""A pair in FreeCAD's Assembly workbench, with plain joints that follow its edits."""

from __future__ import annotations

from importlib import import_module
from importlib.util import find_spec
from typing import Any

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.objects import containers, making
from GearToolsWB.objects.kind import kind_of
from GearToolsWB.objects.meshing import keep_in_mesh
from GearToolsWB.objects.properties import HIDDEN_OUTPUT, Feature

ASSEMBLY = "Assembly::AssemblyObject"


def is_available() -> bool:
    return find_spec("JointObject") is not None


def refuse_pair(pair: Feature) -> None:
    """Raise if it cannot be assembled."""
    kind = kind_of(pair)
    if kind is None or not kind.companions:
        raise DesignError("bad-input", "pair", Text("Choose a GearTools pair."))
    if not is_available():
        text = Text("This FreeCAD has no Assembly workbench; that came with version 1.0.")
        raise DesignError("no-assembly", "pair", text)
    if [wheel.Role for wheel in containers.members_of(pair)] != list(kind.companions):
        raise DesignError("bad-input", "pair", Text("The pair must have its two wheels."))


def assemble_pair(pair: Feature, assembly: Feature = None) -> Feature:
    """Put links to a pair's wheels into `assembly`, or into a new one, which is returned.

    Each turns in a revolute joint on the grounded pair, and a gear joint ties the two.
    """
    refuse_pair(pair)
    if assembly is not None and getattr(assembly, "TypeId", "") != ASSEMBLY:
        raise DesignError("bad-link", "assembly", Text("This is not an Assembly."))
    if assembly is not None and assembly.Document is not pair.Document:
        raise DesignError("bad-link", "assembly", Text("It belongs to another document."))
    wheels = containers.members_of(pair)
    making.compute(pair, *wheels)
    with making.all_or_nothing(pair.Document):
        if assembly is None:
            assembly = pair.Document.addObject(ASSEMBLY, "Assembly")
            assembly.Type = "Assembly"
        _add_joints(assembly, pair, wheels)
    for shown in (pair, *map(containers.carrier_of, wheels)):
        shown.Visibility = False
    assembly.Document.recompute()
    return assembly


def _add_joints(assembly: Feature, pair: Feature, wheels: list[Feature]) -> None:
    joints: Any = import_module("JointObject")
    groups = [one for one in assembly.Group if one.TypeId == "Assembly::JointGroup"]
    group = groups[0] if groups else assembly.newObject("Assembly::JointGroup", "Joints")
    frame, *links = (_link(assembly, one) for one in (pair, *wheels))
    ground = group.newObject("App::FeaturePython", "GroundedJoint")
    joints.GroundedJoint(ground, frame)
    if ground.ViewObject:
        joints.ViewProviderGroundedJoint(ground.ViewObject)

    def add(joint_type: str, label: str, first: Feature, second: Feature) -> Feature:
        joint = group.newObject("App::FeaturePython", "Joint")
        joints.Joint(joint, joints.JointTypes.index(joint_type))
        if joint.ViewObject:
            joints.ViewProviderJoint(joint.ViewObject)
        # On the parts' own frames, since a wheel need not have a bore.
        joint.Label, joint.Detach1, joint.Detach2 = label, True, True
        for name, link in (("Reference1", first), ("Reference2", second)):
            # Up to 1.0 the path starts at the assembly.
            rooted = joint.getTypeIdOfProperty(name).endswith("Hidden")
            setattr(joint, name, (assembly, [f"{link.Name}."] * 2) if rooted else (link, [""] * 2))
        return joint

    for wheel, link in zip(wheels, links):
        label = Text("Bearing of {part}", part=wheel.Label).translated()
        bearing = add("Revolute", label, frame, link)
        place = f"minvert({pair.Name}.Placement) * {wheel.Name}.Placement"
        bearing.setExpression("Placement1", place)
    mesh = add("Gears", translate("Mesh"), *links)
    for name, teeth in (("Distance", "PinionTeeth"), ("Distance2", "WheelTeeth")):
        mesh.setExpression(name, f"{pair.Name}.Module / 1 mm * {pair.Name}.{teeth} / 2")
    for type_id, name, tooltip in (
        ("App::PropertyLinkListGlobal", "MeshedParts", "The pair's frame and its wheels."),
        ("App::PropertyString", "MeshedAs", "How the pair stood when its teeth were last meshed."),
    ):
        mesh.addProperty(type_id, name, "Base", tooltip, HIDDEN_OUTPUT)
    mesh.MeshedParts = [frame, *links]
    keep_in_mesh(mesh)


def _link(assembly: Feature, feature: Feature) -> Feature:
    link = assembly.newObject("App::Link", f"{feature.Name}Link")
    link.LinkedObject = containers.carrier_of(feature)
    link.Placement = containers.global_placement(feature)
    link.Label = Text("{part} in assembly", part=feature.Label).translated()
    return link
