/* Relevance (after van Eck and Waltman 2011): a term that belongs to one topic keeps other company
 * than the corpus at large, and a general one does not. So
 *
 *     score = divergence of the term's second-order co-occurrence x sqrt (its records),
 *
 * among the commonest terms. selection.c then spreads the choice over the topics.
 * The cost is linear in the number of terms that the records hold. */
#include "common/language/text-hash.h"
#include "common/terms/extraction.h"
#include "common/terms/nesting.h"
#include "common/terms/ranking.h"
#include "divergence.h"
#include "selection.h"

#include <math.h>

#define CANDIDATES_PER_ITEM 10
#define MIN_CANDIDATES 2000
/* A phrase is a mere part of a longer one that has this share of its records. */
#define MERE_PART_SHARE 0.7
/* So is one that stands alone in less than this share of them, like "mass planet". */
#define MIN_SHARE_ALONE 0.15
/* Records that share fewer terms than this are not copies, only short. */
#define MIN_TERMS_IN_COPY 5

typedef struct {
  int count;
  int min_records;
  double discount;
  double reserve;
} Params;

static const SmapParam params[] = {
  RANKING_PARAMS (Params),
  SMAP_DOUBLE (Params, discount,
               "How much less a record counts for each of its terms already on the map",
               .initial = 0.15, .max = 1),
  SMAP_DOUBLE (Params, reserve,
               "The share of the terms that is chosen for records which the others leave out",
               .initial = 0.15, .max = 1),
};

/* "Convolutional neural network" is a use of "neural network". Keywords, though, are whole. */
static SmapMatrix *
find_nested_candidates (SmapDataset *data, const GArray *candidates)
{
  g_autofree guint *wanted = candidate_terms (candidates);

  if (!terms_are_noun_phrases (data))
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

/* Of "small business innovation research" and "innovation research", only the first is whole.
 * @n_records includes nested uses, which the candidates' own counts do not. */
static gboolean *
find_mere_parts (const GArray *candidates, SmapTerms *terms, SmapMatrix *nested,
                 const guint *n_records)
{
  g_autofree guint *places = candidate_places (candidates, terms);
  gboolean *is_part = g_new0 (gboolean, candidates->len);

  for (guint i = 0; nested != NULL && i < candidates->len; i++) {
    const Candidate *candidate = &g_array_index (candidates, Candidate, i);
    SmapRow parts = smap_matrix_row (nested, candidate->term);

    is_part[i] |= candidate->n_records < MIN_SHARE_ALONE * n_records[i];
    for (guint k = 0; k < parts.length; k++) {
      guint part = places[parts.columns[k]];
      is_part[part] |= n_records[i] > MERE_PART_SHARE * n_records[part];
    }
  }
  return is_part;
}

/* Keeps the @count whole terms that are in the most different records, commonest first, and
 * returns their counts. */
static SmapMatrix *
keep_commonest (GArray *candidates, SmapTerms *terms, SmapMatrix *nested, guint count)
{
  g_autoptr (SmapMatrix) counts = count_candidates (candidates, terms, nested);
  g_autoptr (SmapMatrix) distinct = without_copies (counts);
  g_autofree guint *n_records = count_records (counts);
  g_autofree guint *n_distinct = count_records (distinct);
  g_autofree gboolean *is_part = find_mere_parts (candidates, terms, nested, n_records);
  g_autofree guint *columns = candidate_terms (candidates);
  guint n_whole = 0;

  for (guint i = 0; i < candidates->len; i++) {
    Candidate *candidate = &g_array_index (candidates, Candidate, i);

    candidate->n_records = n_records[i];
    candidate->score = is_part[i] ? 0 : n_distinct[i];
    n_whole += !is_part[i];
  }
  keep_best (candidates, terms, n_whole > 0 ? MIN (count, n_whole) : count);

  g_autofree guint *places = candidate_places (candidates, terms);
  for (guint i = 0; i < smap_matrix_n_columns (counts); i++)
    columns[i] = places[columns[i]];
  return smap_matrix_map_columns (counts, columns, candidates->len);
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
  g_autoptr (SmapMatrix) counts = keep_commonest (candidates, terms, nested, n_wanted);
  g_autoptr (SmapMatrix) distinct = without_copies (counts);
  g_autofree double *divergences = second_order_divergences (distinct, job, error);
  if (divergences == NULL)
    return NULL;

  for (guint i = 0; i < candidates->len; i++) {
    Candidate *candidate = &g_array_index (candidates, Candidate, i);
    candidate->score = divergences[i] * sqrt (candidate->n_records);
  }

  Selection selection = { p->count, p->discount, p->reserve };
  if (candidates->len > selection.count &&
      !select_terms (candidates, counts, &selection, job, error))
    return NULL;
  keep_best (candidates, terms, p->count);
  return dataset_with_candidates (data, candidates, nested);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, rank, .needs = SMAP_TERMS,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Maps the frequent terms that keep company of their own",
                          .reference = "van Eck and Waltman 2011")
