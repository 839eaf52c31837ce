"""FreeCAD runs this at every start. Scripts and documents import GearToolsWB when they need it."""
