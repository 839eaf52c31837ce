"""The reference pages, one for each kind of object."""

from __future__ import annotations

from pathlib import Path

from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.objects.kind import Kind
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.properties import property_name
from GearToolsWB.sheets.notation import symbol_html
from scripts.support.public_names import update_snapshot

FOLDER = Path(__file__).parents[2] / "docs" / "reference"


def _table(headings: list[str], rows: list[list[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    cells = ([cell.replace("*", r"\*").replace("|", r"\|") for cell in line] for line in lines)
    return "\n".join(f"| {' | '.join(line)} |" for line in cells)


def _allowed(parameter: Parameter) -> str:
    if parameter.choices:
        return ", ".join(f"`{choice}`" for choice in parameter.choices)
    if parameter.type in (int, float):
        return f"{parameter.limits[0]:g} to {parameter.limits[1]:g} {parameter.unit}".strip()
    return "true, false" if parameter.type is bool else "text"


def _default(parameter: Parameter) -> str:
    if parameter.automatic:
        return "automatic"
    value = parameter.default
    return f"{value:g}" if isinstance(value, float) else str(value).lower()


def page(kind: Kind) -> str:
    steps = kind.design.input_steps
    has_steps = bool(steps) or any(figure.step for figure in kind.figures.values())
    inputs = [
        [f"`{link.name}`", "", " or ".join(link.kinds), "" if link.required else "none", link.help]
        + [""] * has_steps
        for link in kind.links
        if link.chosen
    ] + [
        [
            f"`{name}`",
            symbol_html(one.symbol),
            _allowed(one),
            _default(one),
            f"{one.label}. {one.help}",
        ]
        + [str(steps.get(name, ""))] * has_steps
        for name, one in kind.parameters.items()
    ]
    outputs = [
        [f"`{property_name(name)}`", symbol_html(one.symbol), one.unit, f"{one.label}. {one.help}"]
        + [str(one.step or "")] * has_steps
        for name, one in kind.figures.items()
    ]
    step = ["Step"] * has_steps
    return (
        f"# {kind.title}: `make_{kind.keyword}`\n\n"
        f"{kind.help}. `scripts/reference` writes this page.\n\n## Inputs\n\n"
        f"{_table(['Keyword', 'Symbol', 'Allowed', 'Default', 'Meaning', *step], inputs)}\n\n"
        f"## Outputs\n\n{_table(['Property', 'Symbol', 'Unit', 'Meaning', *step], outputs)}\n"
    )


def pages() -> dict[Path, str]:
    return {FOLDER / f"{kind.keyword}.md": page(kind) for kind in all_kinds().values()}


if __name__ == "__main__":
    for path, text in pages().items():
        path.write_text(text, encoding="utf-8")
    update_snapshot()
