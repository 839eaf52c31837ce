"""Have FreeCAD build the solids, in a process of its own."""

from __future__ import annotations

import json
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from GearToolsWB.cli.chains import Part
from GearToolsWB.cli.installation import find_freecad, private_environment
from GearToolsWB.core.resources import PACKAGE, RESOURCES
from GearToolsWB.core.text import Text

_SECONDS = 900
_START = """import os
from GearToolsWB.cli.builder import build
build(os.environ["GEARTOOLS_FOLDER"])
"""


class BuildError(RuntimeError):
    """FreeCAD did not deliver."""


def build_solids(
    parts: Sequence[Part],
    steps: Mapping[Part, Path],
    document: Path | None,
    labels: Mapping[Part, str],
) -> None:
    """Write STEP files of some `parts`, and a document of all. A link comes before its user."""
    jobs = [
        {
            "maker": f"make_{part.kind.keyword}",
            "values": {**part.values, "label": labels.get(part) or None},
            "links": {name: parts.index(other) for name, other in part.links.items()},
            "step": part in steps,
        }
        for part in parts
    ]
    wanted = {f"{parts.index(part)}.step": path for part, path in steps.items()}
    wanted |= {"model.FCStd": document} if document else {}
    with tempfile.TemporaryDirectory(prefix="geartools-") as name:
        folder = Path(name)
        (folder / "jobs.json").write_text(json.dumps(jobs), encoding="utf-8")
        said = _run_freecad(folder)
        answer = folder / "answer.txt"
        fault = answer.read_text(encoding="utf-8") if answer.exists() else said[-600:] or "?"
        if fault:
            text = Text("FreeCAD could not build this: {reason}", reason=fault)
            raise BuildError(text.translated())
        for made, path in wanted.items():
            shutil.copyfile(folder / made, path)


def _run_freecad(folder: Path) -> str:
    # Only the package goes in: pip's numpy beside it need not suit FreeCAD's Python.
    add_on = folder / "Mod" / "GearTools"
    add_on.mkdir(parents=True)
    try:
        (add_on / PACKAGE.name).symlink_to(PACKAGE, target_is_directory=True)
    except OSError:  # Windows grants links only in developer mode
        shutil.copytree(PACKAGE, add_on / PACKAGE.name)
        shutil.copytree(RESOURCES, add_on / PACKAGE.name / "resources", dirs_exist_ok=True)
    (folder / "start.py").write_text(_START, encoding="utf-8")
    try:
        finished = subprocess.run(
            [*find_freecad().console, str(folder / "start.py")],
            env={**private_environment(folder, None), "GEARTOOLS_FOLDER": str(folder)},
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_SECONDS,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(error)
    return (finished.stdout + finished.stderr).decode(errors="replace").strip()
