chart = declare_dependency(
  link_with: static_library('chart',
    files('chart.c', 'legend.c', 'lettering.c', 'trail.c'),
    dependencies: [sdk, atlas, hierarchy],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: [atlas, hierarchy],
)
