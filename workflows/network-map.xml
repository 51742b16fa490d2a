<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Network map" seed="1">
  <description>A network's nodes, placed and clustered by its own links</description>

  <step id="load"       plugin="auto"/>
  <step id="items"      plugin="nodes"/>
  <step id="similarity" plugin="links"/>
  <step id="cluster"    plugin="leiden"/>
  <step id="reduce"     plugin="tsne"/>
  <step id="layout"     plugin="node-link"/>
</workflow>
