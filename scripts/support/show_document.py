"""Opens a document in the Gear Tools workbench."""

import sys

import FreeCAD
import FreeCADGui

FreeCADGui.activateWorkbench("GearToolsWorkbench")
FreeCAD.openDocument(sys.argv[1])
FreeCADGui.ActiveDocument.ActiveView.viewIsometric()
FreeCADGui.ActiveDocument.ActiveView.fitAll()
