<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Funding navigator" seed="1">
  <description>Where the money went, when and to whom, in three views that follow each other</description>

  <step id="load"       plugin="auto"/>
  <step id="status"     plugin="status"/>
  <step id="layout"     plugin="treemap"/>
  <step id="trends"     plugin="stacked"/>
  <step id="popularity" plugin="popularity"/>

  <!-- For NSF awards, add link="https://www.nsf.gov/awardsearch/showAward?AWD_ID={id}". -->
  <view tree="state,organization">
    <pane step="layout"     place="0 0 1 0.58"    title="Awards">
      <switch id="count-matches" on="true"/>
    </pane>
    <pane step="trends"     place="0 0.58 0.58 1" title="Trends"/>
    <pane step="popularity" place="0.58 0.58 1 1" title="Largest recipients"/>
    <limit column="year"/>
    <limit column="amount"/>
    <limit column="status"/>
  </view>
</workflow>
