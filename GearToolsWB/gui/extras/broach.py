"""The broach's panel can also put the tooth table into a spreadsheet."""

from __future__ import annotations

from typing import Any

import FreeCAD

from GearToolsWB.core.text import translate
from GearToolsWB.gui.panel import console
from GearToolsWB.gui.qt import QtCore, QtWidgets


def extend(form: Any) -> None:
    button = QtWidgets.QPushButton(translate("Finish, with a tooth table"))
    button.setObjectName("tooth_table")
    button.setToolTip(translate("Like OK, and copies the tooth table into a spreadsheet"))
    button.setAutoDefault(False)
    # Later: finishing deletes this button.
    button.clicked.connect(lambda: QtCore.QTimer.singleShot(0, _finish))
    form.extras.addWidget(button)


def _finish() -> None:
    from GearToolsWB.gui.panel import sessions

    session = sessions.current
    if session is None:
        return
    document, name = session.document, session.feature.Name
    if not session.accept():
        return
    # OK makes a new broach afresh, as the document's last object.
    broach = (
        document.Objects[-1] if isinstance(session, sessions.Creation) else document.getObject(name)
    )
    FreeCAD.setActiveTransaction(translate("Tooth table"))
    try:
        console.run(document, [f"gt.add_tooth_table({console.reference(broach)})"])
    finally:
        FreeCAD.closeActiveTransaction()
    document.Objects[-1].ViewObject.doubleClicked()
