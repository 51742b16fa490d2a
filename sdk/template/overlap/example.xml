<workflow version="1" title="An example of @NAME@">
  <step id="load"    plugin="synthetic"><param name="count" value="200"/></step>
  <step id="terms"   plugin="words"/>
  <step id="rank"    plugin="tf"><param name="count" value="60"/></step>
  <step id="reduce"  plugin="pca"/>
  <step id="labels"  plugin="labels"/>
  <step id="overlap" plugin="overlap/@NAME@"/>
  <require metric="overlapping-pairs" max="0"/>
</workflow>
