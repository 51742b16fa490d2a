/* Kohonen's online rule: for one vector x at a time, w_u += rate h (u, best) (x - w_u).
 *
 * That shrinks the whole of w_u and then adds to x's few features. So each unit is held as a scale
 * times its stored weights, and only those few are touched (Melka and Mariage 2017).
 * Cost of a step: units x the non-zero features of x. Each step waits for the one before. */
#include "panel.h"
#include "training.h"

#include "common/embedding/vectorised.h"

/* Below this a unit's scale is multiplied into its weights, before they could overflow. */
#define LEAST_SCALE 1e-12

typedef struct {
  Som *som;
  double *scales, *squared_lengths;
  float *products; /* of x with the stored weights */
  float *gains;    /* how much of x goes into the stored weights */
  float *along;    /* h by column, for even and odd rows */
} Learner;

static void
settle_scale (const Learner *learner, guint unit)
{
  for (guint feature = 0; feature < learner->som->n_features; feature++) {
    float *weight = som_weight (learner->som, unit, feature);
    double value = *weight * learner->scales[unit];
    *weight = fabs (value) < 1e-18 ? 0 : value;
  }
  learner->scales[unit] = 1;
}

VECTORISED static guint
best_matching_unit (const Learner *learner, SmapRow vector)
{
  for (guint panel = 0; panel < learner->som->n_panels; panel++)
    ((Run *) learner->products)[panel] = som_panel_products (learner->som, panel, vector);
  guint best = 0, n_units = som_grid_n_units (learner->som->grid);
  double best_score = INFINITY;
  for (guint unit = 0; unit < n_units; unit++) {
    double score =
        learner->squared_lengths[unit] - 2 * learner->scales[unit] * learner->products[unit];
    if (score < best_score) {
      best_score = score;
      best = unit;
    }
  }
  return best;
}

/* w = (1 - share) w + share x, but for adding x, which is left in the unit's gain. */
static void
draw_unit (const Learner *learner, guint unit, double share, double vector_squared)
{
  double kept = 1 - share, product = learner->scales[unit] * learner->products[unit];
  learner->squared_lengths[unit] = kept * kept * learner->squared_lengths[unit] +
                                   2 * kept * share * product + share * share * vector_squared;
  learner->scales[unit] *= kept;
  if (learner->scales[unit] < LEAST_SCALE)
    settle_scale (learner, unit);
  learner->gains[unit] = share / learner->scales[unit];
}

VECTORISED static void
add_vector (const Learner *learner, SmapRow vector, guint first_unit, guint end_unit)
{
  for (guint first = first_unit - first_unit % SOM_PANEL; first < end_unit; first += SOM_PANEL) {
    float gains[SOM_PANEL];
    memcpy (gains, learner->gains + first, sizeof gains);
    memset (learner->gains + first, 0, sizeof gains);
    for (guint k = 0; k < vector.length; k++) {
      float *run = som_weight (learner->som, first, vector.columns[k]), value = vector.values[k];
      for (guint lane = 0; lane < SOM_PANEL; lane++)
        run[lane] += value * gains[lane];
    }
  }
}

static void
learn (const Learner *learner, SmapRow vector, double rate, double radius)
{
  SomGrid grid = learner->som->grid;
  SmapPoint best = som_grid_centre (grid, best_matching_unit (learner, vector));
  double squared = 0;
  for (guint k = 0; k < vector.length; k++)
    squared += vector.values[k] * vector.values[k];
  for (guint unit = 0; unit < 2 * grid.width; unit++)
    learner->along[unit] = som_influence (som_grid_centre (grid, unit).x - best.x, radius);

  guint first_unit = G_MAXUINT, end_unit = 0;
  for (guint row = 0; row < grid.height; row++) {
    double down = som_influence (row * som_grid_row_pitch (grid) - best.y, radius);
    if (down == 0)
      continue;
    first_unit = MIN (first_unit, row * grid.width);
    end_unit = (row + 1) * grid.width;
    const float *along = learner->along + row % 2 * grid.width;
    for (guint column = 0; column < grid.width; column++)
      if (along[column] > 0)
        draw_unit (learner, row * grid.width + column, rate * down * along[column], squared);
  }
  add_vector (learner, vector, first_unit, end_unit);
}

gboolean
som_train_online (Som *self, SmapMatrix *vectors, SomSchedule schedule, SmapJob *job,
                  GError **error)
{
  gsize n = smap_matrix_n_rows (vectors), room = (gsize) self->n_panels * SOM_PANEL;
  g_autofree double *doubles = g_new0 (double, 2 * room);
  g_autofree float *floats = g_new0 (float, 2 * (room + self->grid.width));
  Learner learner = { self, doubles, doubles + room, floats, floats + room, floats + 2 * room };
  g_autofree float *lengths = som_squared_lengths (self);
  for (guint unit = 0; unit < room; unit++) {
    learner.scales[unit] = 1;
    learner.squared_lengths[unit] = lengths[unit];
  }
  g_autofree guint *order = g_new0 (guint, n + 1);
  for (guint i = 0; i < n; i++)
    order[i] = i;

  SmapRandom random = smap_job_random (job, 1);
  for (guint epoch = 0; epoch < schedule.epochs; epoch++) {
    smap_random_shuffle (&random, order, n);
    for (guint i = 0; i < n; i++) {
      double done = (epoch + (double) i / n) / schedule.epochs;
      if (i % 256 == 0 && !smap_job_continue (job, done, error))
        return FALSE;
      learn (&learner, smap_matrix_row (vectors, order[i]), schedule.first_rate * (1 - done),
             som_radius (schedule, done));
    }
  }
  for (guint unit = 0; unit < som_grid_n_units (self->grid); unit++)
    settle_scale (&learner, unit);
  return TRUE;
}
