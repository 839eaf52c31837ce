"""The wheel that was wanted, as the measuring machine is told it."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.parts.arched.wheel import ArchedTeeth


def flank_width(wheel: Any, radii: Any) -> Array:
    """Half the angle of a space between plain involutes."""
    lobe = wheel.flank.half_angle(radii)
    return lobe if wheel.outward < 0 else math.pi / wheel.spec.teeth - lobe


def excess(wheel: Any, radii: Array, widths: Array) -> Array:
    """The metal left on the design profile, tip relief included, along the transverse normal."""
    left = wheel.flank.base_radius * (flank_width(wheel, radii) - widths)
    return left + wheel.profile.relief_at(radii)


def space_angle(wheel: Any) -> float:
    """Of the middle of the space that is cut, in the wheel's own frame."""
    return math.pi / wheel.spec.teeth if wheel.outward > 0 else 0.0


def is_arched(wheel: Any) -> bool:
    return isinstance(wheel, ArchedTeeth)


def turn(wheel: Any, height: Any) -> Any:
    """The angle by which the helix, or the arch, carries the section at `height`."""
    if is_arched(wheel):
        return wheel.arch_sense * wheel.cut.turn(height - wheel.face_width / 2)
    return wheel.turn_at(height)


def crowning(wheel: Any, shares: Array) -> Array:
    """What is to be taken off the flanks, from one end of the face to the other."""
    return wheel.spec.crowning * (2 * shares - 1) ** 2


def mate_tip_path(wheel: Any) -> Array:
    """Where the corner of the mate's tip goes in a space whose +Y flank the mate touches."""
    mate, distance = wheel.mate.teeth, wheel.mate.center_distance
    ratio = wheel.spec.teeth / mate.spec.teeth
    sense = -wheel.outward * mate.outward
    rolling = wheel.flank.base_radius / math.cos(math.radians(wheel.mate.working_pressure_angle))

    def half_tooth(radius: float) -> float:
        return math.pi / mate.spec.teeth - float(flank_width(mate, radius))

    backlash = float(flank_width(wheel, rolling)) - half_tooth(rolling / ratio) / ratio
    turns = np.linspace(-1, 1, 2001) * min(math.pi / 2, 8 / math.sqrt(wheel.spec.teeth))
    corner = mate.profile.tip_half_angle + turns * ratio
    place = mate.outward * distance + sense * mate.tip_diameter / 2 * np.exp(1j * sense * corner)
    return (place * np.exp(1j * (backlash - turns)))[abs(corner) < math.pi / 2]
