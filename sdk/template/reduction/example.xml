<workflow version="1" title="An example of @NAME@">
  <step id="load"    plugin="synthetic"><param name="count" value="200"/></step>
  <step id="terms"   plugin="words"/>
  <step id="rank"    plugin="tf"><param name="count" value="60"/></step>
  <step id="links"   plugin="cosine"/>
  <step id="cluster" plugin="leiden"/>
  <step id="reduce"  plugin="reduction/@NAME@"/>
  <step id="layout"  plugin="points"/>
  <!-- Points that lie at random score about 0.5. -->
  <require metric="trustworthiness" min="0.55"/>
</workflow>
