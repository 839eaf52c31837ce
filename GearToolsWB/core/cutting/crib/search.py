"""Try the tools of a shop on a wheel, and rank them."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, field, replace

from GearToolsWB.core.cutting.crib.stock import FORM_CUTTER, HOB, Entry, StockCutterSpec, row_fault
from GearToolsWB.core.cutting.machines.hobbing import Hobbing
from GearToolsWB.core.cutting.machines.machine import other_involute
from GearToolsWB.core.cutting.machines.milling import Milling
from GearToolsWB.core.cutting.machines.shaping import Shaping
from GearToolsWB.core.cutting.machines.spec import TrialCutSpec
from GearToolsWB.core.cutting.trial.design import MachineType, design_trial_cut
from GearToolsWB.core.geometry.degrees import asin, atan, cos, involute, sin, tan
from GearToolsWB.core.model.design import Design, settle
from GearToolsWB.core.model.findings import ERROR, NOTE, DesignError, Finding, warning
from GearToolsWB.core.model.parameters import Keywords, parameters_of
from GearToolsWB.core.model.progress import progress
from GearToolsWB.core.model.text import Text
from GearToolsWB.core.model.units import INCH
from GearToolsWB.core.parts.cylindrical.wheel import Wheel
from GearToolsWB.core.standards.form_cutter_sets import SET_SIZES, member_for
from GearToolsWB.core.tools.form_cutter.choice import stock_obstacle
from GearToolsWB.core.tools.form_cutter.design import FormCutter
from GearToolsWB.core.tools.form_cutter.spec import FormCutterSpec
from GearToolsWB.core.tools.hob.catalog import CatalogHob, CatalogHobSpec
from GearToolsWB.core.tools.shaper.catalog import CatalogShaper, CatalogShaperSpec

# Shares of the wheel's base pitch: a tool that is so near is tried, and one so near is named.
_TRIED, _NEAR = 0.002, 0.03


@dataclass(frozen=True)
class Match:
    """The sizes are None for a tool that was not tried."""

    name: str
    kind: str
    # Its row in the file.
    line: int
    passed: bool = False
    remarks: tuple[Finding, ...] = ()
    depth_of_cut: float | None = None
    root_diameter: float | None = None
    class_reached: int | None = None
    # For the `make_` function of its kind, and for `make_trial_cut`.
    tool_keywords: Keywords = field(default_factory=dict)
    trial_keywords: Keywords = field(default_factory=dict)

    @property
    def findings(self) -> list[str]:
        return list(map(str, self.remarks))


def search(wheel: Wheel, stock: Iterable[Entry]) -> list[Match]:
    """Those that pass, the near misses, then the bad rows. Tools of other sizes are left out."""
    entries, known = list(stock), dict[object, "Match | None"]()
    matches = []
    with progress(Text("Find Tools"), "file") as report:
        for done, entry in enumerate(entries):
            report(done / len(entries))
            key = entry.kind, frozenset(entry.keywords.items()), entry.fault
            if key not in known:
                known[key] = _match(wheel, entry)
            if found := known[key]:
                matches.append(replace(found, name=entry.name, line=entry.line))

    def rank(one: Match) -> tuple[float, ...]:
        warnings = sum(finding.level != NOTE for finding in one.remarks)
        off = abs((one.root_diameter or 0) - wheel.root_diameter)
        bad = any(finding.code == "bad-row" for finding in one.remarks)
        return (
            bad,
            not one.passed,
            one.root_diameter is None,
            warnings,
            one.class_reached or 12,
            round(off, 2),
        )

    return sorted(matches, key=rank)


def _match(wheel: Wheel, entry: Entry) -> Match | None:
    blank, values = Match(entry.name, entry.kind, entry.line), entry.keywords
    if entry.fault:
        return replace(blank, remarks=(Finding(ERROR, "bad-row", "file", entry.fault),))
    module = INCH / values["diametral_pitch"] if "diametral_pitch" in values else values["module"]
    pitch = math.pi * module * cos(values.get("pressure_angle", 20))
    off = abs(pitch / wheel.normal_base_pitch - 1)
    if off > _NEAR and not math.isclose(module, wheel.module, rel_tol=_NEAR):
        return None
    if off > _TRIED:
        return replace(blank, remarks=(other_involute(pitch, wheel.normal_base_pitch),))
    try:
        if entry.kind == FORM_CUTTER and (
            fault := _form_fault(wheel, StockCutterSpec(**values), module)
        ):
            return replace(blank, remarks=(warning("other-form", "tool", fault),))
        tool, keywords, machine = _designed(wheel, entry)
    except DesignError as error:
        code = (
            "bad-row"
            if entry.kind != FORM_CUTTER or error.parameter in values
            else error.finding.code
        )
        return replace(blank, remarks=(Finding(ERROR, code, "file", row_fault(entry.line, error)),))
    try:
        return _tried(wheel, tool, machine, replace(blank, tool_keywords=keywords))
    except DesignError as error:
        if error.finding.code == "cancelled":
            raise
        return replace(blank, remarks=(error.finding,))


def _form_fault(wheel: Wheel, cutter: StockCutterSpec, module: float) -> Text | None:
    if cutter.set_size not in SET_SIZES:
        raise DesignError("bad-input", "set_size", Text("A set has 8, 15 or 26 cutters."))
    member = member_for(cutter.set_size, wheel.virtual_teeth)
    if not math.isclose(module, wheel.module, rel_tol=1e-4):
        return Text("A form cutter copies its own module and pressure angle alone.")
    if obstacle := stock_obstacle(wheel):
        return Text("No stock cutter serves: {obstacle}.", obstacle=obstacle)
    if member is None:
        return Text("No stock cutter serves: the sets begin at 12 teeth.")
    needed = (cutter.diametral_pitch and member.brown_sharpe_number) or member.number
    if cutter.cutter_number in (None, needed):
        return None
    return Text("This wheel takes No. {number:g} of that set.", number=needed)


def _designed(wheel: Wheel, entry: Entry) -> tuple[Design, Keywords, MachineType]:
    values = entry.keywords
    if entry.kind == HOB:
        return settle(CatalogHob, CatalogHobSpec(**values)), values, Hobbing
    if entry.kind != FORM_CUTTER:
        return settle(CatalogShaper, CatalogShaperSpec(**values)), values, Shaping
    own = {
        "set_size": 8,
        **{name: values[name] for name in values.keys() & parameters_of(FormCutterSpec).keys()},
    }
    return settle(FormCutter, FormCutterSpec(**own), wheel=wheel), own, Milling


def _hob_infeed(wheel: Wheel, hob: CatalogHob) -> float:
    """Past the wheel's root circle, for its thickness: the base thicknesses must agree."""
    rack, teeth = hob.rack, wheel.spec.teeth
    angle, module = rack.pressure_angle, rack.module
    helix = asin(min(abs(sin(wheel.base_helix_angle)) / cos(angle), 0.99))
    shift = wheel.root_diameter / 2 + rack.addendum - module * teeth / cos(helix) / 2
    thickness = (
        module * (teeth * involute(atan(tan(angle) / cos(helix))) + math.pi) - rack.tooth_thickness
    )
    left = thickness * cos(angle) + 2 * shift * sin(angle)
    wanted = wheel.flank.base_half_angle * wheel.base_diameter * cos(wheel.base_helix_angle)
    return (left - wanted - 2 * rack.stock) / (2 * sin(angle))


def _tried(wheel: Wheel, tool: Design, machine: MachineType, match: Match) -> Match:
    """At the depth that gives the teeth their thickness."""
    infeed = 0.0
    if isinstance(tool, CatalogHob) and not wheel.spec.internal:
        infeed += round(_hob_infeed(wheel, tool), 4)
    trial = design_trial_cut(TrialCutSpec(infeed=infeed), machine, tool, wheel)
    if any(one.code == "thickness" for one in trial.findings):
        infeed = round(infeed + trial.outputs["correcting_infeed"], 4)
        trial = design_trial_cut(TrialCutSpec(infeed=infeed), machine, tool, wheel)
    sizes = {
        name: trial.outputs[name] for name in ("depth_of_cut", "root_diameter", "class_reached")
    }
    return replace(
        match,
        passed=trial.passed,
        remarks=tuple(trial.findings),
        trial_keywords={"infeed": infeed},
        **sizes,
    )
