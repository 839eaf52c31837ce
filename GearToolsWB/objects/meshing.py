"""Keep an assembled pair's wheels in mesh through its edits."""

from __future__ import annotations

from GearToolsWB.objects import containers
from GearToolsWB.objects.kind import kind_of
from GearToolsWB.objects.properties import Feature


def keep_in_mesh(joint: Feature) -> None:
    """A gear joint holds the ratio but not the phase, so an edit puts the wheels back in mesh."""
    if len(joint.MeshedParts) != 3:
        return
    frame, *links = joint.MeshedParts
    pair = frame.LinkedObject
    wheels = containers.members_of(pair) if kind_of(pair) else []
    if len(wheels) != 2:
        return
    for link, wheel in zip(links, wheels):
        if link.LinkedObject is wheel and containers.body_of(wheel):
            link.LinkedObject = containers.body_of(wheel)
            link.purgeTouched()
    places = [pair.Placement.inverse().multiply(wheel.Placement) for wheel in wheels]
    internal = getattr(pair, "Internal", False)
    numbers = [round(number, 6) + 0.0 for place in places for number in place.Matrix.A]
    state = repr([pair.PinionTeeth, pair.WheelTeeth, internal, *numbers])
    if state != joint.MeshedAs:
        # A ring turns the way of its pinion, as under a belt.
        joint.MeshedAs, joint.JointType = state, "Belt" if internal else "Gears"
        for link, place in zip(links, places):
            link.Placement = frame.Placement.multiply(place)
            link.purgeTouched()
