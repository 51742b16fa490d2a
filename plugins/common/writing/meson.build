writing = declare_dependency(
  link_with: static_library('writing', 'csv-writer.c',
    dependencies: sdk,
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
)
