configure_file(
  output: 'config.h',
  configuration: {
    'SMAP_VERSION': '"@0@"'.format(meson.project_version()),
    'SMAP_PLUGIN_DIR': '"@0@"'.format(plugin_dir),
    'SMAP_WORKFLOW_DIR': '"@0@"'.format(workflow_dir),
  },
)

manifest_writer = executable('smap-manifest', 'manifest-writer/main.c', 'engine/manifest.c',
  dependencies: [sdk, dependency('gmodule-no-export-2.0', include_type: 'system')],
)
