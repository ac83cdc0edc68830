<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>hullkit</name>
  <description>Hydrostatics, areas, resistance, powering, thrusters and stability of the hull in the model.</description>
  <version>0.1.0</version>
  <maintainer email="">The hullkit authors</maintainer>
  <license>MIT</license>
  <icon>freecad/hullkit/icons/hullkit.svg</icon>
  <content>
    <workbench>
      <classname>HullkitWorkbench</classname>
      <subdirectory>./</subdirectory>
    </workbench>
  </content>
</package>
