project('smap', 'c',
  version: '0.1.0',
  license: 'GPL-3.0-or-later',
  meson_version: '>= 1.0',
  default_options: ['c_std=gnu17', 'warning_level=2', 'optimization=2', 'debug=false'],
)

cc = meson.get_compiler('c')
add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="smap"',
  # Fused multiply-adds would round differently from one processor to the next.
  '-ffp-contract=off',
  '-fno-math-errno',
  '-Wshadow',
  '-Wmissing-prototypes',
  '-Wformat=2',
  '-Wvla',
  '-Wno-unused-parameter',
  '-Wno-missing-field-initializers',
  language: 'c',
)
if get_option('fuzz')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

maths = cc.find_library('m')
glib = dependency('glib-2.0', version: '>= 2.74', include_type: 'system')
gio = dependency('gio-unix-2.0', version: '>= 2.74', include_type: 'system')
peas = dependency('libpeas-1.0', include_type: 'system')
cairo = dependency('cairo', include_type: 'system')
libxml = dependency('libxml-2.0', include_type: 'system')

# Debian's own Python: one that comes earlier on PATH would lack the python3-* packages.
python = find_program('/usr/bin/python3', 'python3')

library_dir = get_option('prefix') / get_option('libdir')
library_rpath = get_option('prefix') == '/usr' ? '' : library_dir
private_library_dir = library_dir / 'smap'
python_dir = private_library_dir / 'python'
template_dir = get_option('prefix') / get_option('datadir') / 'smap' / 'template'
plugin_dir = private_library_dir / 'plugins'
workflow_dir = get_option('prefix') / get_option('datadir') / 'smap' / 'workflows'

subdir('sdk')
subdir('formats')
subdir('core')
subdir('plugins')
if get_option('tests')
  subdir('tests')
  subdir('tests/fuzz')
endif

install_data('README.md', install_dir: get_option('datadir') / 'doc' / 'smap')
install_subdir('docs', install_dir: get_option('datadir') / 'doc' / 'smap')
install_subdir('workflows', install_dir: workflow_dir, strip_directory: true)

# A program that finds this file above its own folder runs from the build tree.
configure_file(
  input: 'core/smap-build.ini.in',
  output: 'smap-build.ini',
  configuration: {'source': meson.project_source_root(), 'build': meson.project_build_root()},
)
