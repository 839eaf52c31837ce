"""Choose the sheet and the scale, and give every view and table its place."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import product

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.sheets.boxes import Box, overlap
from GearToolsWB.sheets.drawing.frame import SHEETS, TITLE_BLOCK, drawing_space, title_block_box
from GearToolsWB.sheets.drawing.paper import Paper
from GearToolsWB.sheets.drawing.scales import SCALES, scale_for, scale_text
from GearToolsWB.sheets.drawing.subject import Subject
from GearToolsWB.sheets.drawing.tables import data_table, numbered_notes

# Between two views, and to the frame: the widest with which all fits.
_GAPS = (28, 22, 16, 12, 9, 6)
# On paper: the least size of a part, and the size past which fine teeth ask for no larger sheet.
_LEAST_SIZE, _AMPLE_SIZE = 70.0, 300.0


@dataclass(frozen=True)
class Arrangement:
    sheet: str
    scale: float
    # Each view or table, and how far it is moved.
    blocks: Sequence[tuple[Paper, complex]]


def _follows(top_left: complex, before: Box) -> bool:
    is_beside = top_left.real > before[1].real and top_left.imag <= before[1].imag + 20
    return is_beside or top_left.imag < before[0].imag


def _packed(
    sizes: Sequence[complex], space: Box, taken: list[Box], gap: float, in_order: bool
) -> list[Box] | None:
    """Each in turn at the highest free place, and there as far left as it goes.

    With `in_order`, none goes above the one before it, or to its left in the same row.
    """
    margin = gap * 0.6
    low, high = space[0] + margin * (1 + 1j), space[1] - margin * (1 + 1j)
    placed: list[Box] = []
    for size in sizes:
        others = taken + placed
        lefts = sorted({low.real, *(box[1].real + gap for box in others)})
        tops = sorted({high.imag, *(box[0].imag - gap for box in others)}, reverse=True)
        corners = (
            complex(left, top - size.imag)
            for top in tops
            if top - size.imag >= low.imag
            for left in lefts
            if left + size.real <= high.real
            if not (in_order and placed) or _follows(complex(left, top), placed[-1])
        )
        boxes = ((corner, corner + size) for corner in corners)
        free = (box for box in boxes if not any(overlap(box, other, gap) for other in others))
        found = next(free, None)
        if found is None:
            return None
        placed.append(found)
    return placed


def _centered(boxes: list[Box], space: Box, taken: list[Box], gap: float) -> list[Box]:
    """Moved together by half of the room that is left to their right and below them."""
    for way in (1, -1j):
        steps = 0
        while all(
            (high + way * steps).real <= space[1].real - gap * 0.6
            and (low + way * steps).imag >= space[0].imag + gap * 0.6
            and not any(overlap((low + way * steps, high + way * steps), one, gap) for one in taken)
            for low, high in boxes
        ):
            steps += 4
        shift = way * max(steps - 4, 0) / 2
        boxes = [(low + shift, high + shift) for low, high in boxes]
    return boxes


class _Layout:
    def __init__(self, part: Subject, notes: Sequence[str]) -> None:
        self.part = part
        self.table = data_table(part.rows)
        self.notes = numbered_notes(notes, TITLE_BLOCK.real - 6)
        self.views = cache(part.views)
        self.bounds = cache(lambda paper: paper.bounds)

    def attempt(self, sheet: str, scale: float) -> Arrangement | None:
        space, title = drawing_space(sheet), title_block_box(sheet)
        if self.part.size * scale > (space[1] - space[0]).real:
            return None
        notes_corner = title[0] + 3 + 1j * (TITLE_BLOCK.imag + 3)
        fixed = [
            (self.table, space[1] - self.bounds(self.table)[1]),
            (self.notes, notes_corner - self.bounds(self.notes)[0]),
        ]
        taken = [(self.bounds(one)[0] + at, self.bounds(one)[1] + at) for one, at in fixed]
        papers = [*self.views(scale), *self.part.details]
        if taken[0][0].imag < title[1].imag + 3:
            return None
        if taken[0][0].imag < taken[1][1].imag + 3:
            # Under a long table the notes have no room, so they follow the views.
            papers.append(fixed.pop()[0])
            taken.pop()
        taken.append(title)
        sizes = [high - low for low, high in map(self.bounds, papers)]
        for in_order, gap in product((True, False), _GAPS):
            boxes = _packed(sizes, space, taken, gap, in_order)
            if boxes:
                boxes = _centered(boxes, space, taken, gap)
                moved = [(one, box[0] - self.bounds(one)[0]) for one, box in zip(papers, boxes)]
                return Arrangement(sheet, scale, [*moved, *fixed])
        return None

    def first(self, sheets: Sequence[str], scales: Sequence[float]) -> Arrangement | None:
        attempts = (self.attempt(sheet, scale) for sheet in sheets for scale in scales)
        return next(filter(None, attempts), None)


def arrange(
    part: Subject, notes: Sequence[str], sheet: str | None, scale: float | None
) -> Arrangement:
    """The smallest sheet on which the part reads well, and on it the largest scale."""
    layout, sheets = _Layout(part, notes), [sheet] if sheet else list(SHEETS)
    wanted = max(_LEAST_SIZE / part.size, min(part.least_scale, _AMPLE_SIZE / part.size))
    # A small part is not blown up to fill a sheet that its tables need.
    largest = max(scale_for(part.size, 290), 1.0, scale_for(1, 2 * wanted))
    possible = [one for one in SCALES if one <= largest and one * part.size >= _LEAST_SIZE / 3]
    good = [one for one in possible if one >= wanted]
    if scale and scale * part.size < _LEAST_SIZE / 7:
        text = Text("At this scale the part is too small to read. Use {scale} or more.")
        raise DesignError("bad-input", "scale", text.using(scale=scale_text(possible[-1])))
    if scale:
        found = layout.first(sheets, [scale])
    else:
        found = layout.first(sheets, good) or layout.first(sheets[::-1], possible)
    if found:
        return found
    if scale and (fitting := layout.first(sheets[-1:], [one for one in possible if one < scale])):
        text = Text("At this scale the views do not fit on sheet {sheet}. Use {scale} or less.")
        text = text.using(sheet=fitting.sheet.upper(), scale=scale_text(fitting.scale))
        raise DesignError("no-room", "scale", text)
    if sheet and (fitting := layout.first(list(SHEETS), possible)):
        text = Text("The views and tables do not fit on this sheet. Use {sheet} or larger.")
        raise DesignError("no-room", "sheet", text.using(sheet=fitting.sheet.upper()))
    raise DesignError("no-room", "source", Text("This part does not fit on the largest sheet."))
