embedding = declare_dependency(
  link_with: static_library('embedding',
    'components.c',
    'packing.c',
    'spectral.c',
    dependencies: [sdk, distances],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: distances,
)
