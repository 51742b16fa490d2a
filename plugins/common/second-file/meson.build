second_file_needs = [reading, dependency('libarchive', include_type: 'system')]
second_file = declare_dependency(
  link_with: static_library('second-file', 'keys.c', 'second-file.c',
    dependencies: [sdk] + second_file_needs,
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: second_file_needs,
)
