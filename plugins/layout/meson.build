# One line a plugin: stage, name, sources, dependencies.
plugins += [['layout', 'countries', files('countries.c'), [atlas]]]
plugins += [['layout', 'node-link', files('node-link.c'), [atlas]]]
plugins += [['layout', 'points', files('points.c'), [atlas]]]
