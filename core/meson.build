# For run.xml: the libraries whose version can change a result.
library_versions = []
foreach name : ['geos', 'igraph', 'openblas', 'sqlite3']
  library_versions += [name, dependency(name).version()]
endforeach

configure_file(
  output: 'config.h',
  configuration: {
    'SMAP_VERSION': '"@0@"'.format(meson.project_version()),
    'SMAP_LIBRARY_VERSIONS': '"@0@"'.format(' '.join(library_versions)),
    'SMAP_PLUGIN_DIR': '"@0@"'.format(plugin_dir),
    'SMAP_WORKFLOW_DIR': '"@0@"'.format(workflow_dir),
    'SMAP_TEMPLATE_DIR': '"@0@"'.format(template_dir),
    'SMAP_PYTHON_DIR': '"@0@"'.format(python_dir),
    'SMAP_PKG_CONFIG_DIR': '"@0@"'.format(library_dir / 'pkgconfig'),
    'SMAP_PYTHON': '"@0@"'.format(python.full_path()),
    'SMAP_PYTHON_HOME': '"@0@"'.format(
      run_command(python, '-I', '-c', 'import sys; print(sys.base_prefix)', check: true).stdout().strip()),
    'SMAP_PYTHON_MODULES': '"@0@"'.format(
      run_command(python, '-I', '-c', 'import sys; print(*sorted(sys.stdlib_module_names))', check: true).stdout().strip()),
  },
)

manifest_writer = executable('smap-manifest', 'manifest-writer/main.c', 'engine/manifest.c',
  dependencies: [host, dependency('gmodule-no-export-2.0', include_type: 'system')],
  install: true,
  install_dir: private_library_dir,
  install_rpath: library_rpath,
)

engine_sources = files(
  'engine/cluster-names.c',
  'engine/digest.c',
  'engine/folders.c',
  'engine/highlight.c',
  'engine/inputs.c',
  'engine/installation.c',
  'engine/lock.c',
  'engine/manifest-files.c',
  'engine/manifest.c',
  'engine/match-colours.c',
  'engine/narrowing.c',
  'engine/panes.c',
  'engine/picks.c',
  'engine/plan.c',
  'engine/provenance.c',
  'engine/python-modules.c',
  'engine/read-ahead.c',
  'engine/registry.c',
  'engine/requirements.c',
  'engine/result-folder.c',
  'engine/result-writing.c',
  'engine/run-record.c',
  'engine/runner.c',
  'engine/search.c',
  'engine/step-cache.c',
  'engine/step.c',
  'engine/unpacking.c',
  'engine/view-reader.c',
  'engine/view-state.c',
  'engine/view-writer.c',
  'engine/viewer.c',
  'engine/wiring.c',
  'engine/workflow-reader.c',
  'engine/workflow.c',
)
engine_dependencies = [
  host,
  xml_file,
  dependency('libarchive'),
  dependency('nettle'),
  dependency('pango', include_type: 'system'),
  dependency('sqlite3'),
]
engine = declare_dependency(
  link_with: static_library('engine', engine_sources, dependencies: engine_dependencies),
  include_directories: '.',
  dependencies: engine_dependencies,
)

subdir('study')

conformance = declare_dependency(
  link_with: static_library('conformance',
    'conformance/duties.c', 'conformance/fingerprint.c', 'conformance/specimens.c', 'conformance/trial.c',
    dependencies: engine,
  ),
  dependencies: engine,
)

cli_sources = files(
  'cli/check-plugin.c',
  'cli/check.c',
  'cli/compare-options.c',
  'cli/compare.c',
  'cli/console.c',
  'cli/convert.c',
  'cli/describe.c',
  'cli/heap.c',
  'cli/inspect.c',
  'cli/last-words.c',
  'cli/list.c',
  'cli/loading.c',
  'cli/main.c',
  'cli/new-plugin.c',
  'cli/open.c',
  'cli/pitfalls.c',
  'cli/run.c',
  'cli/workflow-options.c',
)
program = executable('smap', cli_sources,
  dependencies: [conformance, study],
  install: true,
  install_rpath: library_rpath,
)

subdir('workbench')
# Here, so that it lies beside `smap` in a build tree too.
workbench_program = executable('smap-workbench', 'workbench/main.c',
  dependencies: workbench,
  install: true,
  install_rpath: library_rpath,
)

custom_target(
  output: 'smap.1',
  command: [python, files('cli/manual.py'), program],
  depends: workbench_program,
  capture: true,
  install: true,
  install_dir: get_option('mandir') / 'man1',
)
install_data('cli/completion.bash',
  rename: 'smap',
  install_dir: get_option('datadir') / 'bash-completion' / 'completions',
)
