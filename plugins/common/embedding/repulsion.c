/* Barnes and Hut's method (1986): a cell of the tree that looks small from a point acts on it as
 * one mass. Here the tree is a k-d tree whose leaves hold LANES points, and a whole leaf walks the
 * tree together, one point in each lane of a vector. Cost: O(n log n). */
#include "repulsion.h"

#include "vectorised.h"

#define LANES 16

/* A cell acts as one mass when its diagonal is less than this share of its distance. */
#define OPENING 0.7F

/* Points move little in a step, so the tree is only measured again, and split anew this rarely. */
#define STEPS_PER_SPLIT 10

typedef struct {
  Vector at;
  guint item;
} Body;

/* Cells are stored depth first: a cell's first child follows it, and @after skips its subtree. */
typedef struct {
  Vector centre, low, high;
  float squared_size;
  guint first, count, after;
} Cell;

struct Repulsion {
  RepulsionLaw law;
  float softness; /* the kernel is 1 / (softness + d^2) */
  guint n_points, n_leaves, n_cells, n_steps;
  Body *bodies;
  Cell *cells;
  guint *leaves;
  double *leaf_sums;
  Vector *forces;
};

static void
add_cell (Repulsion *self, guint first, guint count)
{
  guint index = self->n_cells++;
  if (count <= LANES) {
    self->leaves[self->n_leaves++] = index;
  } else {
    guint half = (count + LANES - 1) / LANES / 2 * LANES;
    add_cell (self, first, half);
    add_cell (self, first + half, count - half);
  }
  self->cells[index] = (Cell){ .first = first, .count = count, .after = self->n_cells };
}

Repulsion *
repulsion_new (guint n_points, RepulsionLaw law)
{
  Repulsion *self = g_new0 (Repulsion, 1);
  guint most_leaves = n_points / LANES + 1;
  self->law = law;
  self->softness = law == REPULSION_STUDENT ? 1 : 1e-6F;
  self->n_points = n_points;
  self->bodies = g_new0 (Body, n_points + LANES);
  self->cells = g_new0 (Cell, 2 * most_leaves);
  self->leaves = g_new (guint, most_leaves);
  self->leaf_sums = g_new (double, most_leaves);
  for (guint i = 0; i < n_points; i++)
    self->bodies[i].item = i;
  add_cell (self, 0, n_points);
  return self;
}

void
repulsion_free (Repulsion *self)
{
  g_free (self->bodies);
  g_free (self->cells);
  g_free (self->leaves);
  g_free (self->leaf_sums);
  g_free (self);
}

static void
enclose (Cell *cell, Vector low, Vector high)
{
  cell->low = (Vector){ MIN (cell->low.x, low.x), MIN (cell->low.y, low.y) };
  cell->high = (Vector){ MAX (cell->high.x, high.x), MAX (cell->high.y, high.y) };
}

static void
measure_bodies (Cell *cell, const Body *bodies)
{
  Vector sum = { 0, 0 };
  cell->low = cell->high = bodies[cell->first].at;
  for (guint i = cell->first; i < cell->first + cell->count; i++) {
    enclose (cell, bodies[i].at, bodies[i].at);
    sum = (Vector){ sum.x + bodies[i].at.x, sum.y + bodies[i].at.y };
  }
  cell->centre = (Vector){ sum.x / cell->count, sum.y / cell->count };
}

static float
coordinate (const Body *body, gboolean across)
{
  return across ? body->at.x : body->at.y;
}

/* Hoare's selection: puts the @rank least bodies first. */
static void
select_least (Body *bodies, int count, int rank, gboolean across)
{
  for (int low = 0, high = count - 1; low < high;) {
    float pivot = coordinate (&bodies[rank], across);
    int i = low, j = high;
    while (i <= j) {
      while (coordinate (&bodies[i], across) < pivot)
        i++;
      while (coordinate (&bodies[j], across) > pivot)
        j--;
      if (i <= j) {
        Body moved = bodies[i];
        bodies[i++] = bodies[j];
        bodies[j--] = moved;
      }
    }
    low = j < rank ? i : low;
    high = rank < i ? j : high;
  }
}

static void
split_cells (Repulsion *self)
{
  for (Cell *cell = self->cells; cell < self->cells + self->n_cells; cell++)
    if (cell->count > LANES) {
      measure_bodies (cell, self->bodies);
      select_least (self->bodies + cell->first, cell->count, cell[1].count,
                    cell->high.x - cell->low.x > cell->high.y - cell->low.y);
    }
}

static void
measure_cells (Repulsion *self)
{
  for (guint index = self->n_cells; index-- > 0;) {
    Cell *cell = &self->cells[index];
    if (cell->count <= LANES) {
      measure_bodies (cell, self->bodies);
    } else {
      const Cell *a = cell + 1, *b = &self->cells[a->after];
      float share = (float) b->count / cell->count;
      cell->centre = (Vector){ a->centre.x + share * (b->centre.x - a->centre.x),
                               a->centre.y + share * (b->centre.y - a->centre.y) };
      cell->low = a->low;
      cell->high = a->high;
      enclose (cell, b->low, b->high);
    }
    float width = cell->high.x - cell->low.x, height = cell->high.y - cell->low.y;
    cell->squared_size = width * width + height * height;
  }
}

/* The kernel is nearly flat within the softness, so a cell that small is small from anywhere. A
 * cell that holds the leaf itself is always opened. */
static inline gboolean
looks_small (const Cell *cell, const Cell *leaf, float softness)
{
  float x = CLAMP (cell->centre.x, leaf->low.x, leaf->high.x) - cell->centre.x;
  float y = CLAMP (cell->centre.y, leaf->low.y, leaf->high.y) - cell->centre.y;
  return cell->squared_size < OPENING * OPENING * (softness / 4 + x * x + y * y) &&
         leaf->first - cell->first >= cell->count;
}

typedef struct {
  float x[LANES], y[LANES], force_x[LANES], force_y[LANES], kernel_sum[LANES];
} Lanes;

static inline void
repel (const Repulsion *self, Lanes *restrict lanes, Vector from, float mass)
{
  float softness = self->softness, student = self->law == REPULSION_STUDENT;
  for (guint lane = 0; lane < LANES; lane++) {
    float x = lanes->x[lane] - from.x, y = lanes->y[lane] - from.y;
    float kernel = 1 / (softness + x * x + y * y), weighted = mass * kernel;
    float force = weighted * (student * kernel + (1 - student));
    lanes->kernel_sum[lane] += weighted;
    lanes->force_x[lane] += force * x;
    lanes->force_y[lane] += force * y;
  }
}

VECTORISED static void
repel_leaves (guint begin, guint end, gpointer data)
{
  const Repulsion *self = data;
  for (guint number = begin; number < end; number++) {
    const Cell *leaf = &self->cells[self->leaves[number]];
    const Body *own = self->bodies + leaf->first;
    Lanes lanes = { 0 };
    for (guint lane = 0; lane < LANES; lane++) {
      lanes.x[lane] = own[lane].at.x;
      lanes.y[lane] = own[lane].at.y;
    }
    for (guint index = 0; index < self->n_cells;) {
      const Cell *cell = &self->cells[index++];
      if (looks_small (cell, leaf, self->softness)) {
        repel (self, &lanes, cell->centre, cell->count);
        index = cell->after;
      } else if (cell->count <= LANES) {
        for (guint i = cell->first; i < cell->first + cell->count; i++)
          repel (self, &lanes, self->bodies[i].at, 1);
      }
    }
    self->leaf_sums[number] = 0;
    for (guint lane = 0; lane < leaf->count; lane++) {
      self->forces[own[lane].item] = (Vector){ lanes.force_x[lane], lanes.force_y[lane] };
      self->leaf_sums[number] += lanes.kernel_sum[lane] - 1; /* each point also met itself */
    }
  }
}

gboolean
repulsion_compute (Repulsion *self, const Vector *points, Vector *forces, double *kernel_sum,
                   SmapJob *job, GError **error)
{
  for (guint i = 0; i < self->n_points; i++)
    self->bodies[i].at = points[self->bodies[i].item];
  if (self->n_steps++ % STEPS_PER_SPLIT == 0)
    split_cells (self);
  measure_cells (self);
  self->forces = forces;
  if (!smap_job_parallel (job, self->n_leaves, 128, repel_leaves, self, error))
    return FALSE;
  double total = 0;
  for (guint number = 0; number < self->n_leaves; number++)
    total += self->leaf_sums[number];
  if (kernel_sum)
    *kernel_sum = total;
  return TRUE;
}
