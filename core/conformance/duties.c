#include "duties.h"

#include "trial.h"

#include "engine/folders.h"

#define FAULT(error, ...) (smap_fail (error, SMAP_ERROR_FAILED, __VA_ARGS__), FALSE)

static gboolean
check_help (const char *what, const char *text, GError **error)
{
  if (text && strlen (text) >= 8 && !g_ascii_islower (text[0]) && !g_str_has_suffix (text, "."))
    return TRUE;
  return FAULT (error, "%s is \"%s\"; write a phrase with a capital and no full stop", what,
                text ? text : "");
}

static gboolean
describes_itself (const Candidate *self, GError **error)
{
  const Manifest *manifest = self->manifest;
  if (!check_help ("the summary", manifest->summary, error))
    return FALSE;
  if (manifest->stage == SMAP_STAGE_METRIC && manifest->figures->len == 0)
    return FAULT (error, "this metric declares no figures; list those that it reports");
  for (guint i = 0; i < manifest->figures->len; i++)
    if (!check_help ("a figure's help", g_array_index (manifest->figures, SmapFigure, i).help,
                     error))
      return FALSE;
  g_autoptr (GObject) plugin = registry_create (self->registry, manifest, error);
  guint n_properties = 0;
  g_autofree GParamSpec **properties =
      plugin ? g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), &n_properties) : NULL;
  for (guint i = 0; i < n_properties; i++) {
    /* run.xml holds every default as text, and must be able to set it again. */
    g_autofree char *initial = smap_param_get (plugin, properties[i]);
    if (!check_help ("a parameter's help", g_param_spec_get_blurb (properties[i]), error) ||
        !smap_param_set (plugin, properties[i]->name, initial, error))
      return FALSE;
  }
  return plugin != NULL;
}

static Trial *
try_on (const Candidate *self, SmapDataset *data, const TrialOptions *options)
{
  g_autoptr (GObject) plugin = registry_create (self->registry, self->manifest, NULL);
  guint n_properties = 0;
  g_autofree GParamSpec **properties =
      plugin ? g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), &n_properties) : NULL;
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  for (guint i = 0; i < n_properties; i++) {
    g_autofree char *initial = smap_param_get (plugin, properties[i]);
    g_autofree char *setting = g_strconcat (
        properties[i]->name, "=",
        smap_param_kind (properties[i]) == SMAP_PARAM_FILE ? self->specimens->table : "amount",
        NULL);
    if (smap_param_is_required (properties[i]) && !*initial)
      g_strv_builder_add (builder, setting);
  }
  if (self->settings)
    g_strv_builder_addv (builder, (const char **) self->settings);
  g_auto (GStrv) settings = g_strv_builder_end (builder);
  return trial_new (self->registry, self->manifest, (const char *const *) settings, data, options);
}

/* A plugin may refuse its input, but only as the user's mistake, and with a cure. */
static gboolean
check_result_or_refusal (const Trial *trial, GError **error)
{
  if (!trial->error ||
      (trial->error->domain == SMAP_ERROR && trial->error->code != SMAP_ERROR_FAILED &&
       strchr (trial->error->message, ';')))
    return TRUE;
  return FAULT (error,
                "it must give a result, or refuse with an input or usage error that reads "
                "\"what is wrong; the cure\". It said: %s",
                trial->error->message);
}

static gboolean
takes_tiny_files (const Candidate *self, GError **error)
{
  static const char *const texts[] = { "", "\n", "a", "a,b\n", "{}", "[]", "<a/>" };
  g_autofree char *folder = g_dir_make_tmp ("smap-trial-XXXXXX", error);
  if (!folder)
    return FALSE;
  g_autofree char *path = g_build_filename (folder, "tiny", NULL);
  TrialOptions options = { .seed = 1, .inputs = (const char *const[]){ path, NULL } };
  gboolean sound = TRUE;
  for (guint i = 0; i < G_N_ELEMENTS (texts) && sound; i++) {
    sound = g_file_set_contents_full (path, texts[i], -1, G_FILE_SET_CONTENTS_NONE, 0600, error);
    g_autoptr (Trial) trial = sound ? try_on (self, NULL, &options) : NULL;
    sound = sound && check_result_or_refusal (trial, error);
    if (!sound)
      g_prefix_error (error, "on a file that holds \"%s\", ", texts[i]);
  }
  folder_remove (folder);
  return sound;
}

static gboolean
takes_tiny_input (const Candidate *self, GError **error)
{
  if (self->manifest->stage == SMAP_STAGE_LOADER)
    return takes_tiny_files (self, error);
  for (guint i = 0; i < self->specimens->tiny->len; i++) {
    g_autoptr (Trial) trial =
        try_on (self, self->specimens->tiny->pdata[i], &(TrialOptions){ .seed = 1 });
    if (!check_result_or_refusal (trial, error)) {
      g_prefix_error (error, "with %u records and items, ", i);
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
check_figures (const Manifest *manifest, const Trial *trial, GError **error)
{
  for (guint i = 0; manifest->stage == SMAP_STAGE_METRIC && i < manifest->figures->len; i++) {
    const char *name = g_array_index (manifest->figures, SmapFigure, i).name;
    if (!g_hash_table_contains (trial->figures, name))
      return FAULT (error, "it declares the figure '%s'; report it, as NaN if need be", name);
  }
  g_autofree const char **names =
      (const char **) g_hash_table_get_keys_as_array (trial->figures, NULL);
  for (guint i = 0; manifest->stage == SMAP_STAGE_METRIC && names[i]; i++)
    if (!manifest_reports (manifest, names[i]))
      return FAULT (error, "it reports the figure '%s'; declare it", names[i]);
  return TRUE;
}

static gboolean
check_again (const Candidate *self, SmapDataset *data, TrialOptions options, const Trial *first,
             GError **error)
{
  options.n_threads = 3;
  g_autoptr (Trial) second = try_on (self, data, &options);
  if (second->error)
    return FAULT (error, "it failed the second time: %s", second->error->message);
  g_autofree char *expected = trial_fingerprint (first), *found = trial_fingerprint (second);
  if (!g_str_equal (found, expected))
    return FAULT (error, "the same seed gave another result; take every random number from the "
                         "job, and let nothing depend on the threads");
  /* The host would discard its result: what this tries is the plugin's own way out. */
  options.cancelled = TRUE;
  g_autoptr (Trial) stopped = try_on (self, data, &options);
  return g_error_matches (stopped->error, SMAP_ERROR, SMAP_ERROR_CANCELLED) ||
         FAULT (error, "a cancel did not end it");
}

static gboolean
repeats_itself (const Candidate *self, GError **error)
{
  gboolean is_loader = self->manifest->stage == SMAP_STAGE_LOADER;
  guint n_files = self->files ? g_strv_length ((char **) self->files) : 0;
  g_autofree char *refusal = NULL;
  for (guint i = 0; i < (is_loader ? n_files + 1 : self->specimens->whole->len); i++) {
    SmapDataset *data = is_loader ? NULL : self->specimens->whole->pdata[i];
    const char *inputs[] = { is_loader && i > 0 ? self->files[i - 1] : NULL, NULL };
    TrialOptions options = { .seed = 7, .n_threads = 1, .inputs = inputs };
    g_autoptr (Trial) first = try_on (self, data, &options);
    if (!check_result_or_refusal (first, error))
      return FALSE;
    if (!first->error)
      return check_figures (self->manifest, first, error) &&
             check_again (self, data, options, first, error);
    g_free (refusal);
    refusal = g_strdup (first->error->message);
  }
  return FAULT (error, "it refuses every sample; %s. It said last: %s",
                is_loader ? "name a file that it reads" : "--set may help", refusal);
}

const Duty duties[] = {
  { "describes-itself", "it, its parameters and its figures have help", describes_itself },
  { "tiny-input", "empty and tiny input gives a result or a clear refusal", takes_tiny_input },
  { "repeats-and-cancels", "one seed gives one result at any number of threads", repeats_itself },
  { 0 },
};
