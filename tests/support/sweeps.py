"""Brute-force cuts: move a tool through every position and keep the least distance to it."""

import numpy as np


def least(distance, centers, reach):
    """The minimum of `distance(parameter)` for each row, searched around `centers`."""
    found = []
    for side in (-0.5, 0.5):  # an undercut gives a second dip
        best, span = centers + side * reach, reach / 2
        for _ in range(5):
            trial = best[:, None] + np.linspace(-span, span, 161)
            values = distance(trial)
            best = np.take_along_axis(trial, values.argmin(axis=1)[:, None], 1)[:, 0]
            span /= 40
        found.append(values.min(axis=1))
    return np.minimum(*found)


def rack_distance(along, height, module, pressure_angle, addendum, thickness, tip_radius):
    """Signed distance, in the normal section, to a rack with a tooth pointing down at 0."""
    angle, pitch = np.radians(pressure_angle), np.pi * module
    aside = abs((along + pitch / 2) % pitch - pitch / 2)
    corner_height = tip_radius - addendum
    corner_aside = thickness / 2 + corner_height * np.tan(angle) - tip_radius / np.cos(angle)
    across, up = aside - corner_aside, height - corner_height
    from_flank = across * np.cos(angle) - up * np.sin(angle)
    at_corner = (across > 0) & (across * np.sin(angle) + up * np.cos(angle) < 0)
    return np.where(at_corner, np.hypot(across, up), np.maximum(from_flank, -up)) - tip_radius


def distance_to_cut_wheel(points, heights, values):
    """How far inside the wheel that the rack leaves of its blank each point lies.

    `values` are the wheel's inputs in force, by keyword.
    """
    module, helix = values["module"], np.radians(values["helix_angle"])
    radius = module * values["teeth"] / np.cos(helix) / 2
    points, heights = (array[:, None] for array in np.broadcast_arrays(points, heights))

    def distance(turn):
        turned = points * np.exp(1j * turn)
        along = (turned.imag - radius * turn - heights * np.tan(helix)) * np.cos(helix)
        return rack_distance(
            along - np.pi * module / 2,
            turned.real - radius - values["profile_shift"] * module,
            module,
            values["pressure_angle"],
            values["dedendum_factor"] * module,
            np.pi * module / 2 + values["thickness_allowance"],
            values["root_radius_factor"] * module,
        )

    reach = min(1.6, 40 * module / radius)
    cut = least(distance, -np.angle(points[:, 0]), reach)
    return np.minimum(cut, values["tip_diameter"] / 2 - abs(points[:, 0]))


def distance_to_cut_ring(points, values):
    """The same in a ring's section at z = 0, for a cutter laid out by the textbook's formulas."""
    helix, normal = np.radians(values["helix_angle"]), np.radians(values["pressure_angle"])
    module, shift = values["module"], values["profile_shift"]
    teeth, cutter = values["teeth"], values["cutter_teeth"]
    transverse, step = np.arctan(np.tan(normal) / np.cos(helix)), module / np.cos(helix) / 2
    own_shift = min(shift, 0)
    angles = np.linspace(0.05, 1.4, 400_001)
    involute_function = np.tan(transverse) - transverse
    gained = 2 * (shift - own_shift) * np.tan(normal) / (teeth - cutter)
    working = np.interp(involute_function + gained, np.tan(angles) - angles, angles)
    center = step * (teeth - cutter) * np.cos(transverse) / np.cos(working)
    base, rounding = step * cutter * np.cos(transverse), values["root_radius_factor"] * module
    thickness = np.pi / 2 + 2 * own_shift * np.tan(normal) + values["thickness_allowance"] / module
    core = step * teeth + module * (values["dedendum_factor"] + shift) - center - rounding

    def core_half_angle(radius):
        pressure = np.arccos(np.minimum(base / radius, 1))
        return (
            thickness / cutter + involute_function - np.tan(pressure) + pressure - rounding / base
        )

    corner = core * np.exp(1j * core_half_angle(core))
    flank_normal = 1j * np.exp(1j * (np.angle(corner) - np.arccos(base / core)))

    def distance(turn):
        seen = (points[:, None] * np.exp(1j * turn) - center) * np.exp(-1j * turn * teeth / cutter)
        aside = abs((np.angle(seen) + np.pi / cutter) % (2 * np.pi / cutter) - np.pi / cutter)
        past = abs(seen) * np.exp(1j * aside) - corner
        at_corner = ((past / corner).imag > 0) & ((past / flank_normal).imag < 0)
        smooth = np.maximum(base * (aside - core_half_angle(abs(seen))), abs(seen) - core)
        return np.where(at_corner, abs(past), smooth) - rounding

    cut = least(distance, -np.angle(points), 0.9)
    return np.minimum(cut, abs(points) - values["tip_diameter"] / 2)
