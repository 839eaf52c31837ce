"""A step of a calculation as it is written: the formula, the same with numbers, the result."""

from __future__ import annotations

import ast
import math
from collections.abc import Callable
from dataclasses import dataclass
from html import escape

from GearToolsWB.core.model.units import (
    DEGREE,
    INCH,
    METRIC,
    MICROMETER,
    MILLIMETER,
    Shown,
    in_inches,
    shown_in,
    shown_unit,
)
from GearToolsWB.sheets.notation import symbol_html, trimmed, with_unit
from GearToolsWB.sheets.working.evaluation import Number, Working, path_of

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_OPERATORS = {
    ast.Add: (" + ", _SUM), ast.Sub: (" − ", _SUM), ast.Mult: ("·", _PRODUCT),
    ast.Div: (" / ", _PRODUCT),
}  # fmt: skip
_BRACKETS = {
    "sqrt": ("√(", ")"),
    "abs": ("|", "|"),
    "angle": ("", DEGREE),
    "product": ("Π(", ")"),
    "iso_round": ("round(", ")"),
}
_ROUNDINGS = {"round_up": ("⌈", "⌉"), "round_down": ("⌊", "⌋"), "round_to": ("round(", ")")}
_GIVE_ANGLES = ("asin", "acos", "atan", "arcinv")
_LONGEST_LIST = 12
Written = tuple[str, int]


def _number(value: float) -> str:
    """Seven digits, so that a pocket calculator comes to the same result."""
    digits = 6 - math.floor(math.log10(abs(value))) if value else 0
    return trimmed(value, min(max(digits, 0), 9)).replace("-", "−")


def _within(written: Written, rank: int) -> str:
    return written[0] if written[1] >= rank else f"({written[0]})"


def _write(node: ast.expr, name: Callable[[str], Written]) -> Written:
    """The text, and how tightly it binds."""
    if path := path_of(node):
        return ("π", _ATOM) if path == "pi" else name(path)
    if isinstance(node, ast.UnaryOp):
        return "−" + _within(_write(node.operand, name), _PRODUCT), _SUM
    if isinstance(node, ast.BinOp):
        left, right = _write(node.left, name), _write(node.right, name)
        if isinstance(node.op, ast.Pow):
            raised = {"2": "²", "3": "³"}.get(right[0], "^" + _within(right, _ATOM))
            return _within(left, _ATOM) + raised, _POWER
        sign, rank = _OPERATORS[type(node.op)]
        # a / b·c would read as a / (b·c).
        divided = isinstance(node.op, ast.Mult) and isinstance(getattr(node.left, "op", 0), ast.Div)
        return _within(left, rank + divided) + sign + _within(right, rank + 1), rank
    if not isinstance(node, ast.Call):
        return _number(ast.literal_eval(node)), _ATOM
    function, arguments = path_of(node.func) or "", [_write(one, name) for one in node.args]
    if function in _ROUNDINGS:
        (first, last), (value, step) = _ROUNDINGS[function], arguments
        if step[0] == "1":
            return first + value[0] + last, _ATOM
        return f"{first}{_within(value, _POWER)} / {step[0]}{last}·{step[0]}", _PRODUCT
    first, last = _BRACKETS.get(function, (f"{function}(", ")"))
    return first + "; ".join(text for text, _ in arguments) + last, _ATOM


@dataclass(frozen=True)
class Step:
    """One of a formula's terms, or the formula itself."""

    symbol: str
    formula: str
    # As `formula`, with subscripts.
    markup: str
    numbers: str
    result: str

    def _joined(self, symbol: str, formula: str, plain: Callable[[str], str]) -> str:
        same = self.result.split()[0] == self.numbers
        parts = symbol, formula, plain("" if same else self.numbers), plain(self.result)
        return " = ".join(dict.fromkeys(filter(None, parts)))

    @property
    def text(self) -> str:
        return self._joined(self.symbol, self.formula, str)

    @property
    def html(self) -> str:
        return self._joined(symbol_html(self.symbol), self.markup, escape)


def _plain_unit(unit: str, name: str) -> Shown:
    """Formulas take no micrometers."""
    return shown_unit(MILLIMETER if unit == MICROMETER else unit, name)


def _in_shown_units(working: Working, value: float, unit: str, name: str) -> bool:
    """False for a formula whose constants hold for millimeters only."""
    try:
        result = working.results(_scaled(working, unit))[1]
    except (ArithmeticError, ValueError):
        return False
    return math.isclose(result, value * _plain_unit(unit, name).factor, rel_tol=1e-6, abs_tol=1e-7)


def _scaled(working: Working, own_unit: str) -> dict[str, Number]:
    """Every length in the units shown, modules too. An undeclared member has the result's unit."""
    scaled: dict[str, Number] = {}
    for path, (_, value, unit, _) in working.quantities.items():
        factor = _plain_unit(own_unit if unit is None else unit, "").factor
        if isinstance(value, (tuple, list)):
            scaled[path] = tuple(one * factor for one in value)
        else:
            scaled[path] = value * factor
    return scaled


def steps_of(working: Working, symbol: str, value: float, unit: str, name: str) -> list[Step]:
    """`value` is the design's own, in plain units."""
    quantities = working.quantities
    converts = in_inches() and _in_shown_units(working, value, unit, name)
    with shown_in(None if converts else METRIC):
        values, shown = working.results(_scaled(working, unit))[0], _plain_unit(unit, name)
    angles = {path for path, one in quantities.items() if one.unit == DEGREE}
    angles |= {
        path
        for path, term in working.terms.items()
        if isinstance(term, ast.Call) and path_of(term.func) in _GIVE_ANGLES
    }

    def symbol_of(path: str) -> str:
        return quantities[path].symbol if path in quantities else path

    def number_of(path: str) -> Written:
        found = values[path]
        if isinstance(found, tuple):
            return "; ".join(map(_number, found)) if len(found) <= _LONGEST_LIST else "…", _ATOM
        if converts and "module" in path:
            return f"({_number(found * INCH)} / {INCH})", _ATOM
        return _number(found) + DEGREE * (path in angles), _ATOM if found >= 0 else _SUM

    def step(symbol: str, node: ast.expr, result: str) -> Step:
        formula, markup = (
            _write(node, lambda path: (mark(symbol_of(path)), _ATOM))[0]  # noqa: B023
            for mark in (str, symbol_html)
        )
        return Step(symbol, formula, markup, _write(node, number_of)[0], result)

    result = with_unit(_number(value * shown.factor), shown)
    terms = [step(path, term, number_of(path)[0]) for path, term in working.terms.items()]
    named = [
        Step(path, "", "", "", f"{number_of(path)[0]}: {one.meaning.translated()}")
        for path, one in quantities.items()
        if one.meaning
    ]
    return [*named, *terms, step(symbol, working.expression, result)]
