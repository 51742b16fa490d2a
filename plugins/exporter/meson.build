# One line a plugin: stage, name, sources, dependencies.
plugins += [['exporter', 'records', files('records.c'), [writing]]]
