som = declare_dependency(
  link_with: static_library('som',
    files('batch.c', 'fit.c', 'grid.c', 'model.c', 'online.c', 'pieces.c', 'search.c', 'som.c'),
    # At -O2 GCC leaves a loop of unknown length scalar, unless it is marked.
    c_args: '-fopenmp-simd',
    dependencies: [sdk, algebra, embedding, neighbours],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: neighbours,
)
