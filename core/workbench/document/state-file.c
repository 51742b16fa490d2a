#include "state-file.h"

#include <smap.h>

enum {
  VERSION = 1
};

char *
state_file_path (const char *name)
{
  return g_build_filename (g_get_user_state_dir (), "smap", name, NULL);
}

GKeyFile *
state_file_read (const char *path, GError **error)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  if (!g_key_file_load_from_file (keys, path, G_KEY_FILE_NONE, error)) {
    g_prefix_error (error, "%s: ", path);
    return NULL;
  }
  int version = g_key_file_get_integer (keys, STATE_GROUP, "version", NULL);
  if (version > VERSION)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "%s: this Smap reads version %d of this file, not %d; use a newer Smap", path,
                      VERSION, version);
  return g_steal_pointer (&keys);
}

gboolean
state_file_write (GKeyFile *keys, const char *path, GError **error)
{
  g_key_file_set_integer (keys, STATE_GROUP, "version", VERSION);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *text = g_key_file_to_data (keys, NULL, NULL);
  g_mkdir_with_parents (folder, 0700);
  return g_file_set_contents_full (path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600, error);
}
