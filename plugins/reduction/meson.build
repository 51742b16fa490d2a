# One line a plugin: stage, name, sources, dependencies.
plugins += [['reduction', 'tsne', files('tsne/affinities.c', 'tsne/repulsion.c', 'tsne/tsne.c'), [embedding, neighbours]]]
plugins += [['reduction', 'som', files('som.c'), [som, algebra]]]
plugins += [['reduction', 'pca', files('pca.c'), [algebra, neighbours]]]
