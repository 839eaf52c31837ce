"""Document objects. The modules here import FreeCAD only when they are handed one."""
