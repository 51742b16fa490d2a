<workflow version="1">
  <description>For `smap check --plugin`: documents on a self-organising map</description>
  <step id="load" plugin="synthetic">
    <param name="count" value="70"/>
    <param name="topics" value="3"/>
  </step>
  <step id="terms" plugin="noun-phrases"/>
  <step id="items" plugin="documents"/>
  <step id="similarity" plugin="cosine"/>
  <step id="reduce" plugin="som"/>
  <step id="cluster" plugin="k-means"/>
  <step id="layout" plugin="points"/>
</workflow>
