/* Where Smap's own files are, installed or in a build tree. */
#pragma once

#include <glib.h>

typedef enum {
  FOLDER_PLUGINS,
  FOLDER_WORKFLOWS,
  FOLDER_TEMPLATES,
  FOLDER_PYTHON,
  FOLDER_PKG_CONFIG,
} OwnFolder;

char *own_folder (OwnFolder which);

/* SMAP_PLUGIN_PATH, the user's data folder, then the shipped plugins. The first of a name wins. */
char **plugin_folders (void);

char *workflow_folder (void);

/* The names of the shipped workflows, sorted. */
char **shipped_workflows (void);
