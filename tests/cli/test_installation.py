"""Finding FreeCAD in the forms in which it is handed out."""

import pytest

from GearToolsWB.cli import installation


@pytest.mark.parametrize(
    ("program", "sandbox"),
    [
        ("Desktop/FreeCAD_1.1.3-Linux-x86_64-py311.AppImage", None),
        ("on-path/freecad-1.0.appimage", None),
        (
            ".local/share/flatpak/exports/bin/org.freecad.FreeCAD",
            ".var/app/org.freecad.FreeCAD/cache",
        ),
        ("snap/bin/freecad.cmd", "snap/freecad/common"),
    ],
)
def test_it_is_found_with_the_folder_that_its_sandbox_sees(tmp_path, monkeypatch, program, sandbox):
    monkeypatch.delenv("FREECAD", raising=False)
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.setenv("PATH", f"{tmp_path}/on-path:{tmp_path}/snap/bin")
    own = [place for place in installation._USUAL_PLACES if place.startswith("~")]
    monkeypatch.setattr(installation, "_USUAL_PLACES", own)
    path = tmp_path / program
    path.parent.mkdir(parents=True)
    path.touch(0o755)
    found = installation.find_freecad()
    assert (found.console[0], found.sandbox) == (str(path), sandbox and tmp_path / sandbox)
