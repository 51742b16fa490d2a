#include "som.h"

#include "common/neighbours/rows.h"

#include <sys/mman.h>

#define HUGE_PAGE (1 << 21)

Som *
som_new (SomGrid grid, guint n_features, SmapColumn *feature_names, gboolean normalise)
{
  Som *self = g_new (Som, 1);
  *self = (Som){ .grid = grid,
                 .normalise = normalise,
                 .n_features = n_features,
                 .n_panels = (som_grid_n_units (grid) + SOM_PANEL - 1) / SOM_PANEL,
                 .feature_names = smap_column_ref (feature_names) };
  gsize n_runs = (gsize) self->n_panels * MAX (n_features, 1);
  gsize size = n_runs * SOM_PANEL * sizeof (float);
  self->weights = g_aligned_alloc (1, size, size > HUGE_PAGE ? HUGE_PAGE : 64);
  /* On small pages, which lie anywhere in memory, parts of a panel compete for one part of the
   * cache. */
  if (size > HUGE_PAGE)
    madvise (self->weights, size, MADV_HUGEPAGE);
  memset (self->weights, 0, size);
  return self;
}

void
som_free (Som *self)
{
  smap_column_unref (self->feature_names);
  g_aligned_free (self->weights);
  g_free (self);
}

static SmapMatrix *
match_names (const Som *self, SmapMatrix *features, SmapColumn *names)
{
  g_autoptr (GHashTable) known = g_hash_table_new (g_str_hash, g_str_equal);
  g_autofree guint *numbers = g_new (guint, self->n_features + 1);
  for (guint feature = 0; feature < self->n_features; feature++) {
    const char *name = smap_column_text (self->feature_names, feature);
    numbers[feature] = feature;
    if (name)
      g_hash_table_insert (known, (gpointer) name, &numbers[feature]);
  }
  g_autofree guint *places = g_new (guint, smap_matrix_n_columns (features) + 1);
  for (guint column = 0; column < smap_matrix_n_columns (features); column++) {
    const char *name = smap_column_text (names, column);
    const guint *number = name ? g_hash_table_lookup (known, name) : NULL;
    places[column] = number ? *number : G_MAXUINT;
  }
  return smap_matrix_map_columns (features, places, self->n_features);
}

SmapMatrix *
som_vectors (const Som *self, SmapMatrix *features, SmapColumn *names)
{
  g_autoptr (SmapMatrix) matched = names && self->feature_names
                                       ? match_names (self, features, names)
                                       : smap_matrix_ref (features);
  return self->normalise ? rows_at_unit_length (matched) : g_steal_pointer (&matched);
}

SmapPositions *
som_place (const Som *self, const SomMatch *matches, guint n_items, SmapJob *job)
{
  g_autofree guint *units = g_new (guint, n_items + 1);
  for (guint i = 0; i < n_items; i++)
    units[i] = matches[i].best;
  SmapRandom random = smap_job_random (job, 0);
  g_autofree SmapPoint *points = som_grid_spread (self->grid, units, n_items, &random);
  return smap_positions_new (points, n_items);
}
