"""Every code that a finding can have, read from the source."""

from __future__ import annotations

import ast
import re
from collections.abc import Iterator
from importlib import import_module

from GearToolsWB.core.model.resources import PACKAGE
from GearToolsWB.core.tools.shaper.limits import NAMES
from GearToolsWB.objects.kinds import all_kinds

_CODE = re.compile(r"[a-z]+(-[a-z\d]+)*")


def finding_codes() -> set[str]:
    trees = {path: ast.parse(path.read_text(encoding="utf-8")) for path in PACKAGE.rglob("*.py")}
    places = {"DesignError": 0, "Finding": 1, "Check": 3}
    # Those that are put together, or looked up.
    codes = {*NAMES, "no-tool"}
    for kind in all_kinds().values():
        codes |= {f"missing-{link.name}" for link in kind.links if link.required}
    # The shared makers of findings come first, and then each module's own.
    for path in sorted(trees, key=lambda path: path.name != "findings.py"):
        own = {**places, **dict(_takers(trees[path]))}
        places = own if path.name == "findings.py" else places
        module = ".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts)
        codes.update(text for node in _stated(trees[path], own) for text in _texts(node, module))
    return set(filter(_CODE.fullmatch, codes))


def _takers(tree: ast.Module) -> Iterator[tuple[str, int]]:
    for node in tree.body:
        names = [one.arg for one in node.args.args] if isinstance(node, ast.FunctionDef) else []
        if "code" in names:
            yield node.name, names.index("code")


def _stated(tree: ast.Module, places: dict[str, int]) -> Iterator[ast.expr]:
    """What is passed as a code, and what stands beside a finding's text to be passed later."""
    for node in ast.walk(tree):
        if isinstance(node, ast.Call) and (name := getattr(node.func, "id", "")) in places:
            yield from node.args[places[name] :][:1]
        elif isinstance(node, ast.Tuple) and len(node.elts) > 1:
            first, second = node.elts[:2]
            for code, text in ((first, second), (second, first)):
                if isinstance(code, ast.Constant) and ast.unparse(text).startswith("Text("):
                    yield code


def _texts(node: ast.expr, module: str) -> list[str]:
    if isinstance(node, ast.IfExp):
        return _texts(node.body, module) + _texts(node.orelse, module)
    if isinstance(node, ast.Name) and node.id.isupper():
        return [getattr(import_module(module), node.id)]
    return [str(node.value)] if isinstance(node, ast.Constant) else []
