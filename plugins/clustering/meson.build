# One line a plugin: stage, name, sources, dependencies.
plugins += [['clustering', 'leiden', files('leiden.c'), [graph]]]
plugins += [['clustering', 'louvain', files('louvain.c'), [graph]]]
plugins += [['clustering', 'given', files('given.c'), [classes]]]
