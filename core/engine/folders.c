#include "folders.h"

#include "order/comparators.h"

#include <glib/gstdio.h>
#include <string.h>

char **
folder_entries (const char *folder, GError **error)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, error);
  if (!listing)
    return NULL;
  GPtrArray *names = g_ptr_array_new ();
  for (const char *name; (name = g_dir_read_name (listing));)
    g_ptr_array_add (names, g_strdup (name));
  g_ptr_array_sort (names, compare_strings);
  g_ptr_array_add (names, NULL);
  return (char **) g_ptr_array_free (names, FALSE);
}

void
folder_remove (const char *folder)
{
  g_auto (GStrv) names = folder_entries (folder, NULL);
  for (guint i = 0; names && names[i]; i++) {
    g_autofree char *path = g_build_filename (folder, names[i], NULL);
    if (g_unlink (path) != 0 && !g_file_test (path, G_FILE_TEST_IS_SYMLINK))
      folder_remove (path);
  }
  g_rmdir (folder);
}

char **
xml_files_in (const char *folder)
{
  g_auto (GStrv) files = folder_entries (folder, NULL);
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  for (guint i = 0; files && files[i]; i++)
    if (g_str_has_suffix (files[i], ".xml")) {
      *strrchr (files[i], '.') = '\0';
      g_strv_builder_add (names, files[i]);
    }
  return g_strv_builder_end (names);
}
