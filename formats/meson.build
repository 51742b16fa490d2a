# Files, notations and sums that both the host and plugins need. They are no public API.
formats_root = include_directories('.')

notations = declare_dependency(
  link_with: static_library('notations',
    'records/distinct-ids.c', 'statistics/student.c', 'values/values.c', 'version/version.c',
    dependencies: sdk,
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  include_directories: formats_root,
)

xml_file = declare_dependency(
  link_with: static_library('xml-file', 'xml/xml-file.c', 'xml/xml-node.c',
    dependencies: [sdk, libxml, notations],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  dependencies: [libxml, notations],
)

yajl = dependency('yajl', include_type: 'system')
json_writer = declare_dependency(
  link_with: static_library('json-writer', 'json/writer.c',
    dependencies: [sdk, yajl],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  include_directories: formats_root,
  dependencies: yajl,
)

csv_cells = declare_dependency(
  link_with: static_library('csv-cells', 'csv/cells.c',
    dependencies: sdk,
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  include_directories: formats_root,
)

binning = declare_dependency(
  link_with: static_library('binning', 'binning/bins.c',
    dependencies: sdk,
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  include_directories: formats_root,
)

hierarchy_notation = declare_dependency(
  link_with: static_library('hierarchy-notation',
    'hierarchy/level.c', 'hierarchy/parse.c', 'hierarchy/suggestion.c', 'hierarchy/write.c',
    dependencies: [sdk, binning],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  dependencies: binning,
)

# The schema is compiled in, since a plugin does not know where the workflows are installed.
substrate_schema = import('fs').read('../workflows/substrate.rng')
configure_file(
  output: 'substrate-schema.h',
  configuration: {
    'SUBSTRATE_SCHEMA': '"@0@"'.format(substrate_schema.replace('"', '\\"').replace('\n', '\\n')),
  },
)
substrate_format = declare_dependency(
  link_with: static_library('substrate-format',
    'substrate/attributes.c', 'substrate/membership.c', 'substrate/proposal.c',
    'substrate/propose-axes.c', 'substrate/propose-regions.c', 'substrate/reader.c',
    'substrate/ruler.c', 'substrate/substrate.c', 'substrate/writer.c',
    dependencies: [sdk, xml_file],
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  dependencies: xml_file,
)

term_list = declare_dependency(
  link_with: static_library('term-list', 'terms/term-list.c',
    dependencies: sdk,
    gnu_symbol_visibility: 'hidden',
    pic: true,
  ),
  include_directories: formats_root,
)
