sdk_sources = files(
  'base/error.c',
  'base/geometry.c',
  'base/number.c',
  'base/random.c',
  'data/clusters.c',
  'data/column.c',
  'data/dataset.c',
  'data/expression.c',
  'data/items.c',
  'data/labels.c',
  'data/matrix.c',
  'data/model.c',
  'data/network.c',
  'data/positions.c',
  'data/record-set.c',
  'data/table.c',
  'data/terms.c',
  'plugin/definition.c',
  'plugin/job.c',
  'plugin/param.c',
  'plugin/stages.c',
  'scene/cairo-device.c',
  'scene/colour.c',
  'scene/mark.c',
  'scene/painter.c',
  'scene/scene.c',
  'scene/svg-device.c',
  'scene/text.c',
  'scene/view.c',
)

sdk_public_dependencies = [gio, peas, cairo, maths]

libsmap = shared_library('smap', sdk_sources,
  dependencies: sdk_public_dependencies + [
    dependency('pangocairo', include_type: 'system'),
    dependency('sqlite3'),
  ],
  gnu_symbol_visibility: 'hidden',
  soversion: 1,
  install: true,
)

sdk = declare_dependency(
  link_with: libsmap,
  include_directories: '.',
  dependencies: sdk_public_dependencies,
)
