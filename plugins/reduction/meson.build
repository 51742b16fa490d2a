# The tests check these parts by themselves too.
tsne_affinities = declare_dependency(sources: files('tsne/affinities.c'), dependencies: embedding)
umap_parts = declare_dependency(sources: files('umap/curve.c', 'umap/memberships.c'))

# One line a plugin: stage, name, sources, dependencies.
plugins += [['reduction', 'drl', files('drl.c'), [springs]]]
plugins += [['reduction', 'force-directed', files('force-directed.c'), [springs]]]
plugins += [['reduction', 'given', files('given.c'), []]]
plugins += [['reduction', 'mds', files('mds.c'), [embedding] + lapack]]
plugins += [['reduction', 'pca', files('pca.c'), [algebra, embedding]]]
plugins += [['reduction', 'som', files('som.c'), [algebra, embedding, som]]]
plugins += [['reduction', 'stress', files('stress/stress.c', 'stress/terms.c'), [embedding, notations]]]
plugins += [['reduction', 'tsne', files('tsne/tsne.c'), [tsne_affinities]]]
plugins += [['reduction', 'umap', files('umap/umap.c'), [embedding, umap_parts]]]

mpi = dependency('ompi-c', required: false, include_type: 'system')
if mpi.found()
  plugins += [['reduction', 'som-mpi', files('som-mpi/checkpoints.c', 'som-mpi/ranks.c', 'som-mpi/som-mpi.c'),
               [algebra, embedding, mpi, som]]]
endif
