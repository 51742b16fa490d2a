<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Topic map" seed="1">
  <description>The most telling terms, as countries on a map with guarantees</description>

  <step id="load"       plugin="auto"/>
  <step id="terms"      plugin="noun-phrases"/>
  <step id="rank"       plugin="relevance"><param name="count" value="1000"/></step>
  <step id="similarity" plugin="cosine"/>
  <step id="cluster"    plugin="leiden">
    <param name="resolution" value="1.5"/>
    <param name="min-size"   value="5"/>
  </step>
  <step id="reduce"     plugin="tsne"/>
  <step id="labels"     plugin="labels"/>
  <step id="spread"     plugin="spread"><param name="separate" value="false"/></step>
  <step id="tighten"    plugin="tighten"><param name="separate" value="false"/></step>
  <step id="overlap"    plugin="inflate"/>
  <step id="layout"     plugin="countries"/>
  <step id="overlaps"   plugin="overlaps"/>
  <step id="guarantees" plugin="guarantees"/>

  <require metric="overlapping-pairs" max="0"/>
  <!-- The first of these is defined only for a map, and the others for one with countries. -->
  <require metric="unprinted-labels"  max="0" if-defined="true"/>
  <require metric="items-abroad"      max="0" if-defined="true"/>
  <require metric="exclaves"          max="0" if-defined="true"/>
  <require metric="colour-difference" min="4" if-defined="true"/>
</workflow>
