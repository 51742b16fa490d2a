<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Self-organising map" seed="1">
  <description>Skupin's map: documents in their best cells, merged into named regions</description>

  <step id="load"      plugin="auto"/>
  <!-- Two documents on one subject share many words but few whole phrases. -->
  <step id="terms"     plugin="words"/>
  <step id="stopwords" plugin="stopwords"/>
  <step id="stem"      plugin="stem"/>
  <step id="items"     plugin="documents"><param name="max-terms" value="4000"/></step>
  <step id="reduce"    plugin="som">
    <!-- On a smoother map regions follow subjects, not small groups of near copies. -->
    <param name="radius" value="1.2"/>
    <param name="epochs" value="12"/>
  </step>
  <step id="cluster"   plugin="hierarchical">
    <param name="clusters"       value="16"/>
    <param name="subclusters" value="90"/>
  </step>
  <step id="layout"    plugin="countries"/>
</workflow>
