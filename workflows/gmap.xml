<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Map of phrases" seed="1">
  <description>The commonest phrases as countries, after Maps of Computer Science</description>

  <step id="load"       plugin="auto"/>
  <!-- Abstracts are read too where there are any: among a few thousand records, too few phrases share
       a title to be placed by that. Set `columns` to title for the original method. -->
  <step id="terms"      plugin="noun-phrases"/>
  <step id="rank"       plugin="c-value">
    <param name="count"     value="500"/>
    <param name="min-alone" value="0.15"/>
  </step>
  <step id="similarity" plugin="jaccard"/>
  <step id="cluster"    plugin="leiden">
    <!-- A phrase and its longer forms share their titles, and would be a country by themselves. -->
    <param name="min-size" value="6"/>
  </step>
  <step id="reduce"     plugin="reduction/stress"/>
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
