#include "summary.h"

#include "agreement.h"

enum {
  MOST_SEEDS_TO_PAIR = 10,
  LEAST_HEADLINES = 3,
  MOST_ADDED_HEADLINES = 6,
};

const Outcome *
summary_outcome (const Summary *self, guint variant, guint seed)
{
  return self->outcomes->pdata[seed * self->n_variants + variant];
}

static void
free_measure (gpointer data)
{
  Measure *measure = data;
  for (guint i = 0; i < measure->n_cells; i++)
    g_array_unref (measure->cells[i].values);
  g_free (measure->cells);
  g_free (measure->caveat);
  g_free (measure);
}

static Measure *
measure_new (const Summary *summary, Measure described)
{
  Measure *self = g_memdup2 (&described, sizeof described);
  self->n_groups = 1;
  self->n_cells = summary->n_variants;
  self->cells = g_new0 (Cell, self->n_cells);
  for (guint i = 0; i < self->n_cells; i++)
    self->cells[i].values = g_array_new (FALSE, FALSE, sizeof (double));
  return self;
}

static void
settle_cell (Cell *cell, gboolean is_exact)
{
  cell->interval = interval_of ((double *) cell->values->data, cell->values->len, is_exact);
}

/* Takes over the measure, and keeps it if it has a value. */
static gboolean
keep (Summary *self, Measure *measure)
{
  for (guint i = 0; i < measure->n_cells; i++)
    if (measure->cells[i].interval.n > 0) {
      g_ptr_array_add (self->measures, measure);
      return TRUE;
    }
  free_measure (measure);
  return FALSE;
}

/* Variants compare if they have a seed in common, and in every such seed the same basis. Otherwise
 * @difference is lowered to the first thing in which they differ. */
static gboolean
compares (const Summary *self, const char *name, guint a, guint b, Sameness *difference)
{
  gboolean have_met = FALSE;
  for (guint seed = 0; seed < self->n_seeds; seed++) {
    const Outcome *one = summary_outcome (self, a, seed), *other = summary_outcome (self, b, seed);
    const Score *x = outcome_score (one, name), *y = outcome_score (other, name);
    have_met |= x && y;
    if (!x || !y || g_str_equal (x->basis, y->basis))
      continue;
    Sameness needed = reference_sameness (self->campaign->reference, name), same = 0;
    while (same <= needed && g_str_equal (one->digests[same], other->digests[same]))
      same++;
    *difference = MIN (*difference, same > needed ? N_SAMENESSES : same);
    return FALSE;
  }
  return have_met;
}

static void
form_groups (const Summary *self, Measure *measure)
{
  static const char *const differences[] = {
    [SAME_RECORDS] = "are made from different records",
    [SAME_KIND] = "map different kinds of items",
    [SAME_ITEMS] = "map different items",
    [N_SAMENESSES] = "were not measured against the same thing",
  };
  g_autofree guint *founders = g_new0 (guint, self->n_variants);
  gboolean is_seen[N_SAMENESSES + 1] = { 0 };
  guint n_groups = 0, n_measured = 0;
  for (guint variant = 0; variant < self->n_variants; variant++) {
    if (measure->cells[variant].interval.n == 0)
      continue;
    guint group = 0;
    for (Sameness how = N_SAMENESSES;
         group < n_groups && !compares (self, measure->name, founders[group], variant, &how);
         group++, how = N_SAMENESSES)
      is_seen[how] = TRUE;
    if (group == n_groups)
      founders[n_groups++] = variant;
    measure->cells[variant].group = group;
    n_measured++;
  }
  measure->n_groups = n_groups;
  g_autoptr (GString) why = g_string_new (NULL);
  for (guint how = 0; how <= N_SAMENESSES; how++)
    if (is_seen[how])
      g_string_append_printf (why, "%s%s", why->len ? " or " : "", differences[how]);
  if (n_groups > 1)
    measure->caveat =
        g_strconcat (n_groups == n_measured ? "does not compare: the variants "
                                            : "compares only within a letter: the others ",
                     why->str, NULL);
}

static void
mark_best (Measure *measure)
{
  for (guint i = 0; i < measure->n_cells && measure->better != SMAP_NEITHER_IS_BETTER; i++) {
    Cell *cell = &measure->cells[i];
    guint n_rivals = 0, n_beaten = 0;
    for (guint j = 0; j < measure->n_cells && n_beaten == n_rivals; j++) {
      const Cell *rival = &measure->cells[j];
      if (j == i || rival->interval.n == 0 || rival->group != cell->group)
        continue;
      n_rivals++;
      n_beaten += measure->better == SMAP_HIGHER_IS_BETTER
                      ? interval_is_above (cell->interval, rival->interval)
                      : interval_is_above (rival->interval, cell->interval);
    }
    cell->is_best = n_rivals > 0 && n_beaten == n_rivals;
  }
}

static gboolean
add_quality (Summary *self, const Score *first, gboolean is_headline)
{
  Measure *measure = measure_new (
      self, (Measure){ first->name, first->help, first->better, MEASURE_QUALITY, is_headline });
  for (guint variant = 0; variant < self->n_variants; variant++) {
    gboolean is_exact = TRUE;
    for (guint seed = 0; seed < self->n_seeds; seed++) {
      const Score *score = outcome_score (summary_outcome (self, variant, seed), first->name);
      g_array_append_vals (measure->cells[variant].values, &(double){ score ? score->value : NAN },
                           1);
      is_exact &= !score || !score->is_seeded;
    }
    settle_cell (&measure->cells[variant], is_exact);
  }
  form_groups (self, measure);
  mark_best (measure);
  return keep (self, measure);
}

static void
add_qualities (Summary *self)
{
  g_autoptr (GHashTable) waiting = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GPtrArray) in_order = g_ptr_array_new ();
  for (guint i = 0; i < self->outcomes->len; i++) {
    const Outcome *outcome = self->outcomes->pdata[i];
    for (guint j = 0; outcome && j < outcome->scores->len; j++) {
      Score *score = &g_array_index (outcome->scores, Score, j);
      if (!g_hash_table_contains (waiting, score->name)) {
        g_hash_table_insert (waiting, score->name, score);
        g_ptr_array_add (in_order, score);
      }
    }
  }
  guint n_headlines = 0;
  for (char **name = self->campaign->reference->headline; *name; name++) {
    const Score *score = g_hash_table_lookup (waiting, *name);
    if (g_hash_table_remove (waiting, *name))
      n_headlines += add_quality (self, score, TRUE);
  }
  /* The usual figures are those of maps. A study of anything else leads with what it has. */
  gboolean is_short =
      n_headlines < LEAST_HEADLINES && !xml_attribute (self->campaign->study->root, "metrics");
  for (guint i = 0; i < in_order->len; i++) {
    const Score *score = in_order->pdata[i];
    gboolean leads =
        is_short && n_headlines < MOST_ADDED_HEADLINES && score->better != SMAP_NEITHER_IS_BETTER;
    if (g_hash_table_contains (waiting, score->name) && add_quality (self, score, leads))
      n_headlines += leads;
  }
}

/* Pairs of seeds are not independent, so agreement has no interval. */
static void
add_agreement (Summary *self)
{
  Measure *measure = measure_new (
      self, (Measure){ "seed-agreement",
                       "Adjusted Rand between the clusters of two seeds, over all pairs of seeds",
                       SMAP_HIGHER_IS_BETTER, MEASURE_AGREEMENT, TRUE });
  for (guint variant = 0; variant < self->n_variants; variant++) {
    Cell *cell = &measure->cells[variant];
    Sketched runs[MOST_SEEDS_TO_PAIR];
    guint n_runs = 0;
    for (guint seed = 0; seed < self->n_seeds && n_runs < MOST_SEEDS_TO_PAIR; seed++)
      if (outcome_has_result (summary_outcome (self, variant, seed)))
        runs[n_runs++] = (Sketched){ summary_outcome (self, variant, seed),
                                     sketch_read (self->campaign->batch,
                                                  campaign_task (self->campaign, variant, seed)) };
    for (guint a = 0; a < n_runs; a++) {
      for (guint b = a + 1; b < n_runs; b++)
        g_array_append_vals (cell->values, &(double){ cluster_agreement (runs[a], runs[b]) }, 1);
      sketch_free ((Sketch *) runs[a].sketch);
    }
    settle_cell (cell, FALSE);
    cell->interval.margin = NAN;
  }
  keep (self, measure);
}

/* Seeds share the steps that use none, and with them one timing, so costs have no interval. */
static void
add_cost (Summary *self, const char *name, const char *help, glong offset, gboolean is_headline)
{
  Measure *measure =
      measure_new (self, (Measure){ name, help, SMAP_LOWER_IS_BETTER, MEASURE_COST, is_headline });
  for (guint variant = 0; variant < self->n_variants; variant++) {
    Cell *cell = &measure->cells[variant];
    for (guint seed = 0; seed < self->n_seeds; seed++) {
      const Outcome *outcome = summary_outcome (self, variant, seed);
      Cost cost = outcome_has_result (outcome) ? outcome_cost (outcome) : (Cost){ NAN, NAN, NAN };
      g_array_append_val (cell->values, G_STRUCT_MEMBER (double, &cost, offset));
    }
    settle_cell (cell, FALSE);
    cell->interval.margin = NAN;
  }
  keep (self, measure);
}

Summary *
summary_new (const Campaign *campaign)
{
  Summary *self = g_new0 (Summary, 1);
  *self = (Summary){ campaign, campaign->variants->len, campaign->study->seeds->len,
                     g_ptr_array_new_with_free_func ((GDestroyNotify) outcome_free),
                     g_ptr_array_new_with_free_func (free_measure) };
  for (guint i = 0; i < campaign->batch->tasks->len; i++) {
    Outcome *outcome = outcome_read (campaign->batch, campaign->batch->tasks->pdata[i]);
    g_ptr_array_add (self->outcomes, outcome);
    if (outcome)
      self->n_ended[outcome->ending]++;
  }
  add_qualities (self);
  add_agreement (self);
  add_cost (self, "cpu_seconds",
            "Processor time of the steps that make the map, shared ones included",
            offsetof (Cost, processor_seconds), TRUE);
  add_cost (self, "seconds", "Time by the clock of those steps, which other work lengthens",
            offsetof (Cost, seconds), FALSE);
  add_cost (self, "peak_megabytes", "The most memory that the process held in any of those steps",
            offsetof (Cost, megabytes), TRUE);
  return self;
}

void
summary_free (Summary *self)
{
  g_ptr_array_unref (self->measures);
  g_ptr_array_unref (self->outcomes);
  g_free (self);
}
