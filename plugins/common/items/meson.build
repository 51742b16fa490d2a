items = declare_dependency(
  link_with: static_library('items',
    files('bm25.c', 'record-items.c', 'term-limits.c', 'weighting.c'),
    dependencies: [sdk, neighbours, terms],
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: [neighbours, terms],
)
