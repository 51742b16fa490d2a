binding = shared_library('smap-python', 'arrays.c', 'marks.c', 'plugin.c',
  dependencies: host,
  gnu_symbol_visibility: 'hidden',
  install: true,
  install_dir: python_dir,
  install_rpath: library_rpath,
)

import('gnome').generate_gir(libsmap, binding,
  sources: sdk_headers + files('../plugin/interfaces.h', 'annotations.h', 'binding.h'),
  namespace: 'Smap',
  nsversion: '1',
  includes: ['Gio-2.0', 'cairo-1.0'],
  dependencies: sdk,
  extra_args: '--quiet',
  install: true,
  install_gir: false,
  install_dir_typelib: python_dir,
)

subdir('smap')
