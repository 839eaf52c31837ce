"""The cutter head's panel saves the program and the motion table of the form corrected method."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from GearToolsWB.core.text import translate
from GearToolsWB.gui.files import ask_path
from GearToolsWB.gui.images import icon
from GearToolsWB.gui.qt import QtCore, QtWidgets
from GearToolsWB.objects.kinds.cutter_head import export_motion, export_program
from GearToolsWB.sheets.head_program import has_program


def extend(form: Any) -> None:
    head, row = form.feature, QtWidgets.QHBoxLayout()
    form.extras.addLayout(row)

    def add(
        name: str, title: str, formats: Mapping[str, str], write: Callable[[Path], None]
    ) -> None:
        def save() -> None:
            if form.commit():
                ask_path(title, head.Label, formats, write)

        def follow() -> None:
            button.setEnabled(form.design is not None)
            if form.design is not None:
                button.setVisible(has_program(form.design))

        button = QtWidgets.QPushButton(icon("save"), title)
        button.setObjectName(name)
        button.setAutoDefault(False)
        button.clicked.connect(lambda: save())
        form.refreshed.connect(follow)
        row.addWidget(button)

    comma = QtCore.QLocale().decimalPoint() == ","
    add(
        "save_program",
        translate("G-code…"),
        {"nc": "G-code"},
        lambda path: export_program(head, path),
    )
    add(
        "save_motion", translate("Motion table…"), {"csv": "CSV"},
        lambda path: export_motion(head, path, comma),
    )  # fmt: skip
