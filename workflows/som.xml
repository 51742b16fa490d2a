<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Self-organising map" seed="1">
  <description>Skupin's map: documents in their best cells, merged into named regions at two levels</description>

  <step id="load"       plugin="auto"/>
  <step id="terms"      plugin="noun-phrases"/>
  <step id="items"      plugin="documents"><param name="count" value="2300"/></step>
  <step id="reduce"     plugin="som"/>
  <step id="cluster"    plugin="hierarchical">
    <param name="clusters"       value="20"/>
    <param name="finer-clusters" value="100"/>
  </step>
  <step id="layout"     plugin="countries"/>
</workflow>
