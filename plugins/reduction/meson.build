# One line a plugin: stage, name, sources, dependencies.
plugins += [['reduction', 'tsne', files('tsne/affinities.c', 'tsne/repulsion.c', 'tsne/tsne.c'), [embedding, neighbours]]]
