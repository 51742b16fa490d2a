<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="A few terms" seed="1">
  <input path="/projects/papers.csv" relative="../../../../papers.csv" sha256="578b43defd1ef46f31f27e96820f631a94e826edaa596012c2979ce6a3061c55"/>
  <step id="load" plugin="loader/csv">
    <param name="encoding" value=""/>
    <param name="separator" value="auto"/>
    <param name="header" value="0"/>
    <param name="decimal" value="auto"/>
    <param name="dates" value="auto"/>
  </step>
  <step id="terms" plugin="preprocessor/words">
    <param name="columns" value=""/>
    <param name="drop-boilerplate" value="true"/>
    <param name="stop-words" value="auto"/>
  </step>
  <step id="rank" plugin="preprocessor/tf">
    <param name="count" value="10"/>
    <param name="min-records" value="0"/>
  </step>
  <step id="reduce" plugin="reduction/pca">
    <param name="normalise" value="auto"/>
  </step>
  <step id="invalid" plugin="exporter/invalid"/>
  <step id="model" plugin="exporter/model"/>
  <step id="tables" plugin="exporter/tables"/>
  <step id="unmatched" plugin="exporter/unmatched"/>
  <view page="2400x1800"/>
  <run smap="0.1.0" threads="1">
    <library name="glib" version="2.74.6"/>
    <library name="cairo" version="1.16.0"/>
    <library name="pango" version="1.50.12"/>
    <library name="geos" version="3.11.1"/>
    <library name="igraph" version="0.10.2"/>
    <library name="openblas" version="0.3.21"/>
    <library name="sqlite3" version="3.40.1"/>
    <timing step="load" seconds="0.001"/>
    <timing step="terms" seconds="0.001"/>
    <timing step="rank" seconds="0.000"/>
    <timing step="reduce" seconds="0.000"/>
    <timing step="invalid" seconds="0.000"/>
    <timing step="model" seconds="0.000"/>
    <timing step="tables" seconds="0.000"/>
    <timing step="unmatched" seconds="0.000"/>
    <output name="items.csv"/>
    <output name="metrics.csv"/>
    <output name="model.csv"/>
    <output name="occurrences.csv"/>
    <output name="run.xml"/>
  </run>
</workflow>
