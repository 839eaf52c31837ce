"""Runs pytest in FreeCAD's own Python. The first argument is the folder that holds pytest."""

import sys

sys.path.insert(0, sys.argv[1])
import pytest

sys.exit(int(pytest.main(sys.argv[2:])))
