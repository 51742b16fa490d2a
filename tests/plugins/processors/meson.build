# The plugins that have vector code, built again to take a narrower path. AVX2 is libgcc's bit 10.
foreach path, features : {'portable': 0, 'avx2': 1024}
  foreach plugin : plugins
    if plugin[1] in ['lda', 'lsa', 'relevance', 'som', 'tighten', 'tsne']
      name = path + '-' + plugin[1]
      module = shared_module(name, 'processor.c', plugin[2],
        c_args: '-DFEATURES=@0@'.format(features),
        dependencies: [sdk] + plugin[3],
        include_directories: '../../../plugins',
        gnu_symbol_visibility: 'hidden',
      )
      custom_target(
        output: name + '.plugin',
        command: [manifest_writer, module, name, '@OUTPUT@'],
        build_by_default: true,
      )
    endif
  endforeach
endforeach
