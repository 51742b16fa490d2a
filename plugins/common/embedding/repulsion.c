/* Barnes and Hut's method (1986): a cell of the tree that looks small from a point acts on it as
 * one mass. Here the tree is a k-d tree whose leaves hold LEAF points, and a whole leaf walks the
 * tree together, one point in each lane of a vector. Cost: O(n log n). */
#include "repulsion.h"

#include "lanes.h"

enum {
  LEAF = 2 * LANES,
  MOST_WAITING = 16 * LEAF,
};

/* A cell acts as one mass when its diagonal is less than this share of its distance. */
#define OPENING 0.7F

/* Points move little in most steps, so the tree is only measured again. It is split anew this
 * rarely, or once its ageing has cost as much as a split: so many further masses for each leaf. */
#define STEPS_PER_SPLIT 10
#define MASSES_PER_SPLIT 300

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
  Vector *places; /* of the bodies, side by side */
  Cell *cells;
  guint *leaves;
  double *leaf_sums;
  guint *leaf_masses;
  double fresh_masses,
      wasted_masses; /* for a leaf: just after the last split, and beyond that since */
  Vector *forces;
};

static void
add_cell (Repulsion *self, guint first, guint count)
{
  guint index = self->n_cells++;
  if (count <= LEAF) {
    self->leaves[self->n_leaves++] = index;
  } else {
    guint half = (count + LEAF - 1) / LEAF / 2 * LEAF;
    add_cell (self, first, half);
    add_cell (self, first + half, count - half);
  }
  self->cells[index] = (Cell){ .first = first, .count = count, .after = self->n_cells };
}

Repulsion *
repulsion_new (guint n_points, RepulsionLaw law)
{
  Repulsion *self = g_new0 (Repulsion, 1);
  guint most_leaves = n_points / LEAF + 1;
  self->law = law;
  self->softness = law == REPULSION_STUDENT ? 1 : 1e-6F;
  self->n_points = n_points;
  self->bodies = g_new0 (Body, n_points + LEAF);
  self->places = g_new0 (Vector, n_points + LEAF);
  self->cells = g_new0 (Cell, 2 * most_leaves);
  self->leaves = g_new (guint, most_leaves);
  self->leaf_sums = g_new (double, most_leaves);
  self->leaf_masses = g_new (guint, most_leaves);
  for (guint i = 0; i < n_points; i++)
    self->bodies[i].item = i;
  add_cell (self, 0, n_points);
  return self;
}

void
repulsion_free (Repulsion *self)
{
  g_free (self->bodies);
  g_free (self->places);
  g_free (self->cells);
  g_free (self->leaves);
  g_free (self->leaf_sums);
  g_free (self->leaf_masses);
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
    if (cell->count > LEAF) {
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
    if (cell->count <= LEAF) {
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
INLINE gboolean
looks_small (const Cell *cell, const Cell *leaf, float softness)
{
  /* Not CLAMP, which would branch. */
  float x = MAX (cell->centre.x, leaf->low.x), y = MAX (cell->centre.y, leaf->low.y);
  x = MIN (x, leaf->high.x) - cell->centre.x;
  y = MIN (y, leaf->high.y) - cell->centre.y;
  return cell->squared_size < OPENING * OPENING * (softness / 4 + x * x + y * y) &&
         leaf->first - cell->first >= cell->count;
}

/* The masses that act on a leaf are listed first, so that neither the walk nor the arithmetic waits
 * for the other. */
typedef struct {
  guint length;
  Vector at[MOST_WAITING + LEAF];
  float mass[MOST_WAITING + LEAF];
} Masses;

/* Half a leaf's points. */
typedef struct {
  Lanes x, y, force_x, force_y, kernel_sum;
} Half;

INLINE void
repel (Half *half, Vector from, float mass, float softness, RepulsionLaw law)
{
  Lanes x = half->x - from.x, y = half->y - from.y;
  Lanes kernel = 1 / (softness + x * x + y * y), weighted = mass * kernel;
  half->kernel_sum += weighted;
  if (law == REPULSION_STUDENT)
    weighted *= kernel;
  half->force_x += weighted * x;
  half->force_y += weighted * y;
}

INLINE void
repel_by_all (Half halves[2], const Masses *masses, float softness, RepulsionLaw law)
{
  Half first = halves[0], second = halves[1];
  for (guint i = 0; i < masses->length; i++) {
    repel (&first, masses->at[i], masses->mass[i], softness, law);
    repel (&second, masses->at[i], masses->mass[i], softness, law);
  }
  halves[0] = first;
  halves[1] = second;
}

/* Walks on from the cell @index until the list is full, and returns where it stopped. */
INLINE guint
list_masses (const Repulsion *self, const Cell *leaf, guint index, Masses *masses)
{
  const Cell own = *leaf;
  gsize length = 0;
  while (index < self->n_cells && length < MOST_WAITING) {
    const Cell *cell = &self->cells[index++];
    if (looks_small (cell, &own, self->softness)) {
      masses->at[length] = cell->centre;
      masses->mass[length++] = cell->count;
      index = cell->after;
    } else if (cell->count <= LEAF) {
      memcpy (masses->at + length, self->places + cell->first, LEAF * sizeof (Vector));
      ((Lanes *) (masses->mass + length))[0] = ((Lanes *) (masses->mass + length))[1] =
          (Lanes){ 0 } + 1;
      length += cell->count;
    }
  }
  masses->length = length;
  return index;
}

VECTORISED static void
repel_leaves (guint begin, guint end, gpointer data)
{
  const Repulsion *self = data;
  Masses masses;
  for (guint number = begin; number < end; number++) {
    const Cell *leaf = &self->cells[self->leaves[number]];
    const Body *own = self->bodies + leaf->first;
    Half halves[2] = { 0 };
    for (guint i = 0; i < LEAF; i++) {
      halves[i / LANES].x[i % LANES] = own[i].at.x;
      halves[i / LANES].y[i % LANES] = own[i].at.y;
    }
    self->leaf_masses[number] = 0;
    for (guint index = 0; index < self->n_cells;) {
      index = list_masses (self, leaf, index, &masses);
      self->leaf_masses[number] += masses.length;
      if (self->law == REPULSION_STUDENT)
        repel_by_all (halves, &masses, self->softness, REPULSION_STUDENT);
      else
        repel_by_all (halves, &masses, self->softness, REPULSION_INVERSE_DISTANCE);
    }
    self->leaf_sums[number] = 0;
    for (guint i = 0; i < leaf->count; i++) {
      const Half *half = &halves[i / LANES];
      self->forces[own[i].item] = (Vector){ half->force_x[i % LANES], half->force_y[i % LANES] };
      self->leaf_sums[number] += half->kernel_sum[i % LANES] - 1; /* each point also met itself */
    }
  }
}

gboolean
repulsion_compute (Repulsion *self, const Vector *points, Vector *forces, double *kernel_sum,
                   SmapJob *job, GError **error)
{
  for (guint i = 0; i < self->n_points; i++)
    self->bodies[i].at = points[self->bodies[i].item];
  gboolean splits =
      self->n_steps++ % STEPS_PER_SPLIT == 0 || self->wasted_masses > MASSES_PER_SPLIT;
  if (splits)
    split_cells (self);
  measure_cells (self);
  for (guint i = 0; i < self->n_points; i++)
    self->places[i] = self->bodies[i].at;
  self->forces = forces;
  if (!smap_job_parallel (job, self->n_leaves, 128, repel_leaves, self, error))
    return FALSE;
  double total = 0, masses = 0;
  for (guint number = 0; number < self->n_leaves; number++) {
    total += self->leaf_sums[number];
    masses += (double) self->leaf_masses[number] / self->n_leaves;
  }
  self->fresh_masses = splits ? masses : self->fresh_masses;
  self->wasted_masses = splits ? 0 : self->wasted_masses + masses - self->fresh_masses;
  if (kernel_sum)
    *kernel_sum = total;
  return TRUE;
}

guint *
repulsion_renumber (Repulsion *self)
{
  guint *order = g_new (guint, self->n_points);
  for (guint i = 0; i < self->n_points; i++) {
    order[i] = self->bodies[i].item;
    self->bodies[i].item = i;
  }
  return order;
}
