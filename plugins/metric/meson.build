# One line a plugin: stage, name, sources, dependencies.
plugins += [['metric', 'overlaps', files('overlaps.c'), [plane]]]
