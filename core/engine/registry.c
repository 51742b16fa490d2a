#include "registry.h"

#include "config.h"
#include "digest.h"
#include "installation.h"
#include "manifest-files.h"
#include "python-modules.h"

#include <stdio.h>

struct Registry {
  PeasEngine *engine;
  GPtrArray *manifests;
  RegistryWarning warn;
  GHashTable *skipped; /* plugin name -> why */
  GHashTable *claims;  /* the name of a Python module in use -> its path */
};

/* libpeas gives its reasons only to the log. */
static void
keep_first_message (const char *domain, GLogLevelFlags level, const char *message, gpointer kept)
{
  if (((GString *) kept)->len == 0)
    g_string_assign (kept, message);
}

static void
pass_on_message (const char *domain, GLogLevelFlags level, const char *message, gpointer data)
{
  const Registry *self = data;
  g_autofree char *text = g_strdup_printf ("a plugin is skipped: %s", message);
  if (!g_str_has_prefix (message, "Error loading"))
    self->warn (text);
}

static void
skip (Registry *self, const char *name, const char *folder, const char *reason)
{
  char *message = g_strdup_printf ("plugin '%s' in %s is skipped: %s", name, folder, reason);
  self->warn (message);
  g_hash_table_replace (self->skipped, g_strdup (name), message);
}

static gboolean
is_file_of (const ManifestFile *file, PeasPluginInfo *info)
{
  g_autofree char *folder = g_canonicalize_filename (file->folder, NULL);
  g_autofree char *other = g_canonicalize_filename (peas_plugin_info_get_module_dir (info), NULL);
  return g_str_equal (folder, other) &&
         g_str_equal (file->module, peas_plugin_info_get_module_name (info)) &&
         g_str_equal (file->name, peas_plugin_info_get_name (info));
}

/* Catches a missing or mangled module without loading it. */
static gboolean
check_module (const Manifest *manifest, const ManifestFile *own, GError **error)
{
  gboolean names_python = own && own->loader && !g_ascii_strcasecmp (own->loader, "python3");
  if (own && names_python != manifest->is_python) {
    if (names_python)
      smap_fail (
          error, SMAP_ERROR_FAILED,
          "its Module '%s' is not beside its manifest; set Module to the file's name, without .py",
          own->module);
    else
      smap_fail (error, SMAP_ERROR_FAILED, "it is in Python; write Loader=python3 in its manifest");
    return FALSE;
  }
  if (manifest->is_python)
    return TRUE;
  const char *path = manifest->module;
  char magic[4] = { 0 };
  FILE *file = fopen (path, "rbe");
  gboolean sound = file && fread (magic, sizeof magic, 1, file) == 1 &&
                   memcmp (magic, "\177ELF", sizeof magic) == 0;
  if (file)
    fclose (file);
  if (!sound)
    smap_fail (error, SMAP_ERROR_FAILED, "%s is missing or is not a shared library; build it again",
               path);
  return sound;
}

static int
compare_manifests (gconstpointer a, gconstpointer b)
{
  const Manifest *first = *(Manifest *const *) a, *second = *(Manifest *const *) b;
  if (first->stage != second->stage)
    return first->stage < second->stage ? -1 : 1;
  return strcmp (first->name, second->name);
}

static void
add_manifest (Registry *self, PeasPluginInfo *info, const ManifestFile *own)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (Manifest) manifest = manifest_read (info, &error);
  gboolean sound = manifest && check_module (manifest, own, &error);
  for (guint i = 0; sound && i < self->manifests->len; i++) {
    const Manifest *earlier = self->manifests->pdata[i];
    sound = !g_str_equal (earlier->full_name, manifest->full_name);
    if (!sound)
      smap_fail (&error, SMAP_ERROR_FAILED,
                 "the one in %s has that name too, and comes first; rename that one to have both",
                 peas_plugin_info_get_module_dir (earlier->info));
  }
  if (!sound) {
    skip (self, peas_plugin_info_get_name (info), peas_plugin_info_get_module_dir (info),
          error->message);
    return;
  }
  manifest->is_own = own != NULL;
  g_ptr_array_add (self->manifests, g_steal_pointer (&manifest));
}

/* libpeas drops a manifest in silence if an earlier one has its Module. That is no loss only if the
 * two are the same plugin. */
static void
report_dropped (Registry *self, const ManifestFile *file, PeasPluginInfo *kept)
{
  g_autoptr (Manifest) manifest = manifest_read (kept, NULL);
  const char *name = peas_plugin_info_get_name (kept);
  const char *folder = peas_plugin_info_get_module_dir (kept);
  g_autofree char *base = g_path_get_basename (manifest ? manifest->module : "");
  g_autofree char *module = g_build_filename (file->folder, base, NULL);
  g_autofree char *reason = NULL;
  if (!g_str_equal (name, file->name))
    reason = g_strdup_printf ("plugin '%s' in %s has the Module %s too; rename the module's file, "
                              "and change Module in the manifest",
                              name, folder, file->module);
  else if (!manifest || !digests_agree (manifest->module, module))
    reason = g_strdup_printf ("a copy that differs, in %s, comes first; remove one", folder);
  if (reason)
    skip (self, file->name, file->folder, reason);
}

/* The user's own, which are @files, come first: libpeas lists plugins in no useful order. */
static void
read_manifests (Registry *self, const GPtrArray *files)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);
  for (guint i = 0; i < files->len; i++) {
    const ManifestFile *file = files->pdata[i];
    PeasPluginInfo *info = peas_engine_get_plugin_info (self->engine, file->module);
    if (info && !is_file_of (file, info))
      report_dropped (self, file, info);
    else if (info && g_hash_table_add (seen, info))
      add_manifest (self, info, file);
  }
  for (const GList *node = peas_engine_get_plugin_list (self->engine); node; node = node->next)
    if (!g_hash_table_contains (seen, node->data))
      add_manifest (self, node->data, NULL);
  g_ptr_array_sort (self->manifests, compare_manifests);
}

/* Python starts when its first plugin is loaded, and finds its library by the first python3 on PATH
 * unless it is told otherwise. That one may lack the packages. */
static void
prepare_python (Registry *self)
{
  gboolean wanted = FALSE;
  for (guint i = 0; i < self->manifests->len; i++)
    wanted |= ((Manifest *) self->manifests->pdata[i])->is_python;
  if (!wanted)
    return;
  g_autofree char *package = own_folder (FOLDER_PYTHON);
  const char *given = g_getenv ("PYTHONPATH");
  g_autofree char *path = g_strjoin (":", package, given && *given ? given : NULL, NULL);
  g_setenv ("PYTHONPATH", path, TRUE);
  g_setenv ("PYTHONHOME", SMAP_PYTHON_HOME, TRUE);
  g_setenv ("PYTHONEXECUTABLE", SMAP_PYTHON, TRUE);
  g_setenv ("PYTHONUTF8", "1", TRUE);
  /* Or a set of strings would be in another order at each run. */
  g_setenv ("PYTHONHASHSEED", "0", TRUE);
  /* Python trusts a compiled file if the source has kept its size and its second, and such files
   * would change the digest of a package. */
  g_setenv ("PYTHONDONTWRITEBYTECODE", "1", TRUE);
  /* scikit-learn's sums depend on the number of its threads. */
  g_setenv ("OMP_NUM_THREADS", "1", FALSE);
  /* The workers for its n_jobs would outlive the host, and keep any pipe from it open. */
  g_setenv ("JOBLIB_MULTIPROCESSING", "0", FALSE);
  peas_engine_enable_loader (self->engine, "python3");
}

Registry *
registry_new (RegistryWarning warn)
{
  /* OpenBLAS would start threads of its own as it loads, and its sums would depend on them. */
  g_setenv ("OPENBLAS_NUM_THREADS", "1", TRUE);
  Registry *self = g_new (Registry, 1);
  *self = (Registry){ peas_engine_new (),
                      g_ptr_array_new_with_free_func ((GDestroyNotify) manifest_free), warn,
                      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
                      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free) };
  g_autoptr (GPtrArray) files =
      g_ptr_array_new_with_free_func ((GDestroyNotify) manifest_file_free);
  g_auto (GStrv) folders = plugin_folders ();
  guint handler = g_log_set_handler ("libpeas", G_LOG_LEVEL_WARNING, pass_on_message, self);
  for (guint i = 0; folders[i]; i++) {
    peas_engine_add_search_path (self->engine, folders[i], NULL);
    if (folders[i + 1]) /* the last has the shipped ones */
      manifest_files_find (folders[i], files);
  }
  g_log_remove_handler ("libpeas", handler);
  read_manifests (self, files);
  prepare_python (self);
  return self;
}

void
registry_free (Registry *self)
{
  g_ptr_array_unref (self->manifests);
  g_hash_table_unref (self->skipped);
  g_hash_table_unref (self->claims);
  g_object_unref (self->engine);
  g_free (self);
}

GPtrArray *
registry_manifests (Registry *self)
{
  return self->manifests;
}

gboolean
registry_check_not_skipped (Registry *self, const char *name, GError **error)
{
  const char *why_skipped = g_hash_table_lookup (self->skipped, name);
  if (why_skipped)
    smap_fail (error, SMAP_ERROR_USAGE, "%s", why_skipped);
  return !why_skipped;
}

GPtrArray *
registry_find (Registry *self, const char *name, GError **error)
{
  g_autoptr (GPtrArray) found = g_ptr_array_new ();
  g_autofree const char **names = g_new0 (const char *, self->manifests->len + 1);
  const char *slash = strchr (name, '/');
  for (guint i = 0; i < self->manifests->len; i++) {
    Manifest *manifest = self->manifests->pdata[i];
    names[i] = slash ? manifest->full_name : manifest->name;
    if (g_str_equal (names[i], name))
      g_ptr_array_add (found, manifest);
  }
  if (found->len > 0)
    return g_steal_pointer (&found);
  if (!registry_check_not_skipped (self, slash ? slash + 1 : name, error))
    return NULL;
  g_autofree char *cure = smap_suggest (name, names);
  return smap_fail (error, SMAP_ERROR_USAGE,
                    "there is no plugin '%s' (see `smap list`; your own go on "
                    "SMAP_PLUGIN_PATH); %s",
                    name, cure);
}

const char *
registry_short_name (Registry *self, const Manifest *manifest)
{
  g_autoptr (GPtrArray) namesakes = registry_find (self, manifest->name, NULL);
  return namesakes->len == 1 ? manifest->name : manifest->full_name;
}

static gboolean
prepare_modules (Registry *self, const Manifest *manifest, GError **error)
{
  if (!manifest->is_python || peas_plugin_info_is_loaded (manifest->info))
    return TRUE;
  if (python_module_imports_itself (manifest)) {
    g_autofree char *text = g_strdup_printf (
        "%s imports a module of its own name, and gets itself and not the library; rename it, and "
        "change Module in the manifest",
        manifest->module);
    self->warn (text);
  }
  return python_modules_claim (manifest, self->claims, error);
}

GObject *
registry_create (Registry *self, const Manifest *manifest, GError **error)
{
  /* libpeas is not thread-safe, and a loader may ask for the others while a form is being made. */
  static GRecMutex lock;
  G_GNUC_UNUSED g_autoptr (GRecMutexLocker) locked = g_rec_mutex_locker_new (&lock);
  if (!prepare_modules (self, manifest, error))
    return NULL;
  GType interface = smap_stage_interface (manifest->stage);
  g_autoptr (GString) reason = g_string_new (NULL);
  GObject *plugin = NULL;
  guint handler = g_log_set_handler ("libpeas", G_LOG_LEVEL_WARNING, keep_first_message, reason);
  /* Its Python loader logs with no domain. */
  guint other = g_log_set_handler (NULL, G_LOG_LEVEL_WARNING, keep_first_message, reason);
  if (peas_engine_load_plugin (self->engine, manifest->info) &&
      peas_engine_provides_extension (self->engine, manifest->info, interface))
    plugin = peas_engine_create_extension (self->engine, manifest->info, interface, NULL);
  g_log_remove_handler ("libpeas", handler);
  g_log_remove_handler (NULL, other);
  g_autofree char *explanation =
      !plugin && manifest->is_python ? python_explain_failure (manifest, reason->str) : NULL;
  if (explanation)
    smap_fail (error, SMAP_ERROR_USAGE, "plugin '%s' in %s is broken: %s", manifest->name,
               peas_plugin_info_get_module_dir (manifest->info), explanation);
  else if (!plugin)
    smap_fail (error, SMAP_ERROR_USAGE,
               "plugin '%s' in %s is broken (%s); build it again or remove it", manifest->name,
               peas_plugin_info_get_module_dir (manifest->info),
               reason->len ? reason->str
                           : "it is not of the stage, ABI and revision that its manifest gives");
  return plugin;
}

GObject *
registry_try_create (Registry *self, const Manifest *manifest)
{
  g_autoptr (GError) error = NULL;
  GObject *plugin = registry_create (self, manifest, &error);
  if (!plugin)
    self->warn (error->message);
  return plugin;
}
