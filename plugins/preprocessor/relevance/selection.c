/* The best scores crowd into a few very distinct topics, which would fill the map with near
 * synonyms. So terms are chosen one at a time, each with the greatest
 *
 *     divergence x sqrt (sum over its records of (1 - discount) ^ the record's terms so far),
 *
 * and the last ones, the reserve, with the greatest
 *
 *     divergence x its records that have fewer than three terms so far.
 *
 * With no discount and no reserve these are simply the best scores. The cost is the terms chosen
 * times the candidates. */
#include "selection.h"

#include "common/terms/ranking.h"

#define ENOUGH_TERMS 3

typedef struct {
  double divergence;
  double weight;    /* of its records, discounted */
  guint n_left_out; /* its records that have too few terms */
  gboolean is_chosen;
} Option;

typedef struct {
  SmapMatrix *by_record;
  SmapMatrix *by_term;
  Option *options;
  guint n_options;
  guint *n_chosen; /* for each record */
  double discount;
} Chooser;

static void
choose (Chooser *chooser, guint term)
{
  SmapRow records = smap_matrix_row (chooser->by_term, term);

  chooser->options[term].is_chosen = TRUE;
  for (guint i = 0; i < records.length; i++) {
    guint n_before = chooser->n_chosen[records.columns[i]]++;
    double loss = chooser->discount * pow (1 - chooser->discount, n_before);
    SmapRow others = smap_matrix_row (chooser->by_record, records.columns[i]);

    for (guint k = 0; k < others.length; k++) {
      chooser->options[others.columns[k]].weight -= loss;
      chooser->options[others.columns[k]].n_left_out -= n_before + 1 == ENOUGH_TERMS;
    }
  }
}

static guint
best_option (const Chooser *chooser, gboolean for_reserve)
{
  guint best = 0;
  double best_gain = -1;

  for (guint i = 0; i < chooser->n_options; i++) {
    const Option *option = &chooser->options[i];
    double gain = for_reserve ? option->divergence * option->n_left_out
                              : option->divergence * option->divergence * MAX (option->weight, 0);

    if (gain > best_gain && !option->is_chosen) {
      best = i;
      best_gain = gain;
    }
  }
  return for_reserve && best_gain <= 0 ? best_option (chooser, FALSE) : best;
}

gboolean
select_terms (GArray *candidates, SmapMatrix *presence, const Selection *selection, SmapJob *job,
              GError **error)
{
  g_autoptr (SmapMatrix) by_term = smap_matrix_transpose (presence);
  g_autofree guint *n_chosen = g_new0 (guint, smap_matrix_n_rows (presence));
  g_autofree Option *options = g_new0 (Option, candidates->len);
  Chooser chooser = { presence, by_term, options, candidates->len, n_chosen, selection->discount };
  guint n_reserved = selection->reserve * selection->count;
  guint n_kept = 0;

  for (guint i = 0; i < candidates->len; i++) {
    const Candidate *candidate = &g_array_index (candidates, Candidate, i);
    guint n_records = candidate->n_records;

    options[i] = (Option){ candidate->score / sqrt (n_records), n_records, n_records, FALSE };
  }
  for (guint left = selection->count; left > 0; left--) {
    if (!smap_job_continue (job, -1, error))
      return FALSE;
    choose (&chooser, best_option (&chooser, left <= n_reserved));
  }
  for (guint i = 0; i < candidates->len; i++)
    if (options[i].is_chosen)
      g_array_index (candidates, Candidate, n_kept++) = g_array_index (candidates, Candidate, i);
  g_array_set_size (candidates, n_kept);
  return TRUE;
}
