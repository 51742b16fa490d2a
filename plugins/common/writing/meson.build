writing = declare_dependency(
  link_with: static_library('writing', 'csv-writer.c',
    dependencies: [sdk, csv_cells],
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: csv_cells,
)
