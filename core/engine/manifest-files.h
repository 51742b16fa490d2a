/* The .plugin files in the user's folders, for what libpeas does not tell: which loader one names,
 * and which it dropped because an earlier one has the same Module. */
#pragma once

#include <glib.h>

typedef struct {
  char *folder, *name, *module, *loader;
} ManifestFile;

/* Adds those in @folder and in the folders directly within it, which is where libpeas looks. One
 * that cannot be read is left to libpeas to report. */
void manifest_files_find (const char *folder, GPtrArray *files);
void manifest_file_free (ManifestFile *self);
