"""Short ways to design a tool and try it."""

from GearToolsWB.core.cutting.machines.spec import TrialCutSpec
from GearToolsWB.core.cutting.trial.design import design_trial_cut
from GearToolsWB.core.model.design import settle
from GearToolsWB.core.parts.arched.spec import ArchedWheelSpec
from GearToolsWB.core.parts.arched.wheel import design_arched_wheel
from GearToolsWB.core.parts.cylindrical.pair import design_pair
from GearToolsWB.core.parts.cylindrical.pair_spec import PairSpec
from GearToolsWB.core.parts.cylindrical.wheel import WheelSpec, design_wheel
from GearToolsWB.core.tools.broach.design import design_broach
from GearToolsWB.core.tools.broach.spec import BroachSpec
from GearToolsWB.core.tools.cutter_head.design import CutterHead
from GearToolsWB.core.tools.cutter_head.spec import CutterHeadSpec
from GearToolsWB.core.tools.form_cutter.spec import FormCutterSpec
from GearToolsWB.core.tools.hob.catalog import CatalogHobSpec
from GearToolsWB.core.tools.hob.spec import HobSpec
from GearToolsWB.core.tools.shaper.catalog import CatalogShaperSpec
from GearToolsWB.core.tools.shaper.spec import ShaperSpec
from GearToolsWB.objects.kind import kind_for
from tests.support.designs import (
    design_catalog_hob,
    design_catalog_shaper,
    design_form_cutter,
    design_hob,
    design_shaper,
)

EXAMPLE = {"module": 4, "teeth": 32, "profile_shift": 0.456, "thickness_allowance": 0.218}


def wheel(**inputs):
    return design_wheel(WheelSpec(**{**WheelSpec.implied(inputs), **inputs}))


def paired(role, **inputs):
    pair = design_pair(PairSpec(**inputs))
    return design_wheel(WheelSpec(**pair.member(role).spec.values()), pair.mate_of(role))


def hob(for_wheel, **inputs):
    return design_hob(HobSpec(**inputs), for_wheel)


def catalog_hob(**inputs):
    return design_catalog_hob(CatalogHobSpec(**inputs))


def shaper(for_wheel, **inputs):
    return design_shaper(ShaperSpec(**inputs), for_wheel)


def catalog_shaper(**inputs):
    return design_catalog_shaper(CatalogShaperSpec(**inputs))


def form_cutter(for_wheel, **inputs):
    return design_form_cutter(FormCutterSpec(**inputs), for_wheel)


def cutter_head(**inputs):
    return settle(
        CutterHead, CutterHeadSpec(), wheel=design_arched_wheel(ArchedWheelSpec(**inputs))
    )


def broach(for_wheel=None, **inputs):
    return design_broach(BroachSpec(**{**BroachSpec.implied(inputs), **inputs}), for_wheel)


def trial(tool, on=None, **settings):
    return design_trial_cut(TrialCutSpec(**settings), kind_for(tool).machine, tool, on)


def warnings(design):
    return {finding.code for finding in design.findings if finding.level == "warning"}
