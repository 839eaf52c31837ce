"""Ask which file to write or read, and say so if it fails."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import FreeCAD

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.gui.qt import Gui, Qt, QtWidgets


def ask_path(
    title: str, stem: str, formats: Mapping[str, str], use: Callable[[Path], None]
) -> None:
    """`formats` gives the name of each file ending. The dialog asks before it overwrites."""
    filters = {f"{name} (*.{ending})": ending for ending, name in formats.items()}
    dialog = _dialog(title, ";;".join(filters), use)
    dialog.setAcceptMode(QtWidgets.QFileDialog.AcceptSave)
    dialog.setDefaultSuffix(next(iter(formats)))
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    # Without dots, since what follows one would count as the ending.
    dialog.selectFile(re.sub(r'[<>:"/\\|?*.\x00-\x1f]+', "_", stem))
    dialog.open()


def ask_text_file(title: str, use: Callable[[Path], None]) -> None:
    filters = f"{translate('Text')} (*.csv *.tsv *.txt);;{translate('All files')} (*)"
    dialog = _dialog(title, filters, use)
    dialog.setFileMode(QtWidgets.QFileDialog.ExistingFile)
    dialog.open()


def _dialog(title: str, filters: str, use: Callable[[Path], None]) -> Any:
    def chosen(path: str) -> None:
        with explained():
            use(Path(path))

    document = FreeCAD.ActiveDocument
    folder = str(Path(document.FileName).parent) if document and document.FileName else ""
    dialog = QtWidgets.QFileDialog(Gui.getMainWindow(), title, folder, filters)
    dialog.setAttribute(Qt.WA_DeleteOnClose)
    dialog.fileSelected.connect(chosen, Qt.QueuedConnection)
    return dialog


@contextmanager
def explained() -> Iterator[None]:
    """Show a refused input or an unwritable file as a message."""
    try:
        yield
    except DesignError as error:
        _complain(error.finding.text)
    except OSError as error:
        text = Text("{path} could not be written: {reason}")
        _complain(text.using(path=error.filename or "", reason=error.strerror))


def _complain(text: Text) -> None:
    box = QtWidgets.QMessageBox(Gui.getMainWindow())
    box.setAttribute(Qt.WA_DeleteOnClose)
    box.setIcon(QtWidgets.QMessageBox.Warning)
    box.setWindowTitle(translate("Gear Tools"))
    box.setTextFormat(Qt.PlainText)
    box.setText(text.translated())
    box.open()
