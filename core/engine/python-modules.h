/* The files of a Python plugin, and the ways in which their names can collide: all plugins share
 * one interpreter, in which a name stands for one module. */
#pragma once

#include "manifest.h"

/* The paths of the plugin's module, and then of each module or package beside it that it imports,
 * directly or through another. For a C plugin, only its library. */
char **python_modules_of (const Manifest *manifest);

/* @claims maps the name of each module that earlier plugins use to its path, and gains this
 * plugin's. Fails if Python would give it another plugin's module in place of its own. */
gboolean python_modules_claim (const Manifest *manifest, GHashTable *claims, GError **error);

/* As umap.py does, which means the library. */
gboolean python_module_imports_itself (const Manifest *manifest);

/* The cause and cure, as far as they are known, for a plugin that libpeas did not load for @reason,
 * which may be empty. */
char *python_explain_failure (const Manifest *manifest, const char *reason);
