"""Runs seeds of one kind in FreeCAD, with a line for each. Arguments: kind, seeds, STEP or not."""

import sys
import tempfile
import time
import traceback
from pathlib import Path

import FreeCAD

from tests.support.random_designs import run_case

name, first, end, step = sys.argv[1:]
with tempfile.TemporaryDirectory() as scratch:
    folder = Path(scratch) if step == "True" else None
    for seed in range(int(first), int(end)):
        calls: list[object] = []
        doc, started = FreeCAD.newDocument(), time.process_time()
        try:
            verdict, remark = run_case(doc, name, seed, folder, calls), ""
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            verdict = "FAILED"
            remark = f"{error!r:.200} at {Path(place.filename).name}:{place.lineno} for {calls}"
        FreeCAD.closeDocument(doc.Name)
        print(f"\ncase {seed} {verdict} {time.process_time() - started:.1f} {remark}", flush=True)
