"""One module for each kind of object. Each defines `KIND` and `make_<the module's name>`."""

from __future__ import annotations

import pkgutil
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from GearToolsWB.objects.kind import Kind


@cache
def all_kinds() -> dict[str, Kind]:
    """By name, in the order of the toolbar."""
    modules = (
        import_module(f"{__name__}.{found.name}") for found in pkgutil.iter_modules(__path__)
    )
    kinds = sorted((module.KIND for module in modules), key=lambda kind: kind.order)
    return {kind.name: kind for kind in kinds}
