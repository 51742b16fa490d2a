<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="Every part of format 1" seed="3">
  <description>Two views of eight grants</description>
  <input path="grants.csv"/>
  <step id="load" plugin="csv"/>
  <step id="aside" plugin="nodes"/>
  <step id="left" plugin="treemap" from="load"><param name="hierarchy" value="kind"/></step>
  <step id="right" plugin="layout/fan">
    <param name="hierarchy" value="kind,state"/>
    <param name="base-levels" value="2"/>
  </step>
  <require metric="negative-amounts" step="left" min="0" max="0" if-defined="true"/>
  <view page="800x400" filter="id != 'h'" show="id != 'g'" select="state = 'CA'" search="coral"
        link="https://example.org/{id}" tree="state" highlight-scale="2" highlight-opacity="0.5"
        highlight-colour="#00ff00" search-colour="#0000ff">
    <pane step="left" title="Kinds" place="0 0 0.5 1" zoom="1.5" centre="0.4 0.4">
      <switch id="count-matches" on="true"/>
      <range id="depth" min="1" max="1"/>
    </pane>
    <pane step="right" place="0.5 0 1 1" focus="sea" pointer="0.1 0.1"><expand mark="sea"/></pane>
    <limit column="amount" min="2" max="1000"/>
    <limit column="state"><allow value="CA"/><allow value="NY"/></limit>
    <kept>a b c d e g h</kept>
    <picked>c</picked>
  </view>
</workflow>
