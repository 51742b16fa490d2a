classes = declare_dependency(
  link_with: static_library('classes', 'agreement.c', 'known.c',
    dependencies: sdk,
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
)
