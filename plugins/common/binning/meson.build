binning = declare_dependency(
  link_with: static_library('binning', 'bins.c',
    dependencies: sdk,
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
)
