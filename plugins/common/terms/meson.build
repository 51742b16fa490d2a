terms_library = static_library('smap-terms',
  'extraction.c',
  'nesting.c',
  'ranking.c',
  'tally.c',
  'text-columns.c',
  'vocabulary.c',
  dependencies: [sdk, language],
  gnu_symbol_visibility: 'hidden',
)
terms = declare_dependency(link_with: terms_library, dependencies: language)
