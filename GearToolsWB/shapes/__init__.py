"""Core results as Part shapes. Only `brep` imports FreeCAD, and only when it is called."""
