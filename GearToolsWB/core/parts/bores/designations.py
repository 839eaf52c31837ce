"""Read a spline's designation as people copy it from a drawing."""

from __future__ import annotations

import re
import unicodedata
from typing import NamedTuple

from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH
from GearToolsWB.core.standards import din5480
from GearToolsWB.core.standards import involute_splines as standards
from GearToolsWB.core.standards.involute_splines import DIN_5480

_LONGEST = 200
_NUMBER = r"\d{1,4}(?:\.\d{1,4})?"
_ANGLE = r"(?:30|37\.5|45)"
# Cyrillic letters that are typed for their Latin twins, and the many signs for times and dashes.
_PLAIN = str.maketrans("х×*✕·нмт–—−‐_,º˚", "xxxxxhmt-----.°°")
_DIN_NAME = r"\b(?:din|дин|gost|гост)[ -]?(?:5480|6033)(?:-\d{1,2}\b(?![.x]| x))?"
_ISO_NAME = r"\biso[ -]?4156(?:-1)?|\bgb/?t? ?3478(?:\.1)?|\b(?:ansi )?b ?92\.2m"
_ANSI_NAME = r"\b(?:ansi[ -]?)?b ?92\.1[ab]?(?:-\d{4})?|\bansi\b"
_STRAIGHT_NAME = r"\b(?:din )?iso ?14\b|\b(?:gost|гост) ?1139(?:-80)?|\bdin ?546[234]\b"


class StraightSize(NamedTuple):
    splines: int
    minor_diameter: float
    major_diameter: float
    width: float | None = None


class InvoluteSize(NamedTuple):
    """What is not written is None."""

    standard: str
    module: float
    teeth: int | None
    # DIN 5480's reference diameter.
    diameter: float | None = None
    fit: str | None = None

    def __str__(self) -> str:
        profile = standards.PROFILES[self.standard]
        if self.standard == DIN_5480:
            sizes = f"N {self.diameter:g}x{self.module:g}x30x{self.teeth}"
            return f"{sizes}x{self.fit}" if self.fit else sizes
        if self.standard in standards.ISO_4156:
            root = {standards.ISO_FLAT: "P", standards.ISO_FILLET: "R"}.get(self.standard, "")
            sizes = f"INT {self.teeth}z x {self.module:g}m x {profile.pressure_angle:g}{root}"
            return f"{sizes} x {self.fit}" if self.fit else sizes
        pitch, form = round(INCH / self.module, 4), self.standard.removeprefix("ansi b92.1 ")
        form += "°" * (profile.pressure_angle > 30)
        return f"{pitch:g}/{2 * pitch:g} {self.teeth}T {form}" + f" class {self.fit}" * bool(
            self.fit
        )


def read_designation(written: str) -> StraightSize | InvoluteSize:
    text = " ".join(
        unicodedata.normalize("NFKC", written[:_LONGEST].replace("º", "°")).lower().split()
    )
    # A comma between two figures is a decimal one; any other parts two entries.
    text = re.sub(r"(?<!\d),|,(?!\d)|[;:()]", " ", text)
    named = {
        name: re.search(name, text) for name in (_DIN_NAME, _ISO_NAME, _ANSI_NAME, _STRAIGHT_NAME)
    }
    text = " ".join(re.sub("|".join(named), " ", text).translate(_PLAIN).split()).strip(" -")
    readers = {_STRAIGHT_NAME: _straight, _DIN_NAME: _din, _ISO_NAME: _iso, _ANSI_NAME: _ansi}
    stated = [reader for name, reader in readers.items() if named[name]]
    for reader in stated or (_ansi, _iso, _likely_din, _straight):
        if len(written) <= _LONGEST and (found := reader(text)):
            return found
    message = Text(
        "Write the spline like 6x21x25 (straight-sided), N 32x2x30x14x9H (DIN 5480), "
        "24z x 2.5m x 30R x 5H (ISO 4156) or 16/32 13T (ANSI B92.1); not {size!r}."
    )
    raise DesignError("spline", "spline", message.using(size=written[:40]))


def _straight(text: str) -> StraightSize | None:
    """GOST 1139 adds the centering and a fit to each size: d-8x36H7x40H12x7D9."""
    size = rf" ?x ?({_NUMBER})(?: ?[a-w]{{1,2}}\d{{1,2}}(?:/[a-w]{{1,2}}\d{{1,2}})?)?"
    found = re.fullmatch(rf"(?:[a-d] ?-? ?)?(\d{{1,3}}){size}{size}(?:{size})?", text)
    if not found:
        return None
    return StraightSize(
        int(found[1]), float(found[2]), float(found[3]), float(found[4] or 0) or None
    )


def _din(text: str) -> InvoluteSize | None:
    fit = r"(?:[ x-]+(?:(\d{1,2}) ?([a-v])|([a-v]) ?(\d{1,2}))(?: ?/? ?\d{1,2} ?[a-v])?)?"
    found = re.fullmatch(
        rf"(?:([nw])a? ?-? ?)?({_NUMBER}) ?x ?m? ?({_NUMBER})"
        r"(?: ?x ?30°?(?= ?x ?(?:z ?=? ?)?\d+(?! ?[a-v\d]\b)))?"
        rf"(?:[ x]+(?:z ?=? ?)?(\d{{1,3}})(?! ?[a-v]\b|\d))?{fit}",
        text,
    )
    if not found or not float(found[3]):
        return None
    grade, letter = found[5] or found[8], (found[6] or found[7] or "").upper()
    # A shaft's fit says nothing of its hub's.
    of_hub = grade and found[1] != "w" and letter in din5480.HUB_LETTERS
    teeth = int(found[4]) if found[4] else None
    hub_fit = f"{int(grade)}{letter}" if of_hub else None
    return InvoluteSize(DIN_5480, float(found[3]), teeth, float(found[2]), hub_fit)


def _likely_din(text: str) -> InvoluteSize | None:
    """Three bare numbers are a straight-sided spline, unless they make an involute one."""
    found = _din(text)
    if found is None or text[0] in "nw" or found.teeth is None or not _straight(text):
        return found
    return found if 0 < (found.diameter or 0) / found.module - found.teeth < 4 else None


def _after_or_before(words: str, text: str) -> str | None:
    """The number that stands by one of these words, as in 24z, z24 or z = 24."""
    found = re.search(rf"(?<![a-wy])(?:{words}) ?= ?({_NUMBER})", text)
    found = found or re.search(rf"(?<![a-wy\d./])({_NUMBER})[ -]?(?:{words})(?![a-wy\d])", text)
    found = found or re.search(rf"(?<![a-wy\d])(?:{words}) ?({_NUMBER})", text)
    return found[1] if found else None


def _iso(text: str) -> InvoluteSize | None:
    text = (
        re.sub(r"\b([zm]) (?=\d)", r"\1", text) if re.match(r"(?:int |ext )?[zm] ", text) else text
    )
    teeth, module = _after_or_before("z|teeth|t", text), _after_or_before("m|mod|module", text)
    if not (teeth and module and teeth.isdigit() and float(module)):
        return None
    angle = re.search(rf"(?<![\d.zm=])({_ANGLE})(?: ?°| ?deg| ?([pr])(?![a-wy])| ?(?=x|$))", text)
    standard = standards.ISO_FLAT
    if angle and angle[1] != "30":
        standard = f"iso 4156 {angle[1]}"
    elif (angle and angle[2] == "r") or "fillet" in text:
        standard = standards.ISO_FILLET
    fit = re.search(r"(?<![\d.])([4-7]) ?(?:js|[d-hk])\b|class ?([4-7])\b", text)
    return InvoluteSize(
        standard, float(module), int(teeth), None, f"{fit[1] or fit[2]}H" if fit else None
    )


def _ansi(text: str) -> InvoluteSize | None:
    pairs = re.finditer(rf"(?<![\d.])({_NUMBER}) ?/ ?(\d{{1,3}})(?![\d.])", text)
    pitch = next((one for one in pairs if 2 * float(one[1]) == int(one[2]) > 0), None)
    if pitch is None:
        return None
    rest = f"{text[: pitch.start()]} | {text[pitch.end() :]}"
    angle = re.search(rf"(?<![\d.])({_ANGLE}) ?(?:°|deg|pa\b)|\bpa ?=? ?({_ANGLE})", rest)
    fit = re.search(r"\bcl(?:ass|\.)? ?([4-7])\b", rest)
    for taken in filter(None, (angle, fit)):
        rest = rest.replace(taken[0], " ", 1)
    bare = re.findall(_NUMBER, rest)
    teeth = _after_or_before("t|teeth|tooth|z|n", rest) or (bare[0] if len(bare) == 1 else "")
    if not teeth.isdigit():
        return None
    standard = standards.ANSI_FILLET if "fillet" in rest else standards.ANSI_FLAT
    if angle and (degrees := angle[1] or angle[2]) != "30":
        standard = f"ansi b92.1 {degrees}"
    elif re.search(r"major(?: dia\w*\.?)? fit", rest):
        standard = standards.ANSI_MAJOR_FIT
    return InvoluteSize(standard, INCH / float(pitch[1]), int(teeth), None, fit[1] if fit else None)
