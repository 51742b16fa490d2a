neighbours = declare_dependency(
  link_with: static_library('neighbours',
    files('neighbours.c', 'rows.c', 'scan-cells.c', 'scan-dense.c', 'scan-sparse.c', 'shortlist.c'),
    dependencies: sdk,
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
)
