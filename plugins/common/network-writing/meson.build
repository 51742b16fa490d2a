network_writing = declare_dependency(
  link_with: static_library('network-writing', 'outline.c', 'xml-text.c',
    dependencies: sdk,
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
)
