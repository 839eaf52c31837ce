"""What a design has to say about itself, as data."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.text import Text

ERROR = "error"
WARNING = "warning"
NOTE = "note"
LEVELS = (ERROR, WARNING, NOTE)
# The code of an input that was given and does not apply.
UNUSED = "unused"
# A value solved to lie on its limit must not fail by a rounding error.
_SLACK = 1e-9


@dataclass(frozen=True)
class Finding:
    """`parameter` is the keyword of the input to change; it may belong to a linked design."""

    level: str
    code: str
    parameter: str
    text: Text
    value: float | None = None
    limit: float | None = None

    def __str__(self) -> str:
        return f"{self.level}: {self.code}: {self.text} [{self.parameter}]"


def note(code: str, parameter: str, text: Text) -> Finding:
    return Finding(NOTE, code, parameter, text)


def warning(code: str, parameter: str, text: Text) -> Finding:
    return Finding(WARNING, code, parameter, text)


@dataclass(frozen=True)
class Check:
    """A value against its limits. `advice` may use {value} and {limit}."""

    label: Text
    value: float
    unit: str
    code: str
    parameter: str
    advice: Text
    at_least: float | None = None
    at_most: float | None = None
    level: str = WARNING

    @property
    def broken_limit(self) -> float | None:
        if self.at_least is not None and not self.value >= self.at_least - _SLACK:
            return self.at_least
        if self.at_most is not None and not self.value <= self.at_most + _SLACK:
            return self.at_most
        return None

    @property
    def finding(self) -> Finding | None:
        limit = self.broken_limit
        if limit is None:
            return None
        text = self.advice.using(value=self.value, limit=limit)
        return Finding(self.level, self.code, self.parameter, text, self.value, limit)


class DesignError(ValueError):
    """The input describes something that cannot exist."""

    def __init__(self, code: str, parameter: str, text: Text) -> None:
        super().__init__(f"{parameter}: {text}")
        self.finding = Finding(ERROR, code, parameter, text)
        self.parameter = parameter

    def __reduce__(self) -> tuple[object, ...]:
        return DesignError, (self.finding.code, self.parameter, self.finding.text)


class NoConvergence(ArithmeticError):
    """A solver has not met its tolerance. Its argument is the residual."""
