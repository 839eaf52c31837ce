"""How the blank follows the blade in the form corrected method: as a table, and as G-code."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from GearToolsWB.core.geometry.arrays import Array
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import MILLIMETER
from GearToolsWB.core.parts.arched.spec import CORRECTED
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.core.tools.cutter_head.limits import AXES, reversed_letters
from GearToolsWB.core.tools.cutter_head.program import LARGEST_FEED
from GearToolsWB.sheets.notation import number_text
from GearToolsWB.sheets.views import Column, Table, table_of

MOST_BLOCKS = 1_000_000
_LENGTH_DECIMALS = 4


def has_program(head: CutterHead) -> bool:
    return head.setting.method == CORRECTED


def head_angles(head: CutterHead) -> Array:
    if not has_program(head):
        text = Text(
            "Only the form corrected method moves the blank with the head's angle. This wheel's "
            "method is {method}."
        )
        raise DesignError("no-program", "method", text.using(method=Text(head.setting.method)))
    return head.program.program_angles


def motion_table(head: CutterHead) -> Table:
    angles = head_angles(head)
    travels, turns = head.setting.blank_motion(angles)
    offsets = head.setting.head_radius * np.sin(np.radians(angles))
    columns = [
        Column(translate("Head angle, °"), 4),
        Column(translate("Blank's angle, °"), 5),
        Column(translate("Blank's travel"), 4, MILLIMETER),
        Column(translate("Section"), 3, MILLIMETER),
    ]
    return table_of(columns, np.column_stack([angles, turns, travels, offsets]).tolist())


def program(head: CutterHead) -> str:
    """Absolute G0 and G1 moves with inverse time feed: no cycles, macros or subprograms."""
    angles, passes = head_angles(head), head.program.passes or 1
    blocks = head.program.program_spaces * passes * len(angles)
    if blocks > MOST_BLOCKS:
        text = Text(
            "The program would have {blocks} blocks; {most} is the limit. Cut fewer spaces in one "
            "program, or raise the infeed."
        )
        culprit = "program_spaces" if head.program.program_spaces > 1 else "infeed"
        raise DesignError("long-program", culprit, text.using(blocks=blocks, most=MOST_BLOCKS))
    lines = ["%", "O0001", *(f"({line})" for line in _remarks(head)), "G21 G90 G40 G94"]
    return "\n".join([*lines, *_moves(head, angles, passes), "M30", "%", ""])


def _remarks(head: CutterHead) -> list[str]:
    """In plain capitals and never translated, since controls read little else."""
    wheel, spec, setting, passes = head.wheel, head.spec, head.setting, head.program.passes
    meanings = (
        "TURNS THE HEAD. 0: A RAKE FACE IN THE MID-PLANE. {} IS THE CUTTING DIRECTION",
        "TURNS THE BLANK. {} IS COUNTERCLOCKWISE SEEN FROM ITS TOP FACE",
        "MOVES THE BLANK SIDEWAYS. 0: ITS AXIS UNDER THE BLADE. {} IS "
        + ("TOWARD" if wheel.arch.sense > 0 else "AWAY FROM")
        + " THE HEAD AXIS",
        f"IS THE INFEED. 0: TIPS {setting.axis_distance:.4f} FROM THE BLANK AXIS. {{}} RETRACTS",
    )
    letters = [getattr(spec, name) for name in AXES]
    return [
        f"ARCHED WHEEL, FORM CORRECTED, ARCH {wheel.spec.arch_direction.upper()}",
        f"MODULE {wheel.module:g}, TEETH {wheel.spec.teeth}, FACE {wheel.face_width:g}",
        f"HEAD RADIUS {setting.head_radius:g}, BLADES {head.blading.blades}, "
        f"PASSES PER SPACE {passes}",
        f"CUTTING SPEED {head.program.program_speed:.2f} M/MIN",
        *(
            f"{letter.upper()} "
            + meaning.format("MINUS" if letter in reversed_letters(spec) else "PLUS")
            for letter, meaning in zip(letters, meanings)
        ),
        "THE ROTARY AXES MUST NOT ROLL OVER AT 360",
        "NOT TRIED ON A MACHINE. CHECK ZEROS AND DIRECTIONS IN A DRY RUN",
    ]


def _moves(head: CutterHead, angles: Array, passes: int) -> Iterator[str]:
    spec, wheel, reverse = head.spec, head.wheel, reversed_letters(head.spec)
    # A ten-thousandth of a degree is over a micrometer on a radius of 573 mm.
    blank_decimals = 4 if wheel.tip_diameter * math.radians(1e-4) < 2 * wheel.tolerance else 5

    def word(letter: str, value: float, decimals: int = _LENGTH_DECIMALS) -> str:
        return letter.upper() + number_text(-value if letter in reverse else value, decimals)

    def feed(arc: float) -> str:
        length = math.radians(arc) * head.setting.head_radius
        speed = head.program.program_speed or 0
        return f"F{min(max(1000 * speed / length, 0.001), LARGEST_FEED):.3f}"

    travels, turns = head.setting.blank_motion(angles)
    feeds = [feed(arc) for arc in np.diff(angles)]
    idle_feed = feed(head.blading.blade_pitch - np.ptp(angles))
    clear = "G0 " + word(
        spec.infeed_axis, head.setting.cutting_depth + max(head.setting.module, 2.0)
    )
    travel_words = [word(spec.travel_axis, travel) for travel in travels.tolist()]
    yield clear
    for space in range(head.program.program_spaces):
        indexed = (turns + 360 * space / wheel.spec.teeth).tolist()
        blank = [
            f"{travel} {word(spec.blank_axis, turn, blank_decimals)}"
            for travel, turn in zip(travel_words, indexed)
        ]
        yield f"(SPACE {space + 1})"
        yield f"G0 {word(spec.head_axis, angles[-1] - head.blading.blade_pitch)} {blank[0]}"
        yield "G0 " + word(spec.infeed_axis, head.setting.cutting_depth + head.setting.module / 10)
        yield "G93"
        for number in range(passes):
            turned = (angles + head.blading.blade_pitch * number).tolist()
            left = word(spec.infeed_axis, head.setting.cutting_depth * (1 - (number + 1) / passes))
            # The blank ends each pass where the next one starts, so between them it rests.
            yield f"G1 {word(spec.head_axis, turned[0])} {left} {idle_feed}"
            for angle, place, rate in zip(turned[1:], blank[1:], feeds):
                yield f"G1 {word(spec.head_axis, angle)} {place} {rate}"
        yield "G94"
        yield clear
