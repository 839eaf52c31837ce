"""Core results as pictures, charts and tables. Nothing here needs FreeCAD."""
