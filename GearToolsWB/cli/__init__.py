"""Work from a terminal, outside FreeCAD's own process."""
