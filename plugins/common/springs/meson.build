springs = declare_dependency(
  link_with: static_library('springs', 'fruchterman-reingold.c', 'springs.c',
    dependencies: [sdk, embedding, graph],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: [embedding, graph],
)
