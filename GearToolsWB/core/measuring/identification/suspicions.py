"""Read what the user takes a gear for, such as "26 DP", "module 1.3, 20°" or "CP 1/4 in"."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH

MODULE, DIAMETRAL, CIRCULAR = "module", "diametral_pitch", "circular_pitch"
_NUMBER = r"\d{1,3}(?:\.\d{1,5})?|\.\d{1,5}"
_FRACTION = rf"(?:\d )?\d{{1,2}}/[1-9]\d?|{_NUMBER}"
_LONGEST = 80


class Size(NamedTuple):
    """A tooth size, as a wheel's keyword states it."""

    keyword: str
    value: float

    @property
    def module(self) -> float:
        if self.keyword == DIAMETRAL:
            return INCH / self.value
        return self.value / (math.pi if self.keyword == CIRCULAR else 1)


class Suspicion(NamedTuple):
    """What is not named is None or False."""

    size: Size | None = None
    pressure_angle: float | None = None
    depth_pitch: float | None = None
    spline: bool = False
    transverse: bool = False


def _amount(text: str) -> float:
    if "/" not in text:
        return float(text)
    *whole, above, below = map(int, re.split("[ /]", text))
    return sum(whole) + above / below


def read_suspicion(written: str) -> Suspicion:
    text = " ".join(re.sub(r"(?<=\d),(?=\d)", ".", written[:_LONGEST].lower()).split())

    def taken(pattern: str) -> list[str]:
        nonlocal text
        found = re.search(pattern, text)
        text = text.replace(found[0], " ; ", 1) if found else text
        return [group for group in found.groups() if group] if found else []

    def by(word: str, number: str = _NUMBER) -> list[str]:
        return taken(rf"(?<![a-z])(?:{word}) ?=? ?({number})(?![\d/.])") or taken(
            rf"({number}) ?(?:{word})(?![a-z])"
        )

    angle = taken(rf"({_NUMBER}) ?(?:°|º|degrees|deg)(?: ?pa)?") or by("pa")
    spline, transverse = taken("(splines?|шліц\\w*)"), taken(r"(transverse|торц\w*)")
    size, depth, metric = None, None, taken("(mm|мм)")
    inch = taken(r'(inch(?:es)?|in(?![a-z])|")')
    text = re.sub(r"(?<=\d) +; +(?=c)", " ", text)
    if found := by("circular pitch|cp", _FRACTION):
        pitch = _amount(found[0])
        size = Size(CIRCULAR, round(pitch * (INCH if inch or (not metric and pitch < 2) else 1), 6))
    elif found := taken(rf"({_NUMBER}) ?/ ?({_NUMBER})"):
        size, depth = Size(DIAMETRAL, float(found[0])), float(found[1])
    elif found := by("diametral pitch|dp"):
        size = Size(DIAMETRAL, float(found[0]))
    elif found := by("mt"):
        size, transverse = Size(MODULE, float(found[0])), found
    elif found := by("module|mod|mn|m|модуль|м"):
        size = Size(MODULE, float(found[0]))
    is_spline = bool(spline or (size and depth == 2 * size.value))
    result = Suspicion(
        size,
        float(angle[0]) if angle else None,
        None if is_spline else depth,
        is_spline,
        bool(transverse),
    )
    sound = not size or (size.value and 0.1 <= size.module <= 100)
    sound = sound and (
        not size or not result.depth_pitch or 1 < result.depth_pitch / size.value < 2
    )
    left = re.sub(r"stub|helical|dp|[ ,;]", "", text)
    if left or not sound or len(written) > _LONGEST or (angle and not 10 <= float(angle[0]) <= 45):
        message = Text(
            "Write a size, an angle or both, like 26 DP, module 1.3 20°, CP 1/4 in, 6/8, mt 3 or "
            "spline; not {given!r}."
        )
        raise DesignError("bad-input", "suspect", message.using(given=written[:40]))
    return result
