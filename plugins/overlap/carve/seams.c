/* Vertical seams in a grid laid over the labels.
 *
 * A seam has one free cell in each row, and steps at most one column from row to row. So it passes
 * each label wholly on one side. Two labels on opposite sides that share a row have its cell
 * between them, and so still do not overlap once it is gone. */

#include "seams.h"

/* A label's energy halves with each cell of distance, so seams keep to the widest gaps. */
#define ENERGY_DECAY 0.5F

/* What a step sideways costs. Crooked seams shear the layout. */
#define BEND_ENERGY 0.02F

typedef struct {
  guint row, column;
} Cell;

typedef struct {
  guint n_rows, n_columns;
  gsize stride;
  float *energies; /* infinite under a label */
  float *costs;  /* of the cheapest path from the top; each row has an infinite cell either side */
  guint *seam;   /* its column in each row */
  Cell *anchors; /* one cell of each label */
} Grid;

static void
grid_clear (Grid *self)
{
  g_free (self->energies);
  g_free (self->costs);
  g_free (self->seam);
  g_free (self->anchors);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Grid, grid_clear)

/* It stops short of subnormal numbers, on which processors are slow. */
static inline float
beside (float energy)
{
  return ENERGY_DECAY * CLAMP (energy, 1e-6F, 1);
}

static void
spread_energy (float *row, guint n_columns)
{
  for (guint column = 1; column < n_columns; column++)
    row[column] = MAX (row[column], beside (row[column - 1]));
  for (guint column = n_columns - 1; column > 0; column--)
    row[column - 1] = MAX (row[column - 1], beside (row[column]));
}

static Cell
cell_at (const Grid *self, SmapBox bounds, SmapSize cell, double x, double y)
{
  return (Cell){ (guint) CLAMP ((y - bounds.top) / cell.height, 0, self->n_rows - 1),
                 (guint) CLAMP ((x - bounds.left) / cell.width, 0, self->n_columns - 1) };
}

static void
grid_init (Grid *self, const Placement *placement, SmapSize cell)
{
  SmapBox bounds = smap_box_around (placement->centres, placement->boxes, placement->length);
  self->n_rows = (guint) ((bounds.bottom - bounds.top) / cell.height) + 1;
  self->n_columns = (guint) ((bounds.right - bounds.left) / cell.width) + 1;
  self->stride = self->n_columns + 2;
  self->energies = g_new0 (float, self->n_rows * self->stride);
  self->costs = g_new0 (float, self->n_rows * self->stride);
  self->seam = g_new0 (guint, self->n_rows);
  self->anchors = g_new (Cell, placement->length);
  for (guint i = 0; i < placement->length; i++) {
    SmapBox box = smap_box_around (&placement->centres[i], &placement->boxes[i], 1);
    Cell first = cell_at (self, bounds, cell, box.left, box.top);
    Cell last = cell_at (self, bounds, cell, box.right, box.bottom);
    self->anchors[i] = first;
    for (guint row = first.row; row <= last.row; row++)
      for (guint column = first.column; column <= last.column; column++)
        self->energies[row * self->stride + column] = INFINITY;
  }
  for (guint row = 0; row < self->n_rows; row++)
    spread_energy (self->energies + row * self->stride, self->n_columns);
}

static float *
cost_row (const Grid *self, guint row)
{
  return self->costs + row * self->stride + 1;
}

/* The dynamic programme of Avidan and Shamir. */
static void
accumulate_costs (Grid *self)
{
  gssize n_columns = self->n_columns;
  memcpy (cost_row (self, 0), self->energies, n_columns * sizeof (float));
  for (guint row = 1; row < self->n_rows; row++) {
    float *above = cost_row (self, row - 1), *costs = cost_row (self, row);
    const float *energies = self->energies + row * self->stride;
    above[-1] = above[n_columns] = INFINITY;
#pragma omp simd
    for (gssize column = 0; column < n_columns; column++) {
      float left = above[column - 1], straight = above[column], right = above[column + 1];
      float bent = MIN (left, right) + BEND_ENERGY;
      costs[column] = energies[column] + MIN (straight, bent);
    }
  }
}

static gboolean
find_seam (Grid *self)
{
  accumulate_costs (self);
  const float *bottom = cost_row (self, self->n_rows - 1);
  gssize column = 0;
  for (gssize other = 1; other < self->n_columns; other++)
    column = bottom[other] < bottom[column] ? other : column;
  if (isinf (bottom[column]))
    return FALSE;
  for (guint row = self->n_rows - 1; row > 0; row--) {
    self->seam[row] = column;
    const float *above = cost_row (self, row - 1);
    gssize side = above[column - 1] < above[column + 1] ? column - 1 : column + 1;
    column = above[side] + BEND_ENERGY < above[column] ? side : column;
  }
  self->seam[0] = column;
  return TRUE;
}

static void
remove_seam (Grid *self, Placement *placement, double width)
{
  self->n_columns--;
  for (guint row = 0; row < self->n_rows; row++) {
    guint column = self->seam[row];
    float *cell = self->energies + row * self->stride + column;
    memmove (cell, cell + 1, (self->n_columns - column) * sizeof *cell);
  }
  for (guint i = 0; i < placement->length; i++) {
    Cell *anchor = &self->anchors[i];
    gboolean is_right = anchor->column > self->seam[anchor->row];
    anchor->column -= is_right;
    placement->centres[i].x += is_right ? -width / 2 : width / 2;
  }
}

guint
carve_seams (Placement *placement, SmapSize cell, guint most_seams)
{
  g_auto (Grid) grid = { 0 };
  grid_init (&grid, placement, cell);
  guint n_seams = 0;
  for (; n_seams < most_seams && find_seam (&grid); n_seams++)
    remove_seam (&grid, placement, cell.width);
  return n_seams;
}
