"""Write the sheet templates: python -m scripts.support.templates."""

from __future__ import annotations

from pathlib import Path

from GearToolsWB.sheets.drawing import files, frame


def templates() -> dict[Path, str]:
    return {
        frame.template_file(sheet): files.as_svg(frame.frame(sheet), size)
        for sheet, size in frame.SHEETS.items()
    }


if __name__ == "__main__":
    for path, text in templates().items():
        path.write_text(text, encoding="utf-8")
