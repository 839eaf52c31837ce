"""Debian's packages, and Debian roots that hold other versions of FreeCAD."""

from __future__ import annotations

import os
import re
import shlex
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

SUITES = {"0.20": "bookworm", "1.0": "trixie", "1.1": "sid"}
ROOTS = Path("/var/cache/geartools")
FREECAD_PACKAGES = ("freecad", "libgl1-mesa-dri", "fonts-dejavu-core", "python3-matplotlib")
_INSTALL = ("env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "install", "-y", "-qq")


def available() -> bool:
    return shutil.which("apt-get") is not None


def test_packages(version: str) -> tuple[str, ...]:
    binding = "pyside6" if version == "1.1" else "pyside2"
    return ("xvfb", "xauth", "git", "python3-git", "poppler-utils", f"python3-{binding}.qttest")


def as_root(*command: str) -> list[str]:
    return list(command) if os.geteuid() == 0 else ["sudo", "--preserve-env", *command]


def install(packages: Sequence[str], root: Path | None = None) -> None:
    """Install those of `packages` that are missing, on this system or in `root`."""
    status = ((root or Path("/")) / "var/lib/dpkg/status").read_text(encoding="utf-8")
    present = set(re.findall(r"^Package: (\S+)\n(?:\w+: yes\n)*Status: .* installed", status, re.M))
    missing = [package for package in packages if package not in present]
    if not missing:
        return
    print(f"Installing Debian packages in {root or 'this system'}: {' '.join(missing)}", flush=True)
    enter = inside(root, []) if root else as_root()
    # Sid's lists may count as expired; then those that debootstrap left still serve.
    subprocess.run([*enter, "apt-get", "update", "-qq"], check=False, capture_output=True)
    _quietly([*enter, *_INSTALL, "--no-install-recommends", *missing])


def root_with_freecad(version: str) -> Path:
    """A Debian root with that FreeCAD, made on first use."""
    root = ROOTS / SUITES[version]
    finished = root / ".bootstrapped"
    if not finished.exists():
        print(f"Making a Debian root for FreeCAD {version} in {root} (about 3 GB).", flush=True)
        install(["debootstrap", "debian-archive-keyring"])
        _quietly(as_root("rm", "-rf", "--one-file-system", str(root)))
        _quietly(as_root("mkdir", "-p", str(root)))
        _quietly(as_root("debootstrap", "--variant=minbase", root.name, str(root), *_mirror()))
        _quietly(as_root("touch", str(finished)))
    install(FREECAD_PACKAGES + test_packages(version), root)
    return root


def inside(root: Path, folders: Sequence[Path]) -> list[str]:
    """The command prefix that runs a program in `root`, with `folders` at their usual paths."""
    steps = []
    for folder in (Path("/proc"), Path("/dev"), Path("/tmp"), *folders):
        target = shlex.quote(f"{root}{folder}")
        steps.append(f"mkdir -p {target} && mount --rbind {shlex.quote(str(folder))} {target}")
    start = shlex.quote(os.getcwd() if folders else "/")
    steps.append(f'exec chroot {shlex.quote(str(root))} env -C {start} "$@"')
    return as_root("unshare", "--mount", "sh", "-c", " && ".join(steps), "sh")


def _mirror() -> list[str]:
    sources = [Path("/etc/apt/sources.list"), *sorted(Path("/etc/apt/sources.list.d").glob("*"))]
    text = "\n".join(source.read_text() for source in sources if source.is_file())
    return re.findall(r"^(?:URIs:|deb) +(\S+/debian)/?(?:\s|$)", text, re.M)[:1]


def _quietly(command: Sequence[str]) -> None:
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if result.returncode:
        sys.exit(f"{result.stdout[-4000:]}\nFailed: {shlex.join(command)}")
