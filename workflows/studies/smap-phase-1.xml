<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="SOM, GMap or TMFDL?" seeds="1-3"
       metrics="record-neighbourhood-hit record-nmi record-adjusted-rand record-coherence clusters">
  <description>
    The three pipelines of the Smap proposal, beside Smap's default. They map documents, terms and
    topics, so they are compared through their records.
  </description>

  <workflow name="topic-map"/>
  <workflow name="som"/>
  <workflow name="gmap"/>
  <workflow name="tmfdl"/>
</study>
