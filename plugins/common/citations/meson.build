citations = declare_dependency(
  link_with: static_library('citations',
    files('citations.c'),
    dependencies: [sdk, neighbours],
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: neighbours,
)
