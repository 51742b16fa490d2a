<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Which pipeline recovers planted topics?" seeds="1-3"
       metrics="record-nmi record-adjusted-rand record-neighbourhood-hit clusters">
  <description>
    Generated grants whose topics are known, with more and more of each one's phrases taken from
    another topic. Given an input, it scores the same pipelines against that file's known classes.
  </description>

  <workflow name="topic-map"/>
  <workflow name="document-map"/>
  <workflow name="tmfdl"/>
  <vary step="load" param="mixing" values="0.1 0.3 0.45"/>
</study>
