"""Where the window, if there is one, asks to dress each new or restored object."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

presenters: list[Callable[[Any], None]] = []


def present(feature: Any) -> None:
    for presenter in presenters:
        presenter(feature)
