# One line a plugin: stage, name, sources, dependencies.
plugins += [['metric', 'overlaps', files('overlaps.c'), [plane]]]
plugins += [['metric', 'adjusted-rand', files('adjusted-rand.c'), [classes, graph]]]
plugins += [['metric', 'coherence', files('coherence.c'), [classes]]]
plugins += [['metric', 'coverage', files('coverage.c'), []]]
plugins += [['metric', 'modularity', files('modularity.c'), [graph]]]
plugins += [['metric', 'nmi', files('nmi.c'), [classes, graph]]]
plugins += [['metric', 'topicality', files('topicality.c'), [classes]]]
plugins += [['metric', 'uniformity', files('uniformity.c'), []]]
