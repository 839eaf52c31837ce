"""Runs seeds of one kind in FreeCAD, with a line for each. Arguments: kind, seeds, checks."""

import sys
import tempfile
import time
import traceback
from pathlib import Path

import FreeCAD

from tests.support.random_designs import run_case

name, first, end, *checks = sys.argv[1:]
with tempfile.TemporaryDirectory() as scratch:
    for seed in range(int(first), int(end)):
        calls: list[object] = []
        doc, started = FreeCAD.newDocument(), time.process_time()
        try:
            verdict, remark = run_case(doc, name, seed, Path(scratch), calls, checks), ""
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            verdict = "FAILED"
            remark = f"{error!r:.200} at {Path(place.filename).name}:{place.lineno} for {calls}"
        FreeCAD.closeDocument(doc.Name)
        print(f"\ncase {seed} {verdict} {time.process_time() - started:.1f} {remark}", flush=True)
