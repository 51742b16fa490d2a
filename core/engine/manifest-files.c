#include "manifest-files.h"

#include "folders.h"

static void
add_file (const char *path, GPtrArray *files)
{
  g_autoptr (GKeyFile) keys = g_key_file_new ();
  if (!g_key_file_load_from_file (keys, path, G_KEY_FILE_NONE, NULL))
    return;
  ManifestFile *file = g_new (ManifestFile, 1);
  *file = (ManifestFile){ g_path_get_dirname (path),
                          g_key_file_get_locale_string (keys, "Plugin", "Name", NULL, NULL),
                          g_key_file_get_string (keys, "Plugin", "Module", NULL),
                          g_key_file_get_string (keys, "Plugin", "Loader", NULL) };
  if (file->name && file->module)
    g_ptr_array_add (files, file);
  else
    manifest_file_free (file);
}

static void
add_folder (const char *folder, guint depth, GPtrArray *files)
{
  g_auto (GStrv) entries = folder_entries (folder, NULL);
  for (guint i = 0; entries && entries[i]; i++) {
    g_autofree char *path = g_build_filename (folder, entries[i], NULL);
    if (g_str_has_suffix (path, ".plugin"))
      add_file (path, files);
    else if (depth > 0)
      add_folder (path, depth - 1, files);
  }
}

void
manifest_files_find (const char *folder, GPtrArray *files)
{
  add_folder (folder, 1, files);
}

void
manifest_file_free (ManifestFile *self)
{
  g_free (self->folder);
  g_free (self->name);
  g_free (self->module);
  g_free (self->loader);
  g_free (self);
}
