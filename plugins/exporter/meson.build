# One line a plugin: stage, name, sources, dependencies.
plugins += [['exporter', 'records', files('records.c'), [writing]]]
plugins += [['exporter', 'dot', files('dot.c'), [network_writing]]]
plugins += [['exporter', 'gexf', files('gexf.c'), [network_writing]]]
plugins += [['exporter', 'graphml', files('graphml.c'), [network_writing]]]
plugins += [['exporter', 'vosviewer', files('vosviewer/json-file.c', 'vosviewer/text-files.c', 'vosviewer/vosviewer.c'), [network_writing, yajl]]]
