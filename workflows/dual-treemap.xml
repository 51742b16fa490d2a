<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Dual treemap" seed="1">
  <description>The same records by two hierarchies: zoom or select in one, and the other follows</description>

  <step id="load"     plugin="auto"/>
  <!-- It does nothing until it is given a rule. -->
  <step id="validate" plugin="validate"/>
  <!-- With one coverage the two sides have one scale, so their areas can be compared. -->
  <step id="left" plugin="treemap">
    <param name="suggestion" value="subjects"/>
    <param name="detail"     value="groups"/>
    <param name="coverage"   value="0.84"/>
  </step>
  <step id="right" plugin="treemap">
    <param name="suggestion" value="places"/>
    <param name="detail"     value="groups"/>
    <param name="coverage"   value="0.84"/>
  </step>

  <view page="1920x1080"/>
</workflow>
