# One line a plugin: stage, name, sources, dependencies.
plugins += [['clustering', 'leiden', files('leiden.c'), [graph]]]
plugins += [['clustering', 'louvain', files('louvain.c'), [graph]]]
plugins += [['clustering', 'given', files('given.c'), [classes]]]
plugins += [['clustering', 'k-means', files('k-means.c'), [subjects]]]
plugins += [['clustering', 'hierarchical', files(
  'hierarchical/hierarchical.c',
  'hierarchical/linkage.c',
  'hierarchical/merge-any.c',
  'hierarchical/merge-touching.c',
), [subjects]]]
plugins += [['clustering', 'neuron-label', files('neuron-label.c'), [subjects]]]
