"""The envelope of a tool that rolls on a blank.

A point of the tool cuts the final surface at the moment its normal passes through the pitch
point. The tool is given at the start of the roll, in the blank's frame: the blank's axis is the
origin, and the pitch point is on +X.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.solvers import solve_each

_LEAST_SLIP = 1e-7
# In radians.
_FAN_STEP = 0.01
# In radians. The depth that is lost goes with its square.
_TOUCH_PRECISION = 1e-5


def envelope(
    points: Array, normals: Array, blank_radius: float, tool_center: float | None = None
) -> Array:
    """The points of the blank that the tool's `points`, with unit `normals`, finish.

    `tool_center` is where the tool's axis crosses X: beyond `blank_radius` for an external
    blank, short of it for a ring, and None for a rack.
    """
    if tool_center is None:
        lateral = (points.real - blank_radius) * normals.imag / normals.real
        travel = lateral - points.imag
        return (points.real + 1j * lateral) * np.exp(-1j * travel / blank_radius)
    tool_radius = blank_radius - tool_center  # negative outside the blank: it turns the other way
    arm = (points - tool_center) / normals
    along = np.sqrt(np.maximum(tool_radius**2 - arm.imag**2, 0.0))
    # Of the normal's two crossings with the tool's pitch circle, the nearer one counts.
    crossing = (np.copysign(along, arm.real) + 1j * arm.imag) * normals
    tool_turn = -np.angle(crossing / tool_radius)
    in_contact = tool_center + (points - tool_center) * np.exp(1j * tool_turn)
    return in_contact * np.exp(-1j * tool_turn * tool_radius / blank_radius)


def harmonics_of(function: Callable[[float], Array]) -> Array:
    """Of a function of an angle that has none above the second: its mean, and their amplitudes."""
    values = [function(2 * np.pi * sample / 5) for sample in range(5)]
    mean, first, second = np.fft.rfft(values, axis=0) / 5
    return np.array([mean, 2 * first, 2 * second])


def touching_angles(harmonics: Array, sense: int = 1) -> Array:
    """Where the points of a spinning tool touch the groove that it leaves.

    `harmonics` are those of a measure of slip that is zero at a touch. It has two zeros, and the
    other `sense` gives the one that mostly lies on the tool's far side. Where the two have met and
    vanished, the answer is the angle of least slip, so it never leaps.
    """
    mean, first, second = harmonics * sense * np.sign(-harmonics[1].imag.sum())
    # Where every angle touches, as under an end mill, this takes 0.
    first = first - 1j * sense * _LEAST_SLIP * abs(first).max()
    size = abs(first)
    middle = (1j * first / size).conjugate()
    mean, second = mean.real / size, second * middle**2 / size

    def slip(sine: Array) -> Array:
        return mean + sine + (second * (np.sqrt(1 - sine**2) + 1j * sine) ** 2).real

    return np.angle(middle) + np.arcsin(solve_each(slip, -1.0, 1.0, _TOUCH_PRECISION))


def with_fans(parts: Sequence[tuple[Array, Array]]) -> list[tuple[Array, Array]]:
    """Points and unit tangents of smooth parts, and between each two those of their corner.

    A corner has every tangent between its two, and touches the groove with each at another angle.
    """
    fanned = [parts[0]]
    for (_, before), (points, after) in zip(parts, parts[1:]):
        count = int(np.linalg.norm(after[:1] - before[-1:]) / _FAN_STEP)
        between = np.linspace(before[-1], after[0], count + 2)[1:-1]
        fanned += [(np.repeat(points[:1], count, axis=0), between), (points, after)]
    return fanned
