<workflow version="1">
  <description>For `smap check --plugin`: records alone</description>
  <step id="load" plugin="synthetic"><param name="count" value="20"/></step>
</workflow>
