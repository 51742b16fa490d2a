/* The terms that are worth scoring: whole phrases, in enough different records for their company
 * to be judged. */
#include "pool.h"

#include "common/language/lexicon.h"
#include "common/language/text-hash.h"
#include "common/neighbours/rows.h"
#include "common/terms/ranking.h"

/* The pool is the terms in this many records, but within these multiples of the terms wanted. */
#define ENOUGH_RECORDS 10
#define MIN_POOL_PER_ITEM 1.5
#define MAX_POOL_PER_ITEM 10.0
/* A few terms are still to be chosen from a fair range. */
#define MIN_LARGEST_POOL 2000
/* A phrase is a mere part of a longer one that has this share of its records. */
#define MERE_PART_SHARE 0.7
/* So is one that stands alone in less than this share of them, like "mass planet". */
#define MIN_SHARE_ALONE 0.15
/* Records that share fewer terms than this are not copies, only short. */
#define MIN_TERMS_IN_COPY 5

/* About how many nouns the lexicon's general counts were taken from. */
#define GENERAL_NOUNS 300000.0

SmapMatrix *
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
                 const double *n_records)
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

/* A small corpus has to make do with rare terms. Those that are plain English words, and no
 * commoner here than anywhere ("middle", "front"), are there by chance. */
static gboolean
is_there_by_chance (const Candidate *candidate, SmapTerms *terms)
{
  const char *key = smap_terms_key (terms, candidate->term);
  double n_uses = smap_matrix_n_values (smap_terms_counts (terms));
  const Word *word =
      candidate->n_records < ENOUGH_RECORDS ? lexicon_find (key, strlen (key)) : NULL;

  return word != NULL && candidate->frequency / n_uses < 2 * word->general_count / GENERAL_NOUNS;
}

SmapMatrix *
keep_pool (GArray *candidates, SmapTerms *terms, SmapMatrix *nested, guint count)
{
  g_autoptr (SmapMatrix) counts = count_candidates (candidates, terms, nested);
  g_autoptr (SmapMatrix) distinct = without_copies (counts);
  g_autofree double *n_records = rows_using_each_column (counts);
  g_autofree double *n_distinct = rows_using_each_column (distinct);
  g_autofree gboolean *is_part = find_mere_parts (candidates, terms, nested, n_records);
  g_autofree guint *columns = candidate_terms (candidates);
  guint n_fit = 0;
  guint n_common = 0;

  for (guint i = 0; i < candidates->len; i++) {
    Candidate *candidate = &g_array_index (candidates, Candidate, i);

    candidate->n_records = (guint) n_records[i];
    candidate->score = is_part[i] || is_there_by_chance (candidate, terms) ? 0 : n_distinct[i];
    n_fit += candidate->score > 0;
    n_common += candidate->score >= ENOUGH_RECORDS;
  }

  double size = CLAMP (n_common, MIN_POOL_PER_ITEM * count,
                       MAX (MAX_POOL_PER_ITEM * count, MIN_LARGEST_POOL));
  keep_best (candidates, terms, MIN (size, n_fit > 0 ? n_fit : candidates->len));

  g_autofree guint *places = candidate_places (candidates, terms);
  for (guint i = 0; i < smap_matrix_n_columns (counts); i++)
    columns[i] = places[columns[i]];
  return smap_matrix_map_columns (counts, columns, candidates->len);
}
