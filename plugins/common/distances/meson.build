distances = declare_dependency(
  link_with: static_library('distances', 'ideal.c', 'ties.c',
    dependencies: [sdk, notations],
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
)
