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
  'data/sql-dialect.c',
  'data/sql-table.c',
  'data/table.c',
  'data/terms.c',
  'input/column-type.c',
  'input/date-text.c',
  'input/decoder.c',
  'input/links.c',
  'input/number-text.c',
  'input/sink.c',
  'input/source.c',
  'plugin/definition.c',
  'plugin/job.c',
  'plugin/param.c',
  'plugin/stages.c',
  'scene/cairo-device.c',
  'scene/colour.c',
  'scene/coverage.c',
  'scene/lettering.c',
  'scene/mark.c',
  'scene/painter.c',
  'scene/pixel-device.c',
  'scene/pixels.c',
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
    dependency('uchardet', include_type: 'system'),
  ],
  # tests/release/abi reads the types from the debugging information.
  c_args: ['-DSMAP_HOST', '-g2'],
  gnu_symbol_visibility: 'hidden',
  soversion: 1,
  install: true,
)

sdk = declare_dependency(
  link_with: libsmap,
  include_directories: '.',
  dependencies: sdk_public_dependencies,
)

# The same with what only the host may call.
host = declare_dependency(dependencies: sdk, compile_args: '-DSMAP_HOST')
