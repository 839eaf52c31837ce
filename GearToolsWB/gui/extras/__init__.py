"""What a kind's panel has beyond its declarations, such as a button that writes a file.

A module named like the kind's own defines `extend(form)`, which adds widgets to `form.extras`
and buttons by `form.add_button`.
"""

from __future__ import annotations

from importlib import import_module
from importlib.util import find_spec
from typing import Any


def extend(form: Any) -> None:
    name = f"{__name__}.{form.kind.keyword}"
    if find_spec(name):
        import_module(name).extend(form)
