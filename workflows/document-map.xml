<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Document map" seed="1">
  <description>Every document as a point, in clusters named by their distinctive terms</description>

  <step id="load"       plugin="auto"/>
  <!-- A sentence that one programme's grants share does tell which documents belong together. -->
  <step id="terms"      plugin="words"><param name="drop-boilerplate" value="false"/></step>
  <step id="stem"       plugin="stem"/>
  <step id="items"      plugin="documents"/>
  <step id="similarity" plugin="lsa">
    <param name="dimensions" value="150"/>
    <param name="iterations" value="3"/>
    <param name="neighbours" value="20"/>
  </step>
  <step id="cluster"    plugin="leiden"/>
  <step id="reduce"     plugin="tsne"/>
  <step id="layout"     plugin="points"/>
</workflow>
