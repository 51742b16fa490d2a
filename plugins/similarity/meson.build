# One line a plugin: stage, name, sources, dependencies.
plugins += [['similarity', 'cosine', files('cosine.c'), [neighbours]]]
plugins += [['similarity', 'lsa', files('lsa.c'), [algebra, neighbours]]]
