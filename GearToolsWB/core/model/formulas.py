"""The formula that a report shows for a value, declared beside the code that computes it."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import TypeVar, Union

from GearToolsWB.core.model.text import Text

Method = TypeVar("Method")
# An expression, or a member that is neither input nor figure and what it means.
Term = Union[str, tuple[str, Text]]


@dataclass(frozen=True)
class Formula:
    """A Python expression over the design's inputs and figures; `wheel.teeth` follows a link.

    A name that a tool lacks is its wheel's. Of `a if condition else b` only the branch that holds
    is shown, and a condition may read any member. A member that is 1 or -1 becomes a sign. `terms`
    go by their symbols. TABLE, SEARCH, TRACE, RULE, MATE, READINGS and TEETH stand for values that
    no formula gives.
    """

    expression: str
    terms: Mapping[str, Term]

    def __call__(self, method: Method) -> Method:
        vars(method)["formula"] = self
        return method


def formula(expression: str, **terms: Term) -> Formula:
    """Put it under `@figure` or `@automatic`. Angles are in degrees, lengths in millimeters."""
    return Formula(expression, terms)
