/* Sliced optimal transport (Rabin, Peyré, Delon and Bernot 2011). Along one direction the best
 * move is known: keep the points in order, and put each at its quantile of the target. The mean of
 * these moves over many directions, repeated, approaches the best move in the plane. */
#include "transport.h"

enum {
  N_DIRECTIONS = 48,
  DIRECTIONS_A_ROUND = 6,
  GRID = 64,
  TALLEST_PILE = 64,
  N_WAVES = 6
};

struct Island {
  guint n_samples;
  double *quantiles[N_DIRECTIONS];
};

typedef struct {
  double along;
  guint point;
} Projection;

static SmapPoint
direction (guint index)
{
  return (SmapPoint){ cos (G_PI * index / N_DIRECTIONS), sin (G_PI * index / N_DIRECTIONS) };
}

/* A stable merge sort with no branch to guess and no call to compare: sorting is nearly all of the
 * work here. @room holds the projections and as many again; the sorted ones are returned. */
static const Projection *
sort_projections (Projection *room, guint length)
{
  Projection *from = room, *to = room + length;
  for (gsize width = 1; width < length; width *= 2) {
    for (gsize start = 0; start < length; start += 2 * width) {
      const Projection *left = from + start, *middle = from + MIN (start + width, length);
      const Projection *right = middle, *end = from + MIN (start + 2 * width, length);
      Projection *next = to + start;
      while (left < middle && right < end) {
        gboolean takes_right = right->along < left->along;
        *next++ = left[takes_right * (right - left)];
        right += takes_right;
        left += !takes_right;
      }
      for (const Projection *rest = left < middle ? left : right; next < to + (end - from);)
        *next++ = *rest++;
    }
    Projection *merged = to;
    to = from;
    from = merged;
  }
  return from;
}

/* The same, but quicker where the projections are spread evenly: they are dealt into as many piles
 * as there are, and few are then out of order. */
static const Projection *
sort_by_piles (Projection *room, guint length)
{
  double least = INFINITY, most = -INFINITY;
  for (guint i = 0; i < length; i++) {
    least = MIN (least, room[i].along);
    most = MAX (most, room[i].along);
  }
  double scale = (length - 1.0) / (most - least);
  if (!(scale > 0 && isfinite (scale)))
    return sort_projections (room, length);
  g_autofree guint *next = g_new0 (guint, length + 1);
  for (guint i = 0; i < length; i++)
    if (++next[(guint) ((room[i].along - least) * scale) + 1] > TALLEST_PILE)
      return sort_projections (room, length);
  for (guint pile = 1; pile < length; pile++)
    next[pile] += next[pile - 1];
  Projection *sorted = room + length;
  for (guint i = 0; i < length; i++)
    sorted[next[(guint) ((room[i].along - least) * scale)]++] = room[i];
  for (guint i = 1; i < length; i++) {
    Projection own = sorted[i];
    guint place = i;
    for (; place > 0 && sorted[place - 1].along > own.along; place--)
      sorted[place] = sorted[place - 1];
    sorted[place] = own;
  }
  return sorted;
}

/* Between an ellipse and a rectangle, with a few slow waves in its outline. */
static gboolean
is_on_island (double x, double y, const double *phases)
{
  double shore = 1;
  for (int wave = 0; wave < N_WAVES; wave++)
    shore += 0.032 * cos ((wave + 3) * atan2 (y, x) + phases[wave]);
  return pow (fabs (x), 3.2) + pow (fabs (y), 3.2) < pow (shore, 3.2) && fabs (x) < 1.02 &&
         fabs (y) < 1.02;
}

Island *
island_new (double aspect, SmapRandom *random)
{
  double phases[N_WAVES];
  for (int wave = 0; wave < N_WAVES; wave++)
    phases[wave] = 2 * G_PI * smap_random_uniform (random);
  Island *self = g_new0 (Island, 1);
  g_autofree SmapPoint *samples = g_new (SmapPoint, GRID * GRID);
  g_autofree Projection *room = g_new0 (Projection, 2 * GRID * GRID);
  const double cell = 2.1 / GRID;
  for (int row = 0; row < GRID; row++)
    for (int column = 0; column < GRID; column++) {
      SmapPoint sample = { cell * (column + smap_random_uniform (random)) - 1.05,
                           cell * (row + smap_random_uniform (random)) - 1.05 };
      if (is_on_island (sample.x, sample.y, phases))
        samples[self->n_samples++] = sample;
    }
  double scale = 1 / (cell * sqrt (self->n_samples));
  for (guint index = 0; index < N_DIRECTIONS; index++) {
    SmapPoint along = direction (index);
    self->quantiles[index] = g_new (double, self->n_samples);
    for (guint i = 0; i < self->n_samples; i++)
      room[i].along =
          scale * (samples[i].x * along.x * sqrt (aspect) + samples[i].y * along.y / sqrt (aspect));
    const Projection *sorted = sort_by_piles (room, self->n_samples);
    for (guint i = 0; i < self->n_samples; i++)
      self->quantiles[index][i] = sorted[i].along;
  }
  return self;
}

void
island_free (Island *self)
{
  for (guint index = 0; index < N_DIRECTIONS; index++)
    g_free (self->quantiles[index]);
  g_free (self);
}

gboolean
island_fill (const Island *self, SmapPoint *points, const double *shares, guint n_points,
             guint n_rounds, SmapJob *job, GError **error)
{
  const guint stride = N_DIRECTIONS / DIRECTIONS_A_ROUND;
  g_autofree Projection *room = g_new0 (Projection, 2 * (gsize) n_points + 1);
  for (guint round = 0; round < n_rounds; round++) {
    if (!smap_job_continue (job, -1, error))
      return FALSE;
    g_autofree SmapPoint *moves = g_new0 (SmapPoint, n_points + 1);
    for (guint index = round * 3 % stride; index < N_DIRECTIONS; index += stride) {
      SmapPoint along = direction (index);
      for (guint i = 0; i < n_points; i++)
        room[i] = (Projection){ points[i].x * along.x + points[i].y * along.y, i };
      const Projection *order = sort_by_piles (room, n_points);
      double before = 0;
      for (guint i = 0; i < n_points; i++) {
        guint point = order[i].point,
              rank = (guint) ((before + shares[point] / 2) * self->n_samples);
        double move = self->quantiles[index][MIN (rank, self->n_samples - 1)] - order[i].along;
        moves[point].x += move * along.x;
        moves[point].y += move * along.y;
        before += shares[point];
      }
    }
    for (guint i = 0; i < n_points; i++) {
      points[i].x += 2 * moves[i].x / DIRECTIONS_A_ROUND;
      points[i].y += 2 * moves[i].y / DIRECTIONS_A_ROUND;
    }
  }
  return TRUE;
}
