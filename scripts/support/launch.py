"""Run a Python script inside a chosen FreeCAD, with a throwaway user folder."""

from __future__ import annotations

import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import IO

from GearToolsWB.cli.installation import (
    FreeCADMissingError,
    Installation,
    find_freecad,
    private_environment,
)
from support import ROOT, conda, debian

VERSIONS = (debian.VERSION, *conda.BUILDS)
_PRINT_VERSION = "import FreeCAD\nprint('version=' + '.'.join(FreeCAD.Version()[:2]), flush=True)"
_VIRTUAL_SCREEN = ("xvfb-run", "--auto-servernum", "--server-args=-screen 0 1366x768x24 -dpi 96")


@dataclass(frozen=True)
class FreeCAD:
    version: str
    installation: Installation

    def run(
        self,
        script: Path,
        arguments: Sequence[str] = (),
        *,
        window: bool = False,
        stay_open: bool = False,
        output: IO[str] | None = None,
    ) -> int:
        """Run `script` and return its exit code. A window is virtual unless it stays open."""
        command = list(self.installation.window if window else self.installation.console)
        if window and not stay_open and sys.platform == "linux":
            command = [*_VIRTUAL_SCREEN, *command]
        with tempfile.TemporaryDirectory(prefix="geartools-") as home:
            environment = private_environment(Path(home), ROOT)
            environment["LC_ALL"] = "C.UTF-8"
            environment["GEARTOOLS_JOB"] = json.dumps(
                {
                    "arguments": [str(script), *arguments],
                    "stay_open": stay_open,
                    "console": self.installation.console,
                    "window": self.installation.window,
                }
            )
            return subprocess.run(
                [*command, str(ROOT / "scripts/support/inside_freecad.py")],
                env=environment,
                stdin=subprocess.DEVNULL,
                stdout=output,
                stderr=output,
            ).returncode


def obtain(version: str | None = None, for_tests: bool = False) -> FreeCAD:
    """conda-forge's build of `version`; else the installed FreeCAD, or failing that Debian's."""
    if version in conda.BUILDS:
        freecad = FreeCAD(version, find_freecad(str(conda.folder_with_freecad(version))))
    else:
        installation = _installed()
        freecad = FreeCAD(_version_of(installation), installation)
        if version not in (None, freecad.version):
            sys.exit(f"FreeCAD {freecad.version} is installed. Set FREECAD to a FreeCAD {version}.")
    if for_tests and debian.available():
        debians = freecad.installation.console[0].startswith(("/usr/bin/", "/usr/lib/", "/bin/"))
        debian.install(debian.TEST_PACKAGES + debian.OWN_TEST_PACKAGES * debians)
    elif for_tests and sys.platform == "linux" and not shutil.which("xvfb-run"):
        sys.exit("The window tests need xvfb-run. Install Xvfb with your package manager.")
    return freecad


def _installed() -> Installation:
    try:
        return find_freecad()
    except FreeCADMissingError as error:
        if not debian.available() or os.environ.get("FREECAD"):
            sys.exit(str(error))
    print("FreeCAD was not found; Debian's will be installed.", flush=True)
    debian.install(debian.FREECAD_PACKAGES)
    return find_freecad()


def _version_of(installation: Installation) -> str:
    with tempfile.TemporaryDirectory(prefix="geartools-") as home:
        probe = Path(home, "probe.py")  # --version crashes Debian's 0.20
        probe.write_text(_PRINT_VERSION)
        answer = subprocess.run(
            [*installation.console, str(probe)],
            env=private_environment(Path(home), None),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
        )
    found = re.search(r"version=(\d+\.\d+)", answer.stdout)
    if not found:
        sys.exit(f"{installation.console[0]} does not start:\n{answer.stdout}{answer.stderr}")
    return found.group(1)
