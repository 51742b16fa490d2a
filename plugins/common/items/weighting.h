/* How the counts of terms become a document's features, as a SmapModel of the kind "weighting":
 *
 *   vocabulary   table: the `key` of each term, and its `idf`
 *   settings     table of one row: the `weighting` by name, `normalise` (0 or 1), and BM25's `k1`,
 *                `b` and `mean_length`
 */
#pragma once

#include "../neighbours/normalise.h"

#define WEIGHTING_MODEL_KIND "weighting"
#define WEIGHTING_CHOICES "binary|tf|tf-idf|bm25"

typedef enum {
  WEIGHTING_BINARY,
  WEIGHTING_TF,
  WEIGHTING_TF_IDF,
  WEIGHTING_BM25,
} Weighting;

/* @counts are records by @keys. */
SmapModel *weighting_learn (SmapMatrix *counts, SmapColumn *keys, Weighting weighting,
                            Normalise normalise);

/* The features of any records, from their @counts of the model's terms. */
SmapMatrix *weighting_apply (SmapModel *model, SmapMatrix *counts, GError **error);
