gtk = dependency('gtk+-3.0', version: '>= 3.24', include_type: 'system')

session_sources = files(
  'session/drawing.c',
  'session/history.c',
  'session/mailbox.c',
  'session/running.c',
  'session/session.c',
  'session/view-text.c',
)
session = declare_dependency(
  link_with: static_library('session', session_sources, dependencies: engine),
  include_directories: '.',
  dependencies: engine,
)

workbench_sources = files(
  '../cli/console.c',
  '../cli/workflow-options.c',
  'canvas/camera.c',
  'canvas/canvas.c',
  'canvas/clicks.c',
  'canvas/cues.c',
  'canvas/easel.c',
  'canvas/figure-area.c',
  'canvas/keys.c',
  'canvas/pointer.c',
  'canvas/pose.c',
  'canvas/shapes.c',
  'canvas/showing.c',
  'canvas/steering.c',
  'canvas/targets.c',
  'canvas/tooltip.c',
  'canvas/tween.c',
  'compose/format-editors.c',
  'document/arguments.c',
  'document/opening.c',
  'editing/session-edit.c',
  'editing/workflow-edit.c',
  'editing/xml-scan.c',
  'editing/xml-text.c',
  'hierarchy-editor/hierarchy-editor.c',
  'hierarchy-editor/level-list.c',
  'hierarchy-editor/level-menu.c',
  'hierarchy-editor/range-names.c',
  'hierarchy-editor/ranges-panel.c',
  'widgets/chore.c',
  'widgets/histogram-edges.c',
  'widgets/histogram.c',
  'widgets/range-slider.c',
  'widgets/range-track.c',
  'widgets/record-card.c',
  'widgets/record-link.c',
  'widgets/row-model.c',
  'widgets/row-order.c',
  'widgets/stock.c',
  'widgets/table-view.c',
  'widgets/value-axis.c',
  'widgets/wording.c',
  'window/actions.c',
  'window/application.c',
  'window/window.c',
)
workbench_dependencies = [
  gtk,
  hierarchy_notation,
  session,
]
workbench_resources = import('gnome').compile_resources('workbench-resources',
  'resources/workbench.gresource.xml',
  source_dir: 'resources',
  c_name: 'workbench',
)
workbench = declare_dependency(
  link_with: static_library('workbench', workbench_sources, workbench_resources,
    dependencies: workbench_dependencies,
  ),
  dependencies: workbench_dependencies,
)

install_data('resources/org.smap.Smap.desktop', install_dir: get_option('datadir') / 'applications')
install_data('resources/org.smap.Smap.svg',
  install_dir: get_option('datadir') / 'icons' / 'hicolor' / 'scalable' / 'apps',
)
