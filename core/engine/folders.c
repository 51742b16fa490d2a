#include "folders.h"

#include "config.h"

#include <glib/gstdio.h>
#include <string.h>

char *
own_folder (OwnFolder which)
{
  static const struct {
    const char *key, *installed;
  } folders[] = {
    [FOLDER_PLUGINS] = { "plugins", SMAP_PLUGIN_DIR },
    [FOLDER_WORKFLOWS] = { "workflows", SMAP_WORKFLOW_DIR },
    [FOLDER_TEMPLATES] = { "templates", SMAP_TEMPLATE_DIR },
    [FOLDER_PYTHON] = { "python", SMAP_PYTHON_DIR },
    [FOLDER_PKG_CONFIG] = { "pkg-config", SMAP_PKG_CONFIG_DIR },
  };
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *folder = g_path_get_dirname (program ? program : "/");
  g_autofree char *marker = g_build_filename (folder, "..", "smap-build.ini", NULL);
  g_autoptr (GKeyFile) build = g_key_file_new ();
  char *built = g_key_file_load_from_file (build, marker, G_KEY_FILE_NONE, NULL)
                    ? g_key_file_get_value (build, "Folders", folders[which].key, NULL)
                    : NULL;
  return built ? built : g_strdup (folders[which].installed);
}

char **
plugin_folders (void)
{
  g_autoptr (GStrvBuilder) folders = g_strv_builder_new ();
  const char *path = g_getenv ("SMAP_PLUGIN_PATH");
  g_auto (GStrv) listed = g_strsplit (path ? path : "", G_SEARCHPATH_SEPARATOR_S, -1);
  for (guint i = 0; listed[i]; i++)
    if (*listed[i])
      g_strv_builder_add (folders, listed[i]);
  g_autofree char *user = g_build_filename (g_get_user_data_dir (), "smap", "plugins", NULL);
  g_autofree char *shipped = own_folder (FOLDER_PLUGINS);
  g_strv_builder_add_many (folders, user, shipped, NULL);
  return g_strv_builder_end (folders);
}

char *
workflow_folder (void)
{
  return own_folder (FOLDER_WORKFLOWS);
}

static int
compare_names (gconstpointer a, gconstpointer b)
{
  return strcmp (*(char *const *) a, *(char *const *) b);
}

char **
folder_entries (const char *folder, GError **error)
{
  g_autoptr (GDir) listing = g_dir_open (folder, 0, error);
  if (!listing)
    return NULL;
  GPtrArray *names = g_ptr_array_new ();
  for (const char *name; (name = g_dir_read_name (listing));)
    g_ptr_array_add (names, g_strdup (name));
  g_ptr_array_sort (names, compare_names);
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

char **
shipped_workflows (void)
{
  g_autofree char *folder = workflow_folder ();
  return xml_files_in (folder);
}
