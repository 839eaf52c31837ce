"""What a tool of each class may be off, in millimeters."""

from __future__ import annotations

from typing import NamedTuple

from GearToolsWB.core.geometry.rounding import round_to
from GearToolsWB.core.standards.iso1328 import Size, Tolerances
from GearToolsWB.core.standards.tables import table

# Rules of thumb. AAA is this share of AA.
_FINEST_SHARE = 0.7
# Of a hob's gashes over 100 mm, either way.
_GASH_LEADS = {"AAA": 0.035, "AA": 0.05, "A": 0.07, "B": 0.1, "C": 0.14}
# A shaper cutter's teeth are those of a gear of this class of ISO 1328-1.
_SHAPER_GEAR_CLASSES = {"AA": 3, "A": 4, "B": 5}


class HobTolerances(NamedTuple):
    # True where these down to `thread_lead` are those of DIN 3968.
    standard: bool
    hub_runout: float
    face_runout: float
    tip_runout: float
    gash_pitch: float
    gash_pitch_jump: float
    profile: float
    thickness: float
    thread_lead: float
    rake_face: float
    gash_lead: float


def hob_tolerances(name: str, module: float, starts: int = 1) -> HobTolerances:
    """Outside the table's modules its nearest row serves."""
    listed, share = ("AA", _FINEST_SHARE) if name == "AAA" else (name, 1.0)
    rows = [row for row in table("hob_tolerances") if row.words["class"] == listed]
    row = next((one for one in rows if module <= one["up_to"]), rows[-1])
    sizes = {item: round_to(share * row[item], 0.5) / 1000 for item in HobTolerances._fields[1:-2]}
    standard = share == 1 and starts == 1 and rows[0]["over"] <= module <= row["up_to"]
    return HobTolerances(
        standard, **sizes, rake_face=sizes["gash_pitch"], gash_lead=_GASH_LEADS[name]
    )


class ShaperTolerances(NamedTuple):
    teeth: Tolerances
    support_face: float
    rake_face: float
    tip_runout: float


def shaper_tolerances(name: str, diameter: float, module: float) -> ShaperTolerances:
    """All are rules of thumb."""
    teeth = Size(diameter, module, 4 * module).tolerances(_SHAPER_GEAR_CLASSES[name])
    return ShaperTolerances(teeth, teeth.single_pitch, teeth.cumulative_pitch, teeth.runout)
