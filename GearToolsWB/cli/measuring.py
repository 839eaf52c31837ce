"""`geartools identify` and `geartools pitch`: what a measured gear is, and how good it is."""

from __future__ import annotations

import argparse
import dataclasses
import re
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import GearToolsWB
from GearToolsWB.cli.options import SUCCESS, WARNINGS, Parser, flag
from GearToolsWB.cli.printing import json_text, page_text, printable, table_lines, wrapped
from GearToolsWB.core.measuring.identification.identify import Identification
from GearToolsWB.core.measuring.identification.measurements import INCHES, Measurements
from GearToolsWB.core.measuring.pitch import PitchErrors
from GearToolsWB.core.measuring.readings import Readings, read_readings, typed_numbers
from GearToolsWB.core.model.findings import NOTE, DesignError
from GearToolsWB.core.model.parameters import parameters_of
from GearToolsWB.core.model.reading import read_file
from GearToolsWB.core.model.text import Text, translate
from GearToolsWB.core.model.units import in_inches
from GearToolsWB.core.model.values import parsed
from GearToolsWB.sheets.measuring import identification as tables
from GearToolsWB.sheets.views import Table

IDENTIFY = Text("Find the module, pressure angle and shift of a measured gear")
PITCH = Text("Work out single and cumulative pitch errors from a file of readings")


def identify(arguments: Sequence[str]) -> int:
    parser = Parser("identify", IDENTIFY.translated())
    parser.switch("--json", translate("Print JSON instead of tables."))
    parser.switch("--strict", translate("End with code 1 if there is a warning."))
    group = parser.add_argument_group(translate("Measured"))
    meaning = translate("Teeth spanned and the reading, such as 4=43.6. Give it for each reading.")
    options = {"action": "extend", "nargs": "+", "default": [], "metavar": "K=LENGTH"}
    parser.add("--span", meaning, "--spans", group=group, **options)
    for name, parameter in parameters_of(Measurements).items():
        parser.declare(name, parameter, group)
    stated = parser.read(arguments)
    found = GearToolsWB.identify(spans=_spans(stated.span), **{"teeth": None, **_sizes(stated)})
    if stated.json:
        candidates = [dataclasses.asdict(one) for one in found]
        findings = list(map(str, found.findings))
        data = {"fits": found.fits, "ambiguous": found.ambiguous, "findings": findings}
        sys.stdout.write(
            json_text(
                {**data, "candidates": candidates, "special": dataclasses.asdict(found.special)}
            )
        )
    else:
        sys.stdout.write(_identification_text(found))
    doubtful = any(finding.level != NOTE for finding in found.findings)
    return WARNINGS if stated.strict and doubtful else SUCCESS


def _sizes(stated: argparse.Namespace) -> dict[str, Any]:
    sizes: dict[str, Any] = {"unit": INCHES} if in_inches() else {}
    for name, parameter in parameters_of(Measurements).items():
        if name == "unit" and name in stated:
            sizes[name] = stated.unit
        elif name in stated:
            # The limits are in millimeters, and are checked once the unit has been applied.
            loose = dataclasses.replace(parameter, limits=(-1e9, 1e9), unit="")
            sizes[name] = parsed(
                loose if parameter.type is float else parameter, name, getattr(stated, name)
            )
    return sizes


def _spans(words: Sequence[str]) -> dict[int, list[float]]:
    spans: dict[int, list[float]] = {}
    for word in (part for given in words for part in re.split(r"[,;]\s*(?=\d+[=:])", given)):
        parts = re.fullmatch(r"(\d{1,6})\s*[=:](.+)", word.strip())
        if not parts:
            text = Text("Write the teeth spanned and the reading like 4=43.6; not {given!r}.")
            raise DesignError("bad-input", "span", text.using(given=word[:40]))
        spans.setdefault(int(parts[1]), []).extend(typed_numbers(parts[2], "span"))
    return spans


def _identification_text(found: Identification) -> str:
    best = found.with_special[0]
    blocks = [(translate("Candidates"), table_lines(tables.candidates_table(found)))]
    if found.fits:
        flags = (
            f"{flag(name)} {shlex.quote(str(value))}" for name, value in best.wheel_keywords.items()
        )
        summary = wrapped(tables.summary(found, best).translated())
        blocks += [
            (best.name.translated(), summary + table_lines(tables.residuals_table(found, best))),
            (translate("New wheel"), [f"geartools wheel {' '.join(flags)}"]),
        ]
    return page_text(translate("Identification"), blocks, found.findings)


def pitch(arguments: Sequence[str]) -> int:
    parser = Parser("pitch", PITCH.translated())
    meaning = translate("One reading a row, after an optional tooth number.")
    parser.add("file", meaning, type=Path, metavar="FILE.csv")
    parser.switch("--json", translate("Print JSON instead of tables."))
    meaning = translate("The wheel's tooth count, to check the number of readings.")
    parser.add("--teeth", meaning, type=int, metavar="N")
    stated = parser.read(arguments)
    readings = _checked(read_readings(read_file(stated.file, "file"), "file"), stated.teeth)
    try:
        errors = GearToolsWB.pitch_errors(readings)
    except DesignError as error:
        raise DesignError(error.finding.code, "file", error.finding.text) from None
    if stated.json:
        sys.stdout.write(json_text({"pitches": len(readings), **dataclasses.asdict(errors)}))
    else:
        sys.stdout.write(_pitch_text(readings, errors))
    return SUCCESS


def _checked(found: Readings, teeth: int | None) -> tuple[float, ...]:
    """One reading too few closes the circle wrongly, and spoils every figure."""
    count = len(found.values)
    if teeth == count:
        return found.values
    if found.lost is not None:
        text = Text(
            "Row {row} holds no reading. Fill it in; or, if none is missing, delete the row or "
            "give --teeth {count}."
        )
        raise DesignError("bad-row", "file", text.using(row=found.lost, count=count))
    heading = Text("Row {row} is taken for a heading, not a reading: {cells}")
    doubts = [heading.using(row=row.line, cells=" ".join(row.cells)[:60]) for row in found.doubtful]
    if found.gap is not None:
        text = Text(
            "Row {row} is empty. If its reading is missing, these figures are wrong: they are for "
            "{count} teeth."
        )
        doubts.append(text.using(row=found.gap, count=count))
    for doubt in doubts:
        print(printable(doubt.translated()), file=sys.stderr)
    if teeth is not None:
        text = Text("There are {count} readings for {teeth} teeth.", count=count, teeth=teeth)
        raise DesignError("bad-count", "teeth", text)
    return found.values


def _pitch_text(readings: Sequence[float], errors: PitchErrors) -> str:
    single, cumulative = (
        translate("Single pitch deviation"),
        translate("Cumulative pitch deviation"),
    )
    each = zip(readings, errors.single_deviations, errors.cumulative_deviations)
    rows = [[number, *cells] for number, cells in enumerate(each, 1)]
    course = Table(
        [translate("Tooth"), translate("Reading"), single, cumulative], rows, (0, 4, 4, 4)
    )
    results = [
        [single, errors.single],
        [cumulative, errors.cumulative],
        [translate("Adjacent pitch difference"), errors.adjacent],
    ]
    totals = Table([translate("Name"), translate("Value")], results, (0, 4))
    blocks = [
        (translate("Readings"), table_lines(course)),
        (translate("Results"), table_lines(totals)),
    ]
    return page_text(translate("Pitch errors, in the unit of the readings"), blocks)
