"""Debian's packages."""

from __future__ import annotations

import os
import re
import shutil
import subprocess
from collections.abc import Sequence
from pathlib import Path

from support import run_quietly

# Debian 12's.
VERSION = "0.20"
FREECAD_PACKAGES = ("freecad", "libgl1-mesa-dri", "fonts-dejavu-core", "python3-matplotlib")
# For the tests in any FreeCAD; the last is a font with Chinese and Japanese letters.
TEST_PACKAGES = (
    "xvfb", "xauth", "libgl1-mesa-dri", "libglx-mesa0", "fonts-dejavu-core", "git", "poppler-utils",
    "fonts-wqy-microhei",
)  # fmt: skip
# For the tests in Debian's own FreeCAD.
OWN_TEST_PACKAGES = ("python3-git", "python3-pyside2.qttest")
_INSTALL = ("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "install", "-y", "-qq")


def available() -> bool:
    return shutil.which("apt-get") is not None


def missing(packages: Sequence[str]) -> list[str]:
    status = Path("/var/lib/dpkg/status").read_text(encoding="utf-8")
    present = set(re.findall(r"^Package: (\S+)\n(?:\w+: yes\n)*Status: .* installed", status, re.M))
    return [package for package in packages if package not in present]


def install(packages: Sequence[str]) -> None:
    """Install those of `packages` that are missing."""
    if wanted := missing(packages):
        print(f"Installing Debian packages: {' '.join(wanted)}", flush=True)
        as_root = [] if os.geteuid() == 0 else ["sudo", "--preserve-env"]
        subprocess.run([*as_root, "apt-get", "update", "-qq"], check=False, capture_output=True)
        run_quietly([*as_root, *_INSTALL, "--no-install-recommends", *wanted])
