<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Overlay" seed="1">
  <description>New records on a base map: smap run overlay NEW.csv --set base.file=RESULT</description>

  <step id="load"    plugin="auto"/>
  <!-- For a base that was made of words or stems, `base` makes those instead. Records that are
       matched by journal or id need no text. -->
  <step id="terms"   plugin="noun-phrases"><param name="optional" value="true"/></step>
  <step id="base"    plugin="base-map"><param name="file" value="" sample="synthetic-base"/></step>
  <step id="layout"  plugin="countries"/>
  <step id="overlay" plugin="heatmap"/>
</workflow>
