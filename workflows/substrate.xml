<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Semantic substrate" seed="1">
  <description>A network in regions and on axes, by what its nodes mean</description>

  <step id="load"   plugin="auto"/>
  <step id="layout" plugin="substrate"/>
</workflow>
