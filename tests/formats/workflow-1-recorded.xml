<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="What workflow-1.xml cannot hold as well">
  <input path="/projects/grants.csv" relative="grants.csv"
         sha256="01aa794ddc34e9bee5246e889ac219c06c10e2b8dca24700879cf4870235b173"/>
  <step id="load" plugin="loader/csv"/>
  <step id="join" plugin="transform/join">
    <param name="file" value="/projects/states.csv" relative="states.csv"
           sha256="0000000000000000000000000000000000000000000000000000000000000000"/>
    <param name="columns" value="state"/>
  </step>
  <step id="left" plugin="layout/treemap"><param name="hierarchy" value="coast"/></step>
  <step id="right" plugin="layout/treemap"/>
  <view page="400x300" related="a" highlight-colour="#ff000080">
    <pane step="right" hidden="true"/>
    <limit column="kind" none="true"/>
  </view>
  <run smap="0.1.0" threads="1">
    <library name="glib" version="2.74.6"/>
    <code step="join" name="join.py" sha256="0000000000000000000000000000000000000000000000000000000000000000"/>
    <timing step="load" seconds="0.001"/>
    <warning step="join">1 record matched no row</warning>
    <output name="run.xml"/>
  </run>
</workflow>
