<?xml version="1.0" encoding="UTF-8"?>
<!-- What every study has unless it says otherwise. -->
<study version="1" metrics="record-neighbourhood-hit record-nmi links-near trustworthiness
                            stress-per-pair modularity compactness">
  <reference>
    <classes column="class"/>
    <classes column="cluster"/>
    <classes column="topic"/>
    <classes column="category"/>
    <classes column="division"/>
    <classes column="venue"/>
    <classes column="source"/>

    <!-- A term's features are its counts, whichever method chose it. A document's depend on the
         variant, so the reference has its own. -->
    <features items="documents" plugin="words"/>
    <features items="documents" plugin="stem"/>
    <features items="documents" plugin="documents"/>

    <similarity items="nodes" plugin="links"/>
    <similarity plugin="cosine"><param name="neighbours" value="10"/></similarity>
  </reference>

  <metric plugin="neighbourhood-hit"/>
  <metric plugin="record-neighbourhood-hit"/>
  <metric plugin="links-near"/>
  <metric plugin="precision-recall"/>
  <metric plugin="trustworthiness"><param name="sample" value="1000"/></metric>
  <metric plugin="stress">
    <param name="distances" value="paths"/>
    <param name="sample"    value="300"/>
  </metric>
  <metric plugin="distortion"><param name="sample" value="300"/></metric>
  <metric plugin="uniformity"/>
  <metric plugin="overlaps"/>
  <metric plugin="modularity"/>
  <metric plugin="nmi"/>
  <metric plugin="adjusted-rand"/>
  <metric plugin="coherence"/>

  <!-- Any other figure compares only between variants that map the very same items. -->
  <comparable same="records" metrics="record-neighbourhood-hit record-nmi record-adjusted-rand
      record-coherence clusters overlapping-pairs unprinted-labels items-abroad exclaves
      colour-difference"/>
  <comparable same="kind" metrics="topicality coverage npmi compactness uniformity"/>
</study>
