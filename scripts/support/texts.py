"""Every English text that a user can see, read from the declarations and the source."""

from __future__ import annotations

import ast
import pkgutil
import string
from collections.abc import Iterator
from importlib import import_module
from pathlib import Path
from typing import Any

import GearToolsWB
from GearToolsWB.core.model.design import Design, Figure, figures_of
from GearToolsWB.core.model.parameters import Parameter, Spec, parameters_of
from GearToolsWB.core.model.resources import PACKAGE
from GearToolsWB.core.model.units import INCH_UNITS
from GearToolsWB.core.tools.shaper import limits
from GearToolsWB.objects.kinds import all_kinds
from GearToolsWB.objects.properties import tooltip

# A function or class -> the places of its arguments that are texts for users.
_TAKERS = {"Text": (0,), "translate": (0,), "View": (0,)}


def all_texts() -> list[str]:
    """Related texts stand together, which helps a translator."""
    modules = _modules()
    found = [*_of_kinds(), *_of_classes(modules)]
    # Values of figures that are looked up in a table, where the source does not show them.
    found += limits.NAMES
    found += [unit.name for unit in INCH_UNITS.values()]
    found += [text for words in command_texts().values() for text in words]
    for path in sorted(PACKAGE.rglob("*.py")):
        found += _of_source(path, modules.get(path))
    # Symbols such as ° and % are the same in every language.
    return [text for text in dict.fromkeys(found) if _has_words(text)]


def property_texts() -> dict[str, str]:
    """What FreeCAD's property editor shows -> the text within it that is to be translated."""
    texts = {}
    for kind in all_kinds().values():
        texts |= {link.help: link.help for link in kind.links}
        for declared in (*kind.parameters.values(), *kind.figures.values()):
            texts |= {tooltip(declared): declared.help, declared.group: declared.group}
    return texts


def command_texts() -> dict[str, list[str]]:
    """Each command's name -> its title and its help."""
    texts = {kind.name: [kind.title, kind.help] for kind in all_kinds().values()}
    for path in sorted((PACKAGE / "gui" / "commands").glob("*.py")):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "").endswith("Command"):
                words = [text for one in node.args[:3] for text in _values(one, {})]
                texts |= {words[0]: words[1:]} if len(words) == 3 else {}
    return {f"GearTools_{key}": words for key, words in texts.items()}


def _has_words(text: str) -> bool:
    return any(
        letter.isalpha() for literal, *_ in string.Formatter().parse(text) for letter in literal
    )


def _modules() -> dict[Path, Any]:
    """All but those that need FreeCAD's window."""
    names = (one.name for one in pkgutil.walk_packages(GearToolsWB.__path__, "GearToolsWB.", id))
    left_out = ("GearToolsWB.gui", "GearToolsWB.__main__")
    modules = (import_module(name) for name in names if not name.startswith(left_out))
    return {Path(module.__file__).resolve(): module for module in modules}


def _of_kinds() -> Iterator[str]:
    for kind in all_kinds().values():
        yield from (kind.title, kind.help)
        yield from (role.replace("_", " ").capitalize() for role in kind.companions)
        for item in (*kind.links, *kind.actions):
            yield from (item.label, item.help)
        for declared in (*kind.parameters.values(), *kind.figures.values()):
            yield from _of_declaration(declared)
        yield from (view.title for view in kind.views)


def _of_declaration(declared: Parameter | Figure) -> list[str]:
    choices = [
        *getattr(declared, "choices", ()),
        *dict(getattr(declared, "named_values", ())).values(),
    ]
    return [declared.group, declared.label, declared.help, declared.unit, *choices]


def _of_classes(modules: dict[Path, Any]) -> Iterator[str]:
    """Declarations that belong to no kind."""
    for module in modules.values():
        for value in vars(module).values():
            found: list[Any] = [value] if isinstance(value, Parameter) else []
            if isinstance(value, type) and issubclass(value, Spec):
                found += parameters_of(value).values()
            elif isinstance(value, type) and issubclass(value, Design):
                found += figures_of(value).values()
            for declared in found:
                yield from _of_declaration(declared)


def _of_source(path: Path, module: Any) -> Iterator[str]:
    source = path.read_text(encoding="utf-8")
    if not any(f"{name}(" in source for name in (*_TAKERS, "figure")):
        return
    tree = ast.parse(source)
    constants = dict(vars(module)) if module else {}
    for node in tree.body:
        if isinstance(node, ast.Assign) and isinstance(node.value, ast.Constant):
            constants[getattr(node.targets[0], "id", "")] = node.value.value
    found = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Call):
            name = getattr(node.func, "id", "")
            places = _TAKERS.get(name, ())
            found += [node.args[place] for place in places if place < len(node.args)]
        elif isinstance(node, ast.FunctionDef) and _is_worded_figure(node):
            found += [one.value for one in ast.walk(node) if isinstance(one, ast.Return)]
    for node in sorted(filter(None, found), key=lambda node: (node.lineno, node.col_offset)):
        yield from _values(node, constants)


def _is_worded_figure(node: ast.FunctionDef) -> bool:
    declared = any(ast.unparse(one).startswith("figure(") for one in node.decorator_list)
    return declared and ast.unparse(node.returns).startswith("str")


def _values(node: ast.expr, constants: dict[str, Any]) -> list[str]:
    """The texts that an expression can be: a literal, a constant, either of two, one of a table."""
    if isinstance(node, ast.IfExp):
        return _values(node.body, constants) + _values(node.orelse, constants)
    if isinstance(node, ast.Subscript):
        table = constants.get(getattr(node.value, "id", ""))
        values = list(table.values() if isinstance(table, dict) else table if table else ())
    else:
        values = [
            constants.get(node.id) if isinstance(node, ast.Name) else getattr(node, "value", 0)
        ]
    return [value for value in values if isinstance(value, str)]
