"""Each kind's design from its spec."""

from GearToolsWB.core.measuring.bevel_stage.design import BevelStage
from GearToolsWB.core.measuring.reducer.design import Reducer
from GearToolsWB.core.model.design import settle
from GearToolsWB.core.model.findings import DesignError
from GearToolsWB.core.parts.arched.pair import ArchedPair
from GearToolsWB.core.tools.form_cutter.design import FormCutter
from GearToolsWB.core.tools.hob.catalog import CatalogHob
from GearToolsWB.core.tools.hob.design import Hob
from GearToolsWB.core.tools.shaper.catalog import CatalogShaper
from GearToolsWB.core.tools.shaper.design import Shaper


def design_reducer(spec, **stages):
    return settle(Reducer, spec, **stages)


def design_bevel_stage(spec):
    return settle(BevelStage, spec)


def design_arched_pair(spec):
    return settle(ArchedPair, spec)


def design_form_cutter(spec, wheel):
    return settle(FormCutter, spec, wheel=wheel)


def design_shaper(spec, wheel):
    return settle(Shaper, spec, wheel=wheel)


def design_catalog_shaper(spec):
    return settle(CatalogShaper, spec)


def design_hob(spec, wheel):
    return settle(Hob, spec, wheel=wheel)


def design_catalog_hob(spec):
    return settle(CatalogHob, spec)


def or_refusal(make):
    """What it gives, and None; or None, and why it refuses."""
    try:
        return make(), None
    except DesignError as error:
        return None, error
