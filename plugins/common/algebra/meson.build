lapack = [
  dependency('openblas', include_type: 'system'),
  dependency('lapacke', include_type: 'system'),
]
algebra = declare_dependency(
  link_with: static_library('algebra',
    files('operator.c', 'svd.c'),
    dependencies: [sdk] + lapack,
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: lapack,
)
