periods = declare_dependency(
  link_with: static_library('periods',
    files('periods.c'),
    dependencies: [sdk, notations],
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  include_directories: '../..',
)
