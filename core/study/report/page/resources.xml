<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/smap/report">
    <file>axes.js</file>
    <file>building.js</file>
    <file>data.js</file>
    <file>maps.js</file>
    <file>pareto.js</file>
    <file>plots.js</file>
    <file>report.css</file>
    <file>report.html</file>
    <file>report.js</file>
    <file>table.js</file>
  </gresource>
</gresources>
