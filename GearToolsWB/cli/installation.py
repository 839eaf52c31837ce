"""Find an installed FreeCAD, and start it without touching the user's own settings."""

from __future__ import annotations

import glob
import os
import shutil
from dataclasses import dataclass
from pathlib import Path

from GearToolsWB.core.model.text import Text

HOW_TO_GET = Text(
    "FreeCAD was not found. Install it from https://www.freecad.org/downloads.php or with your "
    "package manager. If it is installed, set FREECAD to its executable."
)
_CONSOLE_NAMES = ("freecadcmd", "FreeCADCmd", "freecad.cmd", "FreeCADCmd.exe", "freecadcmd.exe")
_WINDOW_NAMES = ("freecad", "FreeCAD", "FreeCAD.exe", "freecad.exe")
_USUAL_PLACES = (
    "/usr/lib/freecad*/bin",
    "/usr/lib64/freecad/bin",
    "/opt/[Ff]ree[Cc][Aa][Dd]*/bin",
    "/opt/[Ff]ree[Cc][Aa][Dd]*/usr/bin",
    "/snap/bin",
    "/var/lib/snapd/snap/bin",
    "~/.local/share/flatpak/exports/bin/org.freecad*.FreeCAD",
    "/var/lib/flatpak/exports/bin/org.freecad*.FreeCAD",
    "/Applications/FreeCAD*.app/Contents/Resources/bin",
    "C:/Program Files/FreeCAD*/bin",
    "~/AppData/Local/Programs/FreeCAD*/bin",
)
_APP_IMAGE = "[Ff]ree[Cc][Aa][Dd]*.[Aa]pp[Ii]mage"
# Beside the folders on PATH.
_APP_IMAGE_FOLDERS = (
    "~/Applications", "~/AppImages", "~/.local/bin", "~/bin", "~/Downloads", "~/Desktop", "~",
    "/opt",
)  # fmt: skip
# FreeCAD 0.20 opens a Start page whose web view will not run as root.
_SETTINGS = """<?xml version="1.0" encoding="UTF-8"?>
<FCParameters><FCParamGroup Name="Root"><FCParamGroup Name="BaseApp">
<FCParamGroup Name="Preferences">
<FCParamGroup Name="General"><FCText Name="AutoloadModule">PartWorkbench</FCText></FCParamGroup>
<FCParamGroup Name="Mod"><FCParamGroup Name="Start">
<FCBool Name="ShowOnStartup" Value="0"/><FCBool Name="FirstStart2024" Value="0"/>
<FCBool Name="Migration2024Complete" Value="1"/>
</FCParamGroup></FCParamGroup>
</FCParamGroup></FCParamGroup></FCParamGroup></FCParameters>
"""


class FreeCADMissingError(RuntimeError):
    """No FreeCAD could be found."""


@dataclass(frozen=True)
class Installation:
    """The commands that start one FreeCAD, without and with its window."""

    console: tuple[str, ...]
    window: tuple[str, ...]

    @property
    def sandbox(self) -> Path | None:
        """For a Snap or a Flatpak, which has a /tmp of its own: a folder that both sides see."""
        program = Path(self.console[0])
        if program.parent.parts[-2:] == ("snap", "bin"):
            return Path.home() / "snap" / program.name.partition(".")[0] / "common"
        if program.name.startswith("org.freecad"):
            return Path.home() / ".var" / "app" / program.name / "cache"
        return None


def find_freecad(named: str | None = None) -> Installation:
    """The FreeCAD `named` here or by FREECAD, else the one on PATH, else one in a usual place."""
    named = named or os.environ.get("FREECAD")
    if named:
        found = _installation_at(Path(shutil.which(named) or named))
        if found is None:
            text = Text(
                "FREECAD is set to {path}, but there is no FreeCAD there. Correct it, or install "
                "FreeCAD from https://www.freecad.org/downloads.php"
            )
            raise FreeCADMissingError(text.using(path=named).translated())
        return found
    places = [shutil.which(name) for name in _CONSOLE_NAMES + _WINDOW_NAMES]
    places += [shutil.which(name) for name in ("org.freecad.FreeCAD", "org.freecadweb.FreeCAD")]
    folders = [*map(glob.escape, os.get_exec_path()), *_APP_IMAGE_FOLDERS]
    for pattern in (*_USUAL_PLACES, *(os.path.join(folder, _APP_IMAGE) for folder in folders)):
        matches = sorted(glob.glob(os.path.expanduser(pattern)), reverse=True)
        places += [match for match in matches if os.access(match, os.X_OK)]
    for place in places:
        if place and (found := _installation_at(Path(place))):
            return found
    raise FreeCADMissingError(HOW_TO_GET.translated())


def _installation_at(place: Path) -> Installation | None:
    if not place.exists():
        return None
    if place.is_file() and place.name not in _CONSOLE_NAMES + _WINDOW_NAMES:
        return Installation((str(place), "--console"), (str(place),))  # AppImage, Flatpak, wrapper
    folder = place if place.is_dir() else place.parent
    console, window = (
        next((str(folder / name) for name in names if (folder / name).is_file()), None)
        for names in (_CONSOLE_NAMES, _WINDOW_NAMES)
    )
    if console:
        return Installation((console,), (window or console,))
    return Installation((window, "--console"), (window,)) if window else None


def private_environment(home: Path, add_on: Path | None) -> dict[str, str]:
    """Variables that make `home` FreeCAD's whole user folder, with `add_on` installed in it."""
    (home / "Mod").mkdir(parents=True, exist_ok=True)
    (home / "user.cfg").write_text(_SETTINGS, encoding="utf-8")
    if add_on is not None:
        try:
            (home / "Mod" / "GearTools").symlink_to(add_on, target_is_directory=True)
        except OSError:  # Windows grants links only in developer mode
            shutil.copytree(add_on, home / "Mod" / "GearTools", ignore=shutil.ignore_patterns(".*"))
    environment = {
        name: value
        for name, value in os.environ.items()
        if not name.startswith(("PYTHON", "FREECAD_USER", "VIRTUAL_ENV"))
    }
    authority = Path.home() / ".Xauthority"
    if authority.exists():
        environment.setdefault("XAUTHORITY", str(authority))
    for name in ("HOME", "FREECAD_USER_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_CACHE_HOME"):
        environment[name] = str(home)
    if os.name == "posix":
        # Debian's FreeCAD takes its library from the first python3 on PATH.
        environment["PATH"] = "/usr/bin" + os.pathsep + environment.get("PATH", "")
    return environment
