"""State faces, join them, and hand the solid to FreeCAD."""
