subdir('common')

# Each stage's folder adds [stage, name, sources, dependencies] for each of its plugins.
plugins = []
subdir('loader')
subdir('transform')
subdir('preprocessor')
subdir('similarity')
subdir('reduction')
subdir('clustering')
subdir('overlap')
subdir('layout')
subdir('overlay')
subdir('metric')
subdir('exporter')

manifests = []
foreach plugin : plugins
  module_name = 'smap-@0@-@1@'.format(plugin[0], plugin[1])
  module = shared_module(module_name, plugin[2],
    dependencies: [sdk] + plugin[3],
    include_directories: '.',
    gnu_symbol_visibility: 'hidden',
    install: true,
    install_dir: plugin_dir,
    install_rpath: private_library_dir,
  )
  manifests += custom_target(
    output: module_name + '.plugin',
    command: [manifest_writer, module, plugin[1], '@OUTPUT@'],
    build_by_default: true,
    install: true,
    install_dir: plugin_dir,
  )
endforeach
