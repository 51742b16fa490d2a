som = declare_dependency(
  link_with: static_library('som',
    files('batch.c', 'grid.c', 'model.c', 'online.c', 'search.c', 'som.c'),
    # At -O2 GCC would leave the loops of unknown length scalar.
    c_args: cc.get_supported_arguments('-fvect-cost-model=dynamic'),
    dependencies: [sdk, neighbours],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: neighbours,
)
