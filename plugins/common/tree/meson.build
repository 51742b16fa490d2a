tree = declare_dependency(
  link_with: static_library('tree', 'element.c', 'window.c',
    dependencies: sdk,
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
)
