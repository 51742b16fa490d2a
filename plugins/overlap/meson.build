# One line a plugin: stage, name, sources, dependencies.
plugins += [['overlap', 'inflate', files('inflate.c'), [spacing]]]
