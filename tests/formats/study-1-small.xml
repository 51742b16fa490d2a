<?xml version="1.0" encoding="UTF-8"?>
<!-- study-1-result is its folder, without the report's page and the caches. -->
<study version="1" title="One variant" workflow="workflow-1-small.xml" seeds="1" metrics="coverage">
  <data path="papers.csv"/>
  <vary step="rank" param="count" values="10"/>
</study>
