"""Long calculations say how far they are, and the window may cancel them."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text

# Each takes the work's title and the share done, or None at its end. False cancels the work.
watchers: list[Callable[[Text, float | None], bool]] = []


@contextmanager
def progress(title: Text, parameter: str) -> Iterator[Callable[[float], None]]:
    """Gives the function to call with the share done. A cancel is a DesignError on `parameter`."""

    def report(share: float) -> None:
        if not all(watcher(title, share) for watcher in watchers):
            text = Text("{title} was cancelled. Change an input, or recompute, to run it again.")
            raise DesignError("cancelled", parameter, text.using(title=title))

    try:
        yield report
    finally:
        for watcher in watchers:
            watcher(title, None)
