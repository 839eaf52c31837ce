"""Start another FreeCAD of the version that runs these tests."""

import json
import os
import subprocess
import textwrap
from pathlib import Path

from GearToolsWB.cli.installation import private_environment

ROOT = Path(__file__).parents[2]


def run_in_new_freecad(code, home, add_on=ROOT, window=False):
    """Run `code` with `home` as the user's folder, and return what it leaves in `result`."""
    job = json.loads(os.environ["GEARTOOLS_JOB"])
    environment = private_environment(home, add_on)
    script, answer = home / "script.py", home / "result.json"
    ending = f"\nimport json, pathlib\npathlib.Path({str(answer)!r}).write_text(json.dumps(result))"
    script.write_text(textwrap.dedent(code) + ending, encoding="utf-8")
    environment["GEARTOOLS_JOB"] = json.dumps({**job, "arguments": [str(script)]})
    finished = subprocess.run(
        [*job["window" if window else "console"], str(ROOT / "scripts/support/inside_freecad.py")],
        env=environment,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert finished.returncode == 0, finished.stdout + finished.stderr
    return json.loads(answer.read_text())
