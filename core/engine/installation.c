#include "installation.h"

#include "config.h"
#include "folders.h"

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

char **
shipped_workflows (void)
{
  g_autofree char *folder = workflow_folder ();
  return xml_files_in (folder);
}
