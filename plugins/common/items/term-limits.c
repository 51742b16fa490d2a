#include "term-limits.h"

#include "../terms/ranking.h"

enum {
  RECORDS_FOR_EACH_USE = 500,
};

static GArray *
within_limits (const GArray *all, guint min_records, double max_records)
{
  GArray *kept = g_array_new (FALSE, FALSE, sizeof (Candidate));
  for (guint i = 0; i < all->len; i++) {
    const Candidate *candidate = &g_array_index (all, Candidate, i);
    if (candidate->n_records >= min_records && candidate->n_records <= max_records)
      g_array_append_vals (kept, candidate, 1);
  }
  return kept;
}

static void
warn_of_empty_records (SmapMatrix *counts, SmapJob *job)
{
  guint n_empty = 0, first = 0;
  for (guint record = 0; record < smap_matrix_n_rows (counts); record++)
    if (smap_matrix_row (counts, record).length == 0 && n_empty++ == 0)
      first = record;
  if (n_empty > 0)
    smap_job_warn (job,
                   "%u of %u records have none of the terms in use (the first is record %u); "
                   "they are kept, but resemble nothing",
                   n_empty, smap_matrix_n_rows (counts), first + 1);
}

static SmapTerms *
take_terms (SmapTerms *terms, const GArray *kept, SmapJob *job)
{
  g_autoptr (SmapColumn) keys = smap_column_new ("key", SMAP_COLUMN_TEXT);
  g_autoptr (SmapColumn) labels = smap_column_new ("label", SMAP_COLUMN_TEXT);
  for (guint i = 0; i < kept->len; i++) {
    guint term = g_array_index (kept, Candidate, i).term;
    smap_column_append_text (keys, smap_terms_key (terms, term));
    smap_column_append_text (labels, smap_terms_label (terms, term));
  }
  g_autoptr (SmapMatrix) counts = count_candidates (kept, terms, NULL);
  warn_of_empty_records (counts, job);
  return smap_terms_new (keys, labels, counts);
}

SmapTerms *
limit_terms (SmapTerms *terms, TermLimits limits, SmapJob *job, GError **error)
{
  if (smap_matrix_n_values (smap_terms_counts (terms)) == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the records have no terms; check the steps that find and filter them");
  g_autoptr (GArray) all = find_candidates (terms, 1, job, error);
  if (!all)
    return NULL;
  for (guint i = 0; i < all->len; i++)
    g_array_index (all, Candidate, i).score = g_array_index (all, Candidate, i).n_records;

  guint n_records = smap_matrix_n_rows (smap_terms_counts (terms));
  guint min_records = limits.min_records > 0 ? (guint) limits.min_records
                                             : CLAMP (n_records / RECORDS_FOR_EACH_USE, 2, 5);
  g_autoptr (GArray) kept = within_limits (all, min_records, limits.max_share * n_records);
  if (kept->len == 0)
    smap_job_warn (job,
                   "no term is in at least %u of the %u records and yet within 'max-share', so "
                   "all terms are used",
                   min_records, n_records);
  GArray *chosen = kept->len > 0 ? kept : all;
  keep_best (chosen, terms, limits.max_terms > 0 ? (guint) limits.max_terms : G_MAXUINT);
  return take_terms (terms, chosen, job);
}

SmapColumn *
term_keys (SmapTerms *terms)
{
  SmapColumn *keys = smap_column_new ("key", SMAP_COLUMN_TEXT);
  for (guint term = 0; term < smap_terms_length (terms); term++)
    smap_column_append_text (keys, smap_terms_key (terms, term));
  return keys;
}

SmapMatrix *
count_keys (SmapTerms *terms, SmapColumn *keys)
{
  g_autoptr (GHashTable) place_of = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint place = 0; place < smap_column_length (keys); place++)
    if (smap_column_text (keys, place))
      g_hash_table_insert (place_of, (gpointer) smap_column_text (keys, place),
                           GUINT_TO_POINTER (place + 1));
  g_autofree guint *places = g_new (guint, smap_terms_length (terms) + 1);
  for (guint term = 0; term < smap_terms_length (terms); term++) {
    guint found = GPOINTER_TO_UINT (g_hash_table_lookup (place_of, smap_terms_key (terms, term)));
    places[term] = found > 0 ? found - 1 : G_MAXUINT;
  }
  return smap_matrix_map_columns (smap_terms_counts (terms), places, smap_column_length (keys));
}
