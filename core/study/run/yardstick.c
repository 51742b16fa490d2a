#include "yardstick.h"

#include "engine/step.h"
#include "fingerprint.h"
#include "study/store/disk-cache.h"

/* The reference is one, whatever the run's seed. */
enum {
  REFERENCE_SEED = 1
};

/* Signals come from any of a job's threads. */
static GMutex answering;

static void
keep_figure (SmapJob *job, const char *name, double value, StepResult *result)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&answering);
  g_array_append_vals (result->figures, &(Measurement){ g_strdup (name), value }, 1);
}

static void
keep_warning (SmapJob *job, const char *message, StepResult *result)
{
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&answering);
  g_ptr_array_add (result->warnings, g_strdup (message));
}

static StepResult *
compute (const Bench *self, const Instrument *instrument, SmapDataset *data, guint64 seed,
         GError **error)
{
  SmapSize page = self->plan->workflow->page;
  g_autoptr (SmapView) view = smap_view_new ("score", (SmapBox){ 0, 0, page.width, page.height });
  g_autoptr (SmapJob) job = smap_job_new (seed, self->n_threads, NULL, view, NULL);
  g_autoptr (StepResult) result = step_result_new ();
  g_signal_connect (job, "figure", G_CALLBACK (keep_figure), result);
  g_signal_connect (job, "warning", G_CALLBACK (keep_warning), result);
  result->data = step_run (self->plan->registry, instrument->manifest, instrument->plugin, data,
                           NULL, job, error);
  result->used_seed = smap_job_used_seed (job);
  return result->data ? g_steal_pointer (&result) : NULL;
}

StepResult *
bench_run (const Bench *self, const Instrument *instrument, SmapDataset *data, guint64 seed,
           const char *input, GError **error)
{
  g_autofree char *place = g_strdup_printf ("scoring (%s)", instrument->manifest->name);
  watchdog_enter (self->watchdog, place);
  StepCache *cache = self->cache;
  g_autofree char *key = input ? instrument_key (instrument, self->plan, cache, input) : NULL;
  g_autofree char *seeded_key = key ? step_key_with_seed (key, seed) : NULL;
  g_autoptr (GError) failure = NULL;
  StepResult *result = key ? cache->find (cache, NULL, key, seeded_key) : NULL;
  if (!result && (result = compute (self, instrument, data, seed, &failure)) && key) {
    result->key = g_strdup (result->used_seed ? seeded_key : key);
    cache->keep (cache, NULL, result);
  }
  watchdog_charge (self->watchdog, result && key ? disk_cache_last_cost (cache) : meter_stop ());
  GPtrArray *warnings = self->outcome->warnings;
  for (guint i = 0; result && i < result->warnings->len; i++)
    g_ptr_array_add (warnings, g_strconcat (place, ": ", result->warnings->pdata[i], NULL));
  if (failure && instrument->is_default)
    g_ptr_array_add (warnings, g_strconcat (place, " is left out: ", failure->message, NULL));
  else if (failure)
    g_propagate_prefixed_error (error, g_steal_pointer (&failure), "%s: ", place);
  return result;
}

static gboolean
suits (const Instrument *instrument, SmapItems *items)
{
  return instrument->kind < 0 || instrument->kind == (int) smap_items_kind (items);
}

static void
note_reference (const Bench *bench, const char *what, SmapItems *items, const char *words)
{
  g_ptr_array_add (
      bench->outcome->references,
      g_strdup_printf ("%s of %s: %s", what, item_kind_names[smap_items_kind (items)], words));
}

static char *
digest_of_input (const Bench *bench, SmapDataset *data)
{
  GString *digests = g_string_new (NULL);
  for (Part part = 0; part < N_PARTS; part++) {
    g_autofree char *digest = disk_cache_digest (bench->cache, data, part);
    g_string_append_printf (digests, "%s ", digest);
  }
  return g_string_free (digests, FALSE);
}

/* An item that the reference lacks has no features. */
static SmapItems *
with_features_of (SmapItems *own, SmapItems *reference)
{
  SmapMatrix *given = smap_items_features (reference);
  g_autoptr (GHashTable) rows = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree SmapRow *given_rows = g_new (SmapRow, smap_items_length (reference) + 1);
  for (guint item = 0; item < smap_items_length (reference); item++) {
    given_rows[item] = smap_matrix_row (given, item);
    g_hash_table_insert (rows, (gpointer) smap_items_id (reference, item), given_rows + item);
  }
  g_autoptr (SmapMatrix) features = smap_matrix_new (smap_matrix_n_columns (given));
  for (guint item = 0; item < smap_items_length (own); item++) {
    const SmapRow *found = g_hash_table_lookup (rows, smap_items_id (own, item));
    SmapRow row = found ? *found : (SmapRow){ 0 };
    smap_matrix_append_row (features, row.columns, row.values, row.length);
  }
  SmapItems *items =
      smap_items_new (smap_items_kind (own), smap_items_table (own), smap_items_occurrences (own));
  smap_items_set_features (items, features, smap_items_feature_names (reference));
  return items;
}

/* Where the reference makes no features the items keep theirs, and figures that read them then
 * compare only if they are the same. */
static SmapItems *
refer_features (const Bench *bench, SmapDataset *records, SmapItems *own, GError **error)
{
  const GPtrArray *chain = bench->reference->features;
  g_autoptr (GString) words = g_string_new (NULL);
  g_autoptr (SmapDataset) data = smap_dataset_ref (records);
  for (guint i = 0; i < chain->len; i++) {
    if (!suits (chain->pdata[i], own))
      continue;
    g_autofree char *input = digest_of_input (bench, data);
    g_autoptr (StepResult) result =
        bench_run (bench, chain->pdata[i], data, REFERENCE_SEED, input, error);
    if (!result)
      return *error ? NULL : smap_items_ref (own);
    smap_dataset_unref (data);
    data = smap_dataset_ref (result->data);
    g_autofree char *described = instrument_describe (chain->pdata[i]);
    g_string_append_printf (words, "%s%s", words->len ? ", " : "", described);
  }
  if (words->len == 0)
    return smap_items_ref (own);
  if (!smap_dataset_features (data) ||
      smap_items_kind (smap_dataset_items (data)) != smap_items_kind (own))
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "the reference's <features> (%s) give no features of %s; end them with a "
                      "plugin that does, or say by items=\"...\" which items they are for",
                      words->str, item_kind_names[smap_items_kind (own)]);
  note_reference (bench, "Features", own, words->str);
  return with_features_of (own, smap_dataset_items (data));
}

/* Adds to @data what the first of @choices that fits gives. */
static gboolean
refer_part (const Bench *bench, const GPtrArray *choices, const char *what, SmapDataset **data,
            GError **error)
{
  SmapItems *items = smap_dataset_items (*data);
  for (guint i = 0; i < choices->len; i++) {
    const Instrument *instrument = choices->pdata[i];
    if (!suits (instrument, items) ||
        (instrument->is_default &&
         !manifest_can_run_on (instrument->manifest, smap_dataset_parts (*data))))
      continue;
    g_autofree char *input = digest_of_input (bench, *data);
    g_autoptr (StepResult) result =
        bench_run (bench, instrument, *data, REFERENCE_SEED, input, error);
    if (*error)
      return FALSE;
    if (!result)
      continue;
    g_autofree char *words = instrument_describe (instrument);
    note_reference (bench, what, items, words);
    smap_dataset_unref (*data);
    *data = smap_dataset_ref (result->data);
    break;
  }
  return TRUE;
}

static void
carry_over (SmapDataset **data, SmapDataset *own, Part part)
{
  if (!dataset_part (own, part))
    return;
  g_autoptr (SmapDataset) before = *data;
  *data = part_attach (before, part, dataset_part (own, part));
}

SmapDataset *
yardstick_apply (const Bench *bench, SmapDataset *own, GError **error)
{
  if (!smap_dataset_items (own))
    return smap_dataset_ref (own);
  g_autoptr (GError) failure = NULL;
  g_autoptr (SmapDataset) records =
      smap_dataset_new (smap_dataset_records (own), smap_dataset_links (own));
  g_autoptr (SmapItems) items = refer_features (bench, records, smap_dataset_items (own), &failure);
  g_autoptr (SmapDataset) referred = items ? smap_dataset_with_items (records, items) : NULL;
  const Reference *reference = bench->reference;
  /* A map that prints no labels is not judged by them. */
  if (!items || !refer_part (bench, reference->similarities, "Similarity", &referred, &failure) ||
      (smap_dataset_labels (own) &&
       !refer_part (bench, reference->labels, "Label sizes", &referred, &failure))) {
    g_propagate_error (error, g_steal_pointer (&failure));
    return NULL;
  }
  SmapDataset *data = smap_dataset_ref (records);
  for (Part part = PART_TERMS; part < N_PARTS; part++)
    carry_over (&data, part >= PART_ITEMS && part <= PART_NETWORK ? referred : own, part);
  return data;
}
