#include "python-modules.h"

#include "config.h"
#include "digest.h"
#include "folders.h"

static char *
module_name (const char *path)
{
  char *name = g_path_get_basename (path);
  if (g_str_has_suffix (name, ".py"))
    name[strlen (name) - strlen (".py")] = '\0';
  return name;
}

static char *
find_module (const char *folder, const char *name)
{
  g_autofree char *file = g_strconcat (folder, "/", name, ".py", NULL);
  g_autofree char *package = g_build_filename (folder, name, NULL);
  if (g_file_test (file, G_FILE_TEST_EXISTS))
    return g_steal_pointer (&file);
  g_auto (GStrv) entries = folder_entries (package, NULL);
  for (guint i = 0; entries && entries[i]; i++)
    if (g_str_has_suffix (entries[i], ".py"))
      return g_steal_pointer (&package);
  return NULL;
}

/* The first part of each name in an import statement. The text is not parsed, so a string that
 * looks like one counts too. */
static void
add_imports_of_text (const char *text, GPtrArray *names)
{
  g_autoptr (GRegex) statement =
      g_regex_new ("(?:^|[;:])[ \\t]*(?:from[ \\t]+([\\w.]+)[ \\t]+import\\b|"
                   "import[ \\t]+((?:[\\w., \\t]|\\\\\\r?\\n)+))",
                   G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  for (g_regex_match (statement, text, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL)) {
    g_autofree char *list = g_match_info_fetch (match, g_match_info_get_match_count (match) - 1);
    g_auto (GStrv) members = g_strsplit (g_strdelimit (list, "\\", ' '), ",", -1);
    for (guint i = 0; members[i]; i++)
      if (strcspn (g_strstrip (members[i]), ".") > 0)
        g_ptr_array_add (names, g_strndup (members[i], strcspn (members[i], ". \t")));
  }
}

static void
add_imports (const char *path, GPtrArray *names)
{
  g_autofree char *text = NULL;
  if (g_str_has_suffix (path, ".py") && g_file_get_contents (path, &text, NULL, NULL))
    add_imports_of_text (text, names);
  g_auto (GStrv) entries = text ? NULL : folder_entries (path, NULL);
  for (guint i = 0; entries && entries[i]; i++) {
    g_autofree char *member = g_build_filename (path, entries[i], NULL);
    /* A link to a folder could lead round in a circle. */
    if (!g_file_test (member, G_FILE_TEST_IS_SYMLINK) || !g_file_test (member, G_FILE_TEST_IS_DIR))
      add_imports (member, names);
  }
}

char **
python_modules_of (const Manifest *manifest)
{
  GPtrArray *paths = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  g_ptr_array_add (paths, g_strdup (manifest->module));
  for (guint i = 0; manifest->is_python && i < paths->len; i++) {
    g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
    g_autofree char *folder = g_path_get_dirname (manifest->module);
    add_imports (paths->pdata[i], names);
    for (guint k = 0; k < names->len; k++) {
      g_autofree char *path = find_module (folder, names->pdata[k]);
      if (path && !g_ptr_array_find_with_equal_func (paths, path, g_str_equal, NULL))
        g_ptr_array_add (paths, g_steal_pointer (&path));
    }
  }
  return (char **) g_ptr_array_free (paths, FALSE);
}

gboolean
python_modules_claim (const Manifest *manifest, GHashTable *claims, GError **error)
{
  g_auto (GStrv) paths = python_modules_of (manifest);
  for (guint i = 0; paths[i]; i++) {
    g_autofree char *name = module_name (paths[i]);
    const char *claimed = g_hash_table_lookup (claims, name);
    if (!claimed) {
      g_hash_table_insert (claims, g_steal_pointer (&name), g_strdup (paths[i]));
    } else if (!g_str_equal (claimed, paths[i]) && !digests_agree (claimed, paths[i])) {
      smap_fail (error, SMAP_ERROR_USAGE,
                 "plugin '%s' has the module %s, and Python would give it another plugin's %s; "
                 "rename one of the two",
                 manifest->name, paths[i], claimed);
      return FALSE;
    }
  }
  return TRUE;
}

gboolean
python_module_imports_itself (const Manifest *manifest)
{
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_autofree char *own = module_name (manifest->module);
  if (g_str_has_suffix (manifest->module, ".py"))
    add_imports (manifest->module, names);
  return g_ptr_array_find_with_equal_func (names, own, g_str_equal, NULL);
}

/* A plugin's folder comes before Python's own on its path. */
static char *
find_namesake_of_library (const Manifest *manifest, const char *reason)
{
  const char *folder = peas_plugin_info_get_module_dir (manifest->info);
  g_auto (GStrv) libraries =
      g_strsplit (SMAP_PYTHON_MODULES " gi numpy pandas scipy sklearn smap", " ", -1);
  for (guint i = 0; libraries[i]; i++) {
    g_autofree char *file = g_strconcat (folder, "/", libraries[i], ".py", NULL);
    g_autofree char *quoted = g_strconcat ("'", libraries[i], "'", NULL);
    if (g_file_test (file, G_FILE_TEST_EXISTS) &&
        (g_str_equal (file, manifest->module) || strstr (reason, file) || strstr (reason, quoted)))
      return g_steal_pointer (&file);
  }
  return NULL;
}

static char *
find_cure (const Manifest *manifest, const char *reason)
{
  g_autofree char *namesake = find_namesake_of_library (manifest, reason);
  const char *stage = stage_names[manifest->stage];
  if (namesake)
    return g_strdup_printf (
        "%s has the name of one of Python's modules; rename it%s", namesake,
        g_str_equal (namesake, manifest->module) ? ", and change Module in the manifest" : "");
  if (strstr (reason, "has already been used"))
    return g_strdup ("a library or another plugin has imported a module of its name; rename its "
                     "module, and keep code that plugins share in a third");
  if (!*reason)
    return g_strdup_printf ("it has no subclass of smap.%c%s that defines %s; add one, or correct "
                            "X-Stage in the manifest",
                            g_ascii_toupper (*stage), stage + 1,
                            manifest->stage == SMAP_STAGE_LOADER ? "read(self, source, sink, job)"
                                                                 : "run(self, data, job)");
  if (!strstr (reason, "Error importing plugin"))
    return g_strdup ("Python did not start; install python3-gi, python3-numpy and python3-scipy");
  if (strstr (reason, "\nModuleNotFoundError"))
    return g_strdup ("it needs a package that " SMAP_PYTHON " lacks; install it for that Python, "
                     "or put its folder on PYTHONPATH");
  return g_strdup ("it cannot be imported; mend it or remove it");
}

char *
python_explain_failure (const Manifest *manifest, const char *reason)
{
  g_autofree char *cure = find_cure (manifest, reason);
  g_autoptr (GRegex) machinery =
      g_regex_new ("^(Error importing plugin .*|  File \"(<frozen |[^\"]*(/importlib/|/smap/"
                   "[a-z_]+\\.py\")|peas-).*(\n    .*)*)\n",
                   G_REGEX_MULTILINE | G_REGEX_RAW, 0, NULL);
  g_autofree char *traceback = g_regex_replace_literal (machinery, reason, -1, 0, "", 0, NULL);
  return g_strchomp (g_strconcat (cure, "\n", traceback, NULL));
}
