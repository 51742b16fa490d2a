#include "preferences.h"

#include "cli/console.h"

enum {
  PREFERENCES_VERSION = 1,
  MOST_RECENT = 12
};

static GKeyFile *
read_keys (const char *path, gboolean *is_newer)
{
  static gboolean has_warned;
  g_autoptr (GError) error = NULL;
  GKeyFile *keys = state_file_read (path, PREFERENCES_VERSION, &error);
  *is_newer = g_error_matches (error, SMAP_ERROR, SMAP_ERROR_USAGE);
  if (*is_newer && !has_warned)
    console_warn (error->message);
  has_warned |= *is_newer;
  return keys ? keys : g_key_file_new ();
}

GKeyFile *
preferences_read (void)
{
  g_autofree char *path = state_file_path ("workbench.ini");
  gboolean is_newer;
  return read_keys (path, &is_newer);
}

void
preferences_write (GKeyFile *keys)
{
  g_autofree char *path = state_file_path ("workbench.ini");
  g_autoptr (GError) error = NULL;
  gboolean is_newer;
  g_key_file_unref (read_keys (path, &is_newer));
  if (!is_newer && !state_file_write (keys, path, PREFERENCES_VERSION, &error))
    console_warn (error->message);
}

int
preferences_number (GKeyFile *keys, const char *name, int usual)
{
  int number = g_key_file_get_integer (keys, STATE_GROUP, name, NULL);
  return number > 0 ? number : usual;
}

gboolean
preferences_flag (GKeyFile *keys, const char *name, gboolean usual)
{
  return g_key_file_has_key (keys, STATE_GROUP, name, NULL)
             ? g_key_file_get_boolean (keys, STATE_GROUP, name, NULL)
             : usual;
}

char **
recent_paths (void)
{
  g_autoptr (GKeyFile) keys = preferences_read ();
  g_auto (GStrv) uris = g_key_file_get_string_list (keys, STATE_GROUP, "recent", NULL, NULL);
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();
  for (guint i = 0; uris && uris[i]; i++) {
    g_autofree char *path = g_filename_from_uri (uris[i], NULL, NULL);
    if (path && g_file_test (path, G_FILE_TEST_EXISTS))
      g_strv_builder_add (paths, path);
  }
  return g_strv_builder_end (paths);
}

void
recent_add (const char *path)
{
  g_autoptr (GKeyFile) keys = preferences_read ();
  g_auto (GStrv) earlier = g_key_file_get_string_list (keys, STATE_GROUP, "recent", NULL, NULL);
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  const char *uris[MOST_RECENT] = { uri };
  guint length = uri != NULL;
  for (guint i = 0; earlier && earlier[i] && length < MOST_RECENT; i++)
    if (g_strcmp0 (earlier[i], uri) != 0)
      uris[length++] = earlier[i];
  g_key_file_set_string_list (keys, STATE_GROUP, "recent", uris, length);
  preferences_write (keys);
}
