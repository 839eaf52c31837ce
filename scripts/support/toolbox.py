"""The development tools, installed once into the user's cache."""

from __future__ import annotations

import hashlib
import os
import subprocess
import sys
from pathlib import Path

from support import CACHE, ROOT, debian

_REQUIREMENTS = [ROOT / "scripts" / f"requirements-{job}.txt" for job in ("lint", "test")]
_DIGEST = hashlib.sha256(b"".join(path.read_bytes() for path in _REQUIREMENTS)).hexdigest()[:10]
FOLDER = CACHE / f"tools-{sys.version_info[0]}.{sys.version_info[1]}-{_DIGEST}"
FOR_FREECAD = FOLDER / "for-freecad"


def tool(name: str) -> str:
    return str(FOLDER / ("Scripts" if os.name == "nt" else "bin") / name)


def install() -> None:
    finished = Path(FOLDER, "finished")
    if finished.exists():
        return
    print(f"Installing the development tools in {FOLDER}", flush=True)
    create = [sys.executable, "-m", "venv", "--clear", str(FOLDER)]
    if subprocess.run(create, capture_output=True).returncode:
        if debian.available():
            debian.install(["python3-venv"])
        subprocess.run(create, check=True)
    pip = [tool("python"), "-m", "pip", "install", "--quiet"]
    lint, test = map(str, _REQUIREMENTS)
    subprocess.run([*pip, "-r", lint, "-r", test], check=True)
    subprocess.run([*pip, "--target", str(FOR_FREECAD), "-r", test], check=True)
    finished.touch()
