<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Treemap" seed="1">
  <description>Any table as nested boxes whose areas are its amounts</description>

  <step id="load"    plugin="auto"/>
  <step id="layout"  plugin="treemap"/>
  <step id="tiling"  plugin="tiling"/>
</workflow>
