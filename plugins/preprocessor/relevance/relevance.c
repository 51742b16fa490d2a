/* Relevance (after van Eck and Waltman 2011): a term that belongs to one topic keeps other company
 * than the corpus at large, and a general one does not. So
 *
 *     score = divergence of the term's second-order co-occurrence x sqrt (its records),
 *
 * among the commonest terms. The last places go to terms of the records that the best ones leave
 * out (coverage.c). The cost is linear in the number of terms that the records hold. */
#include "common/language/text-hash.h"
#include "common/terms/extraction.h"
#include "common/terms/nesting.h"
#include "common/terms/ranking.h"
#include "coverage.h"
#include "divergence.h"

#include <math.h>

#define CANDIDATES_PER_ITEM 10
#define MIN_CANDIDATES 2000
/* A phrase is a mere part of a longer one that has this share of its records. */
#define MERE_PART_SHARE 0.7
/* Records that share fewer terms than this are not copies, only short. */
#define MIN_TERMS_IN_COPY 5

typedef struct {
  int count;
  int min_records;
  double reserve;
} Params;

static const SmapParam params[] = {
  RANKING_PARAMS (Params),
  SMAP_DOUBLE (Params, reserve,
               "The share of the terms that is chosen for records which the others leave out",
               .initial = 0.1, .max = 1),
};

/* "Convolutional neural network" is a use of "neural network". Keywords, though, are whole. */
static SmapMatrix *
find_nested_candidates (SmapDataset *data, const GArray *candidates)
{
  g_autofree guint *wanted = candidate_terms (candidates);

  if (g_strcmp0 (smap_dataset_note (data, TERMS_NOTE), NOUN_PHRASES) != 0)
    return NULL;
  return find_nested_terms (smap_dataset_terms (data), wanted, candidates->len);
}

/* The partners of one grant each file the same abstract, which would make its own words seem a
 * topic. */
static SmapMatrix *
without_copies (SmapMatrix *counts)
{
  guint n_records = smap_matrix_n_rows (counts);
  g_autofree guint64 *fingerprints = g_new0 (guint64, n_records);
  g_autofree guint *kept = g_new (guint, n_records);
  g_autoptr (GHashTable) seen = g_hash_table_new (g_int64_hash, g_int64_equal);
  guint n_kept = 0;

  for (guint record = 0; record < n_records; record++) {
    SmapRow row = smap_matrix_row (counts, record);

    for (guint i = 0; i < row.length; i++)
      fingerprints[record] = text_hash_finish (fingerprints[record] + row.columns[i] + 1);
    if (row.length < MIN_TERMS_IN_COPY || g_hash_table_add (seen, &fingerprints[record]))
      kept[n_kept++] = record;
  }
  return smap_matrix_take (counts, kept, n_kept);
}

/* @counts, whose columns are @column_terms, with a column for each candidate instead. */
static SmapMatrix *
in_order_of (const GArray *candidates, SmapMatrix *counts, const guint *column_terms,
             SmapTerms *terms)
{
  g_autofree guint *places = candidate_places (candidates, terms);
  g_autofree guint *columns = g_new (guint, smap_matrix_n_columns (counts));

  for (guint i = 0; i < smap_matrix_n_columns (counts); i++)
    columns[i] = places[column_terms[i]];
  return smap_matrix_map_columns (counts, columns, candidates->len);
}

/* Counts the candidates anew, with nested uses and without copies, and keeps the commonest. */
static SmapMatrix *
keep_commonest (GArray *candidates, SmapTerms *terms, SmapMatrix *nested, guint count)
{
  g_autoptr (SmapMatrix) counts = count_candidates (candidates, terms, nested);
  g_autoptr (SmapMatrix) distinct = without_copies (counts);
  g_autofree guint *column_terms = candidate_terms (candidates);

  for (guint record = 0; record < smap_matrix_n_rows (distinct); record++) {
    SmapRow row = smap_matrix_row (distinct, record);
    for (guint i = 0; i < row.length; i++)
      g_array_index (candidates, Candidate, row.columns[i]).score++;
  }
  keep_best (candidates, terms, count);
  for (guint i = 0; i < candidates->len; i++) {
    Candidate *candidate = &g_array_index (candidates, Candidate, i);

    candidate->n_records = candidate->score;
  }
  return in_order_of (candidates, distinct, column_terms, terms);
}

/* Of "small business innovation research" and "innovation research", keeps the first. */
static void
drop_mere_parts (GArray *candidates, SmapMatrix *nested)
{
  g_autofree guint *in_longer = g_new0 (guint, smap_matrix_n_rows (nested));
  guint n_kept = 0;

  for (guint i = 0; i < candidates->len; i++) {
    const Candidate *longer = &g_array_index (candidates, Candidate, i);
    SmapRow parts = smap_matrix_row (nested, longer->term);

    for (guint k = 0; k < parts.length; k++)
      in_longer[parts.columns[k]] = MAX (in_longer[parts.columns[k]], longer->n_records);
  }
  for (guint i = 0; i < candidates->len; i++) {
    Candidate candidate = g_array_index (candidates, Candidate, i);

    if (in_longer[candidate.term] <= MERE_PART_SHARE * candidate.n_records)
      g_array_index (candidates, Candidate, n_kept++) = candidate;
  }
  g_array_set_size (candidates, n_kept);
}

static SmapDataset *
rank (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapTerms *terms = smap_dataset_terms (data);
  g_autoptr (GArray) candidates = find_candidates (terms, p->min_records, job, error);
  if (candidates == NULL)
    return NULL;

  guint n_wanted = CLAMP ((gint64) p->count * CANDIDATES_PER_ITEM, MIN_CANDIDATES, G_MAXINT);
  g_autoptr (SmapMatrix) nested = find_nested_candidates (data, candidates);
  g_autoptr (SmapMatrix) presence = keep_commonest (candidates, terms, nested, n_wanted);
  g_autofree double *divergences = second_order_divergences (presence, job, error);
  if (divergences == NULL)
    return NULL;

  for (guint i = 0; i < candidates->len; i++) {
    Candidate *candidate = &g_array_index (candidates, Candidate, i);
    candidate->score = divergences[i] * sqrt (candidate->n_records);
  }

  g_autofree guint *column_terms = candidate_terms (candidates);
  if (nested != NULL)
    drop_mere_parts (candidates, nested);
  keep_best (candidates, terms, G_MAXUINT);
  if (candidates->len > (guint) p->count) {
    g_autoptr (SmapMatrix) ranked = in_order_of (candidates, presence, column_terms, terms);
    keep_for_coverage (candidates, ranked, p->count - (guint) (p->reserve * p->count), p->count);
  }
  return dataset_with_candidates (data, candidates, nested);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, rank, .needs = SMAP_TERMS,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Maps the frequent terms that keep company of their own",
                          .reference = "van Eck and Waltman 2011")
