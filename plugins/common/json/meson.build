json = declare_dependency(
  link_with: static_library('json', 'reader.c',
    dependencies: [sdk, yajl, tree],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: [yajl, tree],
)
