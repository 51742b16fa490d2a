<?xml version="1.0" encoding="UTF-8"?>
<substrate version="1" title="Every part of format 1" width="1000" height="600">
  <attribute name="directorate" type="string"/>
  <attribute name="year" type="integer"/>
  <attribute name="amount" type="double"/>
  <attribute name="start" type="date"/>
  <size attribute="citations" diameter="5" largest="12" scale="log"/>
  <region id="earth" label="Earth &amp; sea" attribute="directorate" value="Geosciences"
          x="0" y="0" width="495" height="295" background="#f0f6fd" colour="navy"
          placement="GridPlotXY">
    <x attribute="year" min="2005" max="2024" bins="10"/>
    <y attribute="amount" label="Dollars" min="1e4" max="1e7" bins="3" scale="log"/>
  </region>
  <region id="late" filter="directorate = 'Engineering' AND year &gt;= 2015"
          x="505" y="0" width="495" height="295" placement="GridPlotXJittered">
    <x attribute="start" min="2015-01-01" max="2024-12-31" bins="5"/>
  </region>
  <region id="rest" x="0" y="305" width="1000" height="295" placement="GridPlotY">
    <y attribute="directorate"><value>Physical Sciences</value><value>Engineering</value></y>
  </region>
  <links from="earth" to="rest" colour="#c8402f" on="true"/>
  <links from="rest" to="earth" on="false"/>
</substrate>
