<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Topics and their correlations" seed="1">
  <description>LDA topics, linked where they correlate and placed by DrL</description>

  <step id="load"       plugin="auto"/>
  <step id="terms"      plugin="words"/>
  <step id="stopwords"  plugin="stopwords"/>
  <!-- Words that over a quarter of the records use are the stop words of this corpus. -->
  <step id="items"      plugin="lda"><param name="max-share" value="0.25"/></step>
  <step id="similarity" plugin="correlation"><param name="neighbours" value="3"/></step>
  <step id="cluster"    plugin="leiden"/>
  <step id="reduce"     plugin="drl"/>
  <step id="labels"     plugin="labels"/>
  <step id="spread"     plugin="spread">
    <param name="coverage" value="0.2"/>
    <param name="separate" value="false"/>
  </step>
  <step id="overlap"    plugin="inflate"/>
  <step id="layout"     plugin="node-link"/>
  <step id="npmi"       plugin="npmi"/>

  <require metric="overlapping-pairs" max="0"/>
</workflow>
