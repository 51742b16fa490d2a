<workflow version="1">
  <description>For `smap check --plugin`: simulated responses to a reader study</description>
  <step id="load" plugin="responses"/>
</workflow>
