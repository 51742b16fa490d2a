<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="The hierarchies of a table">
  <input path="staff.csv"/>
  <step id="load" plugin="loader/csv"/>
  <step id="quoted" plugin="layout/treemap"><param name="hierarchy" value='"unit, site"'/></step>
  <step id="edges" plugin="layout/treemap"><param name="hierarchy" value="amount[3, 10]"/></step>
  <step id="dates" plugin="layout/treemap"><param name="hierarchy" value="start[2020-01-01]"/></step>
  <step id="quantiles" plugin="layout/treemap"><param name="hierarchy" value="amount[2 quantiles]"/></step>
  <step id="widths" plugin="layout/treemap"><param name="hierarchy" value="amount[2 equal-width]"/></step>
  <step id="named" plugin="layout/treemap">
    <param name="hierarchy" value="amount[low &lt;= 4 &lt; high],amount[small &lt; 4 &lt;= large]"/>
  </step>
  <step id="by-id" plugin="layout/treemap"><param name="hierarchy" value="@parent[boss]"/></step>
  <step id="by-name" plugin="layout/treemap"><param name="hierarchy" value="@parent[manager, name]"/></step>
  <view page="4800x900"/>
</workflow>
