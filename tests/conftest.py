import gc
import os

import pytest
from hypothesis import HealthCheck, settings

# GEARTOOLS_EXAMPLES multiplies the examples of every property-based test, for a long run.
settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=25 * int(os.environ.get("GEARTOOLS_EXAMPLES", "1")),
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


def pytest_collection_finish():
    """Spare the garbage collector its rounds through all that has been imported."""
    gc.freeze()
    gc.set_threshold(20_000)


@pytest.fixture
def doc():
    """An empty document with undo. Every document is closed afterwards."""
    import FreeCAD

    document = FreeCAD.newDocument()
    document.UndoMode = 1
    yield document
    for name in FreeCAD.listDocuments():
        FreeCAD.closeDocument(name)
