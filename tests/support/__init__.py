"""Routes to the truth that do not pass through the code under test, and ways to drive FreeCAD."""
