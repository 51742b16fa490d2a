<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Fan" seed="1">
  <description>Any table or tree as rings of slices, whose branches open on a click</description>

  <step id="load"   plugin="auto"/>
  <step id="layout" plugin="fan"/>
</workflow>
