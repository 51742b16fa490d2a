<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Reader study" seed="1">
  <description>An offline experiment on how well people read a map: --set study.protocol=FILE</description>

  <step id="load"       plugin="auto"/>
  <step id="terms"      plugin="noun-phrases"/>
  <!-- As many terms as a laptop shows without zooming. -->
  <step id="rank"       plugin="relevance"><param name="count" value="180"/></step>
  <step id="similarity" plugin="cosine"><param name="neighbours" value="5"/></step>
  <step id="cluster"    plugin="leiden"><param name="min-size" value="5"/></step>
  <step id="reduce"     plugin="tsne"/>
  <step id="labels"     plugin="labels"><param name="largest" value="20"/></step>
  <step id="spread"     plugin="spread"><param name="separate" value="false"/></step>
  <step id="overlap"    plugin="inflate"/>
  <step id="layout"     plugin="countries"/>
  <step id="study"      plugin="reader-study"/>
</workflow>
