"""A drawing as a design: its inputs, and the sheet that follows from them and from its source."""

from __future__ import annotations

import math
import textwrap
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Generic

from GearToolsWB.core.model.design import Design, SomeDesign, automatic, figure, settle
from GearToolsWB.core.model.findings import WARNING, Check, DesignError, Finding, note, warning
from GearToolsWB.core.model.parameters import (
    AUTOMATIC,
    MAIN,
    UNITS,
    Condition,
    Spec,
    choice,
    count,
    like,
    words,
)
from GearToolsWB.core.model.text import Text, translate, translation_notes
from GearToolsWB.core.model.units import METRIC, MILLIMETER, shown_in, unit_system
from GearToolsWB.core.parts.bores.blank import blank_of
from GearToolsWB.core.standards.blanks import USUAL_CLASS, flank_roughness
from GearToolsWB.core.standards.iso286 import hole_limits
from GearToolsWB.core.standards.tool_classes import HOB_CLASSES, ToolClass, class_for, class_named
from GearToolsWB.core.tools.broach.spec import BroachSpec
from GearToolsWB.sheets.drawing import files, frame
from GearToolsWB.sheets.drawing.arrangement import Arrangement, arrange
from GearToolsWB.sheets.drawing.bores import Fits, usual_fits
from GearToolsWB.sheets.drawing.callouts import RULE_OF_THUMB, roughness, size
from GearToolsWB.sheets.drawing.dxf import as_dxf
from GearToolsWB.sheets.drawing.lettering import letters_without_font
from GearToolsWB.sheets.drawing.paper import Paper
from GearToolsWB.sheets.drawing.scales import parse_scale, scale_text
from GearToolsWB.sheets.drawing.steels import HARDNESS
from GearToolsWB.sheets.drawing.subject import Subject

TITLE_BLOCK = "Title block"
LONGEST_TITLE = 200
# ISO 2768-m: the tolerance up to each size.
_GENERAL_TOLERANCES = {6: 0.1, 30: 0.2, 120: 0.3, 400: 0.5, 1000: 0.8, 2000: 1.2, 4000: 2.0}
_LONGEST_ENTRY, _LONGEST_NOTES, _MOST_NOTES = 60, 1000, 20


def _in_use(name: str) -> Condition:
    """An automatic value is None where the part has no use for it."""
    return lambda values: values[name] is not None


def _fit(name: str) -> str | None:
    return like(BroachSpec, name, group=MAIN, when=_in_use(name))


@dataclass(frozen=True)
class DrawingSpec(Spec):
    sheet: str | None = choice(
        "Sheet size", tuple(frame.SHEETS), AUTOMATIC,
        "Automatic: the smallest on which the part reads well.",
    )  # fmt: skip
    scale: str | None = words(
        "Scale", AUTOMATIC,
        "Of the main views, like 1:2. Automatic: the largest standard scale that fits.",
        suggestions=("10:1", "5:1", "4:1", "2:1", "1:1", "1:2", "1:2.5", "1:4", "1:5", "1:10"),
    )  # fmt: skip
    units: str | None = choice(UNITS.label, UNITS.choices, AUTOMATIC, UNITS.help)
    sheet_number: int | None = count(
        "Sheet shown", "", AUTOMATIC, (1, 20),
        "A set of broaches has a sheet for each. The page shows one; the PDF has them all.",
        when=_in_use("sheet_number"),
    )  # fmt: skip
    material: str | None = words(
        "Material", AUTOMATIC, "Automatic: high-speed steel for a tool; left open for a gear.",
        suggestions=(*HARDNESS, "C45", "42CrMo4", "16MnCr5"),
    )  # fmt: skip
    hardness: str | None = words(
        "Hardness", AUTOMATIC,
        "Of the teeth. Automatic: the usual one of a listed tool steel; else left open.",
    )  # fmt: skip
    roughness: str | None = words(
        "Roughness", AUTOMATIC,
        "Of the teeth. Automatic: Ra 0.4 for a tool; for a gear, by its accuracy class.",
        suggestions=("Ra 0.2", "Ra 0.4", "Ra 0.8", "Ra 1.6", "Ra 3.2"),
    )  # fmt: skip
    accuracy_class: str | None = words(
        "Tool's accuracy class", AUTOMATIC,
        "Of a hob or a shaper cutter. Automatic: the coarsest that cuts the wheel's class.",
        suggestions=tuple(one.name for one in HOB_CLASSES), when=_in_use("accuracy_class"),
    )  # fmt: skip
    minor_fit: str | None = _fit("minor_fit")
    major_fit: str | None = _fit("major_fit")
    width_fit: str | None = _fit("width_fit")
    title: str | None = words(
        "Title", AUTOMATIC, "Automatic: the kind of part and its size.", group=TITLE_BLOCK
    )
    number: str = words("Drawing number", "", "Your number for this drawing.", group=TITLE_BLOCK)
    organization: str = words("Organization", "", "Who owns the drawing.", group=TITLE_BLOCK)
    drawn_by: str = words("Drawn by", "", "Who made the drawing.", group=TITLE_BLOCK)
    approved_by: str = words("Approved by", "", "Who approved the drawing.", group=TITLE_BLOCK)
    date: str = words("Date", "", "The date of issue, as it is to be printed.", group=TITLE_BLOCK)
    notes: str = words(
        "Further notes", "", "Added to the numbered notes. A | starts another.", group=TITLE_BLOCK
    )


def _printable(text: str) -> str:
    return " ".join("".join(one if one.isprintable() else " " for one in text).split())


@dataclass(frozen=True)
class Drafting(Generic[SomeDesign]):
    """How one kind of part is drawn."""

    describe: Callable[[SomeDesign, Drawing], Subject]
    # The accuracy classes in which this kind of tool is made, if it has any.
    classes: tuple[ToolClass, ...] = ()
    # More than one for a set of tools.
    sheet_count: Callable[[SomeDesign], int] = lambda _: 1
    # Of the teeth: Ra in micrometers. None for an assembly.
    roughness: Callable[[SomeDesign], float | None] = lambda _: 0.4


def gear_drafting(describe: Callable[[SomeDesign, Drawing], Subject]) -> Drafting[SomeDesign]:
    return Drafting(describe, roughness=lambda gear: flank_roughness(class_of(gear)))


def assembly_drafting(describe: Callable[[SomeDesign, Drawing], Subject]) -> Drafting[SomeDesign]:
    return Drafting(describe, roughness=lambda _: None)


def class_of(gear: Design) -> int:
    return gear.inputs.get("accuracy_class", USUAL_CLASS)


class Drawing(Design):
    spec_type = DrawingSpec
    spec: DrawingSpec
    source: Design
    drafting: Drafting
    # The labels of the features that the user has added to the part, in its Body.
    left_out: tuple[str, ...] = ()
    usual_units = METRIC

    @automatic
    def units(self) -> str:
        return self.usual_units

    @cached_property
    def part(self) -> Subject:
        with shown_in(self.units):
            return self.drafting.describe(self.source, self)

    @cached_property
    def tool_classes(self) -> tuple[ToolClass, ...]:
        return self.drafting.classes

    @cached_property
    def wheel_class(self) -> int | None:
        """None for a tool from a catalog."""
        wheel = self.source.links.get("wheel")
        return wheel.inputs.get("accuracy_class") if isinstance(wheel, Design) else None

    @cached_property
    def tool_class(self) -> ToolClass:
        if self.spec.accuracy_class is None:
            return class_for(self.tool_classes, self.wheel_class or USUAL_CLASS)
        named = class_named(self.tool_classes, self.spec.accuracy_class)
        if named is None:
            text = Text("This tool's accuracy class must be one of: {choices}.")
            choices = ", ".join(one.name for one in self.tool_classes)
            raise DesignError("bad-input", "accuracy_class", text.using(choices=choices))
        return named

    @automatic
    def accuracy_class(self) -> str | None:
        return self.tool_class.name if self.tool_classes else None

    @cached_property
    def fits(self) -> Fits:
        """Of a wheel's hole. A tool's follow from its class, and a broach has its own."""
        blank = blank_of(self.source)
        fits = usual_fits(blank.hole if blank else None)._asdict()
        for name, pinned in self.spec.values().items():
            if fits.get(name) and pinned is not None:
                hole_limits(10, pinned, name)
                fits[name] = pinned.upper().replace(" ", "").strip()
        return Fits(**fits)

    @automatic
    def minor_fit(self) -> str | None:
        return self.fits.minor_fit

    @automatic
    def major_fit(self) -> str | None:
        return self.fits.major_fit

    @automatic
    def width_fit(self) -> str | None:
        return self.fits.width_fit

    @automatic
    def material(self) -> str:
        return self.part.steel

    @automatic
    def hardness(self) -> str:
        return HARDNESS.get(self.material, "")

    @automatic
    def roughness(self) -> str:
        usual = self.drafting.roughness(self.source)
        with shown_in(self.units):
            return roughness(usual) if usual else ""

    @cached_property
    def flank_finish(self) -> str:
        """The text of the roughness symbol on the teeth."""
        return _printable(self.roughness)

    @figure("Sheets")
    def sheet_count(self) -> int:
        """One for each tool of a set."""
        return self.drafting.sheet_count(self.source)

    @automatic
    def sheet_number(self) -> int | None:
        return 1 if self.sheet_count > 1 else None

    @cached_property
    def sheet_index(self) -> int:
        """From 0. A set that has become smaller shows its last sheet."""
        return min(self.sheet_number or 1, self.sheet_count) - 1

    @automatic
    def title(self) -> str:
        return self.part.title

    @cached_property
    def source_warnings(self) -> list[Finding]:
        return [finding for finding in self.source.findings if finding.level == WARNING]

    def _general_notes(self) -> Iterator[Text]:
        if not self.part.to_scale:
            return
        if self.units == METRIC:
            yield Text("Sizes are in millimeters. General tolerances, not for teeth: ISO 2768-m.")
        else:
            steps = list(_GENERAL_TOLERANCES.items())
            used = 1 + sum(most < self.part.size for most, _ in steps)
            listed = (f"≤{size(most, 1)} ±{size(off, 2)}" for most, off in steps[:used])
            text = Text("Sizes are in inches. General tolerances, not for teeth: {listed}.")
            yield text.using(listed="; ".join(listed))
        if hardness := _printable(self.hardness):
            yield Text("Hardness of the teeth: {value}.", value=hardness)
        if self.drafting.roughness(self.source):
            yield Text("Roughness where none is shown: {value}.", value=roughness(3.2))
        elif self.flank_finish:
            yield Text("Roughness of the teeth: {value}.", value=self.flank_finish)
        if any(row.value.endswith(RULE_OF_THUMB) for row in self.part.rows):
            yield Text("Figures with * are rules of thumb, not from a standard.")

    def notes_in_full(self) -> list[str]:
        notes = [text.translated() for text in self._general_notes()]
        notes += [*self.part.notes, *filter(None, map(_printable, self.spec.notes.split("|")))]
        if self.source_warnings:
            text = Text("The design has open warnings: {codes}. See its report before making it.")
            codes = ", ".join(dict.fromkeys(finding.code for finding in self.source_warnings))
            notes.append(text.using(codes=codes).translated())
        if self.left_out:
            notes.append(self._omission.translated())
        return notes + translation_notes()

    @property
    def _omission(self) -> Text:
        text = Text("Not drawn are the Body's other features: {features}.")
        return text.using(features=textwrap.shorten(_printable(", ".join(self.left_out)), 200))

    @cached_property
    def arrangement(self) -> Arrangement:
        scale = None if self.spec.scale is None else parse_scale(self.spec.scale)
        with shown_in(self.units):
            return arrange(self.part, self.notes_in_full(), self.spec.sheet, scale)

    @automatic
    def sheet(self) -> str:
        return self.arrangement.sheet

    @automatic
    def scale(self) -> str:
        return scale_text(self.arrangement.scale)

    @figure("Sheet width", "", MILLIMETER, decimals=0)
    def sheet_width(self) -> float:
        """Of the trimmed sheet."""
        return frame.SHEETS[self.sheet].real

    @figure("Sheet height", "", MILLIMETER, decimals=0)
    def sheet_height(self) -> float:
        """Of the trimmed sheet."""
        return frame.SHEETS[self.sheet].imag

    @cached_property
    def paper(self) -> Paper:
        """All that is not the template's."""
        entries = {name: _printable(str(value or "")) for name, value in self.inputs.items()}
        entries.update(sheet=self.sheet.upper(), scale=scale_text(self.arrangement.scale))
        entries["scale"] = entries["scale"] if self.part.to_scale else "–"
        entries["sheet_number"] = f"{self.sheet_index + 1}/{self.sheet_count}"
        paper = frame.title_block(self.sheet, entries)
        for block, shift in self.arrangement.blocks:
            paper.paste(block, shift)
        return paper

    def framed(self) -> tuple[Paper, complex]:
        """The whole sheet, and its size."""
        paper = frame.frame(self.sheet)
        paper.paste(self.paper)
        return paper, frame.SHEETS[self.sheet]

    def as_file(self, file_format: str) -> bytes:
        """The sheet shown as "svg", or all sheets as "pdf" or "dxf"."""
        if file_format == "svg":
            return files.as_svg(*self.framed()).encode()
        specs = (replace(self.spec, sheet_number=each + 1) for each in range(self.sheet_count))
        sheets = [
            self if index == self.sheet_index else settle(Drawing, spec, **self.links)
            for index, spec in enumerate(specs)
        ]
        framed = [one.framed() for one in sheets]
        if file_format == "dxf":
            return as_dxf(framed).encode()
        return files.as_pdf(framed, _printable(self.title))

    def verify(self) -> None:
        for name, text in self.spec.values().items():
            most = {"notes": _LONGEST_NOTES, "title": LONGEST_TITLE}.get(name, _LONGEST_ENTRY)
            if len(str(text)) > most:
                advice = Text("This text has no room. Shorten it to {most} characters.", most=most)
                raise DesignError("bad-input", name, advice)
        if self.spec.notes.count("|") >= _MOST_NOTES:
            advice = Text("There is room for {most} further notes at most.", most=_MOST_NOTES)
            raise DesignError("bad-input", "notes", advice)

    def review(self) -> Iterator[Check | Finding]:
        if self.tool_classes and self.tool_class.wheel_class > (self.wheel_class or math.inf):
            text = Text(
                "A tool of class {given} cuts wheels of class {reached} at best, and this wheel is "
                "of class {wanted}. Use a finer class, or finish the wheel by grinding.",
                given=self.tool_class.name,
                reached=self.tool_class.wheel_class,
                wanted=self.wheel_class,
            )
            yield warning("coarse-tool", "accuracy_class", text)
        if self.spec.accuracy_class is not None and not self.tool_classes:
            text = Text("Only hobs and shaper cutters have this class. A wheel has its own.")
            yield note("unused", "accuracy_class", text)
        for name, fit in self.fits._asdict().items():
            if fit is None and getattr(self.spec, name) is not None:
                yield note(
                    "unused", name, Text("This fit is for a wheel whose bore has that size.")
                )
        if lacking := letters_without_font("".join(one.text for one in self.paper.writings)):
            text = Text(
                "No font here has the letters {letters}, so a PDF shows boxes. Install one."
            )
            yield warning("no-font", "title", text.using(letters=lacking[:20]))
        if self.left_out:
            yield note("left-out", "source", self._omission)
        if self.sheet_count > 1 or self.sheet_number not in (None, 1):
            text = Text("The page shows sheet {shown} of {count}. The PDF has them all.")
            text = text.using(shown=self.sheet_index + 1, count=self.sheet_count)
            yield note("sheets", "sheet_number", text)
        if self.source_warnings:
            text = Text("The part has warnings, and the drawing says so. See the part's findings.")
            yield warning("source-warning", "source", text)


def design_drawing(
    spec: DrawingSpec, drafting: Drafting, source: Design, left_out: tuple[str, ...] = ()
) -> Drawing:
    # Designs are kept, and one in another language is another drawing.
    own = {"left_out": left_out, "language": translate("Drawing number")}
    return settle(Drawing, spec, source=source, drafting=drafting, usual_units=unit_system(), **own)
