<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="A small map" seed="1">
  <step id="load" plugin="loader/synthetic">
    <param name="count" value="40"/>
    <param name="topics" value="3"/>
    <param name="imbalance" value="0.4"/>
    <param name="mixing" value="0.1"/>
  </step>
  <step id="terms" plugin="preprocessor/words">
    <param name="columns" value=""/>
    <param name="drop-boilerplate" value="true"/>
    <param name="stop-words" value="auto"/>
  </step>
  <step id="items" plugin="preprocessor/documents">
    <param name="weighting" value="tf-idf"/>
    <param name="normalise" value="always"/>
    <param name="max-terms" value="30"/>
    <param name="min-records" value="0"/>
    <param name="max-share" value="0.5"/>
    <param name="label" value=""/>
    <param name="weight" value=""/>
  </step>
  <step id="reduce" plugin="reduction/som">
    <param name="width" value="0"/>
    <param name="height" value="0"/>
    <param name="grid" value="hexagonal"/>
    <param name="epochs" value="20"/>
    <param name="settling" value="0"/>
    <param name="radius" value="0.7"/>
    <param name="search" value="auto"/>
    <param name="normalise" value="auto"/>
    <param name="training" value="batch"/>
    <param name="rate" value="0.2"/>
  </step>
  <step id="cluster" plugin="clustering/k-means">
    <param name="clusters" value="12"/>
    <param name="space" value="auto"/>
    <param name="normalise" value="always"/>
    <param name="iterations" value="100"/>
    <param name="starts" value="10"/>
  </step>
  <step id="invalid" plugin="exporter/invalid"/>
  <step id="model" plugin="exporter/model"/>
  <step id="tables" plugin="exporter/tables"/>
  <step id="unmatched" plugin="exporter/unmatched"/>
  <view page="2400x1800"/>
  <run smap="0.1.0" threads="2">
    <library name="glib" version="2.74.6"/>
    <library name="cairo" version="1.16.0"/>
    <library name="pango" version="1.50.12"/>
    <library name="geos" version="3.11.1"/>
    <library name="igraph" version="0.10.2"/>
    <library name="openblas" version="0.3.21"/>
    <library name="sqlite3" version="3.40.1"/>
    <timing step="load" seconds="0.001"/>
    <timing step="terms" seconds="0.019"/>
    <timing step="items" seconds="0.000"/>
    <timing step="reduce" seconds="0.004"/>
    <timing step="cluster" seconds="0.001"/>
    <timing step="invalid" seconds="0.000"/>
    <timing step="model" seconds="0.001"/>
    <timing step="tables" seconds="0.000"/>
    <timing step="unmatched" seconds="0.000"/>
    <output name="clusters.csv"/>
    <output name="items.csv"/>
    <output name="metrics.csv"/>
    <output name="model-items-settings.csv"/>
    <output name="model-items-vocabulary.csv"/>
    <output name="model-positions-codebook.npy"/>
    <output name="model-positions-features.csv"/>
    <output name="model-positions-grid.csv"/>
    <output name="model-positions-units.csv"/>
    <output name="model.csv"/>
    <output name="run.xml"/>
  </run>
</workflow>
