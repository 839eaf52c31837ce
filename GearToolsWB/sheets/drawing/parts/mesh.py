"""A pair's teeth in mesh, enlarged, with the line of action and the active profiles."""

from __future__ import annotations

import cmath
import math

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.parts.cylindrical.pair import Pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PINION, WHEEL
from GearToolsWB.sheets.drawing.callouts import across, degrees, size
from GearToolsWB.sheets.drawing.marking import label, toward
from GearToolsWB.sheets.drawing.paper import CHAIN, SOLID, THICK, THIN, Pen
from GearToolsWB.sheets.drawing.scales import scale_for
from GearToolsWB.sheets.drawing.view import View

_ACTIVE = Pen(1.0)


def _runs(points: Array, kept: Array) -> list[Array]:
    cuts = np.flatnonzero(np.diff(kept)) + 1
    runs = zip(np.split(points, cuts), np.split(kept, cuts))
    return [run for run, inside in runs if inside[0] and len(run) > 1]


def _in_steps(line: Array, step: float) -> Array:
    lengths = np.append(0, np.cumsum(abs(np.diff(line))))
    return np.interp(np.union1d(lengths, np.arange(0, lengths[-1], step)), lengths, line)


def _active_flanks(teeth: Array, center: complex, contact: Array) -> list[Array]:
    """Those that the path of contact meets squarely, between the radii of its ends."""
    low, high = sorted(abs(contact - center))
    flanks = []
    for run in _runs(teeth, (abs(teeth - center) > low) & (abs(teeth - center) < high - 1e-6)):
        along = (run - contact[0]) / (contact[1] - contact[0])
        for index in np.flatnonzero(np.diff(np.sign(along.imag))):
            step = along[index + 1] - along[index]
            if abs(step.real) < 0.2 * abs(step) and 0 <= along[index].real <= 1:
                flanks.append(run)
    return flanks


def mesh_detail(pair: Pair) -> View:
    """The transverse section at z = 0, with the pitch point at the origin and the pinion below."""
    upright, pitch_point = 1j * pair.sense, 0.5j * pair.pinion_working_diameter
    contact = upright * pair.action_point(np.array(pair.contact_range)) - pitch_point
    half = 1.5 * pair.pinion.transverse_pitch + 1j * (pair.pinion.tooth_depth + pair.module / 2)
    half = complex(max(half.real, 1.2 * abs(contact.real).max()), half.imag)
    view = View(scale_for(2 * half.real, 150))

    def draw(points: Array, pen: Pen) -> Array:
        points = _in_steps(points, 0.3 / view.scale)
        for run in _runs(points, (abs(points.real) < half.real) & (abs(points.imag) < half.imag)):
            view.line(run, pen)
        return points

    centers = -pitch_point, upright * pair.center_distance - pitch_point
    for role, center in zip((PINION, WHEEL), centers):
        teeth, turn = pair.member(role), upright * cmath.exp(1j * math.radians(pair.turn_of(role)))
        count = teeth.spec.teeth
        middle, most = round(cmath.phase(-center / turn) * count / (2 * math.pi)), min(count, 11)
        lobes = teeth.outline.points(
            view.tolerance, range(middle - most // 2, middle + (most + 1) // 2)
        )
        for flank in _active_flanks(draw(center + turn * lobes, THICK), center, contact):
            view.line(flank, _ACTIVE)
        spread = min(2 * half.real / abs(center), math.pi)
        draw(center - center * np.exp(1j * np.linspace(-spread, spread, 61)), CHAIN)
    way = complex((contact[1] - contact[0]) / abs(contact[1] - contact[0]))
    way = way if way.real > 0 else -way
    view.line(np.array([-1, 1]) * way * half.real, THIN)
    view.center_line(-1j * half.imag, 1j * half.imag)
    for point in (*contact, 0j):
        view.stroke(point * view.scale + 0.8 * np.exp(0.25j * np.pi * np.arange(9)), SOLID)
    view.keep_clear()
    angle = math.degrees(cmath.phase(way))
    view.angle(0j, 0, angle, degrees(abs(angle)), half.real * view.scale + 6)
    label(view, toward(-way * half.real * 0.95, 130, 230, 110, 250), translate("Line of action"))
    for name, center in zip((translate("Pinion"), translate("Wheel")), centers):
        internal = pair.spec.internal and center is centers[1]
        point = complex((max if internal else min)(contact, key=lambda at: abs(at - center)))
        text = Text(
            "{name}: active from {diameter}", name=name, diameter=across(2 * abs(point - center))
        )
        lean = math.copysign(25, point.real)
        view.leader(point, text.translated(), -90 + lean if point.imag < 0 else 90 - 2 * lean)
    length = Text("Path of contact {length}", length=size(abs(contact[1] - contact[0]), 2))
    spots = [one for end in contact for one in toward(end / 2, 75, 60, 105, -105, -120)]
    label(view, spots, length.translated())
    return view.titled(translate("Mesh"))
