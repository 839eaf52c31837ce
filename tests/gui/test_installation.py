"""From the Addon Manager to a hob, in FreeCADs that have never seen the add-on."""

import shutil
import subprocess

import GearToolsWB as gt
from tests.support.processes import ROOT, run_in_new_freecad

INSTALL = """
    import FreeCAD
    from Addon import Addon
    addon = Addon("Some-Other-Name", {url!r}, Addon.Status.NOT_INSTALLED, "main")
    try:
        from addonmanager_installer import AddonInstaller, InstallationMethod
    except ImportError:
        from addonmanager_workers import InstallWorkbenchWorker
        InstallWorkbenchWorker(addon).run()
    else:
        from addonmanager_git import initialize_git
        installer = AddonInstaller(addon, [])  # with a list given, it stays off the network
        installer.git_manager = initialize_git()
        assert installer.run(InstallationMethod.GIT)
    folder = FreeCAD.getUserAppDataDir() + "Mod/Some-Other-Name"
    result = FreeCAD.Metadata(folder + "/package.xml").Version
"""
USE = """
    import sys
    import FreeCAD, FreeCADGui
    ours = [module for name, module in sys.modules.items() if name.startswith("GearToolsWB")]
    numpy_at_start = any(hasattr(module, "np") for module in ours)
    sys.modules["scipy"] = None
    FreeCADGui.activateWorkbench("GearToolsWorkbench")
    for command in ("GearTools_Wheel", "GearTools_Hob"):
        FreeCADGui.runCommand(command)
        sys.modules["GearToolsWB.gui.panel.sessions"].current.accept()
    hob = FreeCAD.ActiveDocument.Hob
    home = sys.modules["GearToolsWB"].__file__
    result = [numpy_at_start, len(hob.Shape.Solids), hob.Findings, "Some-Other-Name" in home]
"""


def test_the_addon_manager_installs_it_from_git(tmp_path):
    repository, home = tmp_path / "repository", tmp_path / "user"
    left_out = shutil.ignore_patterns(".*", "__pycache__", "demo-output")
    shutil.copytree(ROOT, repository, ignore=left_out)
    author = ["-c", "user.name=GearTools developers", "-c", "user.email=geartools@example.org"]
    for command in (["init", "-b", "main"], ["add", "."], [*author, "commit", "-m", "Release"]):
        subprocess.run(["git", "-C", repository, *command], check=True, capture_output=True)
    version = run_in_new_freecad(INSTALL.format(url=repository.as_uri()), home, None, window=True)
    assert version == gt.__version__
    assert run_in_new_freecad(USE, home, None, window=True) == [False, 1, [], True]
