#include "state-file.h"

#include "version/version.h"

char *
state_file_path (const char *name)
{
  return g_build_filename (g_get_user_state_dir (), "smap", name, NULL);
}

GKeyFile *
state_file_read (const char *path, guint newest, GError **error)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  if (!g_key_file_load_from_file (keys, path, G_KEY_FILE_NONE, error)) {
    g_prefix_error (error, "%s: ", path);
    return NULL;
  }
  g_autofree char *version = g_key_file_get_string (keys, STATE_GROUP, "version", NULL);
  SmapError code = version_is_newer (version, newest) ? SMAP_ERROR_USAGE : SMAP_ERROR_INPUT;
  if (version_check (version, newest, code, error))
    return g_steal_pointer (&keys);
  g_prefix_error (error, "%s: ", path);
  return NULL;
}

gboolean
state_file_write (GKeyFile *keys, const char *path, guint version, GError **error)
{
  g_key_file_set_uint64 (keys, STATE_GROUP, "version", version);
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *text = g_key_file_to_data (keys, NULL, NULL);
  g_mkdir_with_parents (folder, 0700);
  return g_file_set_contents_full (path, text, -1, G_FILE_SET_CONTENTS_CONSISTENT, 0600, error);
}
