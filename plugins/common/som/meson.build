som = declare_dependency(
  link_with: static_library('som',
    files('batch.c', 'grid.c', 'model.c', 'online.c', 'search.c', 'som.c'),
    # At -O3 the compiler keeps a whole panel's sums in vector registers.
    override_options: ['optimization=3'],
    dependencies: [sdk, neighbours],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: neighbours,
)
