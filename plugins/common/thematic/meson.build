thematic = declare_dependency(
  link_with: static_library('thematic',
    files('amounts.c', 'scale.c', 'sizes.c', 'theme.c'),
    dependencies: [sdk, notations, atlas],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: atlas,
)
