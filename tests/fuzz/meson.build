# With -Dfuzz=true every loader gets the target fuzz-NAME; the script `run` builds and runs one.
# Any other build still compiles the harness, so that it is checked with the rest.
plugin_folder = '-DPLUGIN_FOLDER="@0@"'.format(meson.project_build_root() / 'plugins')
if get_option('fuzz')
  foreach plugin : plugins
    if plugin[0] == 'loader' and plugin[1] != 'synthetic'
      executable('fuzz-' + plugin[1], 'loader.c', '../support/packing.c',
        c_args: ['-DLOADER="loader/@0@"'.format(plugin[1]), plugin_folder],
        link_args: '-fsanitize=fuzzer',
        dependencies: engine,
        export_dynamic: true,
      )
    endif
  endforeach
else
  static_library('fuzz-harness', 'loader.c', '../support/packing.c',
    c_args: ['-DLOADER="loader/auto"', plugin_folder],
    dependencies: engine,
  )
endif
