igraph = dependency('igraph', version: '>= 0.10', include_type: 'system')

# Shared, so that all plugins take the same lock.
graph_library = shared_library('smap-graph', 'bridge.c', 'communities.c',
  dependencies: [sdk, notations, igraph],
  install: true,
  install_dir: private_library_dir,
  install_rpath: private_library_dir,
)
graph = declare_dependency(link_with: graph_library, dependencies: igraph)
