spacing = declare_dependency(
  link_with: static_library('spacing',
    files('inflation.c', 'placement.c'),
    dependencies: [sdk, plane],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: plane,
)
