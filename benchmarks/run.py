"""Time a recompute after an edit, as ratios within this one run.

    scripts/freecad benchmarks/run.py [part of a case's name ...]

With `--window` the times include meshing and redrawing. Each module in cases/ lists `CASES`.
"""

from __future__ import annotations

import pkgutil
import sys
from importlib import import_module
from pathlib import Path

import FreeCAD

sys.path.insert(0, str(Path(__file__).parents[1]))
from benchmarks.timing import Case, seconds

# A shared machine's speed drifts, so each case is timed at several moments of the run.
_PASSES = 4


def main() -> None:
    folder = str(Path(__file__).parent / "cases")
    modules = [
        import_module(f"benchmarks.cases.{one.name}") for one in pkgutil.iter_modules([folder])
    ]
    cases: dict[str, Case] = {case.name: case for module in modules for case in module.CASES}
    chosen = [
        case
        for case in cases.values()
        if case.against and any(word in case.name for word in sys.argv[1:] or [""])
    ]
    needed = dict.fromkeys(name for case in chosen for name in (case.against, case.name))
    passes = [{name: seconds(cases[name]) for name in needed} for _ in range(_PASSES)]
    times = {name: min(timed[name] for timed in passes) for name in needed}
    version = ".".join(FreeCAD.Version()[:3])
    print(f"\nFreeCAD {version}{', with redrawing' if FreeCAD.GuiUp else ''}")
    missed = 0
    for case in chosen:
        own, other = times[case.name], times[case.against]
        target = case.most_redrawn if FreeCAD.GuiUp else case.most
        verdict = (
            ""
            if target is None
            else f"  (target {target:.3g}: {'met' if own <= target * other else 'MISSED'})"
        )
        missed += "MISSED" in verdict
        print(
            f"{case.name:30} {own * 1e3:7.1f} ms = {own / other:6.3f} x {case.against} "
            f"({other * 1e3:.0f} ms){verdict}"
        )
    sys.exit(missed)


main()
