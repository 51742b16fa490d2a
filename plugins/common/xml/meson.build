xml = declare_dependency(
  link_with: static_library('xml', 'entities.c', 'reader.c', 'root.c',
    dependencies: [sdk, libxml, tree],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: [libxml, tree],
)
