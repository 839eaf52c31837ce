"""What the commands in scripts/ share."""

import os
import shlex
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache") / "geartools"
if str(ROOT) not in sys.path:
    sys.path.insert(0, str(ROOT))


def run_quietly(command: Sequence[str]) -> None:
    """Its output is shown only if it fails, which ends the script."""
    result = subprocess.run(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)
    if result.returncode:
        sys.exit(f"{result.stdout[-4000:]}\nFailed: {shlex.join(command)}")
