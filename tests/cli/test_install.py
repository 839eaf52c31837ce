"""pip's three ways. The dependencies are this Python's own, so no network is needed."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-index", "--no-build-isolation"]


def run(*command, **options):
    done = subprocess.run(list(map(str, command)), capture_output=True, text=True, **options)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("way", ["folder", "wheel", "git"])
def test_pip_gives_a_command_that_works_outside_the_checkout(way, tmp_path):
    source, target = tmp_path / "source", tmp_path / "installed here"
    for name in ("GearToolsWB", "resources", "tests/support"):
        shutil.copytree(ROOT / name, source / name, ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, source)
    wanted = source
    if way == "wheel":
        run(*PIP, "wheel", *OFFLINE, "--wheel-dir", tmp_path, source)
        (wanted,) = tmp_path.glob("geartools-*.whl")
    elif way == "git":
        author = ["-c", "user.name=Test", "-c", "user.email=test@example.org"]
        for words in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Test"]):
            run("git", *author, *words, cwd=source)
        wanted = f"git+{source.as_uri()}"
    run(*PIP, "install", *OFFLINE, "--no-compile", "--target", target, wanted)
    shutil.rmtree(source, ignore_errors=True)

    printed = run(
        shutil.which("geartools", path=target / "bin"), "hob", "--module", "4", "--bore", "keyway",
        "--bore-diameter", "30", "--json",
        cwd=tmp_path, env={**os.environ, "PYTHONPATH": str(target)},
    )  # fmt: skip
    # The keyway comes from a table in resources/.
    assert json.loads(printed)["wheel"]["keyway_width"] == 8
    assert {path.name for path in target.iterdir() if path.suffix != ".dist-info"} == {
        "GearToolsWB",
        "bin",
    }
