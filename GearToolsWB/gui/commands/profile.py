"""Save a profile for CAM, wire cutting or a profile projector."""

from __future__ import annotations

from pathlib import Path

import FreeCAD

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import UNITS, Parameter
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MICROMETER, MILLIMETER, shown_unit, unit_system
from GearToolsWB.gui.commands import Command
from GearToolsWB.gui.files import ask_path, explained
from GearToolsWB.gui.panel import console
from GearToolsWB.gui.panel.canvas import Canvas
from GearToolsWB.gui.qt import Gui, Qt, QtWidgets
from GearToolsWB.objects.kind import PAPERS, kind_of
from GearToolsWB.objects.properties import Feature
from GearToolsWB.objects.reporting import checked_design
from GearToolsWB.sheets.kerf import KERF
from GearToolsWB.sheets.notation import choice_text, unit_text
from GearToolsWB.sheets.profiles import TOLERANCE, Profiles, profile_picture


class _LengthBox(QtWidgets.QDoubleSpinBox):
    def __init__(self, parameter: Parameter, unit: str, decimals: int) -> None:
        super().__init__()
        self._shown, self._limits = shown_unit(unit), parameter.limits
        self.setDecimals(self._shown.decimals(decimals))
        self.setRange(*(self._shown.factor * limit for limit in parameter.limits))
        self.setSingleStep(self._shown.factor * parameter.step)
        self.setValue(self._shown.factor * parameter.default)
        self.setKeyboardTracking(False)
        self.setSuffix(f" {unit_text(self._shown)}")
        self.setToolTip(translate(parameter.help))

    def length(self) -> float:
        """In millimeters, and within the limits that the box has rounded."""
        low, high = self._limits
        return min(max(round(self.value() / self._shown.factor, 5), low), high)


class ProfileDialog(QtWidgets.QDialog):
    def __init__(self, feature: Feature, profiles: Profiles) -> None:
        super().__init__(Gui.getMainWindow())
        self._feature, self._profiles = feature, profiles
        self.setObjectName("export_profile")
        self.setAttribute(Qt.WA_DeleteOnClose)
        self.setWindowTitle(f"{translate('Export Profile')}: {feature.Label}")
        self.profile = QtWidgets.QComboBox()
        self.profile.addItems([title.translated() for title, _ in profiles])
        self.tolerance = _LengthBox(TOLERANCE, MICROMETER, 2)
        self.kerf = _LengthBox(KERF, MILLIMETER, 3)
        self.units = QtWidgets.QComboBox()
        self.units.addItems([choice_text(one) for one in UNITS.choices])
        self.units.setCurrentIndex(UNITS.choices.index(unit_system()))
        self.fault = QtWidgets.QLabel()
        self.fault.setWordWrap(True)
        self.arcs = QtWidgets.QCheckBox(translate("Tangent arcs and lines, for wire cutting"))
        self.arcs.setToolTip(translate("For DXF and SVG. Otherwise curves become short chords."))
        self.canvas = Canvas()
        self.canvas.setMinimumSize(400, 280)
        buttons = QtWidgets.QDialogButtonBox(
            QtWidgets.QDialogButtonBox.Save | QtWidgets.QDialogButtonBox.Cancel
        )
        layout = QtWidgets.QFormLayout(self)
        layout.addRow(translate("Profile"), self.profile)
        layout.addRow(translate(UNITS.label), self.units)
        layout.addRow(translate(TOLERANCE.label), self.tolerance)
        layout.addRow(translate(KERF.label), self.kerf)
        for widget in (self.arcs, self.fault, self.canvas, buttons):
            layout.addRow(widget)
        buttons.accepted.connect(self._save)
        buttons.rejected.connect(self.reject)
        self.profile.currentIndexChanged.connect(self._preview)
        self.kerf.valueChanged.connect(self._preview)
        self._save_button = buttons.button(QtWidgets.QDialogButtonBox.Save)
        self._preview()

    def _preview(self, *_: object) -> None:
        profile, fault = self._profiles[self.profile.currentIndex()][1], ""
        try:
            picture = profile_picture(profile, self.kerf.length())
        except DesignError as error:
            picture, fault = profile_picture(profile), error.finding.text.translated()
        self.canvas.set_sheet(picture)
        self.fault.setText(fault)
        self.fault.setVisible(bool(fault))
        self._save_button.setEnabled(not fault)

    def _save(self) -> None:
        feature, arcs, kerf = self._feature, self.arcs.isChecked(), self.kerf.length()
        tolerance = self.tolerance.length()
        title = str(self._profiles[self.profile.currentIndex()][0])
        units = UNITS.choices[self.units.currentIndex()]
        formats = {"dxf": "DXF", "svg": "SVG"}
        formats |= {"csv": translate("Points with a header"), "txt": translate("Bare points")}

        def write(path: Path) -> None:
            arguments = f"{str(path)!r}, tolerance={tolerance}, arcs={arcs}, profile={title!r}"
            arguments += f", kerf={kerf}" * bool(kerf)
            arguments += f", units={units!r}" * (units != unit_system())
            line = f"gt.export_profile({console.reference(feature)}, {arguments})"
            console.run(feature.Document, [line])

        self.accept()
        ask_path(translate("Export Profile"), feature.Label, formats, write)


class ProfileCommand(Command):
    def IsActive(self) -> bool:
        document = FreeCAD.ActiveDocument
        return super().IsActive() and document is not None and any(map(kind_of, document.Objects))

    def Activated(self) -> None:
        document = Gui.ActiveDocument.Document
        selected = list(filter(kind_of, Gui.Selection.getSelection(document.Name)))
        with explained():
            for feature in selected or filter(kind_of, reversed(document.Objects)):
                if profiles := feature.Proxy.kind.profiles(checked_design(feature)):
                    ProfileDialog(feature, profiles).open()
                    return
            raise DesignError("bad-input", "profile", Text("This object has no plane profile."))


COMMANDS = [
    ProfileCommand(
        "Profile", "Export Profile",
        "Save the profile of the selected gear or tool as DXF, SVG or a list of points",
        PAPERS + 30,
    )
]  # fmt: skip
