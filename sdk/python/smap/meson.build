# Copied, so that the package lies beside its typelib in a build tree too.
foreach module : ['__init__', '_adapter', '_binding', '_randomness', 'dataset', 'errors', 'inputs',
                  'job', 'params', 'scene', 'stages', 'table']
  import('fs').copyfile(module + '.py', install: true, install_dir: python_dir / 'smap')
endforeach
install_data('py.typed', install_dir: python_dir / 'smap')
