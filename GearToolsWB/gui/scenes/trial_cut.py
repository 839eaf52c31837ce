"""The cut wheel colored by deviation, with its legend and the tool at work."""

from __future__ import annotations

from collections.abc import Callable, Hashable
from functools import partial
from typing import Any

import FreeCAD
from pivy import coin

from GearToolsWB.core.cutting.machines.machine import AT_WORK, motion
from GearToolsWB.core.cutting.trial.design import TrialCut
from GearToolsWB.core.cutting.trial.display import Display, hole_display, teeth_display
from GearToolsWB.core.cutting.trial.results import CutHole
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.gui.qt import QtCore
from GearToolsWB.gui.scenes import corner, inventor, legend
from GearToolsWB.objects.kind import TOOL_COLOR, design_of


class Scene:
    mode = "Deviation"
    options = ("ShowTool",)

    def __init__(self, view: Any) -> None:
        self.view, self.share = view, AT_WORK
        self.trial: TrialCut | None = None
        self._tool_key: Hashable = None
        self._part_key: Hashable = None
        self._waiting = False
        self.wheel_turn, self.tool_motion = coin.SoMatrixTransform(), coin.SoMatrixTransform()
        self.part, self.tool = coin.SoGroup(), coin.SoSwitch()
        self.legend: legend.Legend | None = None
        root = coin.SoGroup()
        for nodes in ((self.wheel_turn, self.part), (self.tool_motion, self.tool)):
            branch = coin.SoSeparator()
            for node in nodes:
                branch.addChild(node)
            root.addChild(branch)
        view.addDisplayMode(root, self.mode)
        if "ShowTool" not in view.PropertiesList:
            view.addProperty(
                "App::PropertyBool",
                "ShowTool",
                "Display Options",
                "Show the tool in its working position.",
            )
            view.ShowTool = True
        self.changed("ShowTool")

    def changed(self, name: str) -> None:
        # A recompute writes the findings last.
        if name == "Findings" and self.view.Object.Document.Recomputing:
            self.refresh()
        elif name in ("Findings", "Shape", "Visibility", "ShowTool") and not self._waiting:
            self._waiting = True
            QtCore.QTimer.singleShot(0, self._refresh_later)
        if name in ("Label", "Visibility", "DisplayMode"):
            corner.update()
        if name == "ShowTool":
            self.tool.whichChild = coin.SO_SWITCH_ALL if self.view.ShowTool else coin.SO_SWITCH_NONE

    def _refresh_later(self) -> None:
        try:
            document = self.view.Object.Document
        except (ReferenceError, RuntimeError, AttributeError):  # it was deleted meanwhile
            return
        if document is None:
            return
        if document.Restoring or document.Recomputing:
            QtCore.QTimer.singleShot(100, self._refresh_later)
            return
        self._waiting = False
        self.refresh()

    def refresh(self) -> None:
        feature = self.view.Object
        if not self.view.Visibility or any(line.startswith("error") for line in feature.Findings):
            return
        try:
            trial = design_of(feature)
        except DesignError:
            return
        if trial != self.trial:
            self.trial = trial
            self.show_moment(self.share)
        if self.view.ShowTool and self._tool_key != (key := trial.tool.geometry_key):
            self._tool_key = key
            self._show_tool(feature.Tool)

    def _show_part(self, key: Hashable, displayed: Callable[[], Display]) -> None:
        if self._part_key == key:
            return
        self._part_key, display = key, displayed()
        grids = [
            inventor.grid(
                grid.points,
                legend.PLAIN if grid.values is None else legend.colors(grid.values / display.scale),
                grid.repeats,
            )
            for grid in display.grids
        ]
        _fill(self.part, inventor.read(" ".join(grids)))
        self.legend = legend.Legend(display.title, display.scale)
        corner.update()

    def _show_tool(self, tool: Any) -> None:
        # FreeCAD has meshed a visible tool already.
        faces = inventor.shown_faces(tool.ViewObject) if tool.ViewObject.Visibility else None
        if faces is None and not tool.Shape.isNull():
            shape = tool.Shape.copy()
            shape.Placement = FreeCAD.Placement()
            points, corners = shape.tessellate(shape.BoundBox.DiagonalLength / 1000)
            faces = inventor.read(inventor.triangles([tuple(point) for point in points], corners))
        node = inventor.read(f"PickStyle {{ style UNPICKABLE }} {inventor.material(TOOL_COLOR)}")
        if faces is not None:
            node.addChild(faces)
        _fill(self.tool, node)

    def show_moment(self, share: float) -> None:
        """Move wheel and tool, from 0 to 1. At `AT_WORK` the wheel lies as its solid does."""
        self.share = share
        if self.trial is None:
            return
        cut, rest, space = self.trial.result, 0.0, 0.0
        if isinstance(cut, CutHole):
            tooth = cut.broaching.last_through(cut.tooth, share)
            self._show_part((self.trial, tooth), partial(hole_display, cut.broaching, tooth))
            pose = cut.broaching.pose(cut.tooth, share)
        else:
            self._show_part(self.trial, partial(teeth_display, cut))
            pose, space = cut.machine.pose(share), cut.work.space_angle
            rest = cut.machine.pose(AT_WORK).wheel_turn
        machine = motion(space - rest)
        for node, matrix in (
            (self.wheel_turn, motion(pose.wheel_turn - rest)),
            (self.tool_motion, machine @ pose.tool),
        ):
            node.matrix.setValue(coin.SbMatrix(*matrix.T.ravel().tolist()))


def _fill(group: Any, node: Any) -> None:
    group.removeAllChildren()
    group.addChild(node)
