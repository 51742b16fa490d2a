<workflow version="1" title="An example of @NAME@">
  <step id="load"    plugin="synthetic"><param name="count" value="200"/></step>
  <step id="measure" plugin="transform/@NAME@"/>
  <step id="records" plugin="exporter/records"/>
  <!-- A filter that no record passes fails the run. -->
  <view filter="length = length(title)"/>
</workflow>
