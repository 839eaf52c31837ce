"""Pictures of a shaper's infeed and return stroke."""

from __future__ import annotations

import math

import numpy as np

from GearToolsWB.core.cutting.trial.design import TrialCut
from GearToolsWB.core.cutting.trial.results import CutTeeth
from GearToolsWB.core.model.text import translate
from GearToolsWB.sheets import picture as paint
from GearToolsWB.sheets.cutting.trial_cut import teeth_picture
from GearToolsWB.sheets.picture import Picture, Style
from GearToolsWB.sheets.views import View

_PATH = Style(paint.ORANGE, width=0.5)
_CUT_AWAY = Style(None, paint.HOLE.fill)
_CLEAR, _FAULT = Style(paint.GREEN, width=1.4), Style(paint.RED, width=1.4)


def infeed_picture(trial: TrialCut) -> Picture:
    """The paths of the cutter's tip corners at several depths, over the finished teeth."""
    infeed, cut = trial.ring_infeed, trial.result
    assert infeed is not None
    assert isinstance(cut, CutTeeth)
    picture, upright = teeth_picture(cut), 1j * cut.work.outward
    paths = infeed.corner_paths.reshape(-1, 2, infeed.corner_paths.shape[1])
    for path in np.concatenate(paths[::5]):
        picture.draw(path[::4] * upright, _PATH, translate("Tip corners, feeding in"))
    return picture


def return_picture(trial: TrialCut) -> Picture:
    """The moment of the return stroke that comes nearest to rubbing, or rubs deepest."""
    stroke = trial.return_stroke
    assert stroke is not None
    machine, rub, picture = stroke.machine, stroke.rub, Picture()
    work, edge = machine.work, machine.projected_edge
    upright, radius = 1j * work.outward, work.blank_diameter / 2
    around = np.exp(2j * math.pi / work.teeth * np.linspace(-1.5, 1.5, 41))
    behind = max(radius - work.outward * 2 * work.tooth_depth, 0)
    blank = np.append(radius * around, behind * around[::-1])
    picture.draw(blank * upright, paint.WHEEL, translate("Still to be cut"))
    earlier = rub.withdrawn + stroke.depth_of_cut / stroke.cuts
    for withdrawn, turns in (
        (earlier, stroke.positions if earlier < stroke.depth_of_cut else stroke.positions[:0]),
        (rub.withdrawn, stroke.positions[stroke.positions <= rub.position]),
    ):
        for turn in turns[::-1][:: math.ceil(len(turns) / 60) or 1]:
            picture.draw(machine.carried(edge, turn, withdrawn) * upright, _CUT_AWAY)
    returning = machine.carried(edge, rub.position + machine.step, rub.withdrawn + rub.retreat)
    style = _FAULT if rub.depth > stroke.harmless else _CLEAR
    picture.draw(returning * upright, style, translate("Returning tooth"))
    if rub.depth > stroke.harmless:
        picture.arc(rub.point * upright, work.module / 6, _FAULT)
    middle = radius - work.outward * work.tooth_depth / 2
    picture.frame([middle * upright], 1.1 * work.tooth_depth)
    return picture


VIEWS = (
    View("Infeed", infeed_picture, when=lambda trial: trial.ring_infeed is not None),
    View("Return stroke", return_picture, when=lambda trial: trial.return_stroke is not None),
)
