"""What import-linter and mypy cannot hold of the core's shape."""

import re

from GearToolsWB.core.model.design import Design
from GearToolsWB.core.model.parameters import Spec
from GearToolsWB.core.model.resources import PACKAGE
from GearToolsWB.objects.kinds import all_kinds


def depth(below, root):
    bases = [base for base in below.__bases__ if issubclass(base, root)]
    return 1 + max(depth(base, root) for base in bases) if bases else 0


def test_no_class_stands_more_than_three_levels_below_design_or_spec():
    for kind in all_kinds().values():
        assert depth(kind.design, Design) <= 3, kind.name
        assert depth(kind.design.spec_type, Spec) <= 3, kind.name


def test_only_declarations_of_inputs_and_arrays_are_typed_any():
    sources = {path: path.read_text(encoding="utf-8") for path in (PACKAGE / "core").rglob("*.py")}
    typed = [path for path, text in sources.items() if re.search(r"import .*\bAny\b", text)]
    allowed = ("spec", "parameters", "arrays")
    others = {path.parent.name for path in typed if not path.stem.endswith(allowed)}
    assert others <= {"model"}
