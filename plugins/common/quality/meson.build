quality = declare_dependency(
  link_with: static_library('quality', 'sample.c', 'vicinity.c',
    dependencies: [sdk, plane],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
)
