"""Started by FreeCAD: runs the job's script and exits with its result, as Python itself would."""

import json
import os
import sys
import traceback
from pathlib import Path

import FreeCAD

JOB = json.loads(os.environ["GEARTOOLS_JOB"])


def run() -> None:
    if not JOB["stay_open"]:
        # FreeCAD sends Python's output to its report view.
        sys.stdout = sys.stderr = os.fdopen(os.dup(1), "w", buffering=1, encoding="utf-8")
    sys.argv = JOB["arguments"]
    code = 0
    try:
        # Not runpy: it swaps the __main__ module, in which FreeCAD runs its own commands.
        script = Path(sys.argv[0])
        program = compile(script.read_bytes(), script, "exec")
        exec(program, {"__name__": "__main__", "__file__": str(script)})
    except SystemExit as stop:
        code = stop.code or 0
        if not isinstance(code, int):
            print(code)
            code = 1
    except BaseException:
        traceback.print_exc()
        code = 1
    if not JOB["stay_open"]:
        sys.stdout.flush()
        os._exit(code)


if FreeCAD.GuiUp:
    from PySide import QtCore

    QtCore.QTimer.singleShot(0, run)
else:
    run()
