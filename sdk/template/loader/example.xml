<workflow version="1" title="An example of @NAME@">
  <input path="sample.titles"/>
  <step id="load"    plugin="auto"/>
  <step id="records" plugin="exporter/records"/>
  <!-- A filter that no record passes fails the run. -->
  <view filter="title = 'Neural networks for protein folding'"/>
</workflow>
