# Files and notations that both the host and plugins read. They are no public API.
formats_root = include_directories('.')

xml_file = declare_dependency(
  link_with: static_library('xml-file', 'xml/xml-file.c',
    dependencies: [sdk, libxml],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  include_directories: formats_root,
  dependencies: libxml,
)

binning = declare_dependency(
  link_with: static_library('binning', 'binning/bins.c',
    dependencies: sdk,
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  include_directories: formats_root,
)

hierarchy_notation = declare_dependency(
  link_with: static_library('hierarchy-notation',
    'hierarchy/level.c', 'hierarchy/parse.c', 'hierarchy/suggestion.c', 'hierarchy/write.c',
    dependencies: [sdk, binning],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  dependencies: binning,
)
