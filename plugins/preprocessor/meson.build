# One line a plugin: stage, name, sources, dependencies.
plugins += [['preprocessor', 'documents', files('documents.c'), [items]]]
plugins += [['preprocessor', 'lda', files('lda/describe.c', 'lda/draw.c', 'lda/gibbs.c', 'lda/lda.c', 'lda/names.c'), [reading, topics]]]
plugins += [['preprocessor', 'nodes', files('nodes.c'), [items]]]
plugins += [['preprocessor', 'noun-phrases', files('noun-phrases.c'), [terms]]]
plugins += [['preprocessor', 'relevance', files('relevance/divergence.c', 'relevance/relevance.c', 'relevance/selection.c'), [terms]]]
plugins += [['preprocessor', 'tf', files('tf.c'), [terms]]]
plugins += [['preprocessor', 'boxes', files('boxes.c'), [items]]]
