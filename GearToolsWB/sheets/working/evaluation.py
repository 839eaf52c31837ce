"""A declared formula as it holds for one design."""

from __future__ import annotations

import ast
import math
import statistics
from collections.abc import Callable, Mapping
from typing import NamedTuple, Union, cast

from GearToolsWB.core.geometry import degrees, rounding
from GearToolsWB.core.model.design import Design, Figure, declaration_of, figures_of
from GearToolsWB.core.model.formulas import Formula
from GearToolsWB.core.model.parameters import Parameter, Spec, parameters_of
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.standards.iso1328 import rounded_tolerance

Number = Union[float, tuple[float, ...]]
# What a formula names in place of a calculation.
SOURCES = {
    "TABLE": Text("From a table."),
    "SEARCH": Text("Found by a search, not by a formula."),
    "TRACE": Text("Measured on the computed outline."),
    "RULE": Text("Chosen by a rule of thumb."),
    "MATE": Text("Fitted to the mate."),
    "READINGS": Text("From the readings."),
    "TEETH": Text("From the table of teeth."),
}
FUNCTIONS: dict[str, Callable[..., float]] = {
    **{name: getattr(degrees, name) for name in ("sin", "cos", "tan", "asin", "acos", "atan")},
    **{name: getattr(rounding, name) for name in ("round_up", "round_down", "round_to")},
    "inv": degrees.involute,
    "arcinv": degrees.inverse_involute,
    "angle": float,
    "iso_round": rounded_tolerance,
    "sqrt": math.sqrt,
    "abs": abs,
    "min": min,
    "max": max,
    "mean": statistics.fmean,
    "product": math.prod,
}


class Quantity(NamedTuple):
    symbol: str
    value: Number
    # None for a member that is neither input nor figure.
    unit: str | None
    meaning: Text | None = None


def path_of(node: ast.AST) -> str | None:
    """Of a name, or of a name with attributes."""
    if isinstance(node, ast.Attribute):
        start = path_of(node.value)
        return start and f"{start}.{node.attr}"
    return node.id if isinstance(node, ast.Name) else None


class _Lookups(ast.NodeTransformer):
    def visit(self, node: ast.AST) -> ast.AST:
        path = path_of(node)
        if path is None or path in FUNCTIONS:
            return self.generic_visit(node)
        return ast.Call(ast.Name("_", ast.Load()), [ast.Constant(path)], [])


def _evaluate(node: ast.expr, look_up: Callable[[str], object]) -> float:
    own = _Lookups().visit(ast.parse(ast.unparse(node), mode="eval"))
    names = {**FUNCTIONS, "_": lambda path: math.pi if path == "pi" else look_up(path)}
    return eval(ast.unparse(own), names)


def _is_one(node: ast.AST) -> bool:
    return isinstance(node, ast.Constant) and node.value == 1


def _unsigned(node: ast.expr) -> tuple[ast.expr, bool]:
    """Without its minus, and whether it had one."""
    if isinstance(node, ast.UnaryOp) and isinstance(node.op, ast.USub):
        inner, negative = _unsigned(node.operand)
        return inner, not negative
    return node, False


def _signed(node: ast.expr, negative: bool) -> ast.expr:
    return ast.UnaryOp(ast.USub(), node) if negative else node


def _declarations(design: Design) -> Mapping[str, Parameter | Figure]:
    """With the inputs that this kind has fixed, such as an arched wheel's helix angle."""
    specs = [base for base in type(design.spec).__mro__ if issubclass(base, Spec)]
    found: dict[str, Parameter | Figure] = {}
    for spec in reversed(specs):
        found.update(parameters_of(spec))
    return {**found, **figures_of(type(design))}


class Working(ast.NodeTransformer):
    """A formula as it holds for one design: its branches taken, and its signs settled."""

    def __init__(self, design: Design, declared: Formula) -> None:
        self._design, self._declared = design, declared
        self.quantities: dict[str, Quantity] = {}
        # In the order in which they are worked out.
        self.terms: dict[str, ast.expr] = {}
        self.expression = self._settled(declared.expression)
        self.source = SOURCES.get(path_of(self.expression) or "")

    def _settled(self, expression: str) -> ast.expr:
        return self.visit(ast.parse(expression, mode="eval").body)

    def _find(self, path: str) -> tuple[object, Parameter | Figure | None]:
        """The value, and its declaration if it has one."""
        found: object = self._design
        first, declared = path.partition(".")[0], None
        if not (hasattr(found, first) or first in _declarations(self._design)):
            path = f"wheel.{path}"
        for name in path.split("."):
            owner, declared = found, None
            if isinstance(owner, Design):
                declared = _declarations(owner).get(name)
                if name in owner.inputs:
                    found = owner.inputs[name]
                    continue
                owner = owner.spec if declared and not hasattr(owner, name) else owner
            found = getattr(owner, name)
        return found, declared

    def _quantity(self, path: str) -> Quantity | None:
        value, declared = self._find(path)
        if declared is None:
            return None
        marks = self._design.member_marks.items()
        mark = "".join(mark for member, mark in marks if path.startswith(member))
        symbol = declared.symbol.removesuffix(mark) + mark
        return Quantity(symbol or declared.label, cast(Number, value), declared.unit)

    def _value(self, path: str) -> object:
        term = self._declared.terms.get(path)
        if isinstance(term, str):
            return _evaluate(ast.parse(term, mode="eval").body, self._value)
        return self._find(term[0] if term else path)[0]

    def visit_IfExp(self, node: ast.IfExp) -> ast.AST:
        holds = _evaluate(node.test, self._value)
        return self.visit(node.body if holds else node.orelse)

    def visit_Name(self, node: ast.Name | ast.Attribute) -> ast.expr:
        path = path_of(node) or ""
        if path in (*FUNCTIONS, *SOURCES, *self.terms, *self.quantities, "pi"):
            return node
        if (term := self._declared.terms.get(path)) is not None:
            if isinstance(term, str):
                self.terms[path] = self._settled(term)
            else:
                value = cast(Number, self._find(term[0])[0])
                self.quantities[path] = Quantity(path, value, None, term[1])
        elif quantity := self._quantity(path):
            self.quantities[path] = quantity
        else:
            return _signed(ast.Constant(1), {1: False, -1: True}[cast(int, self._find(path)[0])])
        return node

    visit_Attribute = visit_Name

    def visit_UnaryOp(self, node: ast.UnaryOp) -> ast.expr:
        self.generic_visit(node)
        return _signed(*_unsigned(node))

    def visit_BinOp(self, node: ast.BinOp) -> ast.expr:
        self.generic_visit(node)
        (left, first), (right, second) = _unsigned(node.left), _unsigned(node.right)
        if isinstance(node.op, ast.Mult):
            whole = left if _is_one(right) else ast.BinOp(left, node.op, right)
            return _signed(right if _is_one(left) else whole, first != second)
        if isinstance(node.op, ast.Div):
            return _signed(ast.BinOp(left, node.op, right), first != second)
        if isinstance(node.op, (ast.Add, ast.Sub)):
            adds = isinstance(node.op, ast.Add) != second
            return ast.BinOp(node.left, ast.Add() if adds else ast.Sub(), right)
        return node

    def results(self, given: Mapping[str, Number]) -> tuple[dict[str, Number], float]:
        """From a value for each quantity: those with the terms' own, and the result."""
        values = dict(given)
        for symbol, term in self.terms.items():
            values[symbol] = _evaluate(term, values.__getitem__)
        return values, _evaluate(self.expression, values.__getitem__)


def working_of(design: Design, name: str) -> Working | None:
    """Of a figure, or of an input that the design works out."""
    method = getattr(declaration_of(design, name), "func", None)
    declared = getattr(method, "formula", design.input_formulas.get(name))
    return Working(design, declared) if declared else None
