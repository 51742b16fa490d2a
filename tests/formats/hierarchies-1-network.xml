<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="The hierarchies of a network">
  <input path="tree.csv"/>
  <step id="load" plugin="loader/edge-list"/>
  <step id="items" plugin="preprocessor/nodes"/>
  <step id="similarity" plugin="similarity/links"/>
  <step id="cluster" plugin="clustering/leiden"/>
  <step id="links" plugin="layout/treemap"><param name="hierarchy" value="@links"/></step>
  <step id="clusters" plugin="layout/treemap"><param name="hierarchy" value="@clusters"/></step>
  <view page="1600x900"/>
</workflow>
