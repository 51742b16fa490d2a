geos = declare_dependency(
  dependencies: dependency('geos', version: '>= 3.11', include_type: 'system'),
  compile_args: '-DGEOS_USE_ONLY_R_API',
)
plane = declare_dependency(
  link_with: static_library('plane',
    files('box-tree.c', 'delaunay.c', 'geos.c', 'nearest.c', 'overlaps.c'),
    dependencies: [sdk, geos],
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: geos,
)
