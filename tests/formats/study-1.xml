<?xml version="1.0" encoding="UTF-8"?>
<!-- Every element and attribute of version 1. -->
<study version="1" title="All of version 1" seeds="1,3-4" page="800x600" filter="amount &gt; 0"
       metrics="record-nmi coverage">
  <description>Later releases must open this file.</description>
  <data label="sample"/>
  <data label="table" path="study-1.csv" filter="1 = 1">
    <input path="study-1.csv"/>
  </data>
  <workflow name="topic-map"/>
  <workflow name="gmap" label="phrases">
    <add step="stem" plugin="stem" after="terms"/>
    <use step="similarity" plugin="cosine"/>
    <set step="rank" param="count" value="100"/>
  </workflow>
  <add step="quality" plugin="npmi"/>
  <use step="tighten" plugin="none"/>
  <set step="cluster" param="resolution" value="1"/>
  <vary step="reduce" plugins="pca"/>
  <vary step="labels" param="font" values="Lato"><value>DejaVu Sans</value></vary>
  <reference>
    <classes column="topic"/>
    <features items="documents" plugin="words"/>
    <features items="documents" plugin="documents"><param name="max-terms" value="500"/></features>
    <similarity items="terms" plugin="jaccard"><param name="neighbours" value="5"/></similarity>
    <labels items="terms" plugin="labels"><param name="largest" value="20"/></labels>
  </reference>
  <metric plugin="coverage"><param name="min-terms" value="2"/></metric>
  <comparable metrics="entropy" same="kind"/>
</study>
