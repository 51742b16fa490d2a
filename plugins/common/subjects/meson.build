subjects = declare_dependency(
  link_with: static_library('subjects', 'subjects.c',
    dependencies: [sdk, neighbours],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  dependencies: neighbours,
)
