# One line a plugin: stage, name, sources, dependencies.
plugins += [['transform', 'bin', files('bin.c'), [binning]]]
plugins += [['transform', 'deduplicate', files('deduplicate/deduplicate.c', 'deduplicate/find.c', 'deduplicate/merge.c', 'deduplicate/order.c'), [exports]]]
plugins += [['transform', 'derive', files('derive.c'), []]]
plugins += [['transform', 'filter', files('filter.c'), []]]
plugins += [['transform', 'join', files('join/join.c', 'join/matching.c'), [second_file]]]
plugins += [['transform', 'status', files('status.c'), [periods]]]
plugins += [['transform', 'validate', files('validate.c'), [second_file]]]
