<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Funding over time" seed="1">
  <description>Amounts spread over their dates, as a stripe for each program</description>

  <step id="load"   plugin="auto"/>
  <step id="layout" plugin="stacked"/>
</workflow>
