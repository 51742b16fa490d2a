#include "subjects.h"

#include "../neighbours/rows.h"
#include "cells.h"

/* Centred and scaled, since a matrix holds floats and a map may lie far from the origin. */
static SmapMatrix *
rows_of_positions (SmapPositions *positions)
{
  const SmapPoint *points = smap_positions_points (positions);
  guint n = smap_positions_length (positions);
  SmapBox box = smap_box_around (points, NULL, n);
  double extent = fmax (fmax (box.right - box.left, box.bottom - box.top), G_MINDOUBLE);
  g_autofree float *values = g_new (float, 2 * (gsize) n + 1);
  for (gsize i = 0; i < n; i++) {
    values[2 * i] = (points[i].x - (box.left + box.right) / 2) / extent;
    values[2 * i + 1] = (points[i].y - (box.top + box.bottom) / 2) / extent;
  }
  return smap_matrix_new_dense (values, n, 2);
}

static Subjects *
items_themselves (SmapMatrix *rows)
{
  Subjects *self = g_new0 (Subjects, 1);
  self->rows = smap_matrix_ref (rows);
  self->n_items = smap_matrix_n_rows (rows);
  self->of_item = g_new (guint, self->n_items + 1);
  for (guint item = 0; item < self->n_items; item++)
    self->of_item[item] = item;
  return self;
}

static Subjects *
cells_of_map (SmapDataset *data, SmapJob *job, GError **error)
{
  SmapModel *model = smap_positions_model (smap_dataset_positions (data));
  SmapItems *items = smap_dataset_items (data);
  g_autoptr (Som) som = som_from_model (model, error);
  g_autofree SomMatch *matches = som ? cells_match_items (som, items, job, error) : NULL;
  if (!matches)
    return NULL;

  Subjects *self = g_new0 (Subjects, 1);
  self->rows = smap_matrix_ref (smap_model_matrix (model, "codebook"));
  self->touching = smap_matrix_new (som_grid_n_units (som->grid));
  for (guint unit = 0; unit < som_grid_n_units (som->grid); unit++) {
    guint neighbours[6];
    guint n_neighbours = som_grid_neighbours (som->grid, unit, neighbours);
    smap_matrix_append_row (self->touching, neighbours, NULL, n_neighbours);
  }
  self->n_items = smap_items_length (items);
  self->of_item = g_new (guint, self->n_items + 1);
  for (guint item = 0; item < self->n_items; item++)
    self->of_item[item] = matches[item].best;
  return self;
}

Subjects *
subjects_choose (SmapDataset *data, Space space, Normalise normalise, SmapJob *job, GError **error)
{
  SmapMatrix *features = smap_dataset_features (data);
  SmapPositions *positions = smap_dataset_positions (data);
  if (space == SPACE_AUTO && cells_are_known (data))
    return cells_of_map (data, job, error);
  if (space == SPACE_AUTO)
    space = features ? SPACE_FEATURES : SPACE_POSITIONS;
  if (space == SPACE_FEATURES && !features)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "the items have no features: set 'space' to positions");
  if (space == SPACE_POSITIONS && !positions)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "the items have no positions yet: put this step after the reduction, or set "
                      "'space' to features");
  g_autoptr (SmapMatrix) rows = space == SPACE_POSITIONS ? rows_of_positions (positions)
                                : vectors_are_normalised (features, normalise)
                                    ? rows_at_unit_length (features)
                                    : smap_matrix_ref (features);
  return items_themselves (rows);
}

void
subjects_free (Subjects *self)
{
  smap_matrix_unref (self->rows);
  smap_matrix_unref (self->touching);
  g_free (self->of_item);
  g_free (self);
}

SmapClusters *
subjects_clusters (const Subjects *self, const guint *groups)
{
  g_autofree guint *membership = g_new (guint, self->n_items + 1);
  for (guint item = 0; item < self->n_items; item++)
    membership[item] = groups[self->of_item[item]];
  return smap_clusters_new (membership, self->n_items);
}
