"""The broaching machine: the hole is the pilot hole and all that the teeth so far have covered."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache

import numpy as np

from GearToolsWB.core.cutting.machines.machine import MOST_MISMATCH, Pose, motion
from GearToolsWB.core.cutting.machines.setup import Setup
from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.geometry.degrees import tan
from GearToolsWB.core.geometry.plane import circle
from GearToolsWB.core.geometry.rays import Star
from GearToolsWB.core.geometry.reach import reach
from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.findings import Check, DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.bores.blank import blank_of
from GearToolsWB.core.parts.bores.bore import Hole
from GearToolsWB.core.parts.bores.holes import KeyedHole, StraightSpline
from GearToolsWB.core.parts.bores.involute_spline import InvoluteSpline
from GearToolsWB.core.parts.bores.spec import INVOLUTE_SPLINE
from GearToolsWB.core.tools.broach.design import Broach
from GearToolsWB.core.tools.broach.profile import Profile
from GearToolsWB.core.tools.broach.teeth import SIZING

_SAG = 1e-4
# The share of each land that all regrinds take.
_GROUND_LAND = 1 / 3
# Running back is this many times faster than cutting.
_RETURN = 4


class Broaching:
    """Teeth are numbered from 1 through all passes; 0 is the pilot hole."""

    def __init__(self, tool: Broach, wheel: Design | None, regrind: float) -> None:
        self.tool, self.regrind, blank = tool, regrind, blank_of(wheel)
        wanted = blank.hole if blank else tool.job.form
        if wanted is None:
            raise DesignError("no-bore", "wheel", Text("The wheel has no bore to broach."))
        self.wanted: Hole = wanted
        self.length = (blank and blank.bore_length) or tool.job.hole_length
        # What is shown: a cylindrical wheel's turned blank, or else a plain bush.
        least, work = 1.1 * tool.job.form.major_diameter, getattr(wheel, "work", None)
        self.outer_diameter: float = max(work.blank_diameter, least) if work else 1.5 * least
        self.teeth = [
            (profile, index)
            for profile in tool.profiles
            for index in range(len(profile.broach.teeth))
        ]
        self._holes: dict[int, Star] = {}

    @cached_property
    def edges(self) -> list[Star]:
        edges = [Star.of(circle(self.tool.job.pilot_hole), _SAG)]
        for outline in self.tool.edge_outlines():
            edge = Star.of(outline, _SAG)
            if self.tool.job.is_flat:  # its back lies in the bushing
                edge = Star(np.maximum(edge.points.real, 1e-3)[:-1] + 1j * edge.points.imag[:-1], 1)
            edges.append(edge)
        return edges

    def _height(self, number: int) -> float:
        """Of a tooth as reground. The last sizing tooth of each section is kept in reserve."""
        profile, index = self.teeth[number - 1]
        tooth, *behind = profile.broach.teeth[index : index + 2]
        reserve = tooth.role == SIZING and not (behind and behind[0].role == SIZING)
        ground = 0.0 if reserve else self.regrind * _GROUND_LAND * tooth.gullet.land
        return tooth.radius + profile.broach.shim - ground * tan(profile.relief_angle(tooth))

    def covered(self, numbers: Iterable[int], angles: Array) -> Array:
        """A row for each of these teeth: how far out it cuts at each angle."""
        slant = np.maximum(np.cos(angles), 1e-9) if self.tool.job.is_flat else 1.0
        return np.array(
            [
                np.minimum(
                    self.edges[number].radii(angles),
                    self._height(number) / slant if number else np.inf,
                )
                for number in numbers
            ]
        )

    @cached_property
    def angles(self) -> Array:
        count = max(4096, 128 * self.wanted.outline.repeats + 1)
        return 2 * math.pi * (np.arange(count) + 0.37) / count

    @cached_property
    def _rows(self) -> Array:
        return self.covered(range(len(self.edges)), self.angles)

    @cached_property
    def progress(self) -> Array:
        """A row for each tooth: the minor and major size that it leaves, and the area it takes."""
        holes = np.maximum.accumulate(self._rows)
        major = 2 * holes.max(axis=1)
        if self.tool.job.is_flat:
            major = (holes * np.cos(self.angles)).max(axis=1) + self.tool.job.pilot_hole / 2
        areas = np.diff(math.pi * (holes**2).mean(axis=1))
        return np.column_stack([2 * holes.min(axis=1)[1:], major[1:], areas])

    def hole(self, tooth: int) -> Star:
        """After that tooth."""
        if tooth not in self._holes:
            rows = self._rows[: tooth + 1]
            # Of teeth that cut alike, the last has the plainest edge.
            last = tooth - np.argmax(rows[::-1] >= rows.max(axis=0) - 2 * _SAG, axis=0)
            numbers = np.unique(last).tolist()
            repeats = (
                math.gcd(*(self.edges[one].repeats for one in numbers if not self._is_round(one)))
                or 1
            )
            period = 2 * math.pi / repeats
            corners = np.concatenate([self.edges[one].corner_angles() for one in numbers])
            start = math.pi / repeats
            own = np.append(
                (np.add.outer(corners, [-1e-9, 1e-9]).ravel() - start) % period, [0, period]
            )
            angles = start + np.unique(np.round(own, 10))
            for _ in range(3):
                winners = self.covered(numbers, angles).argmax(axis=0)
                changes = np.flatnonzero((np.diff(winners) != 0) & (np.diff(angles) > 1e-6))
                more = np.linspace(angles[changes], angles[changes + 1], 8)[1:-1]
                angles = np.unique(np.append(angles, more))
            radii = self.covered(numbers, angles).max(axis=0)
            radii[-1] = radii[0]
            self._holes[tooth] = Star(radii * np.exp(1j * angles), repeats)
        return self._holes[tooth]

    def _is_round(self, number: int) -> bool:
        return bool(np.ptp(abs(self.edges[number].points)) < _SAG)

    def minor_diameter(self, tooth: int) -> float:
        return 2 * float(abs(self.hole(tooth).points).min())

    def major_size(self, tooth: int) -> float:
        """The largest diameter; for a keyway, the size over the bore."""
        if self.tool.job.is_flat:
            return float(self.hole(tooth).radii(np.array([0, math.pi])).sum())
        return 2 * float(abs(self.hole(tooth).points).max())

    def _slot(self, hole: Star, radii: Array) -> Array:
        """Half the width of the slot on +X: along the circle if it is involute, else across."""
        first = hole.points * np.exp(-2j * math.pi / hole.repeats)
        within = abs(np.angle(first)) < 0.999 * math.pi / max(self.wanted.outline.repeats, 2)
        angles = (
            reach(first[within][None], radii)
            if within.sum() > 1
            else np.full((2, len(radii)), np.nan)
        )
        return radii * (angles if self.tool.spec.bore == INVOLUTE_SPLINE else np.sin(angles))

    @cached_property
    def _side_radii(self) -> Array:
        """Over the middle of a slot's side, clear of chamfer and rounding."""
        form = self.wanted
        low = abs(form.chamfer_top) if isinstance(form, StraightSpline) else form.minor_diameter / 2
        high = form.corner.real if isinstance(form, KeyedHole) else form.major_diameter / 2
        if isinstance(form, InvoluteSpline):
            low = max(low, form.flank.base_radius)
            return low + (high - low) * np.linspace(0.05, 0.65, 41)
        return low + (high - low) * np.linspace(0.3, 0.95, 41)

    def _wider(self, tooth: int) -> Array | None:
        """By which each side of a slot lies outside the nominal one."""
        if self.tool.job.tooth_width is None:
            return None
        form, radii = self.wanted, self._side_radii
        slot = self._slot(self.hole(tooth), radii)
        wider = slot - form.width / 2
        if isinstance(form, InvoluteSpline):
            wider = (slot / radii - form.flank.half_angle(radii)) * form.pitch_diameter / 2
        return None if np.isnan(wider).any() else wider

    def slot_width(self, tooth: int) -> float | None:
        wider = self._wider(tooth)
        return None if wider is None else self.wanted.width + float(wider.sum(axis=0).mean())

    def form_deviation(self, tooth: int) -> float | None:
        """Peak to valley, of a slot's sides or of a round hole."""
        if self.tool.job.tooth_width is None:
            return float(np.ptp(abs(self.hole(tooth).points)))
        wider = self._wider(tooth)
        return None if wider is None else float(np.ptp(wider, axis=1).max())

    def _pulled(self, tooth: int, share: float) -> tuple[Profile, float]:
        """The tooth's pass, and the place along it that is at the hole's exit."""
        profile, index = self.teeth[max(tooth, 1) - 1]
        edges = profile.broach.positions
        start, end = edges[0] - self.length, edges[-1] + self.length / 4
        return profile, float(
            np.interp(share, [0, 0.5, 1], [start, edges[index] if tooth else start, end])
        )

    def pose(self, tooth: int, share: float) -> Pose:
        """At one half, the tooth has just left the hole. Its own pass is pulled toward -Z."""
        profile, pulled = self._pulled(tooth, share)
        aside = 2 * self.tool.profiles.index(profile) * self.tool.job.form.major_diameter
        return Pose(0.0, motion(shift=(profile.broach.shim, -aside, -pulled)))

    def last_through(self, tooth: int, share: float) -> int:
        """The last tooth that has left the hole at that moment of `pose`."""
        profile, pulled = self._pulled(tooth, share)
        return self.teeth.index((profile, 0)) + int(
            (profile.broach.positions <= pulled + 1e-9).sum()
        )

    def setup(self, speed: float) -> Setup:
        strokes = [each.teeth[-1].offset + self.length for each in self.tool.plan.passes]
        time = sum(strokes) * (1 + 1 / _RETURN) / (1000 * speed)
        return Setup(stroke_length=max(strokes), cutting_time=time)

    def verify(self) -> None:
        own, wanted = self.tool.job.form, self.wanted
        if type(own) is not type(wanted) or own.outline.repeats != wanted.outline.repeats:
            text = Text(
                "The broach is made for another kind of bore, or another number of splines."
            )
            raise DesignError("other-bore", "tool", text)
        if abs(own.major_diameter / wanted.major_diameter - 1) > MOST_MISMATCH:
            text = Text("The broach cuts a diameter of {own:.2f} mm; the bore has {wanted:.2f} mm.")
            raise DesignError(
                "other-bore",
                "tool",
                text.using(own=own.major_diameter, wanted=wanted.major_diameter),
            )

    def review(self) -> Iterator[Check]:
        """The finished hole, against the broach's fits about the wanted sizes."""
        job, form, last = self.tool.job, self.wanted, len(self.teeth)
        keyed = isinstance(form, KeyedHole) and form.minor_diameter + form.depth
        major, minor = keyed or form.major_diameter, form.minor_diameter
        sizes = [(Text("Major size as cut"), self.major_size(last), major, job.major_limits)]
        if job.is_splined:
            cut = self.minor_diameter(last)
            sizes.append((Text("Minor diameter as cut"), cut, minor, job.minor_limits))
        if job.width_limits:
            cut = self.slot_width(last) or 0.0
            sizes.append((Text("Slot width as cut"), cut, form.width, job.width_limits))
        advice = Text("{label} is {value:.3f} mm, past its limit of {limit:.3f} mm.")
        for label, size, nominal, limits in sizes:
            yield Check(
                label, round(size, 3), MILLIMETER, "out-of-fit", "tool", advice.using(label=label),
                at_least=round(nominal + limits.lower, 3), at_most=round(nominal + limits.upper, 3),
            )  # fmt: skip


@lru_cache(maxsize=4)
def broaching(tool: Broach, wheel: Design | None, regrind: float) -> Broaching:
    """Kept, so that stepping from tooth to tooth is quick."""
    return Broaching(tool, wheel, regrind)
