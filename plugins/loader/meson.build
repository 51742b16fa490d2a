# One line a plugin: stage, name, sources, dependencies.
plugins += [['loader', 'auto', files('auto.c'), [reading]]]
plugins += [['loader', 'csv', files('csv.c'), [reading]]]
plugins += [['loader', 'synthetic', files('synthetic/prose.c', 'synthetic/synthetic.c', 'synthetic/vocabulary.c'), []]]
