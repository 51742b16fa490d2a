/* The best terms crowd into the large, distinct topics, and small fields would have no place on
 * the map. So the last terms are chosen one at a time, each with the greatest
 *
 *     divergence x its records that have fewer than three terms so far.
 *
 * The cost is the places to fill times the candidates, plus one pass over the matrix. */
#include "coverage.h"

#include "common/terms/ranking.h"

#define ENOUGH_TERMS 3

typedef struct {
  SmapMatrix *by_record;
  SmapMatrix *by_term;
  guint *n_chosen;   /* for each record */
  guint *n_left_out; /* for each term: its records that have too few */
  guint8 *is_chosen;
} Coverage;

static void
choose (Coverage *coverage, guint term)
{
  SmapRow records = smap_matrix_row (coverage->by_term, term);

  coverage->is_chosen[term] = TRUE;
  for (guint i = 0; i < records.length; i++)
    if (++coverage->n_chosen[records.columns[i]] == ENOUGH_TERMS) {
      SmapRow others = smap_matrix_row (coverage->by_record, records.columns[i]);
      for (guint k = 0; k < others.length; k++)
        coverage->n_left_out[others.columns[k]]--;
    }
}

/* The next in rank, unless another helps at least two records. */
static guint
most_helpful (const Coverage *coverage, const GArray *candidates)
{
  guint best = 0;
  double best_gain = -1;

  for (guint i = 0; i < candidates->len; i++) {
    const Candidate *candidate = &g_array_index (candidates, Candidate, i);
    guint n_helped = coverage->n_left_out[i];
    double gain = n_helped > 1 ? n_helped * candidate->score / sqrt (candidate->n_records) : 0;

    if (!coverage->is_chosen[i] && gain > best_gain) {
      best = i;
      best_gain = gain;
    }
  }
  return best;
}

void
keep_for_coverage (GArray *candidates, SmapMatrix *presence, guint n_best, guint count)
{
  g_autoptr (SmapMatrix) by_term = smap_matrix_transpose (presence);
  g_autofree guint *n_chosen = g_new0 (guint, smap_matrix_n_rows (presence));
  g_autofree guint *n_left_out = g_new0 (guint, candidates->len);
  g_autofree guint8 *is_chosen = g_new0 (guint8, candidates->len);
  Coverage coverage = { presence, by_term, n_chosen, n_left_out, is_chosen };
  guint n_kept = 0;

  for (guint term = 0; term < candidates->len; term++)
    n_left_out[term] = smap_matrix_row (by_term, term).length;
  for (guint place = 0; place < count; place++)
    choose (&coverage, place < n_best ? place : most_helpful (&coverage, candidates));
  for (guint term = 0; term < candidates->len; term++)
    if (is_chosen[term])
      g_array_index (candidates, Candidate, n_kept++) = g_array_index (candidates, Candidate, term);
  g_array_set_size (candidates, n_kept);
}
