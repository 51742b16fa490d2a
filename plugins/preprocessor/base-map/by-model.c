/* New documents go through what the base learnt, and none of it is learnt again. */
#include "matching.h"

#include "common/items/weighting.h"
#include "common/neighbours/rows.h"
#include "common/plane/nearest.h"
#include "common/som/som.h"
#include "common/topics/topic-model.h"

/* A document is shared among this many others, if they are at least half as like it as the best. */
#define NEAREST_DOCUMENTS 5
#define LEAST_OF_BEST 0.5

static gboolean
is_of_kind (SmapModel *model, const char *kind)
{
  return model && g_str_equal (smap_model_kind (model), kind);
}

gboolean
base_has_model (const Base *base)
{
  return is_of_kind (base->item_model, TOPIC_MODEL_KIND) ||
         (is_of_kind (base->item_model, WEIGHTING_MODEL_KIND) &&
          (som_is_model (base->position_model) || smap_model_matrix (base->extras, "features")));
}

static gpointer
fail_to_fit (GError **error)
{
  return smap_fail (
      error, SMAP_ERROR_INPUT,
      "the parts of its model do not fit each other or items.csv; make the base map again");
}

/* Where the map put the items, before any overlap step moved them. */
static SmapPoint *
placed_points (const Base *base)
{
  SmapTable *saved = smap_model_table (base->extras, "items");
  SmapColumn *x = saved ? smap_table_find (saved, "x") : NULL,
             *y = saved ? smap_table_find (saved, "y") : NULL;
  SmapPoint *points =
      g_memdup2 (smap_positions_points (base->positions), base->n_items * sizeof (SmapPoint));
  for (guint item = 0; x && y && item < base->n_items; item++)
    points[item] = (SmapPoint){ smap_column_number (x, item), smap_column_number (y, item) };
  return points;
}

/* Units by items: those in the unit's cell, or else the one nearest to its centre. */
static SmapMatrix *
items_of_units (const Base *base, SomGrid grid, gboolean one_item)
{
  guint n_units = som_grid_n_units (grid);
  g_autofree SmapPoint *points = placed_points (base), *centres = g_new (SmapPoint, n_units);
  for (guint unit = 0; unit < n_units; unit++)
    centres[unit] = som_grid_centre (grid, unit);
  g_autofree guint *cells = plane_nearest_to (centres, n_units, points, base->n_items, 1);
  g_autofree guint *nearest = plane_nearest_to (points, base->n_items, centres, n_units, 1);
  g_autoptr (SmapMatrix) cell_of_item = smap_matrix_new (n_units);
  for (guint item = 0; item < base->n_items; item++)
    smap_matrix_append_row (cell_of_item, cells + item, NULL, 1);
  g_autoptr (SmapMatrix) residents = smap_matrix_transpose (cell_of_item);
  SmapMatrix *items = smap_matrix_new (base->n_items);
  for (guint unit = 0; unit < n_units; unit++) {
    SmapRow row = smap_matrix_row (residents, unit);
    gboolean is_shared = row.length > 0 && !one_item;
    smap_matrix_append_row (items, is_shared ? row.columns : nearest + unit, NULL,
                            is_shared ? row.length : 1);
  }
  return items;
}

static SmapMatrix *
match_by_som (const Base *base, SmapMatrix *features, gboolean one_item, SmapJob *job,
              GError **error)
{
  g_autoptr (Som) som = som_from_model (base->position_model, error);
  if (!som || som->n_features != smap_matrix_n_columns (features))
    return som ? fail_to_fit (error) : NULL;
  g_autoptr (SmapMatrix) vectors = som_vectors (som, features, NULL);
  guint n_records = smap_matrix_n_rows (vectors);
  g_autoptr (SmapMatrix) units = smap_matrix_new (som_grid_n_units (som->grid));
  g_autofree SomMatch *matches = som_match (som, vectors, job, error);
  if (!matches)
    return NULL;
  /* A record with no known term has a nearest unit too, but that says nothing of it. */
  for (guint record = 0; record < n_records; record++)
    smap_matrix_append_row (units, &matches[record].best, NULL,
                            MIN (smap_matrix_row (vectors, record).length, 1));
  g_autoptr (SmapMatrix) items = items_of_units (base, som->grid, one_item);
  return rows_combined (units, items);
}

/* A record that is one of the base's own documents lies there alone. */
static SmapMatrix *
match_by_neighbours (const Base *base, SmapTable *records, SmapMatrix *features, SmapJob *job,
                     GError **error)
{
  SmapMatrix *saved = smap_model_matrix (base->extras, "features");
  if (smap_matrix_n_rows (saved) != base->n_items ||
      smap_matrix_n_columns (saved) != smap_matrix_n_columns (features))
    return fail_to_fit (error);
  g_autoptr (SmapMatrix) examples = rows_at_unit_length (saved);
  g_autoptr (SmapMatrix) similar =
      most_similar (features, examples, NEAREST_DOCUMENTS, LEAST_OF_BEST, job, error);
  if (!similar)
    return NULL;
  g_autoptr (SmapMatrix) same = match_by_id (base, records, TRUE);
  SmapMatrix *matches = smap_matrix_new (base->n_items);
  for (guint record = 0; record < smap_matrix_n_rows (same); record++) {
    SmapRow row =
        smap_matrix_row (smap_matrix_row (same, record).length > 0 ? same : similar, record);
    smap_matrix_append_row (matches, row.columns, row.values, row.length);
  }
  return matches;
}

static SmapMatrix *
apply_model (const Base *base, SmapDataset *data, gboolean one_item, SmapJob *job, GError **error)
{
  SmapTable *vocabulary = smap_model_table (base->item_model, "vocabulary");
  SmapColumn *keys = vocabulary ? smap_table_find (vocabulary, "key") : NULL;
  if (!keys || smap_column_type (keys) != SMAP_COLUMN_TEXT)
    return fail_to_fit (error);
  g_autoptr (SmapMatrix) counts = count_phrases (smap_dataset_terms (data), keys, FALSE);
  if (is_of_kind (base->item_model, TOPIC_MODEL_KIND)) {
    g_autoptr (SmapTerms) terms = smap_terms_new (keys, keys, counts);
    g_autoptr (SmapMatrix) shares = topic_model_infer (base->item_model, terms, job, error);
    return shares && smap_matrix_n_columns (shares) != base->n_items ? fail_to_fit (error)
                                                                     : g_steal_pointer (&shares);
  }
  g_autoptr (SmapMatrix) features = weighting_apply (base->item_model, counts, error);
  if (!features)
    return NULL;
  return som_is_model (base->position_model)
             ? match_by_som (base, features, one_item, job, error)
             : match_by_neighbours (base, smap_dataset_records (data), features, job, error);
}

SmapMatrix *
match_by_model (const Base *base, SmapDataset *data, gboolean one_item, SmapJob *job,
                GError **error)
{
  SmapMatrix *matches = apply_model (base, data, one_item, job, error);
  if (!matches)
    g_prefix_error (error, "%s: ", base->path);
  return matches;
}
