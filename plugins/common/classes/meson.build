classes = declare_dependency(
  link_with: static_library('classes', 'agreement.c', 'known.c',
    dependencies: [sdk, notations],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  dependencies: notations,
)
