<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Boxes without overlaps" seed="1">
  <description>Moves the boxes of a table of id, label, x, y, width and height apart</description>

  <!-- The usual sample has no positions. Any input that is named takes this one's place. -->
  <input path="samples/synthetic-boxes.csv"/>

  <step id="load"     plugin="auto"/>
  <step id="items"    plugin="nodes"/>
  <step id="reduce"   plugin="given"/>
  <step id="labels"   plugin="boxes"/>
  <step id="overlap"  plugin="inflate"/>
  <step id="overlaps" plugin="overlaps"/>
  <step id="movement" plugin="movement"/>
  <step id="layout"   plugin="points"/>

  <require metric="overlapping-pairs" max="0"/>
</workflow>
