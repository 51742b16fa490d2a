#include "notation.h"

Level *
level_new (LevelKind kind, const char *column)
{
  Level *self = g_new0 (Level, 1);
  self->kind = kind;
  self->column = g_strdup (column);
  self->edges = g_array_new (FALSE, FALSE, sizeof (double));
  self->names = g_ptr_array_new_with_free_func (g_free);
  return self;
}

void
level_free (Level *self)
{
  g_free (self->column);
  g_free (self->key);
  g_array_unref (self->edges);
  g_ptr_array_unref (self->names);
  g_free (self);
}

GPtrArray *
levels_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) level_free);
}

Bins *
level_cut (const Level *self, SmapColumn *column, GError **error)
{
  if (self->kind == LEVEL_QUANTILES)
    return bins_new_quantiles (column, self->count, error);
  if (self->kind == LEVEL_EQUAL_WIDTH)
    return bins_new_equal_width (column, self->count, error);
  SmapColumnType type = smap_column_type (column);
  if (type != SMAP_COLUMN_TEXT && self->has_dates != (type == SMAP_COLUMN_DATE))
    return smap_fail (
        error, SMAP_ERROR_USAGE, "the column '%s' holds %s", smap_column_name (column),
        self->has_dates ? "numbers; give numbers as its edges, as in [10, 100]"
                        : "dates; give dates as its edges, as in [2020-01-01, 2021-01-01]");
  return bins_new_at (column, self->edges, self->holds_upper, error);
}

char *
level_range_name (const Level *self, const Bins *bins, guint bin)
{
  const char *name =
      self->kind == LEVEL_RANGES && bin < self->names->len ? self->names->pdata[bin] : NULL;
  return name && *name ? g_strdup (name) : bins_name (bins, bin);
}
