#include "ranking.h"

#include "../neighbours/rows.h"
#include "recipe.h"
#include "vocabulary.h"

#include <math.h>
#include <string.h>

/* Fewer terms than this make no map. */
#define MIN_CANDIDATES 5
/* With as many, a map can do without the terms that only two records share. */
#define ENOUGH_CANDIDATES 100

double *
count_uses (SmapMatrix *counts)
{
  double *uses = g_new0 (double, smap_matrix_n_columns (counts) + 1);

  for (guint record = 0; record < smap_matrix_n_rows (counts); record++) {
    SmapRow row = smap_matrix_row (counts, record);
    for (guint i = 0; i < row.length; i++)
      uses[row.columns[i]] += row.values[i];
  }
  return uses;
}

static GArray *
terms_in_records (SmapTerms *terms, guint min_records)
{
  SmapMatrix *counts = smap_terms_counts (terms);
  guint n_terms = smap_terms_length (terms);
  g_autofree double *n_records = rows_using_each_column (counts);
  g_autofree double *frequency = count_uses (counts);
  GArray *candidates = g_array_new (FALSE, FALSE, sizeof (Candidate));

  for (guint term = 0; term < n_terms; term++)
    if (n_records[term] >= min_records) {
      Candidate candidate = { term, (guint) n_records[term], frequency[term], 0 };
      g_array_append_val (candidates, candidate);
    }
  return candidates;
}

GArray *
find_candidates (SmapTerms *terms, guint min_records, SmapJob *job, GError **error)
{
  if (!smap_job_continue (job, 0, error))
    return NULL;

  g_autoptr (GArray) candidates = terms_in_records (terms, min_records ? min_records : 3);
  if (candidates->len < ENOUGH_CANDIDATES && min_records == 0) {
    g_array_unref (candidates);
    candidates = terms_in_records (terms, 2);
  }
  if (candidates->len < MIN_CANDIDATES && min_records == 0) {
    guint n_shared = candidates->len;

    g_array_unref (candidates);
    candidates = terms_in_records (terms, 1);
    if (candidates->len > n_shared)
      smap_job_warn (job,
                     "the records share %u of their terms, so those that only one record "
                     "uses are ranked too",
                     n_shared);
  }
  if (candidates->len > 0)
    return g_steal_pointer (&candidates);
  if (smap_matrix_n_values (smap_terms_counts (terms)) == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "there are no terms to rank; check the steps that find and filter them");
  return smap_fail (error, SMAP_ERROR_INPUT,
                    "no term is in %u records or more; lower the parameter 'min-records'",
                    min_records);
}

static int
compare_candidates (gconstpointer first, gconstpointer second, gpointer terms)
{
  const Candidate *a = first;
  const Candidate *b = second;

  if (a->score != b->score)
    return a->score > b->score ? -1 : 1;
  if (a->frequency != b->frequency)
    return a->frequency > b->frequency ? -1 : 1;
  return strcmp (smap_terms_key (terms, a->term), smap_terms_key (terms, b->term));
}

void
keep_best (GArray *candidates, SmapTerms *terms, guint count)
{
  g_array_sort_with_data (candidates, compare_candidates, terms);
  g_array_set_size (candidates, MIN (count, candidates->len));
}

guint *
candidate_terms (const GArray *candidates)
{
  guint *terms = g_new0 (guint, candidates->len + 1);

  for (guint i = 0; i < candidates->len; i++)
    terms[i] = g_array_index (candidates, Candidate, i).term;
  return terms;
}

guint *
candidate_places (const GArray *candidates, SmapTerms *terms)
{
  guint *places = g_new (guint, smap_terms_length (terms));

  for (guint term = 0; term < smap_terms_length (terms); term++)
    places[term] = NOT_A_TERM;
  for (guint i = 0; i < candidates->len; i++)
    places[g_array_index (candidates, Candidate, i).term] = i;
  return places;
}

SmapMatrix *
count_candidates (const GArray *candidates, SmapTerms *terms, SmapMatrix *nested)
{
  SmapMatrix *counts = smap_terms_counts (terms);
  g_autofree guint *place = candidate_places (candidates, terms);

  if (nested == NULL)
    return smap_matrix_map_columns (counts, place, candidates->len);

  SmapMatrix *result = smap_matrix_new (candidates->len);
  g_autoptr (GArray) columns = g_array_new (FALSE, FALSE, sizeof (guint));
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (float));
  for (guint record = 0; record < smap_matrix_n_rows (counts); record++) {
    SmapRow row = smap_matrix_row (counts, record);

    for (guint i = 0; i < row.length; i++) {
      SmapRow inner = smap_matrix_row (nested, row.columns[i]);

      /* The last turn is the term's own. */
      for (guint k = 0; k <= inner.length; k++) {
        guint column = place[k < inner.length ? inner.columns[k] : row.columns[i]];
        if (column != NOT_A_TERM) {
          g_array_append_val (columns, column);
          g_array_append_val (values, row.values[i]);
        }
      }
    }
    smap_matrix_append_row (result, (guint *) columns->data, (float *) values->data, columns->len);
    g_array_set_size (columns, 0);
    g_array_set_size (values, 0);
  }
  return result;
}

/* 1 + ln(count): a record that repeats a term says only a little more about it. */
static SmapMatrix *
damp_counts (SmapMatrix *counts)
{
  SmapMatrix *damped = smap_matrix_new (smap_matrix_n_columns (counts));
  g_autofree float *values = g_new (float, smap_matrix_n_columns (counts) + 1);

  for (guint item = 0; item < smap_matrix_n_rows (counts); item++) {
    SmapRow row = smap_matrix_row (counts, item);

    for (guint i = 0; i < row.length; i++)
      values[i] = row.values[i] > 1 ? 1 + logf (row.values[i]) : row.values[i];
    smap_matrix_append_row (damped, row.columns, values, row.length);
  }
  return damped;
}

SmapDataset *
dataset_with_candidates (SmapDataset *data, const GArray *candidates, SmapMatrix *nested)
{
  SmapTerms *terms = smap_dataset_terms (data);
  g_autoptr (SmapMatrix) counts = count_candidates (candidates, terms, nested);
  g_autoptr (SmapMatrix) occurrences = smap_matrix_transpose (counts);
  g_autoptr (SmapMatrix) features = damp_counts (occurrences);
  g_autoptr (SmapColumn) ids = smap_column_new ("id", SMAP_COLUMN_TEXT);
  g_autoptr (SmapColumn) labels = smap_column_new ("label", SMAP_COLUMN_TEXT);
  g_autoptr (SmapColumn) weights = smap_column_new ("weight", SMAP_COLUMN_INTEGER);
  g_autoptr (SmapColumn) scores = smap_column_new ("score", SMAP_COLUMN_NUMBER);
  g_autoptr (SmapTable) table = smap_table_new (candidates->len);

  for (guint i = 0; i < candidates->len; i++) {
    const Candidate *candidate = &g_array_index (candidates, Candidate, i);

    smap_column_append_text (ids, smap_terms_key (terms, candidate->term));
    smap_column_append_text (labels, smap_terms_label (terms, candidate->term));
    smap_column_append_number (weights, smap_matrix_row (occurrences, i).length);
    smap_column_append_number (scores, round (candidate->score * 1e6) / 1e6);
  }
  smap_table_add (table, ids);
  smap_table_add (table, labels);
  smap_table_add (table, weights);
  smap_table_add (table, scores);

  g_autoptr (SmapItems) items = smap_items_new (SMAP_ITEMS_TERMS, table, occurrences);
  smap_items_set_features (items, features, NULL);
  g_autoptr (SmapDataset) noted =
      smap_dataset_with_note (data, NOTE_NESTED_TERMS, nested ? "counted" : NULL);
  return smap_dataset_with_items (noted, items);
}

SmapDataset *
rank_terms (SmapDataset *data, const RankingParams *params, ScoreFunc score, SmapJob *job,
            GError **error)
{
  SmapTerms *terms = smap_dataset_terms (data);
  g_autoptr (GArray) candidates = find_candidates (terms, params->min_records, job, error);

  if (candidates == NULL)
    return NULL;
  for (guint i = 0; i < candidates->len; i++) {
    Candidate *candidate = &g_array_index (candidates, Candidate, i);
    candidate->score = score (candidate, terms);
  }
  keep_best (candidates, terms, params->count);
  return dataset_with_candidates (data, candidates, NULL);
}
