/* t-distributed stochastic neighbour embedding (van der Maaten and Hinton 2008) minimises the
 * divergence KL (P || Q) of the map's affinities q_ij = k_ij / Z, k_ij = 1 / (1 + |y_i - y_j|^2),
 * from the data's p_ij. The gradient is 4 sum_j (p_ij - q_ij) k_ij (y_i - y_j): attraction along
 * the links, and a repulsion between all pairs that a tree approximates (van der Maaten 2014).
 * Cost of an iteration: O(m + n log n) for m links. */
#include "affinities.h"
#include "common/embedding/repulsion.h"
#include "common/embedding/spectral.h"
#include "common/plane/scatter.h"

typedef struct {
  double perplexity;
  int iterations;
  double exaggeration;
  Normalise normalise;
} Params;

static const SmapParam params[] = {
  SMAP_DOUBLE (Params, perplexity,
               "How many neighbours count for each item; in a network, the most that do",
               .initial = 30, .min = 1, .max = 1000),
  SMAP_INT (Params, iterations, "Steps of gradient descent", .initial = 750, .min = 1),
  SMAP_DOUBLE (Params, exaggeration, "Above 1, clusters are tighter and lie further apart",
               .initial = 1, .min = 0.1, .max = 100),
  NORMALISE_PARAM (Params),
};

/* For the first quarter of the steps attraction is this much stronger, so that clusters form. */
#define EARLY_EXAGGERATION 12

#define START_DEVIATION 0.01

/* The longest step. Without it a hub, which is pulled by all its neighbours, overshoots. */
#define LONGEST_STEP 5.0F

/* More points than this overflow the cache. They are numbered anew a few times, by their places, so
 * that an item's neighbours lie near it in memory too. */
#define MANY_POINTS 30000
#define RENUMBERINGS 5

typedef struct {
  SmapMatrix *affinities;
  guint *items; /* the component's number for each point */
  Vector *points, *moved, *repulsion, *velocity, *gain;
  float attraction_scale, repulsion_scale, momentum, rate;
} Descent;

static void
descent_clear (Descent *self)
{
  smap_matrix_unref (self->affinities);
  g_free (self->items);
  g_free (self->points);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Descent, descent_clear)

static Descent
start_descent (const Component *component)
{
  gsize n = component->n_items;
  Vector *state = g_new0 (Vector, 5 * n);
  Descent descent = { smap_matrix_ref (component->ties),
                      g_new (guint, n),
                      state,
                      state + n,
                      state + 2 * n,
                      state + 3 * n,
                      state + 4 * n };
  for (guint i = 0; i < n; i++) {
    descent.items[i] = i;
    descent.points[i] = (Vector){ component->points[i].x, component->points[i].y };
    descent.gain[i] = (Vector){ 1, 1 };
  }
  return descent;
}

static void
renumber (Descent *descent, Repulsion *repulsion)
{
  guint n = smap_matrix_n_rows (descent->affinities);
  g_autofree guint *order = repulsion_renumber (repulsion);
  Vector *arrays[] = { descent->points, descent->velocity, descent->gain };
  for (guint k = 0; k < G_N_ELEMENTS (arrays); k++) {
    for (guint i = 0; i < n; i++)
      descent->moved[i] = arrays[k][order[i]];
    memcpy (arrays[k], descent->moved, n * sizeof (Vector));
  }
  g_autofree guint *items = g_memdup2 (descent->items, n * sizeof (guint));
  g_autofree guint *numbers = g_new (guint, n);
  for (guint i = 0; i < n; i++) {
    descent->items[i] = items[order[i]];
    numbers[order[i]] = i;
  }
  g_autoptr (SmapMatrix) rows = smap_matrix_take (descent->affinities, order, n);
  smap_matrix_unref (descent->affinities);
  descent->affinities = smap_matrix_map_columns (rows, numbers, n);
}

static Vector
attraction (const Descent *descent, guint item)
{
  SmapRow row = smap_matrix_row (descent->affinities, item);
  Vector own = descent->points[item], sum = { 0, 0 };
  for (guint k = 0; k < row.length; k++) {
    Vector other = descent->points[row.columns[k]];
    float x = own.x - other.x, y = own.y - other.y, pull = row.values[k] / (1 + x * x + y * y);
    sum = (Vector){ sum.x + pull * x, sum.y + pull * y };
  }
  return sum;
}

/* Jacobs's rule: a coordinate's gain grows for as long as it keeps going downhill. */
static float
advance (const Descent *descent, float pull, float push, float *velocity, float *gain)
{
  float gradient = descent->attraction_scale * pull - descent->repulsion_scale * push;
  *gain = gradient * *velocity < 0 ? *gain + 0.2F : MAX (*gain * 0.8F, 0.01F);
  float step = descent->momentum * *velocity - descent->rate * *gain * gradient;
  return *velocity = CLAMP (step, -LONGEST_STEP, LONGEST_STEP);
}

static void
move_block (guint begin, guint end, gpointer data)
{
  const Descent *descent = data;
  for (guint i = begin; i < end; i++) {
    Vector pull = attraction (descent, i), push = descent->repulsion[i];
    Vector *velocity = &descent->velocity[i], *gain = &descent->gain[i];
    descent->moved[i] = descent->points[i];
    descent->moved[i].x += advance (descent, pull.x, push.x, &velocity->x, &gain->x);
    descent->moved[i].y += advance (descent, pull.y, push.y, &velocity->y, &gain->y);
  }
}

/* The deviation of the points along the direction in which it is least. */
static double
least_deviation (const Vector *points, gsize n)
{
  g_autofree SmapPoint *places = g_new (SmapPoint, n);
  for (gsize i = 0; i < n; i++)
    places[i] = (SmapPoint){ points[i].x, points[i].y };
  Scatter scatter = plane_scatter (places, n);
  double least = (scatter.xx + scatter.yy) / 2 - hypot ((scatter.xx - scatter.yy) / 2, scatter.xy);
  return sqrt (MAX (0, least / n));
}

/* Where fewer than three groups are tight enough to withstand the early exaggeration, it presses
 * the map onto a line or a point, which no force would leave. The start gives it width again. */
static void
widen_if_flat (Descent *descent, const Component *component)
{
  if (least_deviation (descent->points, component->n_items) > START_DEVIATION / 10)
    return;
  for (guint i = 0; i < component->n_items; i++) {
    descent->points[i].x += component->points[descent->items[i]].x;
    descent->points[i].y += component->points[descent->items[i]].y;
    descent->gain[i] = (Vector){ 1, 1 };
  }
}

static gboolean
descend (Component *component, gconstpointer data, GError **error)
{
  const Params *p = data;
  gsize n = component->n_items;
  if (!spectral_start (component, START_DEVIATION, error))
    return FALSE;
  g_auto (Descent) descent = start_descent (component);
  g_autoptr (Repulsion) repulsion = repulsion_new (n, REPULSION_STUDENT);
  for (int iteration = 0; iteration < p->iterations; iteration++) {
    double kernel_sum = 0;
    if (iteration == p->iterations / 4)
      widen_if_flat (&descent, component);
    if (!repulsion_compute (repulsion, descent.points, descent.repulsion, &kernel_sum,
                            component->job, error))
      return FALSE;
    gboolean early = iteration < p->iterations / 4;
    double exaggeration = early ? MAX (EARLY_EXAGGERATION, p->exaggeration) : p->exaggeration;
    descent.attraction_scale = exaggeration / (2 * n);
    descent.repulsion_scale = 1 / MAX (kernel_sum, 1e-6);
    descent.momentum = early ? 0.5F : 0.8F;
    descent.rate = n / MAX (exaggeration, 1); /* Belkina and others 2019; it takes in the 4 */
    if (!smap_job_parallel (component->job, n, 2048, move_block, &descent, error) ||
        !component_continue (component, (double) iteration / p->iterations, error))
      return FALSE;
    memcpy (descent.points, descent.moved, n * sizeof (Vector));
    if (n > MANY_POINTS && iteration % MAX (p->iterations / RENUMBERINGS, 1) == p->iterations / 50)
      renumber (&descent, repulsion);
  }
  for (guint i = 0; i < n; i++)
    component->points[descent.items[i]] = (SmapPoint){ descent.points[i].x, descent.points[i].y };
  return TRUE;
}

static SmapPositions *
reduce (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapMatrix) affinities = affinities_of (data, p->perplexity, p->normalise, job, error);
  if (!affinities)
    return NULL;
  return place_components (affinities, descend, p, COMPONENTS_EQUAL_DENSITY, job, error);
}

SMAP_DEFINE_REDUCTION (Params, params, reduce, .needs_any = SMAP_NETWORK | SMAP_FEATURES,
                       .summary = "Keeps each item beside its nearest neighbours (t-SNE)",
                       .reference = "van der Maaten and Hinton 2008; van der Maaten 2014")
