#include "grid.h"

#define GOLDEN_ANGLE 2.399963229728653

guint
som_grid_n_units (SomGrid grid)
{
  return grid.width * grid.height;
}

double
som_grid_row_pitch (SomGrid grid)
{
  return grid.hexagonal ? sqrt (0.75) : 1;
}

SmapPoint
som_grid_centre (SomGrid grid, guint unit)
{
  guint row = unit / grid.width, column = unit % grid.width;
  return (SmapPoint){ column + (grid.hexagonal && row % 2 ? 0.5 : 0),
                      row * som_grid_row_pitch (grid) };
}

gboolean
som_grid_adjacent (SomGrid grid, guint a, guint b)
{
  SmapPoint p = som_grid_centre (grid, a), q = som_grid_centre (grid, b);
  return a != b && hypot (p.x - q.x, p.y - q.y) < 1.1;
}

guint
som_grid_neighbours (SomGrid grid, guint unit, guint units[6])
{
  guint row = unit / grid.width, column = unit % grid.width, count = 0;
  for (guint r = row - (row > 0); r < MIN (row + 2, grid.height); r++)
    for (guint c = column - (column > 0); c < MIN (column + 2, grid.width); c++)
      if (som_grid_adjacent (grid, unit, r * grid.width + c))
        units[count++] = r * grid.width + c;
  return count;
}

/* Vogel's sunflower fills a cell evenly, however many it holds. Each cell's is turned at random, so
 * that the map shows no false pattern. */
SmapPoint *
som_grid_spread (SomGrid grid, const guint *units, guint n_items, SmapRandom *random)
{
  guint n_units = som_grid_n_units (grid);
  g_autofree guint *totals = g_new0 (guint, n_units);
  g_autofree guint *placed = g_new0 (guint, n_units);
  g_autofree double *turns = g_new0 (double, n_units);
  for (guint unit = 0; unit < n_units; unit++)
    turns[unit] = 2 * G_PI * smap_random_uniform (random);
  for (guint i = 0; i < n_items; i++)
    totals[units[i]]++;

  SmapPoint *points = g_new (SmapPoint, n_items + 1);
  for (guint i = 0; i < n_items; i++) {
    guint unit = units[i], rank = placed[unit]++;
    double radius = 0.5 * sqrt ((rank + 0.25) / (totals[unit] + 0.25));
    double angle = turns[unit] + rank * GOLDEN_ANGLE;
    SmapPoint centre = som_grid_centre (grid, unit);
    points[i] = (SmapPoint){ centre.x + radius * cos (angle), centre.y + radius * sin (angle) };
  }
  return points;
}
