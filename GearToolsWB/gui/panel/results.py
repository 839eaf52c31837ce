"""Findings and figures as rich text."""

from __future__ import annotations

from collections.abc import Iterable
from html import escape
from typing import Any

from GearToolsWB.core.model.design import Design, Figure, figures_of
from GearToolsWB.core.model.findings import Finding
from GearToolsWB.core.model.text import translate
from GearToolsWB.gui.images import icon_html
from GearToolsWB.gui.qt import decimal_point
from GearToolsWB.sheets.notation import figure_words, symbol_html, value_text

# Reads on light and dark themes, whose style sheets the palette does not tell of.
_LINK_COLOR = "#2f86dc"


def show_findings(label: Any, findings: Iterable[Finding], captions: dict[str, str]) -> None:
    """Each finding ends in a link to the field at fault; `captions` names the fields."""
    rows = []
    for finding in findings:
        text = escape(finding.text.translated())
        if finding.parameter in captions:
            caption = escape(captions[finding.parameter])
            text += f' <a href="{finding.parameter}" style="color: {_LINK_COLOR}">{caption}</a>'
        rows.append(f"<tr><td>{icon_html(finding.level)}&nbsp;</td><td>{text}</td></tr>")
    label.setText(f"<table>{''.join(rows)}</table>" if rows else "")
    label.setVisible(bool(rows))


def figures_html(design: Design, headline: bool) -> str:
    """The headline figures, or all of them under their groups' titles."""
    groups: dict[str, list[str]] = {}
    for name, figure in figures_of(type(design)).items():
        value = design.outputs[name]
        if value is None or figure.type is tuple or (headline and not figure.headline):
            continue
        shown = escape(shown_value(figure, value))
        # A sentence must wrap, or it widens the panel.
        shown = shown if len(shown) > 30 else f"<nobr>{shown}</nobr>"
        groups.setdefault("" if headline else figure.group, []).append(
            f"<tr><td>{escape(translate(figure.label))} {symbol_html(figure.symbol)}</td>"
            f'<td align="right">{shown}</td></tr>'
        )
    rows = (
        f'<tr><td colspan="2"><b>{escape(translate(group))}</b></td></tr>' * bool(group)
        + "".join(rows)
        for group, rows in groups.items()
    )
    return f'<table width="100%">{"".join(rows)}</table>'


def shown_value(figure: Figure, value: Any) -> str:
    """In FreeCAD's unit system, with the locale's decimal separator."""
    if not isinstance(value, float):
        return figure_words(value) if isinstance(value, str) else value_text(value, figure.unit)
    number, space, rest = value_text(value, figure.unit, figure.decimals, figure.name).partition(
        " "
    )
    return number.replace(".", decimal_point()) + space + rest
