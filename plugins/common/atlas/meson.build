atlas = declare_dependency(
  link_with: static_library('atlas',
    files('atlas.c', 'discs.c', 'geography.c', 'legend.c', 'legible.c', 'lettering.c', 'names.c', 'naming.c', 'page.c', 'room.c'),
    dependencies: [sdk, notations, territory],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: territory,
)
