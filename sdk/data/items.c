#include "base/shared-private.h"

struct _SmapItems {
  SmapItemKind kind;
  SmapTable *table;
  SmapColumn *ids, *labels, *weights; /* borrowed from the table */
  SmapMatrix *occurrences, *features;
  SmapColumn *feature_names;
  SmapModel *model;
};

static void
clear (SmapItems *self)
{
  smap_table_unref (self->table);
  smap_matrix_unref (self->occurrences);
  smap_matrix_unref (self->features);
  smap_column_unref (self->feature_names);
  smap_model_unref (self->model);
}

SMAP_DEFINE_SHARED (SmapItems, smap_items, clear)

SmapItems *
smap_items_new (SmapItemKind kind, SmapTable *table, SmapMatrix *occurrences)
{
  SmapColumn *ids = smap_table_find (table, "id"), *labels = smap_table_find (table, "label");
  SmapColumn *weights = smap_table_find (table, "weight");
  g_return_val_if_fail (ids && smap_column_type (ids) == SMAP_COLUMN_TEXT, NULL);
  g_return_val_if_fail (labels && weights, NULL);
  g_return_val_if_fail (smap_matrix_n_rows (occurrences) == smap_table_n_rows (table), NULL);
  SmapItems *self = g_atomic_rc_box_new0 (SmapItems);
  *self = (SmapItems){ .kind = kind,
                       .table = smap_table_copy (table),
                       .ids = ids,
                       .labels = labels,
                       .weights = weights,
                       .occurrences = smap_matrix_ref (occurrences) };
  return self;
}

void
smap_items_set_features (SmapItems *self, SmapMatrix *features, SmapColumn *names)
{
  g_return_if_fail (!self->features);
  g_return_if_fail (smap_matrix_n_rows (features) == smap_items_length (self));
  g_return_if_fail (!names || smap_column_length (names) == smap_matrix_n_columns (features));
  self->features = smap_matrix_ref (features);
  self->feature_names = smap_column_ref (names);
}

void
smap_items_set_model (SmapItems *self, SmapModel *model)
{
  g_return_if_fail (!self->model);
  self->model = smap_model_ref (model);
}

SmapItemKind
smap_items_kind (SmapItems *self)
{
  return self->kind;
}

guint
smap_items_length (SmapItems *self)
{
  return smap_table_n_rows (self->table);
}

const char *
smap_items_id (SmapItems *self, guint item)
{
  const char *id = smap_column_text (self->ids, item);
  return id ? id : "";
}

const char *
smap_items_label (SmapItems *self, guint item)
{
  const char *label = smap_column_text (self->labels, item);
  return label ? label : smap_items_id (self, item);
}

double
smap_items_weight (SmapItems *self, guint item)
{
  double weight = smap_column_number (self->weights, item);
  return weight > 0 && isfinite (weight) ? weight : 0;
}

SmapTable *
smap_items_table (SmapItems *self)
{
  return self->table;
}

SmapMatrix *
smap_items_occurrences (SmapItems *self)
{
  return self->occurrences;
}

SmapMatrix *
smap_items_features (SmapItems *self)
{
  return self->features;
}

SmapColumn *
smap_items_feature_names (SmapItems *self)
{
  return self->feature_names;
}

SmapModel *
smap_items_model (SmapItems *self)
{
  return self->model;
}
