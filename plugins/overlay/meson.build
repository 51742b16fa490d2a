# One line a plugin: stage, name, sources, dependencies.
plugins += [['overlay', 'cartogram', files('cartogram.c'), [thematic]]]
plugins += [['overlay', 'choropleth', files('choropleth.c'), [thematic]]]
plugins += [['overlay', 'heatmap', files('heatmap/contours.c', 'heatmap/heatmap.c'), [thematic]]]
plugins += [['overlay', 'symbols', files('symbols.c'), [thematic]]]
