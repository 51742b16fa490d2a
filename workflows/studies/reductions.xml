<?xml version="1.0" encoding="UTF-8"?>
<study version="1" title="Which reduction places terms best?" workflow="topic-map" seeds="1-5"
       metrics="record-neighbourhood-hit neighbourhood-hit bare.links-near links-near
                trustworthiness stress-per-pair compactness">
  <description>
    The same terms, links and clusters, placed by each reduction and then made into a finished map.
    Only bare.links-near is measured before the labels are spread and parted.
  </description>

  <add step="bare" plugin="links-near" after="reduce"/>
  <vary step="reduce" plugins="tsne umap drl force-directed stress mds pca som"/>
</study>
