"""The tooth systems that are tried. Their weights are estimates, not counts of real gears."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import NamedTuple, TypeVar

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.measuring.identification.suspicions import (
    CIRCULAR,
    DIAMETRAL,
    MODULE,
    Size,
    Suspicion,
)
from GearToolsWB.core.model.units import INCH
from GearToolsWB.core.standards import modules
from GearToolsWB.core.standards.involute_splines import ANSI_PITCHES, ISO_MODULES

Key = TypeVar("Key")
_ANGLES: dict[str, dict[float, float]] = {
    MODULE: {20: 0.76, 25: 0.09, 14.5: 0.09, 15: 0.02, 17.5: 0.02, 22.5: 0.02},
    DIAMETRAL: {20: 0.55, 14.5: 0.3, 25: 0.13, 22.5: 0.02},
    CIRCULAR: {20: 0.55, 14.5: 0.45},
}
_SPLINE_ANGLES = {30: 0.85, 37.5: 0.08, 45: 0.07}
# None stands for any angle.
_SPECIAL_ANGLES = {20: 0.5, 14.5: 0.12, 25: 0.1, None: 0.28}
_HELICAL_SHARE = 0.25
# Of helical gears, those that are standard in the plane of rotation.
_TRANSVERSE_SHARE = 0.04
_SPLINE_WEIGHT, _CIRCULAR_WEIGHT = 0.1, 0.04
# The odds, before any reading, that a gear is on no list; and what a suspicion adds.
_UNLISTED, _SUSPECTED = 0.15, 0.25
# In the logarithm of the module.
_NEIGHBORHOOD = 0.35


class System(NamedTuple):
    size: Size
    pressure_angle: float
    helical: bool
    weight: float
    # Size and angle hold in the plane of rotation.
    transverse: bool = False
    spline: bool = False
    # Of the two-pitch stub that goes with it; 0 for none.
    depth_pitch: float = 0.0
    suspected: bool = False
    # Its size, or its angle too, is only where the fit starts.
    any_size: bool = False
    any_angle: bool = False


def _listed_sizes() -> dict[Size, float]:
    circular = (
        *(round(INCH * one, 6) for one in modules.INCH_CIRCULAR_PITCHES),
        *modules.METRIC_CIRCULAR_PITCHES,
    )
    sizes: dict[Size, float] = {}
    for keyword, listed in (
        (MODULE, modules.MODULES), (DIAMETRAL, modules.DIAMETRAL_PITCHES),
        (DIAMETRAL, modules.ODD_PITCHES), (CIRCULAR, {_CIRCULAR_WEIGHT: circular}),
    ):  # fmt: skip
        for weight, values in listed.items():
            for value in values:
                sizes.setdefault(Size(keyword, float(value)), weight)
    return sizes


_SIZES = _listed_sizes()
_SPLINE_SIZES = {
    **{
        Size(MODULE, float(one)): _SPLINE_WEIGHT
        for one in (*ISO_MODULES, *modules.DIN_SPLINE_MODULES)
    },
    **{Size(DIAMETRAL, float(one)): _SPLINE_WEIGHT for one in ANSI_PITCHES},
}
_LOGARITHMS, _WEIGHTS = np.array([(math.log(size.module), one) for size, one in _SIZES.items()]).T


def size_density(module: Array) -> Array:
    """Per unit of the module's logarithm: special gears come in the sizes of the others."""
    apart = (np.log(module)[:, None] - _LOGARITHMS) / _NEIGHBORHOOD
    near = np.exp(-(apart**2) / 2) @ _WEIGHTS / _WEIGHTS.sum()
    return near / (_NEIGHBORHOOD * math.sqrt(2 * math.pi)) + 1e-3


def _forms(helical: bool | None) -> dict[bool, float]:
    return {False: 1 - _HELICAL_SHARE, True: _HELICAL_SHARE} if helical is None else {helical: 1.0}


def _with(weights: Mapping[Key, float], suspected: Key | None) -> dict[Key, float]:
    """What only the user names is as rare as anything."""
    return {**({} if suspected is None else {suspected: 0.004}), **weights}


def _candidates(helical: bool | None, suspicion: Suspicion) -> Iterator[System]:
    for form, share in _forms(helical).items():
        for size, weight in _with(_SIZES, suspicion.size).items():
            depth = modules.DEPTH_PITCHES.get(size.value, 0) * (size.keyword == DIAMETRAL)
            depth = (suspicion.depth_pitch if size == suspicion.size else 0) or depth
            for angle, chance in _with(_ANGLES[size.keyword], suspicion.pressure_angle).items():
                own = System(size, float(angle), form, share * weight * chance, depth_pitch=depth)
                usual = size.keyword != CIRCULAR and weight * chance > 0.02
                if form and (usual or (suspicion.transverse and size == suspicion.size)):
                    yield own._replace(
                        weight=own.weight * _TRANSVERSE_SHARE, transverse=True, depth_pitch=0
                    )
                yield own
        for size, weight in (
            ()
            if form
            else _with(_SPLINE_SIZES, suspicion.size if suspicion.spline else None).items()
        ):
            for angle, chance in _SPLINE_ANGLES.items():
                yield System(size, float(angle), False, share * weight * chance, spline=True)


def _is_suspected(system: System, suspicion: Suspicion) -> bool:
    return (
        any(suspicion)
        and suspicion.size in (None, system.size)
        and suspicion.pressure_angle in (None, system.pressure_angle)
        and suspicion.spline <= system.spline
        and suspicion.transverse <= system.transverse
    )


@lru_cache(maxsize=8)
def listed_systems(helical: bool | None, suspicion: Suspicion) -> list[System]:
    """`helical` is None where that is not known."""
    found = [
        one._replace(suspected=_is_suspected(one, suspicion))
        for one in _candidates(helical, suspicion)
    ]
    whole = sum(one.weight for one in found) / (1 - _UNLISTED)
    suspected = sum(one.weight for one in found if one.suspected) or math.inf
    return [
        one._replace(weight=one.weight * (1 / whole + one.suspected * _SUSPECTED / suspected))
        for one in found
    ]


def special_systems(helical: bool | None, module: float) -> list[System]:
    """Of any size, starting from this one."""
    size = Size(MODULE, module)
    return [
        System(
            size,
            angle or 20.0,
            form,
            _UNLISTED * share * chance,
            any_size=True,
            any_angle=not angle,
        )
        for form, share in _forms(helical).items()
        for angle, chance in _SPECIAL_ANGLES.items()
    ]
