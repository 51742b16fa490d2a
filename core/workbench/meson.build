gtk = dependency('gtk+-3.0', version: '>= 3.24', include_type: 'system')

session_sources = files(
  'session/drawing.c',
  'session/history.c',
  'session/mailbox.c',
  'session/running.c',
  'session/session.c',
  'session/view-text.c',
)
session = declare_dependency(
  link_with: static_library('session', session_sources, dependencies: engine),
  include_directories: '.',
  dependencies: engine,
)
