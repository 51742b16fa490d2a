<?xml version="1.0" encoding="UTF-8"?>
<workflow version="1" title="A map of topics" seed="1">
  <input path="/projects/papers.csv" relative="../papers.csv" sha256="578b43defd1ef46f31f27e96820f631a94e826edaa596012c2979ce6a3061c55"/>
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
  <step id="stop" plugin="preprocessor/stopwords">
    <param name="language" value="auto"/>
    <param name="general" value="true"/>
    <param name="drop" value="measure"/>
    <param name="file" value=""/>
    <param name="within-phrases" value="false"/>
  </step>
  <step id="items" plugin="preprocessor/lda">
    <param name="topics" value="3"/>
    <param name="iterations" value="200"/>
    <param name="alpha" value="0.05"/>
    <param name="beta" value="0.05"/>
    <param name="max-terms" value="0"/>
    <param name="min-records" value="0"/>
    <param name="max-share" value="0.5"/>
    <param name="file" value=""/>
  </step>
  <step id="cluster" plugin="clustering/k-means">
    <param name="clusters" value="2"/>
    <param name="space" value="auto"/>
    <param name="normalise" value="always"/>
    <param name="iterations" value="100"/>
    <param name="starts" value="10"/>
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
    <timing step="load" seconds="0.000"/>
    <timing step="terms" seconds="0.002"/>
    <timing step="stop" seconds="0.000"/>
    <timing step="items" seconds="0.035"/>
    <timing step="cluster" seconds="0.000"/>
    <timing step="reduce" seconds="0.000"/>
    <timing step="invalid" seconds="0.000"/>
    <timing step="model" seconds="0.003"/>
    <timing step="tables" seconds="0.000"/>
    <timing step="unmatched" seconds="0.000"/>
    <output name="clusters.csv"/>
    <output name="items.csv"/>
    <output name="metrics.csv"/>
    <output name="model-items-counts.npy"/>
    <output name="model-items-priors.csv"/>
    <output name="model-items-vocabulary.csv"/>
    <output name="model.csv"/>
    <output name="occurrences.csv"/>
    <output name="run.xml"/>
  </run>
</workflow>
