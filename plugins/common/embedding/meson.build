embedding = declare_dependency(
  link_with: static_library('embedding',
    files('components.c', 'packing.c', 'pivots.c', 'repulsion.c', 'spectral.c', 'vectors.c'),
    dependencies: [sdk, distances, neighbours],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: [distances, neighbours],
)
