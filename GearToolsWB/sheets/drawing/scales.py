"""The scales of ISO 5455, with the steps 2.5 and 4 of GOST 2.302 between them."""

from __future__ import annotations

import re

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text

_STEPS = [step * 10**power for power in range(4) for step in (1, 2, 2.5, 4, 5)]
# Largest first.
SCALES = sorted({*_STEPS, *(1 / step for step in _STEPS)}, reverse=True)
_NUMBER = r"(\d{1,4}(?:\.\d{1,3})?)"


def scale_for(size: float, room: float) -> float:
    """The largest scale at which `size` takes no more than `room` on paper."""
    return next((scale for scale in SCALES if size * scale <= room), SCALES[-1])


def scale_text(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def parse_scale(text: str) -> float:
    found = re.fullmatch(rf"{_NUMBER}[:/]{_NUMBER}", text.replace(",", ".").replace(" ", ""))
    if not found or not all(map(float, found.groups())):
        message = Text("Write the scale like 1:2 or 5:1, not {given!r}.", given=text[:20])
        raise DesignError("bad-input", "scale", message)
    return float(found[1]) / float(found[2])
