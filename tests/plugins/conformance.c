/* What every plugin owes, whatever it does. The plugins come from the registry, so a new one is
 * tested without a change here. */
#include "engine/folders.h"
#include "support/packing.h"
#include "support/samples.h"
#include "support/trial.h"

#include <glib/gstdio.h>

static char *
source_path (const char *relative)
{
  return g_build_filename (g_getenv ("SMAP_SOURCE") ? g_getenv ("SMAP_SOURCE") : ".", relative,
                           NULL);
}

/* @length records with text and numbers, and with every other part made for as many items. */
static SmapDataset *
make_tiny (guint length)
{
  static const SmapPoint points[] = { { 0, 0 }, { 30, 5 }, { 30, 5 } };
  static const SmapSize boxes[] = { { 40, 10 }, { 40, 10 }, { 9, 10 } };
  static const float counts[] = { 1, 0, 2, 1, 0, 0 };
  g_autoptr (GString) text = g_string_new ("id|title|keywords|amount|x|y|width|height|cluster\n");
  for (guint i = 0; i < length; i++)
    g_string_append_printf (text, "%u|Coral reef survey|reef|%u|1|2|3|4|a\n", i + 1, i);
  g_autoptr (SmapDataset) placed = sample_placement (length, points, boxes, (guint[]){ 0, 1, 1 });
  g_autoptr (SmapDataset) featured = sample_items (length, counts, 2);
  g_autoptr (SmapDataset) linked = sample_network (length, &(SmapLink){ 0, 1, 0.5 }, length > 1);
  g_autoptr (SmapDataset) vocabulary = sample_records ("key\nreef\ncoral");
  SmapColumn *keys = smap_table_column (smap_dataset_records (vocabulary), 0);
  g_autoptr (SmapTerms) terms = smap_terms_new (keys, keys, smap_dataset_features (featured));

  g_autoptr (SmapDataset) a = sample_records (text->str);
  g_autoptr (SmapDataset) b = smap_dataset_with_terms (a, terms);
  g_autoptr (SmapDataset) c = smap_dataset_with_items (b, smap_dataset_items (featured));
  g_autoptr (SmapDataset) d = smap_dataset_with_network (c, smap_dataset_network (linked));
  g_autoptr (SmapDataset) e = smap_dataset_with_labels (d, smap_dataset_labels (placed));
  g_autoptr (SmapDataset) f = smap_dataset_with_positions (e, smap_dataset_positions (placed));
  g_autoptr (SmapDataset) g = smap_dataset_with_clusters (f, smap_dataset_clusters (placed));
  return run_steps ("countries", g);
}

/* Pipelines of different kinds: a plugin must work at the end of at least one. */
static GPtrArray *
full_datasets (void)
{
  static GPtrArray *datasets;
  static const char *const pipelines[] = {
    "tf count=40 | cosine | leiden | tsne | labels | inflate | countries",
    "documents | cosine | som | k-means | points",
    "nodes | links | leiden | force-directed | labels | node-link",
  };
  if (datasets)
    return datasets;
  datasets = g_ptr_array_new ();
  g_ptr_array_add (datasets, run_steps ("synthetic count=20", NULL));
  g_autoptr (SmapDataset) terms =
      run_steps ("synthetic count=70 topics=3 | derive name=x expression=amount%97 | derive "
                 "name=y expression=amount%89 | "
                 "derive name=width expression=9 | derive name=height expression=3 | derive "
                 "name=cluster expression=topic | "
                 "derive name=keywords expression=program | noun-phrases",
                 NULL);
  for (guint i = 0; i < G_N_ELEMENTS (pipelines); i++)
    g_ptr_array_add (datasets, run_steps (pipelines[i], terms));
  g_ptr_array_add (datasets, run_steps ("responses", NULL));
  return datasets;
}

/* The plugin's name, with a value of the right kind for each parameter that has no default. */
static char *
command_for (const Manifest *manifest)
{
  g_autoptr (GObject) plugin = registry_create (trial_registry (), manifest, NULL);
  g_assert_nonnull (plugin);
  GString *command = g_string_new (manifest->full_name);
  guint n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), &n_properties);
  g_autofree char *file = source_path ("tests/plugins/any-table.csv"),
                  *quoted = g_shell_quote (file);
  for (guint i = 0; i < n_properties; i++)
    if (smap_param_is_required (properties[i]))
      g_string_append_printf (command, " %s=%s", properties[i]->name,
                              smap_param_kind (properties[i]) == SMAP_PARAM_FILE ? quoted
                                                                                 : "amount");
  return g_string_free (command, FALSE);
}

static void
add_files (GChecksum *sum, const char *folder)
{
  g_auto (GStrv) names = folder_entries (folder, NULL);
  for (guint i = 0; names[i]; i++) {
    g_autofree char *path = g_build_filename (folder, names[i], NULL), *contents = NULL;
    gsize length;
    g_assert_true (g_file_get_contents (path, &contents, &length, NULL));
    g_checksum_update (sum, (const guchar *) contents, (gssize) length);
  }
}

static void
add_matrix (GChecksum *sum, SmapMatrix *matrix)
{
  for (guint i = 0; matrix && i < smap_matrix_n_rows (matrix); i++) {
    SmapRow row = smap_matrix_row (matrix, i);
    g_checksum_update (sum, (const guchar *) row.columns, (gssize) (row.length * sizeof (guint)));
    g_checksum_update (sum, (const guchar *) row.values, (gssize) (row.length * sizeof (float)));
  }
}

/* A digest of all that the step gave, said and wrote. */
static char *
fingerprint (const Manifest *manifest, const Trial *trial)
{
  static const struct {
    const char *name;
    SmapParts shows;
  } exporters[] = { { "records", SMAP_RECORDS }, { "tables", SMAP_ITEMS }, { "svg", SMAP_SCENE } };
  g_autoptr (GChecksum) sum = g_checksum_new (G_CHECKSUM_SHA256);
  g_checksum_update (sum, (const guchar *) trial->warnings->str, -1);
  add_files (sum, trial->folder);
  for (guint i = 0; i < manifest->figures->len; i++) {
    char text[SMAP_NUMBER_SIZE];
    double value = trial_figure (trial, g_array_index (manifest->figures, SmapFigure, i).name);
    g_checksum_update (sum, (const guchar *) smap_format_number (text, value), -1);
  }
  for (guint i = 0; i < G_N_ELEMENTS (exporters) && manifest->adds; i++)
    if (smap_dataset_parts (trial->data) & exporters[i].shows) {
      g_autoptr (Trial) export = trial_run (exporters[i].name, trial->data, NULL);
      g_assert_no_error (export->error);
      add_files (sum, export->folder);
    }
  SmapTerms *terms = smap_dataset_terms (trial->data);
  for (guint term = 0; terms && term < smap_terms_length (terms); term++)
    g_checksum_update (sum, (const guchar *) smap_terms_label (terms, term), -1);
  add_matrix (sum, terms ? smap_terms_counts (terms) : NULL);
  add_matrix (sum, smap_dataset_features (trial->data));
  return g_strdup (g_checksum_get_string (sum));
}

/* A plugin may refuse its input, but only as the user's mistake, and with a cure. */
static void
assert_result_or_refusal (const Trial *trial)
{
  if (!trial->error)
    return;
  if (trial->error->domain != SMAP_ERROR || trial->error->code == SMAP_ERROR_FAILED ||
      !strchr (trial->error->message, ';'))
    g_test_fail_printf ("not a clear refusal: %s", trial->error->message);
}

/* Returns whether the plugin took this input; if so it repeats itself, and can be cancelled. */
static gboolean
try_input (const Manifest *manifest, SmapDataset *data, const char *input)
{
  g_autofree char *command = command_for (manifest);
  TrialOptions options = { .seed = 7,
                           .n_threads = 1,
                           .inputs = (const char *const[]){ input, NULL } };
  g_autoptr (Trial) first = trial_run (command, data, &options);
  assert_result_or_refusal (first);
  if (first->error)
    return FALSE;
  options.n_threads = 3;
  g_autoptr (Trial) second = trial_run (command, data, &options);
  g_assert_no_error (second->error);
  g_autofree char *expected = fingerprint (manifest, first),
                  *found = fingerprint (manifest, second);
  g_assert_cmpstr (found, ==, expected);
  options.cancelled = TRUE;
  g_autoptr (Trial) stopped = trial_run (command, data, &options);
  g_assert_error (stopped->error, SMAP_ERROR, SMAP_ERROR_CANCELLED);
  return TRUE;
}

static gboolean
try_sample_files (const Manifest *manifest, const char *path)
{
  g_auto (GStrv) names = folder_entries (path, NULL);
  for (guint i = 0; names && names[i]; i++) {
    g_autofree char *child = g_build_filename (path, names[i], NULL);
    if (try_sample_files (manifest, child))
      return TRUE;
  }
  g_autofree char *text = NULL, *packed = NULL;
  if (names || !g_file_get_contents (path, &text, NULL, NULL) || text[0] != '\f')
    return !names && try_input (manifest, NULL, path);
  int file = g_file_open_tmp (NULL, &packed, NULL);
  write_zip (file, text, text + strlen (text));
  g_close (file, NULL);
  gboolean worked = try_input (manifest, NULL, packed);
  g_unlink (packed);
  return worked;
}

static void
test_repeats_and_cancels (gconstpointer data)
{
  const Manifest *manifest = data;
  gboolean worked = FALSE;
  if (manifest->stage == SMAP_STAGE_LOADER) {
    g_autofree char *samples = source_path ("tests/fuzz/seeds");
    worked = try_input (manifest, NULL, NULL) || try_sample_files (manifest, samples);
  }
  for (guint i = 0; manifest->stage != SMAP_STAGE_LOADER && !worked && i < full_datasets ()->len;
       i++)
    worked = try_input (manifest, full_datasets ()->pdata[i], NULL);
  if (!worked)
    g_test_fail_printf ("it refuses every sample; add one that suits it");
}

static void
test_tiny_input (gconstpointer data)
{
  static const char *const files[] = { "", "\n", "a", "a,b\n", "{}", "[]", "<a/>" };
  static SmapDataset *tiny[4];
  const Manifest *manifest = data;
  g_autofree char *command = command_for (manifest);
  gboolean is_loader = manifest->stage == SMAP_STAGE_LOADER;
  for (guint i = 0; i < (is_loader ? G_N_ELEMENTS (files) : G_N_ELEMENTS (tiny)); i++) {
    if (!is_loader && !tiny[i])
      tiny[i] = make_tiny (i);
    g_autoptr (Trial) trial =
        is_loader ? trial_load (command, "tiny", files[i], -1) : trial_run (command, tiny[i], NULL);
    assert_result_or_refusal (trial);
  }
}

static void
assert_is_help (const char *text)
{
  if (!text || strlen (text) < 8 || g_ascii_islower (text[0]) || g_str_has_suffix (text, "."))
    g_test_fail_printf ("help is a phrase with a capital and no full stop, not: %s", text);
}

static void
test_describes_itself (gconstpointer data)
{
  const Manifest *manifest = data;
  assert_is_help (manifest->summary);
  g_assert_true (manifest->stage != SMAP_STAGE_METRIC || manifest->figures->len > 0);
  for (guint i = 0; i < manifest->figures->len; i++)
    assert_is_help (g_array_index (manifest->figures, SmapFigure, i).help);
  g_autoptr (GObject) plugin = registry_create (trial_registry (), manifest, NULL);
  guint n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), &n_properties);
  for (guint i = 0; i < n_properties; i++) {
    assert_is_help (g_param_spec_get_blurb (properties[i]));
    /* run.xml holds every default as text, and must be able to set it again. */
    g_autofree char *initial = smap_param_get (plugin, properties[i]);
    g_assert_true (smap_param_set (plugin, properties[i]->name, initial, NULL));
  }
}

int
main (int argc, char **argv)
{
  static const struct {
    const char *name;
    GTestDataFunc test;
  } duties[] = { { "describes-itself", test_describes_itself },
                 { "tiny-input", test_tiny_input },
                 { "repeats-and-cancels", test_repeats_and_cancels } };
  g_test_init (&argc, &argv, NULL);
  GPtrArray *manifests = registry_manifests (trial_registry ());
  for (guint i = 0; i < manifests->len; i++)
    for (guint j = 0; j < G_N_ELEMENTS (duties); j++) {
      g_autofree char *path =
          g_strdup_printf ("/%s/%s", ((Manifest *) manifests->pdata[i])->full_name, duties[j].name);
      g_test_add_data_func (path, manifests->pdata[i], duties[j].test);
    }
  return g_test_run ();
}
