<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>GearTools</name>
  <description>Gears as they are really cut, and the tools that cut them.</description>
  <version>0.1.0</version>
  <date>2026-12-21</date>
  <maintainer email="geartools@example.org">GearTools developers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <url type="repository" branch="main">https://example.org/geartools/GearTools</url>
  <url type="readme">https://example.org/geartools/GearTools/blob/main/README.md</url>
  <icon>resources/icons/GearTools.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <depend type="python">numpy</depend>
  <depend type="python">matplotlib</depend>
  <content>
    <workbench>
      <classname>GearToolsWorkbench</classname>
      <subdirectory>./</subdirectory>
      <tag>gear</tag>
      <tag>hob</tag>
      <tag>cutting tool</tag>
    </workbench>
  </content>
</package>
