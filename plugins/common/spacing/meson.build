spacing = declare_dependency(
  link_with: static_library('spacing',
    files('coincident.c', 'contacts.c', 'crowds.c', 'inflation.c', 'placement.c', 'ranks.c', 'removal.c'),
    dependencies: [sdk, notations, plane],
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: plane,
)
