web_folder = meson.current_source_dir()
web_needs = [territory, atlas, json_writer, dependency('pango', include_type: 'system')]
web = declare_dependency(
  link_with: static_library('web',
    files('document.c', 'land.c', 'map-parts.c', 'page-data.c', 'scene-data.c'),
    dependencies: [sdk] + web_needs,
    include_directories: '../..',
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: web_needs,
)
