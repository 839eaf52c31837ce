"""The pages in docs/, shown within FreeCAD, so that help needs neither network nor browser."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.qt import Gui, Qt, QtCore, QtGui, QtWidgets

DOCS = Path(__file__).parents[2] / "docs"
_IMAGE_WIDTH = 780


class Manual(QtWidgets.QTextBrowser):
    def __init__(self) -> None:
        super().__init__(Gui.getMainWindow())
        self.setObjectName("GearTools manual")
        self.setWindowFlags(Qt.Window)
        self.setWindowTitle(translate("Gear Tools"))
        self.resize(_IMAGE_WIDTH + 70, int(0.85 * Gui.getMainWindow().height()))
        self.document().setDocumentMargin(16)
        self.setOpenLinks(False)
        self.anchorClicked.connect(self._follow)
        self.page = DOCS

    def open_page(self, page: Path) -> None:
        self.page = page
        # Qt's Markdown reader drops the text that follows an HTML tag in a table.
        text = re.sub(r"</?(i|sub)>", "", page.read_text(encoding="utf-8"))
        guide = QtCore.QUrl.fromLocalFile(str(DOCS / "guide.md")).toString(QtCore.QUrl.FullyEncoded)
        # Or Qt lays the page out again for each cell of a table.
        editing = QtGui.QTextCursor(self.document())
        editing.beginEditBlock()
        self.document().setMarkdown(f"{text}\n\n[{translate('Guide')}]({guide})")
        self._space_out()
        editing.endEditBlock()
        self.moveCursor(QtGui.QTextCursor.Start)

    def _headings(self) -> Iterator[Any]:
        block = self.document().begin()
        while block.isValid():
            if block.blockFormat().headingLevel():
                yield block
            block = block.next()

    def _scroll_to_heading(self, anchor: str) -> None:
        for block in self._headings():
            if block.text().lower().replace(" ", "-") == anchor:
                # From below, so that the heading comes to rest at the top.
                self.moveCursor(QtGui.QTextCursor.End)
                self.setTextCursor(QtGui.QTextCursor(block))

    def _space_out(self) -> None:
        for block in self._headings():
            layout = block.blockFormat()
            layout.setTopMargin(18)
            layout.setBottomMargin(6)
            QtGui.QTextCursor(block).setBlockFormat(layout)
        for table in self.document().rootFrame().childFrames():
            layout = table.frameFormat().toTableFormat()
            layout.setBorderCollapse(True)
            layout.setCellSpacing(0)
            layout.setCellPadding(4)
            table.setFrameFormat(layout)

    def loadResource(self, resource_type: int, url: Any) -> Any:
        image = QtGui.QImage(str(self.page.parent / url.path()))
        if image.width() <= _IMAGE_WIDTH:
            return image
        return image.scaledToWidth(_IMAGE_WIDTH, Qt.SmoothTransformation)

    def _follow(self, url: Any) -> None:
        if url.scheme() in ("http", "https"):
            QtGui.QDesktopServices.openUrl(url)
            return
        target = (self.page.parent / (url.toLocalFile() or url.path())).resolve()
        if target.suffix == ".md":
            self.open_page(target)
            self._scroll_to_heading(url.fragment())
        elif target.exists():
            QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(target)))


@cache
def manual() -> Manual:
    return Manual()


def show_manual(page: str) -> None:
    manual().open_page(DOCS / f"{page}.md")
    manual().show()
    manual().raise_()
