/* Makes each record an item, whose features are the weights of its terms: the vector space model.
 * With f the term's count in the record, and n of the N records using it, tf-idf is
 *
 *   (1 + ln f) (1 + ln ((1 + N) / (1 + n)))
 *
 * Salton and Buckley 1988. Linear in the counts. */
#include "common/items/bm25.h"
#include "common/items/record-items.h"
#include "common/items/term-limits.h"
#include "common/neighbours/rows.h"

typedef enum {
  WEIGHTING_BINARY,
  WEIGHTING_TF,
  WEIGHTING_TF_IDF,
  WEIGHTING_BM25,
} Weighting;

typedef struct {
  guint weighting;
  gboolean unit_length;
  int count, min_records;
  double max_share;
  char *label, *weight;
} Params;

static const SmapParam params[] = {
  SMAP_CHOICE (Params, weighting, "How much a term counts in a document",
               .choices = "binary|tf|tf-idf|bm25", .initial = WEIGHTING_TF_IDF),
  SMAP_BOOLEAN (Params, unit_length,
                "Scales every document to length 1, so long ones count no more", .initial = TRUE),
  TERM_LIMIT_PARAMS (Params),
  SMAP_COLUMN (Params, label, "The column that names a document; by default the title"),
  SMAP_COLUMN (Params, weight, "The column that gives a document's size; by default all are alike"),
};

static double
tf_idf (double count, guint record, guint term, gconstpointer data)
{
  const double *idf = data;
  return (count > 1 ? 1 + log (count) : count) * idf[term];
}

static SmapMatrix *
weigh (SmapMatrix *counts, Weighting weighting)
{
  if (weighting == WEIGHTING_BINARY)
    return rows_as_sets (counts);
  if (weighting == WEIGHTING_TF)
    return smap_matrix_ref (counts);
  if (weighting == WEIGHTING_BM25)
    return bm25_weights (counts, BM25_USUAL_K1, BM25_USUAL_B);
  g_autofree double *idf = rows_using_each_column (counts);
  for (guint term = 0; term < smap_matrix_n_columns (counts); term++)
    idf[term] = 1 + log ((1.0 + smap_matrix_n_rows (counts)) / (1 + idf[term]));
  return rows_weighted (counts, tf_idf, idf);
}

static SmapDataset *
make_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  static const char *const usual_labels[] = { "title", "label", "name", NULL };
  SmapTable *records = smap_dataset_records (data);
  g_autoptr (SmapTable) table = record_items_table (records, p->label, usual_labels, job, error);
  if (!table || !record_items_add_weight (table, records, p->weight, NULL, job, error))
    return NULL;
  TermLimits limits = { p->count, p->min_records, p->max_share };
  g_autoptr (SmapTerms) terms = limit_terms (smap_dataset_terms (data), limits, job, error);
  if (!terms)
    return NULL;

  g_autoptr (SmapMatrix) weights = weigh (smap_terms_counts (terms), p->weighting);
  g_autoptr (SmapMatrix) features =
      p->unit_length ? rows_at_unit_length (weights) : smap_matrix_ref (weights);
  g_autoptr (SmapColumn) keys = term_keys (terms);
  return dataset_with_record_items (data, SMAP_ITEMS_DOCUMENTS, table, features, keys);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, make_items, .needs = SMAP_RECORDS | SMAP_TERMS,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Maps the records themselves, described by their terms",
                          .reference = "Salton and Buckley 1988")
