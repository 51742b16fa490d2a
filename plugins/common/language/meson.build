tagger_folder = '/usr/share/perl5/Lingua/EN/Tagger'
wordnet_folder = '/usr/share/wordnet'

lexicon_compiler = executable('compile-lexicon',
  'compiler/draft.c',
  'compiler/estimate.c',
  'compiler/inflections.c',
  'compiler/main.c',
  'compiler/treebank.c',
  'compiler/word-lists.c',
  'compiler/wordnet.c',
  'compiler/writer.c',
  dependencies: [glib, maths],
)

lexicon_table = custom_target(
  input: 'word-lists.txt',
  output: 'lexicon-table.c',
  command: [lexicon_compiler, tagger_folder, wordnet_folder, '@INPUT@', '@OUTPUT@'],
)

# Shared, so that the lexicon is on the disk and in memory once.
language_library = shared_library('smap-language', lexicon_table,
  'boilerplate.c',
  'html.c',
  'latex.c',
  'lexicon.c',
  'markup.c',
  'natural-case.c',
  'notices.c',
  'phrases.c',
  'readings.c',
  'sentences.c',
  'singular.c',
  'tagger.c',
  'tokens.c',
  dependencies: [glib, maths],
  c_args: '-fno-semantic-interposition',
  link_args: '-Wl,-Bsymbolic-functions',
  install: true,
  install_dir: private_library_dir,
)
language = declare_dependency(link_with: language_library, dependencies: glib)
