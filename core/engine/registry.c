#include "registry.h"

#include "config.h"
#include "installation.h"

#include <stdio.h>

struct Registry {
  PeasEngine *engine;
  GPtrArray *manifests;
  RegistryWarning warn;
  GHashTable *skipped; /* plugin name -> why */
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
skip (Registry *self, PeasPluginInfo *info, const char *reason)
{
  char *message =
      g_strdup_printf ("plugin '%s' in %s is skipped: %s", peas_plugin_info_get_name (info),
                       peas_plugin_info_get_module_dir (info), reason);
  self->warn (message);
  g_hash_table_replace (self->skipped, g_strdup (peas_plugin_info_get_name (info)), message);
}

/* Catches a missing or mangled module without loading it. */
static gboolean
check_module (const Manifest *manifest, GError **error)
{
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
read_manifests (Registry *self)
{
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  for (const GList *node = peas_engine_get_plugin_list (self->engine); node; node = node->next) {
    g_autoptr (GError) error = NULL;
    g_autoptr (Manifest) manifest = manifest_read (node->data, &error);
    if (!manifest || !check_module (manifest, &error)) {
      skip (self, node->data, error->message);
    } else if (g_hash_table_contains (names, manifest->full_name)) {
      skip (self, node->data, "another plugin of its stage has that name; rename one");
    } else {
      g_hash_table_add (names, manifest->full_name);
      g_ptr_array_add (self->manifests, g_steal_pointer (&manifest));
    }
  }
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
                      g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free) };
  g_auto (GStrv) folders = plugin_folders ();
  guint handler = g_log_set_handler ("libpeas", G_LOG_LEVEL_WARNING, pass_on_message, self);
  for (guint i = 0; folders[i]; i++)
    peas_engine_add_search_path (self->engine, folders[i], NULL);
  g_log_remove_handler ("libpeas", handler);
  read_manifests (self);
  prepare_python (self);
  return self;
}

void
registry_free (Registry *self)
{
  g_ptr_array_unref (self->manifests);
  g_hash_table_unref (self->skipped);
  g_object_unref (self->engine);
  g_free (self);
}

GPtrArray *
registry_manifests (Registry *self)
{
  return self->manifests;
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
  const char *why_skipped = g_hash_table_lookup (self->skipped, slash ? slash + 1 : name);
  if (why_skipped)
    return smap_fail (error, SMAP_ERROR_USAGE, "%s", why_skipped);
  g_autofree char *cure = smap_suggest (name, names);
  return smap_fail (error, SMAP_ERROR_USAGE, "there is no plugin '%s' (see `smap list`); %s", name,
                    cure);
}

const char *
registry_short_name (Registry *self, const Manifest *manifest)
{
  g_autoptr (GPtrArray) namesakes = registry_find (self, manifest->name, NULL);
  return namesakes->len == 1 ? manifest->name : manifest->full_name;
}

GObject *
registry_create (Registry *self, const Manifest *manifest, GError **error)
{
  /* libpeas is not thread-safe, and a loader may ask for the others while a form is being made. */
  static GRecMutex lock;
  G_GNUC_UNUSED g_autoptr (GRecMutexLocker) locked = g_rec_mutex_locker_new (&lock);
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
  if (!plugin && manifest->is_python)
    smap_fail (error, SMAP_ERROR_USAGE,
               "plugin '%s' in %s is broken; mend it or remove it. Python plugins need python3-gi, "
               "python3-numpy and python3-scipy.\n%s",
               manifest->name, peas_plugin_info_get_module_dir (manifest->info),
               reason->len ? g_strchomp (reason->str)
                           : "It has no complete subclass of the stage that its manifest gives.");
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
