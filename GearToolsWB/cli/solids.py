"""Have FreeCAD build the solids, in a process of its own."""

from __future__ import annotations

import json
import shutil
import subprocess
import tempfile
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from GearToolsWB.cli.chains import Part
from GearToolsWB.cli.installation import Installation, find_freecad, private_environment
from GearToolsWB.core.model.resources import PACKAGE, RESOURCES
from GearToolsWB.core.model.text import Text

_SECONDS = 900
# A sandbox keeps its own user folder, so the package is put on the path here.
_START = """import sys
sys.path.insert(0, {code!a})
from GearToolsWB.cli.builder import build
build({folder!a})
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
            "member": part.pair
            and [parts.index(part.pair), part.pair.kind.companions.index(part.role)],
        }
        for part in parts
    ]
    wanted = {f"{parts.index(part)}.step": path for part, path in steps.items()}
    wanted |= {"model.FCStd": document} if document else {}
    freecad = find_freecad()
    if freecad.sandbox:
        freecad.sandbox.mkdir(parents=True, exist_ok=True)
    with tempfile.TemporaryDirectory(prefix="geartools-", dir=freecad.sandbox) as name:
        folder = Path(name)
        (folder / "jobs.json").write_text(json.dumps(jobs), encoding="utf-8")
        said = _run_freecad(freecad, folder)
        answer = folder / "answer.txt"
        fault = answer.read_text(encoding="utf-8") if answer.exists() else said[-600:] or "?"
        if fault:
            text = Text("FreeCAD could not build this: {reason}", reason=fault)
            raise BuildError(text.translated())
        for made, path in wanted.items():
            shutil.copyfile(folder / made, path)


def _run_freecad(freecad: Installation, folder: Path) -> str:
    # Only the package goes in: pip's numpy beside it need not suit FreeCAD's Python.
    add_on = folder / "Mod" / "GearTools"
    add_on.mkdir(parents=True)
    package = add_on / PACKAGE.name
    # A sandbox cannot follow a link out of its folder; Windows grants links only in developer mode.
    if not freecad.sandbox:
        with suppress(OSError):
            package.symlink_to(PACKAGE, target_is_directory=True)
    if not package.exists():
        shutil.copytree(PACKAGE, package)
        shutil.copytree(RESOURCES, package / "resources", dirs_exist_ok=True)
    start = folder / "start.py"
    start.write_text(_START.format(code=str(add_on), folder=str(folder)), encoding="ascii")
    try:
        finished = subprocess.run(
            [*freecad.console, str(start)],
            # A sandbox's launcher needs the real home.
            env=None if freecad.sandbox else private_environment(folder, None),
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_SECONDS,
        )
    except (OSError, subprocess.TimeoutExpired) as error:
        return str(error)
    return (finished.stdout + finished.stderr).decode(errors="replace").strip()
