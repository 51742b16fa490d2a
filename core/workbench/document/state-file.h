/* The key files that the workbench keeps for itself, in $XDG_STATE_HOME/smap. */
#pragma once

#include <glib.h>

/* The group that has the version. */
#define STATE_GROUP "Smap"

char *state_file_path (const char *name);

/* Fails with SMAP_ERROR_USAGE only for a file of a newer version. */
GKeyFile *state_file_read (const char *path, guint newest, GError **error);

/* Whole or not at all, and for the user's eyes only. */
gboolean state_file_write (GKeyFile *keys, const char *path, guint version, GError **error);
