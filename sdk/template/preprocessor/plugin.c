/* Raises each feature to a power. Below 1, a few large features count for less. */
#include <smap.h>

typedef struct {
  double power;
} Params;

static const SmapParam params[] = {
  SMAP_DOUBLE (Params, power, "The exponent", .initial = 0.5, .min = 0.01, .max = 2),
};

static SmapDataset *
preprocess (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapItems *old = smap_dataset_items (data);
  SmapMatrix *before = smap_items_features (old);
  g_autoptr (SmapMatrix) after = smap_matrix_new (smap_matrix_n_columns (before));
  for (guint item = 0; item < smap_items_length (old); item++) {
    SmapRow row = smap_matrix_row (before, item);
    g_autofree float *values = g_new (float, row.length + 1);
    for (guint k = 0; k < row.length; k++)
      values[k] = copysignf (powf (fabsf (row.values[k]), (float) p->power), row.values[k]);
    smap_matrix_append_row (after, row.columns, values, row.length);
  }
  g_autoptr (SmapItems) items =
      smap_items_new (smap_items_kind (old), smap_items_table (old), smap_items_occurrences (old));
  smap_items_set_features (items, after, NULL);
  return smap_dataset_with_items (data, items);
}

SMAP_DEFINE_PREPROCESSOR (Params, params, preprocess, .needs = SMAP_ITEMS | SMAP_FEATURES,
                          .adds = SMAP_ITEMS | SMAP_FEATURES,
                          .summary = "Raises each feature to a power")
