"""The cutter head's panel saves the program and the motion table of the form corrected method."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path
from typing import Any

from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.files import ask_path
from GearToolsWB.gui.qt import QtWidgets, decimal_point
from GearToolsWB.objects.kinds.cutter_head import export_motion, export_program
from GearToolsWB.sheets.tools.head_program import has_program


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
            if form.design is not None:
                button.setVisible(has_program(form.design))

        button = form.add_button(name, title, save, icon_name="save", layout=row)
        form.refreshed.connect(follow)

    add("save_program", translate("G-code…"), {"nc": "G-code"}, partial(export_program, head))
    add(
        "save_motion", translate("Motion table…"), {"csv": "CSV"},
        lambda path: export_motion(head, path, decimal_point() == ","),
    )  # fmt: skip
