topics = declare_dependency(
  link_with: static_library('topics',
    files('topic-model.c'),
    dependencies: [sdk, items],
    pic: true,
    gnu_symbol_visibility: 'hidden',
  ),
  dependencies: items,
)
