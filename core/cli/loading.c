#include "loading.h"
#include "console.h"

#include "engine/step.h"

void
loading_clear (Loading *self)
{
  g_free (self->use);
  g_strfreev (self->set);
  g_free (self->output);
  g_strfreev (self->inputs);
  g_clear_pointer (&self->registry, registry_free);
}

gboolean
loading_parse (Loading *self, char **arguments, const char *summary, const char *output_help,
               GError **error)
{
  const GOptionEntry entries[] = {
    { "use", 0, 0, G_OPTION_ARG_FILENAME, &self->use, "Use this loader (auto)", "[load=]PLUGIN" },
    { "set", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &self->set, "Set one of the loader's parameters",
      "[load.]PARAM=VALUE" },
    { output_help ? "output" : NULL, 'o', 0, G_OPTION_ARG_FILENAME, &self->output, output_help,
      "FILE" },
    { 0 },
  };
  self->inputs = console_parse (arguments, "INPUT...", summary, entries, 0, G_MAXUINT, error);
  if (self->inputs && !self->inputs[0] && !self->use) {
    smap_fail (error, SMAP_ERROR_USAGE,
               "name an input, or write `smap %s --use synthetic` for the sample", arguments[0]);
    return FALSE;
  }
  return self->inputs != NULL;
}

/* The options are also taken as `smap run` spells them. */
static const char *
without_prefix (const char *text, const char *prefix)
{
  return g_str_has_prefix (text, prefix) ? text + strlen (prefix) : text;
}

static gboolean
set_parameters (GObject *plugin, char **settings, GError **error)
{
  for (guint i = 0; settings && settings[i]; i++) {
    g_auto (GStrv) parts = g_strsplit (without_prefix (settings[i], "load."), "=", 2);
    if (g_strv_length (parts) < 2 || !g_utf8_validate (settings[i], -1, NULL))
      smap_fail (error, SMAP_ERROR_USAGE, "write it as PARAM=VALUE, such as dates=day-first");
    else if (smap_param_set (plugin, parts[0], parts[1], error))
      continue;
    g_prefix_error (error, "--set %s: ", settings[i]);
    return FALSE;
  }
  return TRUE;
}

static void
show_warning (SmapJob *job, const char *message)
{
  console_warn (message);
}

static SmapDataset *
run_alone (Loading *self, const char *name, char **settings, SmapDataset *data, const char *folder,
           GError **error)
{
  GCancellable *cancellable = console_watch_signals ();
  if (!self->registry)
    self->registry = registry_new (console_warn);
  g_autoptr (GPtrArray) found = registry_find (self->registry, name, error);
  const Manifest *manifest = found ? found->pdata[0] : NULL;
  g_autoptr (GObject) plugin = manifest ? registry_create (self->registry, manifest, error) : NULL;
  if (!plugin || !set_parameters (plugin, settings, error))
    return NULL;
  g_autoptr (SmapView) view = smap_view_new ("load", (SmapBox){ 0 });
  g_autoptr (SmapJob) job = smap_job_new (1, g_get_num_processors (), cancellable, view, folder);
  g_signal_connect (job, "warning", G_CALLBACK (show_warning), NULL);
  return step_run (self->registry, manifest, plugin, data, (const char *const *) self->inputs, job,
                   error);
}

SmapDataset *
loading_read (Loading *self, GError **error)
{
  const char *loader = without_prefix (self->use ? self->use : "auto", "load=");
  g_autofree char *name = g_strconcat ("loader/", without_prefix (loader, "loader/"), NULL);
  return run_alone (self, name, self->set, NULL, NULL, error);
}

gboolean
loading_export (Loading *self, const char *exporter, SmapDataset *data, const char *folder,
                GError **error)
{
  g_autoptr (SmapDataset) result = run_alone (self, exporter, NULL, data, folder, error);
  return result != NULL;
}
