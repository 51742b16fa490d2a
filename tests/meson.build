support = declare_dependency(
  link_with: static_library('test-support', 'support/packing.c', 'support/samples.c', 'support/spelling.c', 'support/trial.c', 'support/term-lists.c',
    dependencies: conformance,
  ),
  include_directories: ['.', '../plugins'],
  dependencies: conformance,
)

# Each is [file, dependencies], and prints TAP.
c_tests = []
c_tests += [['plugins/common/tree-readers.c', [json, xml]]]
c_tests += [['plugins/common/neighbours.c', [neighbours]]]
c_tests += [['plugins/preprocessor/lda.c', [topics]]]
c_tests += [['plugins/preprocessor/record-items.c', []]]
c_tests += [['plugins/similarity/by-hand.c', []]]
c_tests += [['plugins/reduction/parts.c', [tsne_affinities, umap_parts]]]
c_tests += [['plugins/reduction/placement.c', []]]
c_tests += [['plugins/reduction/som.c', [som]]]
c_tests += [['plugins/exporter/networks.c', []]]
c_tests += [['plugins/loader/edge-list.c', []]]
c_tests += [['plugins/loader/networks.c', []]]
c_tests += [['plugins/transform/records.c', []]]
c_tests += [['core/view-state.c', []]]
c_tests += [['core/workbench/editing.c', [workbench]]]
c_tests += [['core/workbench/session.c', [session]]]
c_tests += [['sdk/data.c', []]]
c_tests += [['sdk/job.c', []]]
c_tests += [['sdk/scene.c', []]]
c_tests += [['sdk/pixels.c', []]]
c_tests += [['plugins/conformance.c', []]]
c_tests += [['plugins/layout/guarantees.c', []]]
c_tests += [['plugins/layout/map-views.c', []]]
c_tests += [['workbench/canvas/tween.c', [workbench]]]
sketch = declare_dependency(sources: files('support/sketch.c'))
c_tests += [['plugins/layout/fan.c', [sketch]]]
c_tests += [['plugins/layout/popularity.c', [sketch]]]
c_tests += [['plugins/layout/substrate.c', [sketch, substrate_format]]]
c_tests += [['plugins/layout/stacked.c', [sketch]]]
c_tests += [['plugins/overlay/values.c', [thematic]]]
c_tests += [['sdk/expression.c', []]]
ledger = declare_dependency(link_with: static_library('ledger', 'support/ledger.c', dependencies: support))
c_tests += [['plugins/layout/treemap.c', [ledger]]]
c_tests += [['plugins/layout/treemap-colours.c', [ledger]]]
c_tests += [['core/coordination.c', [ledger]]]
c_tests += [['plugins/common/plane.c', [plane]]]
c_tests += [['plugins/overlap/removal.c', []]]
c_tests += [['plugins/clustering/communities.c', [graph]]]
c_tests += [['plugins/clustering/vectors.c', [som]]]
c_tests += [['plugins/metric/quality.c', [som]]]
c_tests += [['plugins/common/language/markup.c', [language]]]
c_tests += [['plugins/common/language/phrases.c', [language]]]
c_tests += [['plugins/common/language/tagger.c', [language]]]
c_tests += [['plugins/preprocessor/keywords.c', []]]
c_tests += [['plugins/preprocessor/noun-phrases.c', []]]
c_tests += [['plugins/preprocessor/rankers.c', [language]]]
c_tests += [['plugins/preprocessor/words.c', [cc.find_library('stemmer')]]]

# Each is [file, dependencies] too, and drives real windows through support/desk.h.
window_tests = []
exhibit = declare_dependency(sources: files('support/exhibit.c'))
window_tests += [['workbench/canvas/charts.c', [exhibit]]]
window_tests += [['workbench/canvas/maps.c', [exhibit]]]
window_tests += [['workbench/canvas/fans.c', [exhibit]]]
window_tests += [['workbench/canvas/funding.c', [exhibit]]]
window_tests += [['workbench/canvas/treemaps.c', [exhibit, ledger]]]
window_tests += [['workbench/desk.c', []]]
side = declare_dependency(sources: files('support/side.c'))
window_tests += [['workbench/panes/dual-treemap.c', [side, ledger]]]
window_tests += [['workbench/designer.c', [side]]]
window_tests += [['workbench/panes/exploring.c', [side]]]
window_tests += [['workbench/panes/files.c', []]]
window_tests += [['workbench/panes/filtering.c', [side]]]
window_tests += [['workbench/panes/keeping.c', [side]]]
window_tests += [['workbench/panes/settings.c', [side]]]
window_tests += [['workbench/hierarchy-editor.c', [exhibit]]]
window_tests += [['workbench/studies.c', []]]
window_tests += [['workbench/widgets.c', []]]
sitting = declare_dependency(sources: files('support/sitting.c'))
foreach name : ['compose', 'export', 'keeping', 'main-path', 'start']
  window_tests += [['workbench/window/@0@.c'.format(name), [sitting]]]
endforeach

desk_dependencies = []
foreach name : ['gtk+-3.0', 'x11', 'xtst']
  desk_dependencies += dependency(name, include_type: 'system')
endforeach
desk = declare_dependency(
  link_with: static_library('desk', 'support/desk.c', 'support/desk-finding.c', 'support/desk-input.c',
    dependencies: [maths] + desk_dependencies,
  ),
  dependencies: desk_dependencies,
)
foreach entry : window_tests
  c_tests += [[entry[0], [desk, workbench] + entry[1]]]
endforeach
executable('bench-expand', 'bench/expand.c', dependencies: [support, desk, workbench, exhibit])

executable('bench-canvas', 'bench/canvas.c', dependencies: [support, desk, workbench, exhibit])
executable('bench-panes', 'bench/panes.c', dependencies: [support, desk, workbench, side])

# Each is a unittest module that ends by calling harness.main().
python_tests = []
python_tests += 'plugins/loader/grant_exports.py'
python_tests += 'core/inputs.py'
python_tests += 'plugins/loader/documents.py'
python_tests += 'plugins/loader/tables.py'
python_tests += 'plugins/loader/paper_exports.py'
python_tests += 'plugins/loader/real_exports.py'
python_tests += 'core/workflow_errors.py'
python_tests += 'core/pitfalls.py'
python_tests += 'core/results.py'
python_tests += 'core/study/fairness.py'
python_tests += 'core/study/report.py'
python_tests += 'core/study/robustness.py'
python_tests += 'core/study/slurm.py'
python_tests += 'workflows/studies.py'
python_tests += 'core/registry.py'
python_tests += 'docs/commands.py'
python_tests += 'docs/pages.py'
python_tests += 'formats/names.py'
python_tests += 'formats/opening.py'
python_tests += 'sdk/python.py'
python_tests += 'sdk/python_mistakes.py'
python_tests += 'sdk/templates.py'
python_tests += 'workflows/topic_map.py'
python_tests += 'plugins/reduction/peers.py'
python_tests += 'plugins/reduction/som_mpi.py'
python_tests += 'plugins/similarity/against_scipy.py'
python_tests += 'workflows/documents_and_topics.py'
python_tests += 'plugins/overlap/remove_overlap.py'
python_tests += 'plugins/clustering/peers.py'
python_tests += 'plugins/metric/peers.py'
python_tests += 'plugins/interchange.py'
python_tests += 'plugins/recovery.py'
python_tests += 'plugins/exporter/network_readers.py'
python_tests += 'plugins/loader/network_files.py'
python_tests += 'plugins/exporter/reader_questions.py'
python_tests += 'plugins/exporter/reader_report.py'
python_tests += 'plugins/exporter/reader_study.py'
python_tests += 'plugins/exporter/web_page.py'
python_tests += 'plugins/transform/join.py'
python_tests += 'plugins/layout/substrate_files.py'
python_tests += 'plugins/layout/substrates.py'
python_tests += 'plugins/transform/validate.py'
python_tests += 'plugins/common/hierarchy.py'
python_tests += 'workflows/treemaps.py'
python_tests += 'plugins/preprocessor/base_map.py'
python_tests += 'workflows/overlay.py'
python_tests += 'workflows/fan.py'
python_tests += 'workflows/funding_navigator.py'

executable('bench-redraw', 'bench/redraw.c', include_directories: '../plugins', dependencies: engine)

# So that the compiler's warnings and clang-tidy reach the templates too.
templates = []
foreach stage : ['loader', 'transform', 'preprocessor', 'similarity', 'reduction', 'clustering', 'overlap',
                 'layout', 'overlay', 'metric', 'exporter']
  templates += '../sdk/template' / stage / 'plugin.c'
endforeach
static_library('templates', templates, dependencies: sdk)

subdir('core/fixtures')
if host_machine.cpu_family() == 'x86_64' and cc.get_id() == 'gcc'
  subdir('plugins/processors')
  python_tests += 'plugins/processors/same_bytes.py'
endif

test_environment = environment({
  'SMAP_SOURCE': meson.project_source_root(),
  'SMAP_BUILD': meson.project_build_root(),
  'SMAP_REAL_DATA': meson.project_source_root() / '..' / 'shared' / 'data',
  'SMAP_SANITIZE': get_option('b_sanitize'),
  'SMAP_PLUGIN_PATH': '',
  'XDG_DATA_HOME': meson.current_build_dir() / 'no-user-data',
  'XDG_CACHE_HOME': meson.current_build_dir() / 'cache',
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'PYTHONDONTWRITEBYTECODE': '1',
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1:exitcode=99',
  'ASAN_OPTIONS': 'exitcode=99',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support' / 'leaks.supp',
})

foreach entry : c_tests
  name = entry[0].substring(0, -2)
  test(name, executable(name.replace('/', '-'), entry[0], dependencies: [support] + entry[1]),
    env: test_environment,
    protocol: 'tap',
    timeout: 600,
  )
endforeach

foreach script : python_tests
  test(script.substring(0, -3), python,
    args: files(script),
    priority: script == 'plugins/interchange.py' ? 1 : 0,  # the longest starts first
    env: test_environment,
    protocol: 'tap',
    timeout: 600,
  )
endforeach
