<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="How should labels be moved apart?" seeds="1-3"
       metrics="compactness links-near neighbours-kept order-inversions overlapping-pairs">
  <description>
    Each method parts the same labels: once as the reduction left them, and once after they were
    spread over the page and tightened.
  </description>

  <workflow name="topic-map" label="spread"/>
  <workflow name="topic-map" label="direct">
    <use step="spread"  plugin="none"/>
    <use step="tighten" plugin="none"/>
  </workflow>
  <vary step="overlap" plugins="inflate prism carve scale"/>
</study>
