"""Profiles moved out of the metal by half the width of a cut."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np

from GearToolsWB.core.geometry import arcs
from GearToolsWB.core.geometry.offsets import offset
from GearToolsWB.core.geometry.plane import Opening, Outline, ends
from GearToolsWB.core.geometry.rounding import round_down
from GearToolsWB.core.geometry.solvers import last_true
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.parameters import Parameter
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.sheets.contours import Contour, is_closed, period_of, without_slivers

KERF = Parameter(
    "Kerf", "The width of the cut of a laser or a wire. The profile moves out of the metal by half "
    "of it. 0: the part's own outline.", float, 0.0,
    unit=MILLIMETER, limits=(0, 50), decimals=4, step=0.05, name="kerf",
)  # fmt: skip
# In one period; the search for crossings grows with their square.
MOST_SEGMENTS = 20_000


def with_kerf(contours: Mapping[str, Contour], kerf: float, tolerance: float) -> dict[str, Contour]:
    """Of lines and tangent arcs, within `tolerance` of the true path."""
    if not KERF.accept(kerf):
        return dict(contours)
    return {name: _path(contour, kerf, tolerance) for name, contour in contours.items()}


def _path(contour: Contour, kerf: float, tolerance: float) -> Outline:
    pieces, repeats = period_of(contour)
    period = without_slivers(arcs.segments(pieces, 0.8 * tolerance, arcs=True))
    if repeats == 1 and not is_closed(np.array([ends(period[0])[0], ends(period[-1])[1]])):
        text = Text("This profile is open, so it has no inside. Choose a closed one, or no kerf.")
        raise DesignError("bad-input", "kerf", text)
    if len(period) > MOST_SEGMENTS:
        text = Text(
            "A kerf takes {most} segments at most. Raise the tolerance.", most=MOST_SEGMENTS
        )
        raise DesignError("bad-input", "tolerance", text)
    points = np.concatenate([one.at(np.linspace(0, 1, 5)) for one in period])
    area = (points[:-1].conjugate() * points[1:]).imag.sum()
    side = np.sign(area) * (-1 if isinstance(contour, Opening) else 1)

    def path(width: float) -> list[arcs.Segment] | None:
        return offset(period, repeats, float(side * width / 2), min(tolerance / 10, width / 100))

    if (found := path(kerf)) is None:
        most = last_true(lambda width: path(width) is not None, 0.0, kerf, 10)
        text = Text("A cut so wide does not fit into this profile. Make it at most {most:g} mm.")
        raise DesignError("kerf", "kerf", text.using(most=round_down(most, 0.001)))
    return Outline(found, repeats)
