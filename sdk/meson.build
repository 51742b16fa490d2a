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
  'scene/glyphs.c',
  'scene/lettering.c',
  'scene/mark.c',
  'scene/outline.c',
  'scene/painter.c',
  'scene/pixel-device.c',
  'scene/pixels.c',
  'scene/scene.c',
  'scene/svg-device.c',
  'scene/text.c',
  'scene/view.c',
)

sdk_headers = files(
  'smap.h',
  'base/error.h',
  'base/geometry.h',
  'base/number.h',
  'base/random.h',
  'base/shared.h',
  'data/clusters.h',
  'data/column.h',
  'data/dataset.h',
  'data/expression.h',
  'data/items.h',
  'data/labels.h',
  'data/matrix.h',
  'data/model.h',
  'data/network.h',
  'data/positions.h',
  'data/record-set.h',
  'data/table.h',
  'data/terms.h',
  'input/sink.h',
  'input/source.h',
  'plugin/definition.h',
  'plugin/job.h',
  'plugin/param.h',
  'plugin/stages.h',
  'scene/colour.h',
  'scene/control.h',
  'scene/mark.h',
  'scene/painter.h',
  'scene/scene.h',
  'scene/text.h',
  'scene/view.h',
)

sdk_public_dependencies = [gio, peas, cairo, maths]

libsmap = shared_library('smap', sdk_sources,
  dependencies: sdk_public_dependencies + [
    dependency('pangocairo', include_type: 'system'),
    dependency('sqlite3'),
    dependency('uchardet', include_type: 'system'),
  ],
  c_args: '-DSMAP_HOST',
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

install_headers(sdk_headers, subdir: 'smap', preserve_path: true)
install_subdir('template', install_dir: template_dir, strip_directory: true)
import('pkgconfig').generate(
  name: 'smap',
  description: 'For writing plugins for Smap',
  libraries: [libsmap, '-lm'],
  requires: ['gio-2.0', 'libpeas-1.0', 'cairo'],
  subdirs: 'smap',
  variables: {'manifest_writer': '${libdir}/smap/smap-manifest', 'plugindir': '${libdir}/smap/plugins'},
  uninstalled_variables: {'manifest_writer': '${prefix}/core/smap-manifest'},
)

subdir('python')
