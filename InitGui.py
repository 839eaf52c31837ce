"""FreeCAD runs this at every start of its window."""

from GearToolsWB.gui.workbench import register

register()
