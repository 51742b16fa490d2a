<workflow version="1" title="An example of @NAME@">
  <step id="load"    plugin="synthetic"><param name="count" value="200"/></step>
  <step id="terms"   plugin="words"/>
  <step id="rank"    plugin="tf"><param name="count" value="60"/></step>
  <step id="links"   plugin="cosine"/>
  <step id="cluster" plugin="leiden"/>
  <step id="measure" plugin="metric/@NAME@"/>
  <require metric="largest-share" min="0.05" max="0.5"/>
</workflow>
