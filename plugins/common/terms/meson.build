terms_library = static_library('smap-terms',
  'extraction.c',
  'nesting.c',
  'ranking.c',
  'rewriting.c',
  'stop-words.c',
  'tally.c',
  'term-file.c',
  'text-columns.c',
  'vocabulary.c',
  dependencies: [sdk, language],
  gnu_symbol_visibility: 'hidden',
)
terms = declare_dependency(link_with: terms_library, dependencies: language)
