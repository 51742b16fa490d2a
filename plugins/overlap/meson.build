# One line a plugin: stage, name, sources, dependencies.
plugins += [['overlap', 'inflate', files('inflate.c'), [spacing]]]
plugins += [['overlap', 'scale', files('scale.c'), [spacing]]]
plugins += [['overlap', 'prism', files('prism.c'), [spacing]]]
plugins += [['overlap', 'carve', files('carve/carve.c', 'carve/seams.c'), [spacing, declare_dependency(compile_args: '-fopenmp-simd')]]]
plugins += [['overlap', 'spread', files('spread/spread.c', 'spread/transport.c'), [atlas, spacing]]]
plugins += [['overlap', 'tighten', files('tighten/annealing.c', 'tighten/buckets.c', 'tighten/tighten.c'), [atlas, notations, spacing]]]
