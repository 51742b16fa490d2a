territory = declare_dependency(
  link_with: static_library('territory',
    files('borders.c', 'corridors.c', 'ground.c', 'mesh.c', 'palette.c', 'regions.c', 'strays.c'),
    dependencies: [sdk, notations, plane],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: plane,
)
