#include "scoring.h"

#include "basis.h"
#include "study/store/disk-cache.h"

/* The parameter by which a metric is told the column of known classes. */
#define CLASSES_PARAMETER "column"

struct Scoring {
  const Bench *bench;
  GString *loaded;
  gboolean is_seeded; /* a step that makes the map has used the seed */
  Outcome *own; /* holds the scores of the workflow's steps, until it is known how to call them */
  GPtrArray *own_steps;  /* for each of those, its PlanStep */
  guint n_before_last;   /* how many of them came before the map last changed */
  GHashTable *unchanged; /* the metrics that scored the run, as the study describes them */
  const char *classes;
};

Scoring *
scoring_new (const Bench *bench)
{
  Scoring *self = g_new0 (Scoring, 1);
  *self = (Scoring){ bench, g_string_new (NULL), FALSE, outcome_new (), g_ptr_array_new () };
  self->unchanged = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  return self;
}

void
scoring_free (Scoring *self)
{
  g_string_free (self->loaded, TRUE);
  outcome_free (self->own);
  g_ptr_array_unref (self->own_steps);
  g_hash_table_unref (self->unchanged);
  g_free (self);
}

const char *
scoring_classes (const Scoring *self)
{
  return self->classes;
}

static void
add_scores (const Scoring *self, GArray *scores, const Instrument *reporter,
            const StepResult *result)
{
  const GArray *declared = reporter->manifest->figures;
  char *bases[N_SAMENESSES] = { 0 };
  for (guint i = 0; i < result->figures->len; i++) {
    const Measurement *figure = &g_array_index (result->figures, Measurement, i);
    SmapFigure known = { .help = "" };
    for (guint j = 0; j < declared->len; j++)
      if (g_str_equal (g_array_index (declared, SmapFigure, j).name, figure->name))
        known = g_array_index (declared, SmapFigure, j);
    Sameness same = reference_sameness (self->bench->reference, figure->name);
    if (!bases[same])
      bases[same] = basis_of_figure (result->data, self->loaded->str, same, reporter);
    Score score = { g_utf8_make_valid (figure->name, -1),
                    g_strdup (known.help),
                    g_strdup (bases[same]),
                    isfinite (figure->value) ? figure->value : NAN,
                    known.better,
                    self->is_seeded || result->used_seed };
    g_array_append_val (scores, score);
  }
  for (guint i = 0; i < N_SAMENESSES; i++)
    g_free (bases[i]);
}

void
scoring_note_step (Scoring *self, const PlanStep *step, const StepResult *result)
{
  SmapStage stage = step->manifest->stage;
  if (stage == SMAP_STAGE_LOADER) {
    g_autofree char *digest = disk_cache_digest (self->bench->cache, result->data, PART_RECORDS);
    g_autofree char *links = disk_cache_digest (self->bench->cache, result->data, PART_LINKS);
    g_string_append (g_string_append (self->loaded, digest), links);
  }
  self->is_seeded |= stage < SMAP_STAGE_METRIC && result->used_seed;
  if (stage < SMAP_STAGE_LAYOUT)
    self->n_before_last = self->own_steps->len;
  add_scores (self, self->own->scores, &(Instrument){ step->manifest, step->plugin }, result);
  while (self->own_steps->len < self->own->scores->len)
    g_ptr_array_add (self->own_steps, (gpointer) step);
}

static gboolean
choose_classes (Scoring *self, SmapDataset *data, GError **error)
{
  const Reference *reference = self->bench->reference;
  SmapItems *items = smap_dataset_items (data);
  for (char **name = reference->classes; *name && !self->classes; name++)
    if (smap_table_find (smap_dataset_records (data), *name) ||
        (items && !reference->classes_are_default &&
         smap_table_find (smap_items_table (items), *name)))
      self->classes = *name;
  if (self->classes && items)
    g_ptr_array_add (self->bench->outcome->references,
                     g_strdup_printf ("Known classes: the column %s", self->classes));
  if (self->classes || reference->classes_are_default || !reference->classes[0])
    return TRUE;
  smap_table_require (smap_dataset_records (data), reference->classes[0], error);
  g_prefix_error (error, "the known classes: ");
  return FALSE;
}

/* Returns FALSE if the metric needs known classes and there are none. */
static gboolean
offer_classes (const Scoring *self, GObject *metric)
{
  GParamSpec *property =
      g_object_class_find_property (G_OBJECT_GET_CLASS (metric), CLASSES_PARAMETER);
  if (!property || smap_param_kind (property) != SMAP_PARAM_COLUMN)
    return TRUE;
  g_autofree char *given = smap_param_get (metric, property);
  return *given ||
         (self->classes && smap_param_set (metric, CLASSES_PARAMETER, self->classes, NULL));
}

static gboolean
apply_metric (Scoring *self, const Instrument *metric, SmapDataset *data, GError **error)
{
  const Bench *bench = self->bench;
  g_autofree char *described = instrument_describe (metric);
  if (!manifest_can_run_on (metric->manifest, smap_dataset_parts (data)) ||
      (!offer_classes (self, metric->plugin) && metric->is_default))
    return TRUE;
  g_autoptr (GError) failure = NULL;
  g_autoptr (StepResult) result =
      bench_run (bench, metric, data, bench->plan->workflow->seed, NULL, &failure);
  if (failure) {
    g_propagate_error (error, g_steal_pointer (&failure));
    return FALSE;
  }
  if (result) {
    add_scores (self, bench->outcome->scores, metric, result);
    g_hash_table_add (self->unchanged, g_steal_pointer (&described));
  }
  return TRUE;
}

/* Whether the study's own metric has measured the same thing, against the reference. */
static gboolean
is_superseded (const Scoring *self, guint index)
{
  const PlanStep *step = self->own_steps->pdata[index];
  g_autofree char *described = instrument_describe (&(Instrument){ step->manifest, step->plugin });
  return index >= self->n_before_last && g_hash_table_contains (self->unchanged, described);
}

static gboolean
is_ambiguous (const Scoring *self, guint index)
{
  const GArray *own = self->own->scores;
  const char *name = g_array_index (own, Score, index).name;
  for (guint i = 0; i < own->len; i++)
    if (i != index && g_str_equal (g_array_index (own, Score, i).name, name))
      return TRUE;
  return outcome_score (self->bench->outcome, name) != NULL;
}

static void
adopt_own_scores (const Scoring *self)
{
  for (guint i = 0; i < self->own->scores->len; i++) {
    if (is_superseded (self, i))
      continue;
    Score score = g_array_index (self->own->scores, Score, i);
    const PlanStep *step = self->own_steps->pdata[i];
    score.name = is_ambiguous (self, i) ? g_strconcat (step->id, ".", score.name, NULL)
                                        : g_strdup (score.name);
    score.help = g_strdup (score.help);
    score.basis = g_strdup (score.basis);
    g_array_append_val (self->bench->outcome->scores, score);
  }
}

gboolean
scoring_finish (Scoring *self, SmapDataset *data, GError **error)
{
  Outcome *outcome = self->bench->outcome;
  g_autoptr (SmapDataset) referred =
      choose_classes (self, data, error) ? yardstick_apply (self->bench, data, error) : NULL;
  if (!referred)
    return FALSE;
  const GPtrArray *metrics = self->bench->reference->metrics;
  for (guint i = 0; i < metrics->len; i++) {
    const Instrument *metric = metrics->pdata[i];
    gboolean reads_scene = (metric->manifest->needs | metric->manifest->needs_any) & SMAP_SCENE;
    if (!apply_metric (self, metric, reads_scene ? data : referred, error))
      return FALSE;
  }
  adopt_own_scores (self);
  SmapItems *items = smap_dataset_items (data);
  outcome->n_records = smap_table_n_rows (smap_dataset_records (data));
  outcome->n_items = items ? smap_items_length (items) : 0;
  outcome->kind = items ? (int) smap_items_kind (items) : -1;
  for (Sameness same = 0; same < N_SAMENESSES; same++)
    outcome->digests[same] = basis_of_data (data, self->loaded->str, same);
  return TRUE;
}
