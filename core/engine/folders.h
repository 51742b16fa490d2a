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

/* The names of a folder's XML files, without their ending, sorted. */
char **xml_files_in (const char *folder);

/* The names of the shipped workflows, sorted. */
char **shipped_workflows (void);

/* The names in a folder, in the order of their bytes; NULL if it cannot be read. */
char **folder_entries (const char *folder, GError **error);

/* Removes a folder and all in it, as far as it can. Links are not followed. */
void folder_remove (const char *folder);
