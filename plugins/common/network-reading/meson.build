network_reading = declare_dependency(
  link_with: static_library('network-reading', 'draft.c', 'references.c', 'rooting.c', 'words.c',
    dependencies: [sdk, libxml],
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: libxml,
)
