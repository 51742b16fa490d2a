/* Makes each record an item, whose features are the weights of its terms: the vector space model.
 * With f the term's count in the record, and n of the N records using it, tf-idf is
 *
 *   (1 + ln f) (1 + ln ((1 + N) / (1 + n)))
 *
 * Salton and Buckley 1988. Linear in the counts. */
#include "common/items/record-items.h"
#include "common/items/term-limits.h"
#include "common/items/weighting.h"

typedef struct {
  guint weighting;
  Normalise normalise;
  int max_terms, min_records;
  double max_share;
  char *label, *weight;
} Params;

static const SmapParam params[] = {
  SMAP_CHOICE (Params, weighting, "How much a term counts in a document",
               .choices = WEIGHTING_CHOICES, .initial = WEIGHTING_TF_IDF),
  NORMALISE_PARAM (Params, .initial = NORMALISE_ALWAYS),
  TERM_LIMIT_PARAMS (Params),
  SMAP_COLUMN (Params, label, "The column that names a document; by default the title"),
  SMAP_COLUMN (Params, weight, "The column that gives a document's size; by default all are alike"),
};

static SmapDataset *
make_items (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  static const char *const usual_labels[] = { "title", "label", "name", NULL };
  SmapTable *records = smap_dataset_records (data);
  g_autoptr (SmapTable) table = record_items_table (records, p->label, usual_labels, job, error);
  if (!table || !record_items_add_weight (table, records, p->weight, NULL, job, error))
    return NULL;
  TermLimits limits = { p->max_terms, p->min_records, p->max_share };
  g_autoptr (SmapTerms) terms = limit_terms (smap_dataset_terms (data), limits, job, error);
  if (!terms)
    return NULL;

  g_autoptr (SmapColumn) keys = term_keys (terms);
  g_autoptr (SmapModel) model =
      weighting_learn (smap_terms_counts (terms), keys, p->weighting, p->normalise);
  g_autoptr (SmapMatrix) features = weighting_apply (model, smap_terms_counts (terms), error);
  if (!features)
    return NULL;
  SmapDataset *result =
      dataset_with_record_items (data, SMAP_ITEMS_DOCUMENTS, table, features, keys);
  smap_items_set_model (smap_dataset_items (result), model);
  return result;
}

SMAP_DEFINE_PREPROCESSOR (Params, params, make_items, .needs = SMAP_RECORDS | SMAP_TERMS,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Maps the records themselves, described by their terms",
                          .reference = "Salton and Buckley 1988")
