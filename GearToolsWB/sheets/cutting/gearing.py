"""Tables of change gears and of the settings of a dividing head."""

from __future__ import annotations

from collections.abc import Sequence

from GearToolsWB.core.cutting.gearing.dividing import Setting
from GearToolsWB.core.cutting.gearing.trains import Train
from GearToolsWB.core.cutting.machines.gearing import plate_sense
from GearToolsWB.core.cutting.trial.design import TrialCut
from GearToolsWB.core.model.text import translate
from GearToolsWB.core.model.units import MICROMETER
from GearToolsWB.sheets.notation import value_text
from GearToolsWB.sheets.views import Column, Table, View, table_of


def trains_table(trains: Sequence[Train]) -> Table:
    headings = [
        translate("Drivers / driven"),
        translate("Ratio"),
        translate("Error, ppm"),
        translate("Fits the banjo"),
    ]
    rows = [(str(one), one.ratio, 1e6 * one.error, value_text(one.fits)) for one in trains]
    return Table(headings, rows, (0, 8, 2, 0))


def settings_table(settings: Sequence[Setting]) -> Table:
    headings = [
        translate("Turns"),
        translate("Holes"),
        translate("Circle"),
        translate("Index plate"),
    ]
    headings += [translate("Gears from spindle to plate"), translate("The plate turns")]
    rows = [
        (
            one.turns,
            one.holes,
            one.circle,
            translate(one.plate),
            one.train,
            translate(plate_sense(one) or ""),
        )
        for one in settings
    ]
    shown = len(headings) - 2 * (not settings[0].gears)
    return Table(headings[:shown], [row[:shown] for row in rows])


def options_table(trial: TrialCut) -> Table:
    columns = [
        Column(translate("For")),
        Column(translate("Drivers / driven")),
        Column(translate("Error, ppm"), 1),
        Column(translate("Helix"), 2, MICROMETER),
    ]
    rows = [
        (
            one.purpose.translated(),
            str(one.train),
            1e6 * one.train.error,
            one.helix_error,
        )
        for one in (trial.gearing.options if trial.gearing else ())
    ]
    return table_of(columns, rows)


VIEWS = (
    View(
        "Change gears",
        options_table,
        when=lambda trial: bool(trial.gearing and trial.gearing.options),
    ),
)
