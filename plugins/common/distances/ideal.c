#include "ideal.h"

#include "order/comparators.h"

/* The proposal's small constant s. Unlinked items lie -log s = 4.6 apart. */
#define SMOOTHING 0.01
#define FLOOR 0.1

/* Weights such as counts can span many orders of magnitude; a float must still add up a path. */
#define LONGEST_LINK 1e6
#define LONGEST_OVER_MEDIAN 3

struct IdealDistances {
  SmapMatrix *lengths;
  IdealKind kind;
};

static double
link_length (IdealKind kind, double relative_weight)
{
  if (kind == IDEAL_SIMILARITY)
    return fmax (-log ((1 - SMOOTHING) * relative_weight + SMOOTHING), FLOOR);
  return kind == IDEAL_HOPS ? 1 : MIN (1 / relative_weight, LONGEST_LINK);
}

static double
median_weight (SmapMatrix *ties)
{
  g_autofree float *weights = g_new0 (float, smap_matrix_n_values (ties) + 1);
  gsize length = 0;
  for (guint i = 0; i < smap_matrix_n_rows (ties); i++) {
    SmapRow row = smap_matrix_row (ties, i);
    for (guint k = 0; k < row.length && row.columns[k] < i; k++)
      weights[length++] = row.values[k];
  }
  qsort (weights, length, sizeof *weights, compare_floats);
  return weights[length / 2];
}

IdealDistances *
ideal_distances_new (SmapMatrix *ties, IdealKind kind)
{
  guint n = smap_matrix_n_rows (ties);
  double heaviest = ties_heaviest (ties);
  double lightest = kind == IDEAL_PATHS ? median_weight (ties) / LONGEST_OVER_MEDIAN : 0;
  g_autoptr (SmapMatrix) lengths = smap_matrix_new (n);
  g_autofree float *values = g_new (float, n);
  for (guint i = 0; i < n; i++) {
    SmapRow row = smap_matrix_row (ties, i);
    for (guint k = 0; k < row.length; k++)
      values[k] = link_length (kind, MAX (row.values[k], lightest) / heaviest);
    smap_matrix_append_row (lengths, row.columns, values, row.length);
  }
  return ideal_distances_over (lengths, kind);
}

IdealDistances *
ideal_distances_over (SmapMatrix *lengths, IdealKind kind)
{
  IdealDistances *self = g_new (IdealDistances, 1);
  self->lengths = smap_matrix_ref (lengths);
  /* No link of a path is shorter than 1, so if none is longer the quicker search will do. */
  self->kind = kind == IDEAL_PATHS && ties_heaviest (lengths) <= 1 ? IDEAL_HOPS : kind;
  return self;
}

void
ideal_distances_free (IdealDistances *self)
{
  smap_matrix_unref (self->lengths);
  g_free (self);
}

SmapMatrix *
ideal_distances_lengths (const IdealDistances *self)
{
  return self->lengths;
}

static void
breadth_first (SmapMatrix *lengths, guint source, float *distances)
{
  g_autofree guint *queue = g_new (guint, smap_matrix_n_rows (lengths));
  guint n_queued = 0;
  queue[n_queued++] = source;
  for (guint next = 0; next < n_queued; next++) {
    SmapRow row = smap_matrix_row (lengths, queue[next]);
    for (guint k = 0; k < row.length; k++)
      if (distances[row.columns[k]] == INFINITY) {
        distances[row.columns[k]] = distances[queue[next]] + 1;
        queue[n_queued++] = row.columns[k];
      }
  }
}

/* A binary heap of items, nearest first, that knows where each one is. */
typedef struct {
  guint *items, *places, length;
  const float *distances;
} Frontier;

static void
put (Frontier *heap, guint place, guint item)
{
  heap->items[place] = item;
  heap->places[item] = place;
}

static void
rise (Frontier *heap, guint place, guint item)
{
  while (place > 0 && heap->distances[heap->items[(place - 1) / 2]] > heap->distances[item]) {
    put (heap, place, heap->items[(place - 1) / 2]);
    place = (place - 1) / 2;
  }
  put (heap, place, item);
}

static guint
take_nearest (Frontier *heap)
{
  guint nearest = heap->items[0], last = heap->items[--heap->length], hole = 0;
  for (guint child = 1; child < heap->length; child = 2 * hole + 1) {
    if (child + 1 < heap->length)
      child += heap->distances[heap->items[child + 1]] < heap->distances[heap->items[child]];
    put (heap, hole, heap->items[child]);
    hole = child;
  }
  rise (heap, hole, last);
  return nearest;
}

/* igraph has this too, but behind one lock, and callers search from many sources at once. */
static void
dijkstra (SmapMatrix *lengths, guint source, float *distances)
{
  g_autofree guint *items = g_new0 (guint, smap_matrix_n_rows (lengths));
  g_autofree guint *places = g_new0 (guint, smap_matrix_n_rows (lengths));
  Frontier heap = { items, places, 1, distances };
  put (&heap, 0, source);
  while (heap.length > 0) {
    guint item = take_nearest (&heap);
    SmapRow row = smap_matrix_row (lengths, item);
    for (guint k = 0; k < row.length; k++) {
      guint other = row.columns[k];
      float distance = distances[item] + row.values[k];
      if (distance >= distances[other])
        continue;
      guint place = distances[other] == INFINITY ? heap.length++ : places[other];
      distances[other] = distance;
      rise (&heap, place, other);
    }
  }
}

void
ideal_distances_from (const IdealDistances *self, guint source, float *distances)
{
  guint n = smap_matrix_n_rows (self->lengths);
  float unlinked = self->kind == IDEAL_SIMILARITY ? link_length (IDEAL_SIMILARITY, 0) : INFINITY;
  for (guint i = 0; i < n; i++)
    distances[i] = unlinked;
  distances[source] = 0;

  if (self->kind == IDEAL_HOPS) {
    breadth_first (self->lengths, source, distances);
  } else if (self->kind == IDEAL_PATHS) {
    dijkstra (self->lengths, source, distances);
  } else {
    SmapRow row = smap_matrix_row (self->lengths, source);
    for (guint k = 0; k < row.length; k++)
      distances[row.columns[k]] = row.values[k];
  }
}
