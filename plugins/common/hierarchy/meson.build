hierarchy = declare_dependency(
  link_with: static_library('hierarchy',
    files('building.c', 'coding.c', 'colouring.c', 'grouping.c', 'nodes.c', 'parents.c', 'tally.c', 'wording.c'),
    dependencies: [sdk, hierarchy_notation, notations, thematic],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: [hierarchy_notation, notations, thematic],
)
