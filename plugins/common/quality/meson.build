quality = declare_dependency(
  link_with: static_library('quality', 'sample.c', 'stress.c', 'vicinity.c',
    dependencies: [sdk, distances, plane],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
)
