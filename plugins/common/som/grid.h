/* The cells of a self-organising map. Each holds one unit, numbered row by row. Neighbouring
 * centres are 1 apart; in a hexagonal grid the odd rows are shifted right by a half. */
#pragma once

#include <smap.h>

typedef struct {
  guint width, height;
  gboolean hexagonal;
} SomGrid;

guint som_grid_n_units (SomGrid grid);
SmapPoint som_grid_centre (SomGrid grid, guint unit);

/* The distance from one row to the next. */
double som_grid_row_pitch (SomGrid grid);

/* Whether two different cells share a side. */
gboolean som_grid_adjacent (SomGrid grid, guint a, guint b);

/* Fills @units with the cells that share a side with @unit, ascending, and returns how many. */
guint som_grid_neighbours (SomGrid grid, guint unit, guint units[6]);

/* A point for each item within the cell @units[item], no two alike. */
SmapPoint *som_grid_spread (SomGrid grid, const guint *units, guint n_items, SmapRandom *random);
