<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Which terms should be on the map?" workflow="topic-map" seeds="1-3"
       metrics="record-neighbourhood-hit record-nmi topicality coverage npmi">
  <description>
    Each ranker chooses other terms, so the maps are compared through the records that they hold.
  </description>

  <vary step="rank" plugins="relevance c-value tf-icf tf-idf tf"/>
  <vary step="rank" param="count" values="500 1000"/>
</study>
