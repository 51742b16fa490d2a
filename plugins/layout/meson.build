# One line a plugin: stage, name, sources, dependencies.
plugins += [['layout', 'countries', files('countries.c'), [atlas]]]
plugins += [['layout', 'node-link', files('node-link.c'), [atlas]]]
plugins += [['layout', 'points', files('points.c'), [atlas]]]
plugins += [['layout', 'fan', files('fan/colours.c', 'fan/drawing.c', 'fan/fan.c', 'fan/fisheye.c', 'fan/lettering.c', 'fan/placing.c', 'fan/slices.c'), [chart]]]
plugins += [['layout', 'popularity', files('popularity/pie.c', 'popularity/popularity.c'), [chart]]]
plugins += [['layout', 'stacked', files('stacked/axes.c', 'stacked/drawing.c', 'stacked/lettering.c', 'stacked/spreading.c', 'stacked/stacked.c', 'stacked/stripes.c'), [chart, periods]]]
plugins += [['layout', 'treemap', files('treemap/caption.c', 'treemap/cascade.c', 'treemap/cutting.c', 'treemap/drawing.c', 'treemap/labelled.c', 'treemap/labels.c', 'treemap/matches.c',
  'treemap/outline.c', 'treemap/paint.c', 'treemap/squarified.c', 'treemap/subject.c', 'treemap/treemap.c'), [chart, hierarchy]]]
plugins += [['layout', 'substrate', files('substrate/cells.c', 'substrate/draw-links.c', 'substrate/draw-names.c', 'substrate/draw-nodes.c', 'substrate/draw-regions.c', 'substrate/filters.c', 'substrate/grid.c', 'substrate/key.c', 'substrate/links.c', 'substrate/packing.c', 'substrate/pairs.c', 'substrate/placing.c', 'substrate/substrate.c', 'substrate/ticks.c', 'substrate/track.c'), [chart, substrate_format]]]
