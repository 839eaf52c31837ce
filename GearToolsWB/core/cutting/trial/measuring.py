"""Cut the teeth, and measure them as a gear measuring machine would."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from GearToolsWB.core.cutting.machines.machine import Machine, RotaryMachine
from GearToolsWB.core.cutting.trial import marks
from GearToolsWB.core.cutting.trial.space import Space, no_flank
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import cos, tan
from GearToolsWB.core.geometry.reach import SIDES, reach

_PROFILE_POINTS = 361


@dataclass(frozen=True)
class Trace:
    """The metal left on both flanks of a space, along the transverse normal, in millimeters."""

    # The place on the profile chart from root to tip, or the height.
    along: Array
    excess: Array

    @property
    def mean_lines(self) -> Array:
        run = self.along - self.along.mean()
        slopes = self.excess @ run / (run @ run)
        return self.excess.mean(axis=1)[:, None] + slopes[:, None] * run

    @property
    def total(self) -> Array:
        return np.ptp(self.excess, axis=1)

    @property
    def slope(self) -> Array:
        return self.mean_lines[:, -1] - self.mean_lines[:, 0]

    @property
    def form(self) -> Array:
        return np.ptp(self.excess - self.mean_lines, axis=1)


@dataclass(frozen=True)
class Section:
    """One space at one height. Radii run from root to tip; `widths` are half angles."""

    height: float
    root_radius: float
    form_radius: float
    tip_form_radius: float
    radii: Array
    widths: Array
    # Where the two traces are taken.
    gauge_radii: Array
    envelope: Trace
    # The same with the flats.
    profile: Trace
    # The metal left on both flanks on the gauge circle.
    gauged: Array

    def widths_at(self, radii: Array) -> Array:
        order = np.argsort(self.radii)
        return np.array([np.interp(radii, self.radii[order], row[order]) for row in self.widths])


@dataclass(frozen=True)
class Measurement:
    # Of the first space, at each of the machine's heights.
    sections: list[Section]
    # In mid-face, of spaces that the tool's runout makes differ; the first is among them.
    spaces: list[Section]
    helix: Trace
    gauge_radius: float
    feed_mark_depth: float | None
    flat_depth: float | None
    thickness_deviation: float
    correcting_infeed: float
    # The largest single and the cumulative pitch deviation.
    pitch: tuple[float, float]

    @property
    def middle(self) -> Section:
        return self.spaces[0]

    @property
    def all_sections(self) -> list[Section]:
        return [*self.sections, *self.spaces[1:]]


def measure(machine: Machine, report: Callable[[float], None]) -> Measurement:
    work, heights = machine.work, machine.heights
    differ = machine.spec.runout and abs(math.sin(machine.phase_step / 2)) > 1e-9
    others = [machine.changed(phase=math.pi / 2 * turn) for turn in (1, 2, 3) if differ]
    half = len(heights) // 2
    spaces = [Space(machine, height) for height in heights[: half + 1]]
    spaces += [Space(other, heights[half]) for other in others]
    central = spaces[half]

    def step(done: int) -> None:
        report(done / (2 * len(spaces) + 2))

    tips = []
    for number, space in enumerate(spaces):
        step(number)
        tips.append(work.outward * space.tip_radius)
    tip_radius = work.outward * min(tips)
    low, high = sorted(_evaluated(central, tip_radius))
    radius = min(max(work.rolling_radius, 0.9 * low + 0.1 * high), 0.1 * low + 0.9 * high)
    sections = []
    for number, space in enumerate(spaces):
        step(len(spaces) + number)
        sections.append(_section(space, tip_radius, radius))
    step(2 * len(spaces))
    around, sections = sections[half:], sections[: half + 1]
    sections += [replace(one, height=sum(machine.span) - one.height) for one in sections[-2::-1]]
    lever, to_normal = float(work.lever(radius)), float(work.to_normal(radius))
    ripple = mark_depth = flats = None
    if isinstance(machine, RotaryMachine):
        angles, depths = zip(*(marks.feed_marks(central, machine, radius, side) for side in (0, 1)))
        ripple, mark_depth = lever * np.array(angles), lever * to_normal * max(depths)
    if machine.generates:
        flats = lever * to_normal * max(marks.flat_angle(central, radius, side) for side in (0, 1))
    step(2 * len(spaces) + 1)
    left = float(np.mean([section.gauged.sum() for section in around]))
    return Measurement(
        sections,
        around,
        _helix(machine, sections, ripple),
        radius,
        mark_depth,
        flats,
        left * to_normal / cos(work.pressure_angle),
        _correcting_infeed(central, radius, left - 2 * machine.stock / to_normal),
        _pitch(machine, around),
    )


def _evaluated(space: Space, tip_radius: float) -> tuple[float, float]:
    """From the higher of the cut and the wanted form circle to the tip, or to its chamfer."""
    work, outward = space.work, space.outward
    form, tip_form = space.flank_radii
    low = max(outward * form, outward * work.form_diameter / 2)
    tops = [tip_radius, work.tip_form_diameter / 2, *[tip_form] * space.machine.chamfers]
    high = min(outward * top for top in tops)
    if high - low < work.module / 100:
        raise no_flank(space.machine)
    return outward * low, outward * high


def _section(space: Space, tip_radius: float, gauge_radius: float) -> Section:
    work = space.work
    along_flank, lengths = work.gauge_points(*_evaluated(space, tip_radius), _PROFILE_POINTS)
    radii = np.append(along_flank, gauge_radius)
    outline = space.outline(tip_radius)
    left = work.excess(radii, space.widths(radii))
    real = work.excess(radii, marks.real_widths(space, radii))
    return Section(
        space.height,
        space.root_radius,
        *space.flank_radii,
        *outline,
        along_flank,
        Trace(lengths, left[:, :-1]),
        Trace(lengths, real[:, :-1]),
        left[:, -1],
    )


def across_face(heights: Array, values: Array, wanted_heights: Array) -> Array:
    """The polynomial through `values`, whose first axis goes with `heights`."""
    middle, half = heights.mean(), np.ptp(heights) / 2 or 1.0
    known, asked = (
        np.vander(np.ravel(each - middle) / half, len(heights))
        for each in (heights, wanted_heights)
    )
    weights = asked @ np.linalg.inv(known)
    return np.tensordot(weights, values, 1).reshape(*np.shape(wanted_heights), *values.shape[1:])


def lead_excess(machine: Machine, heights: Array) -> Array:
    """What a wrong lead and a missing crowning leave on both flanks."""
    work, (bottom, top) = machine.work, machine.span
    drift = work.lever(work.rolling_radius) * (machine.turn_at(heights) - work.turn_at(heights))
    return work.crowning * (2 * (heights - bottom) / (top - bottom) - 1) ** 2 - SIDES * drift


def _helix(machine: Machine, sections: list[Section], ripple: Array | None) -> Trace:
    bottom, top = machine.span
    margin = min(0.05 * (top - bottom), machine.work.module)
    period = machine.feed_period if isinstance(machine, RotaryMachine) else math.inf
    count = min(max(round(48 * (top - bottom) / period), 101), 4001)
    heights = np.linspace(bottom + margin, top - margin, count)
    gauged = np.array([section.gauged for section in sections])
    left = across_face(machine.heights, gauged, heights).T + lead_excess(machine, heights)
    if ripple is not None:
        known = period * np.arange(marks.MARK_POINTS) / marks.MARK_POINTS
        left = left + [np.interp(heights, known, row, period=period) for row in ripple]
    return Trace(heights, left)


def _correcting_infeed(space: Space, radius: float, surplus: float) -> float:
    """Cut again a little deeper, to see how much of both flanks a millimeter takes."""
    machine, work = space.machine, space.work
    guess = surplus / (2 * tan(work.pressure_angle))
    size = min(max(abs(guess), 0.01 * work.module), 0.1 * work.module)
    deeper = machine.changed(infeed=machine.spec.infeed + size)
    step, circle = 2 if machine.generates else 1, np.array([radius])
    after = reach(deeper.strokes(space.positions[::step], space.height), circle).sum()
    taken = (after - reach(space.strokes[::step], circle).sum()) * work.lever(radius)
    return float(surplus * size / taken) if taken > 0 else guess


def _pitch(machine: Machine, spaces: list[Section]) -> tuple[float, float]:
    """Runout moves each flank by a sine of its phase, which four spaces fix."""
    if len(spaces) == 1:
        return 0.0, 0.0
    work, left = machine.work, np.array([space.gauged for space in spaces])
    wave = (left[0] - left[2] - 1j * (left[1] - left[3])) / 2
    phases = np.exp(1j * machine.phase_step * np.arange(work.teeth))
    places = np.outer(wave, phases).real * work.rolling_radius / work.lever(work.rolling_radius)
    steps = places - np.roll(places, 1, axis=1)
    return float(abs(steps).max()), float(np.ptp(places, axis=1).max())
