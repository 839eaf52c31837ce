"""Inputs of every cutter that has gashes and runs on an arbor. The help is a hob's."""

from __future__ import annotations

from dataclasses import dataclass

from GearToolsWB.core.model.parameters import AUTOMATIC, Spec, number
from GearToolsWB.core.model.units import DEGREE, MILLIMETER
from GearToolsWB.core.tools.terms import BODY, CUTTING


@dataclass(frozen=True)
class GashedSpec(Spec):
    gash_root_radius: float | None = number(
        "Gash root radius", "r", MILLIMETER, AUTOMATIC, (0.05, 100),
        "Automatic: up to 5 mm, by the hob's size.", group=CUTTING, step=0.5,
    )  # fmt: skip
    gash_depth: float | None = number(
        "Gash depth", "H", MILLIMETER, AUTOMATIC, (0.1, 1000),
        "Automatic: tooth depth, gash root radius and the mean of the cam drops.",
        group=CUTTING, step=0.5,
    )  # fmt: skip
    gash_angle: float | None = number(
        "Gash angle", "θ", DEGREE, AUTOMATIC, (10, 60),
        "Between the rake face and the back of the tooth ahead. Automatic: 18 for finishing, 25 "
        "for roughing.", group=CUTTING,
    )  # fmt: skip
    bore_diameter: float | None = number(
        "Bore diameter", "di", MILLIMETER, AUTOMATIC, (1, 1000),
        "Automatic: the standard hob's, else the largest arbor that leaves a wall of 3 modules.",
        group=BODY,
    )  # fmt: skip
    keyway_width: float | None = number(
        "Keyway width", "bk", MILLIMETER, AUTOMATIC, (0.1, 200),
        "Automatic: that of the standard arbor.", group=BODY,
    )  # fmt: skip
    keyway_depth: float | None = number(
        "Keyway depth", "t2", MILLIMETER, AUTOMATIC, (0.05, 100),
        "Past the bore. Automatic: that of the standard arbor.", group=BODY, step=0.1,
    )  # fmt: skip
