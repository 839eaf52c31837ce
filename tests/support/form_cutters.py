"""A form cutter's edge, and its place on the milling machine."""

import numpy as np

from GearToolsWB.core.geometry.plane import sample


def cutting_edge(cutter, tolerance=2e-4, regrind=0.0):
    """The first tooth's, in the solid's frame, as rows of x, y, z."""
    return cutter.mill.teeth.reground_edge(sample(cutter.mill.profile, tolerance), regrind)


def setting(cutter):
    """The 4 x 4 motion that takes the solid to full depth in a space centered on +X at z = 0."""
    helix = np.radians(cutter.swivel_angle or cutter.wheel.spec.helix_angle)
    outward, across = np.array([1.0, 0, 0]), np.array([0, np.cos(helix), -np.sin(helix)])
    first, axis = (-outward, across) if cutter.spec.cutter_type == "disc" else (across, outward)
    motion = np.eye(4)
    motion[:3, :3] = np.column_stack([first, np.cross(axis, first), axis])
    motion[:3, 3] = outward * cutter.root_diameter / 2
    if cutter.spec.cutter_type == "disc":
        motion[:3, 3] += outward * cutter.mill.tip_radius - across * cutter.width / 2
    return motion
