# One line a plugin: stage, name, sources, dependencies.
