"""conda-forge's builds of FreeCAD, from which FreeCAD's own downloads are put together."""

from __future__ import annotations

import shutil
import sys
from pathlib import Path

from support import CACHE, run_quietly

BUILDS = {"1.0": "freecad=1.0.0", "1.1": "freecad=1.1.3", "dev": "freecad=2026.09.16"}
_INSTALLERS = ("micromamba", "mamba", "conda")


def folder_with_freecad(version: str) -> Path:
    """The folder of that build's programs, fetched on first use."""
    prefix = CACHE / BUILDS[version].replace("=", "-")
    finished = prefix / ".finished"
    if not finished.exists():
        installer = next(filter(shutil.which, _INSTALLERS), None)
        if installer is None:
            sys.exit(
                f"Fetching FreeCAD {version} needs one of: {', '.join(_INSTALLERS)}. Install one, "
                "or leave out --freecad and set FREECAD to a FreeCAD that you have."
            )
        print(f"Installing conda-forge's FreeCAD {version} in {prefix} (about 4 GB).", flush=True)
        shutil.rmtree(prefix, ignore_errors=True)
        channel = ("--override-channels", "--channel", "conda-forge")
        # FreeCAD's downloads all hold these, though some of its packages do not ask for them.
        packages = (BUILDS[version], "matplotlib-base", "defusedxml")
        run_quietly([installer, "create", "--yes", "--prefix", str(prefix), *channel, *packages])
        finished.touch()
    return prefix / ("Library/bin" if sys.platform == "win32" else "bin")
