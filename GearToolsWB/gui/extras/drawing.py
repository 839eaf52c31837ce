"""The drawing's panel keeps the page in sight, and saves it as a PDF or a DXF."""

from __future__ import annotations

from functools import partial
from typing import Any

from GearToolsWB.core.model.text import translate
from GearToolsWB.gui import pages
from GearToolsWB.gui.files import ask_path
from GearToolsWB.gui.panel import sessions
from GearToolsWB.gui.views import while_panel_slides_in
from GearToolsWB.objects.kinds.drawing import add_page, export_drawing, page_of


def extend(form: Any) -> None:
    drawing, title = form.feature, translate("Save as PDF or DXF…")
    fitted_sheet = ""

    def save() -> None:
        if form.commit():
            ask_path(
                title,
                drawing.Source.Label,
                {"pdf": "PDF", "dxf": "DXF"},
                partial(export_drawing, drawing),
            )

    def follow() -> None:
        """A new sheet size is fitted into the window; else the user's zoom stays."""
        nonlocal fitted_sheet
        if drawing.Contents and drawing.Sheet != fitted_sheet:
            fitted_sheet = drawing.Sheet
            # The user may have deleted it.
            if page_of(drawing) is None:
                add_page(drawing)
            pages.show_page(page_of(drawing))

    def refit() -> None:
        if sessions.current and sessions.current.form is form and page_of(drawing):
            pages.fit_page(page_of(drawing))

    form.add_button("save_pdf", title, save, icon_name="save")
    form.recomputed.connect(follow)
    form.stopped.connect(pages.hold_pages)
    follow()
    while_panel_slides_in(refit)
