#include "som.h"

#include "../writing/number-columns.h"

static void
describe_grid (const Som *self, SmapModel *model)
{
  g_autoptr (SmapTable) grid = smap_table_new (1);
  add_numbers (grid, "width", &(double){ self->grid.width });
  add_numbers (grid, "height", &(double){ self->grid.height });
  add_numbers (grid, "hexagonal", &(double){ self->grid.hexagonal });
  add_numbers (grid, "normalise", &(double){ self->normalise });
  smap_model_set_table (model, "grid", grid);

  guint n_units = som_grid_n_units (self->grid);
  g_autofree double *x = g_new (double, n_units);
  g_autofree double *y = g_new (double, n_units);
  for (guint unit = 0; unit < n_units; unit++) {
    x[unit] = som_grid_centre (self->grid, unit).x;
    y[unit] = som_grid_centre (self->grid, unit).y;
  }
  g_autoptr (SmapTable) units = smap_table_new (n_units);
  add_numbers (units, "x", x);
  add_numbers (units, "y", y);
  smap_model_set_table (model, "units", units);
}

SmapModel *
som_to_model (const Som *self)
{
  SmapModel *model = smap_model_new ("som");
  describe_grid (self, model);
  if (self->feature_names) {
    g_autoptr (SmapTable) features = smap_table_new (self->n_features);
    g_autoptr (SmapColumn) names =
        smap_column_take (self->feature_names, "name", NULL, self->n_features);
    smap_table_add (features, names);
    smap_model_set_table (model, "features", features);
  }

  g_autoptr (SmapMatrix) codebook = smap_matrix_new (self->n_features);
  g_autofree guint *columns = g_new (guint, self->n_features + 1);
  g_autofree float *values = g_new (float, self->n_features + 1);
  for (guint unit = 0; unit < som_grid_n_units (self->grid); unit++) {
    guint length = 0;
    for (guint feature = 0; feature < self->n_features; feature++) {
      columns[length] = feature;
      values[length] = *som_weight (self, unit, feature);
      length += values[length] != 0;
    }
    smap_matrix_append_row (codebook, columns, values, length);
  }
  smap_model_set_matrix (model, "codebook", codebook);
  return model;
}

gboolean
som_is_model (SmapModel *model)
{
  return model && g_str_equal (smap_model_kind (model), "som");
}

/* 0 where it is missing or out of range. */
static guint
setting (SmapModel *model, const char *name)
{
  SmapTable *grid = smap_model_table (model, "grid");
  SmapColumn *column = grid && smap_table_n_rows (grid) == 1 ? smap_table_find (grid, name) : NULL;
  double value = column ? smap_column_number (column, 0) : 0;
  return value >= 0 && value <= G_MAXUINT16 ? (guint) value : 0;
}

Som *
som_from_model (SmapModel *model, GError **error)
{
  if (!som_is_model (model))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the positions do not come from a self-organising map; "
                      "place the items with the reduction 'som' first");
  SomGrid grid = { setting (model, "width"), setting (model, "height"),
                   setting (model, "hexagonal") > 0 };
  SmapMatrix *codebook = smap_model_matrix (model, "codebook");
  SmapTable *features = smap_model_table (model, "features");
  SmapColumn *names = features ? smap_table_find (features, "name") : NULL;
  if (!codebook || som_grid_n_units (grid) == 0 ||
      som_grid_n_units (grid) != smap_matrix_n_rows (codebook) ||
      (names && smap_column_length (names) != smap_matrix_n_columns (codebook)))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the self-organising map's codebook does not fit its grid or its features; "
                      "train it again");

  Som *self =
      som_new (grid, smap_matrix_n_columns (codebook), names, setting (model, "normalise") > 0);
  for (guint unit = 0; unit < som_grid_n_units (grid); unit++) {
    SmapRow row = smap_matrix_row (codebook, unit);
    for (guint k = 0; k < row.length; k++)
      *som_weight (self, unit, row.columns[k]) = row.values[k];
  }
  return self;
}
