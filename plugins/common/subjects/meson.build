subjects = declare_dependency(
  link_with: static_library('subjects', 'cells.c', 'subjects.c',
    dependencies: [sdk, neighbours, som],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  dependencies: [neighbours, som],
)
