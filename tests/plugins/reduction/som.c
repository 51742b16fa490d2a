/* The self-organising map's fast paths against its plain formulas. */
#include "common/som/pieces.h"
#include "common/som/training.h"
#include "support/samples.h"
#include "support/trial.h"

enum {
  N_VECTORS = 60,
  N_FEATURES = 9,
  N_UNITS = 77, /* more than one panel, and not a whole number of them */
};

typedef struct {
  SmapJob *job;
  Som *som;
  SmapMatrix *vectors;
  float dense[N_VECTORS][N_FEATURES];
  double codebook[N_UNITS][N_FEATURES];
} Fixture;

static void
set_up (Fixture *f, gconstpointer hexagonal)
{
  f->job = smap_job_new (1, 2, NULL, NULL, NULL);
  f->som = som_new ((SomGrid){ 11, 7, *(const gboolean *) hexagonal }, N_FEATURES, NULL, FALSE);
  SmapRandom random = smap_random_stream (3, 0);
  for (guint k = 0; k < N_FEATURES; k++) {
    for (guint i = 0; i < N_VECTORS; i++)
      f->dense[i][k] = smap_random_below (&random, 2) ? smap_random_normal (&random) : 0;
    for (guint unit = 0; unit < N_UNITS; unit++)
      f->codebook[unit][k] = *som_weight (f->som, unit, k) = smap_random_normal (&random);
  }
  f->vectors = smap_matrix_new_dense (f->dense[0], N_VECTORS, N_FEATURES);
}

static void
tear_down (Fixture *f, gconstpointer unused)
{
  smap_matrix_unref (f->vectors);
  som_free (f->som);
  g_object_unref (f->job);
}

static double
distance (const Fixture *f, guint vector, guint unit)
{
  double sum = 0;
  for (guint k = 0; k < N_FEATURES; k++)
    sum += pow (f->dense[vector][k] - f->codebook[unit][k], 2);
  return sqrt (sum);
}

static guint
nearest (const Fixture *f, guint vector, guint except)
{
  guint best = except == 0;
  for (guint unit = 0; unit < N_UNITS; unit++)
    if (unit != except && distance (f, vector, unit) < distance (f, vector, best))
      best = unit;
  return best;
}

static double
neighbourhood (const Fixture *f, guint a, guint b, double radius)
{
  SmapPoint p = som_grid_centre (f->som->grid, a), q = som_grid_centre (f->som->grid, b);
  return exp (-(pow (p.x - q.x, 2) + pow (p.y - q.y, 2)) / (2 * radius * radius));
}

static void
assert_codebook (const Fixture *f, const Som *som)
{
  for (guint unit = 0; unit < N_UNITS; unit++)
    for (guint k = 0; k < N_FEATURES; k++)
      g_assert_cmpfloat_with_epsilon (*som_weight (som, unit, k), f->codebook[unit][k], 2e-3);
}

static void
test_search (Fixture *f, gconstpointer unused)
{
  g_autofree SomMatch *matches = som_match (f->som, f->vectors, f->job, NULL);
  g_autoptr (SmapPositions) positions =
      som_place (f->som, matches, smap_matrix_n_rows (f->vectors), f->job);
  const SmapPoint *points = smap_positions_points (positions);
  for (guint i = 0; i < N_VECTORS; i++) {
    g_assert_cmpuint (matches[i].best, ==, nearest (f, i, G_MAXUINT));
    g_assert_cmpuint (matches[i].second, ==, nearest (f, i, matches[i].best));
    g_assert_cmpfloat_with_epsilon (matches[i].distance, distance (f, i, matches[i].best), 1e-4);
    SmapPoint centre = som_grid_centre (f->som->grid, matches[i].best);
    g_assert_cmpfloat (hypot (points[i].x - centre.x, points[i].y - centre.y), <, 0.5);
    for (guint j = 0; j < i; j++)
      g_assert_cmpfloat (hypot (points[i].x - points[j].x, points[i].y - points[j].y), >, 0.05);
  }
}

/* The vectors go from empty to full, and the features end within a range. */
static void
test_pieces_add_up (void)
{
  enum {
    WIDE = 500
  };
  static float dense[N_VECTORS][WIDE];
  g_autoptr (Som) som = som_new ((SomGrid){ 11, 7 }, WIDE, NULL, FALSE);
  SmapRandom random = smap_random_stream (4, 0);
  for (guint k = 0; k < WIDE; k++) {
    for (guint i = 0; i < N_VECTORS; i++)
      dense[i][k] =
          smap_random_below (&random, N_VECTORS - 1) < i ? smap_random_normal (&random) : 0;
    for (guint unit = 0; unit < N_UNITS; unit++)
      *som_weight (som, unit, k) = smap_random_normal (&random);
  }
  g_autoptr (SmapMatrix) vectors = smap_matrix_new_dense (dense[0], N_VECTORS, WIDE);
  g_autoptr (Pieces) pieces = pieces_new (vectors);
  g_assert_nonnull (pieces);
  for (guint unit = 0; unit < N_UNITS; unit++) {
    const Run *products = pieces_multiply (pieces, som, unit / SOM_PANEL);
    for (guint i = 0; i < N_VECTORS; i++) {
      float sum = 0;
      for (guint k = 0; k < WIDE; k++)
        sum += dense[i][k] * *som_weight (som, unit, k);
      g_assert_cmpfloat (products[i].part[unit % SOM_PANEL / LANES][unit % LANES], ==, sum);
    }
  }
}

static void
test_batch (Fixture *f, gconstpointer unused)
{
  guint best[N_VECTORS];
  for (guint i = 0; i < N_VECTORS; i++)
    best[i] = nearest (f, i, G_MAXUINT);
  for (guint unit = 0; unit < N_UNITS; unit++)
    for (guint k = 0; k < N_FEATURES; k++) {
      double sum = 0, total = 0;
      for (guint i = 0; i < N_VECTORS; i++) {
        sum += neighbourhood (f, unit, best[i], 2) * f->dense[i][k];
        total += neighbourhood (f, unit, best[i], 2);
      }
      f->codebook[unit][k] = sum / total;
    }
  g_assert_true (
      som_train_batch (f->som, f->vectors, (SomSchedule){ 1, 2, 2 }, NULL, f->job, NULL));
  assert_codebook (f, f->som);
}

/* Long enough that the units' scales must be multiplied in several times. */
static void
test_online (Fixture *f, gconstpointer unused)
{
  SomSchedule schedule = { .epochs = 8, .first_radius = 5, .last_radius = 2.5, .first_rate = 0.8 };
  guint order[N_VECTORS], n_steps = schedule.epochs * N_VECTORS;
  for (guint i = 0; i < N_VECTORS; i++)
    order[i] = i;
  SmapRandom random = smap_job_random (f->job, 1);
  for (guint step = 0; step < n_steps; step++) {
    if (step % N_VECTORS == 0)
      smap_random_shuffle (&random, order, N_VECTORS);
    guint i = order[step % N_VECTORS], best = nearest (f, i, G_MAXUINT);
    double done = (double) step / n_steps;
    for (guint unit = 0; unit < N_UNITS; unit++) {
      double share = 0.8 * (1 - done) * neighbourhood (f, unit, best, 5 * pow (0.5, done));
      for (guint k = 0; k < N_FEATURES; k++)
        f->codebook[unit][k] += share * (f->dense[i][k] - f->codebook[unit][k]);
    }
  }
  g_assert_true (som_train_online (f->som, f->vectors, schedule, f->job, NULL));
  assert_codebook (f, f->som);
}

static void
test_model (Fixture *f, gconstpointer hexagonal)
{
  g_autoptr (SmapModel) model = som_to_model (f->som);
  g_autoptr (Som) read = som_from_model (model, NULL);
  g_assert_cmpmem (&read->grid, sizeof (SomGrid), &f->som->grid, sizeof (SomGrid));
  assert_codebook (f, read);
  guint around[6];
  g_assert_cmpuint (som_grid_neighbours (read->grid, 38, around), ==,
                    *(const gboolean *) hexagonal ? 6 : 4);

  g_autoptr (GError) error = NULL;
  smap_model_set_matrix (model, "codebook", f->vectors);
  g_assert_null (som_from_model (model, &error));
  g_assert_error (error, SMAP_ERROR, SMAP_ERROR_INPUT);
}

static void
test_features_by_name (void)
{
  g_autoptr (SmapDataset) names = sample_records ("old|new\nsun|moon\nstar|comet\nmoon|sun");
  SmapTable *table = smap_dataset_records (names);
  g_autoptr (Som) som = som_new ((SomGrid){ 1, 1 }, 3, smap_table_find (table, "old"), TRUE);
  g_autoptr (SmapModel) model = som_to_model (som);
  g_autoptr (Som) read = som_from_model (model, NULL);
  g_autoptr (SmapMatrix) features = smap_matrix_new_dense ((float[]){ 3, 9, 4 }, 1, 3);
  g_autoptr (SmapMatrix) vectors = som_vectors (read, features, smap_table_find (table, "new"));
  SmapRow row = smap_matrix_row (vectors, 0);
  g_assert_cmpuint (row.length, ==, 2);
  g_assert_cmpuint (row.columns[1], ==, 2);
  g_assert_cmpfloat_with_epsilon (row.values[0], 0.8, 1e-6);
  g_assert_cmpfloat_with_epsilon (row.values[1], 0.6, 1e-6);
}

/* Kohonen's first example: a chain of units sorts itself along a line of numbers. */
static void
test_chain_is_ordered (gconstpointer command)
{
  float values[200];
  for (guint i = 0; i < G_N_ELEMENTS (values); i++)
    values[i] = i + 1;
  g_autoptr (SmapDataset) data = sample_items (G_N_ELEMENTS (values), values, 1);
  g_autoptr (SmapDataset) placed = run_steps (command, data);
  const SmapPoint *points = smap_positions_points (smap_dataset_positions (placed));
  long first = lround (points[0].x);
  g_assert_cmpint (labs (lround (points[199].x) - first), ==, 9);
  for (guint i = 1; i < G_N_ELEMENTS (values); i++)
    g_assert_cmpint (labs (lround (points[i].x) - first), >=,
                     labs (lround (points[i - 1].x) - first));
}

static void
test_huge_grid_is_refused (void)
{
  float features[200] = { 1 };
  g_autoptr (SmapDataset) data = sample_items (1, features, G_N_ELEMENTS (features));
  g_autoptr (Trial) trial = trial_run ("som width=2000", data, NULL);
  g_assert_error (trial->error, SMAP_ERROR, SMAP_ERROR_INPUT);
  g_assert_nonnull (strstr (trial->error->message, "lower 'width'"));
}

int
main (int argc, char **argv)
{
  static const gboolean square = FALSE, hexagonal = TRUE;
  g_test_init (&argc, &argv, NULL);
  g_test_add ("/search/square", Fixture, &square, set_up, test_search, tear_down);
  g_test_add ("/search/hexagonal", Fixture, &hexagonal, set_up, test_search, tear_down);
  g_test_add ("/batch/square", Fixture, &square, set_up, test_batch, tear_down);
  g_test_add ("/batch/hexagonal", Fixture, &hexagonal, set_up, test_batch, tear_down);
  g_test_add ("/online/square", Fixture, &square, set_up, test_online, tear_down);
  g_test_add ("/online/hexagonal", Fixture, &hexagonal, set_up, test_online, tear_down);
  g_test_add ("/model/square", Fixture, &square, set_up, test_model, tear_down);
  g_test_add ("/model/hexagonal", Fixture, &hexagonal, set_up, test_model, tear_down);
  g_test_add_func ("/pieces", test_pieces_add_up);
  g_test_add_func ("/features-by-name", test_features_by_name);
  g_test_add_data_func ("/chain/batch", "som width=10 height=1", test_chain_is_ordered);
  g_test_add_data_func ("/chain/online", "som width=10 height=1 training=online",
                        test_chain_is_ordered);
  g_test_add_func ("/huge-grid-is-refused", test_huge_grid_is_refused);
  return g_test_run ();
}
