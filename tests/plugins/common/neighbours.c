/* The search for neighbours, against every pair worked out in full. */
#include "common/neighbours/neighbours.h"
#include "common/neighbours/products.h"
#include "common/neighbours/rows.h"

enum {
  N_ROWS = 301,
  N_COLUMNS = 90,
};

static SmapJob *
job_with_threads (guint n_threads)
{
  g_autoptr (SmapView) view = smap_view_new ("test", (SmapBox){ 0, 0, 100, 100 });
  return smap_job_new (1, n_threads, NULL, view, NULL);
}

/* Small whole numbers, so that products are exact and ties are many. */
static float *
random_values (double density)
{
  SmapRandom random = smap_random_stream (7, 0);
  float *values = g_new0 (float, (gsize) N_ROWS *N_COLUMNS);
  for (guint i = 0; i < N_ROWS * N_COLUMNS; i++)
    if (smap_random_uniform (&random) < density)
      values[i] = (float) smap_random_below (&random, 5) - 1;
  return values;
}

static void
check_row (const float *values, guint row, SmapRow found, Pruning pruning)
{
  float products[N_ROWS] = { 0 };
  for (guint other = 0; other < N_ROWS; other++)
    for (guint k = 0; other != row && k < N_COLUMNS; k++)
      products[other] += values[row * N_COLUMNS + k] * values[other * N_COLUMNS + k];
  guint n_expected = 0;
  for (guint other = 0; other < N_ROWS; other++) {
    int n_ahead = 0;
    for (guint k = 0; k < N_ROWS; k++)
      n_ahead += products[k] > products[other] || (products[k] == products[other] && k < other);
    if (products[other] <= 0 || products[other] < pruning.threshold ||
        (pruning.neighbours > 0 && n_ahead >= pruning.neighbours))
      continue;
    g_assert_cmpuint (n_expected, <, found.length);
    g_assert_cmpuint (found.columns[n_expected], ==, other);
    g_assert_cmpfloat (found.values[n_expected], ==, products[other]);
    n_expected++;
  }
  g_assert_cmpuint (found.length, ==, n_expected);
}

static void
test_against_all_pairs (gconstpointer density)
{
  static const Pruning prunings[] = { { 1, 0 }, { 8, 0 }, { 0, 4 }, { 5, 6 }, { G_MAXINT, 0 } };
  g_autofree float *values = random_values (*(const double *) density);
  g_autoptr (SmapMatrix) rows = smap_matrix_new_dense (values, N_ROWS, N_COLUMNS);
  for (guint i = 0; i < G_N_ELEMENTS (prunings); i++) {
    g_autoptr (SmapJob) job = job_with_threads (1 + i % 3);
    NeighbourSearch search = { .rows = rows, .pruning = prunings[i] };
    g_autoptr (SmapMatrix) found = find_neighbours (&search, job, NULL);
    g_assert_cmpuint (smap_matrix_n_values (found), >, 0);
    for (guint row = 0; row < N_ROWS; row += 3)
      check_row (values, row, smap_matrix_row (found, row), prunings[i]);
  }
}

/* Rows 1 and 2 both choose row 0, which chooses only row 1. */
static void
test_union (void)
{
  g_autoptr (SmapMatrix) rows = smap_matrix_new_dense ((float[]){ 3, 2, 1, 0 }, 4, 1);
  g_autoptr (SmapJob) job = job_with_threads (1);
  g_autoptr (SmapNetwork) network =
      link_strongest (&(NeighbourSearch){ .rows = rows, .pruning = { 1, 0 } }, job, NULL);
  guint n_links;
  const SmapLink *links = smap_network_links (network, &n_links);
  const SmapLink expected[] = { { 0, 1, 6 }, { 0, 2, 3 } };
  g_assert_cmpmem (links, n_links * sizeof (SmapLink), expected, sizeof expected);
}

static void
test_all_links_of_many_are_refused (void)
{
  g_autoptr (SmapMatrix) rows = smap_matrix_new (1);
  for (guint row = 0; row < 50000; row++)
    smap_matrix_append_row (rows, (guint[]){ 0 }, NULL, 1);
  g_autoptr (SmapJob) job = job_with_threads (2);
  g_autoptr (GError) error = NULL;
  g_assert_null (find_neighbours (&(NeighbourSearch){ .rows = rows }, job, &error));
  g_assert_error (error, SMAP_ERROR, SMAP_ERROR_INPUT);
  g_assert_nonnull (strstr (error->message, "'neighbours'"));
}

static void
test_endless_search_is_refused (void)
{
  g_autoptr (SmapMatrix) rows = smap_matrix_new (20);
  for (guint row = 0; row < 1000000; row++)
    smap_matrix_append_row (rows, (guint[]){ 0, 1 }, NULL, 2);
  g_autoptr (SmapJob) job = job_with_threads (2);
  g_autoptr (GError) error = NULL;
  NeighbourSearch search = { .rows = rows, .pruning = { 8, 0 } };
  g_assert_null (find_neighbours (&search, job, &error));
  g_assert_nonnull (strstr (error->message, "'lsa'"));
}

/* Directions with no clusters in them, which is the hard case for cells. */
static void
test_approximate_recall (void)
{
  const guint n_rows = 31000, n_columns = 8, wanted = 5, step = 500;
  SmapRandom random = smap_random_stream (7, 0);
  g_autofree float *values = g_new (float, (gsize) n_rows *n_columns);
  for (guint i = 0; i < n_rows * n_columns; i++)
    values[i] = (float) smap_random_normal (&random);
  g_autoptr (SmapMatrix) rows = smap_matrix_new_dense (values, n_rows, n_columns);
  g_autoptr (SmapMatrix) directions = rows_at_unit_length (rows);
  g_autoptr (SmapMatrix) index = smap_matrix_transpose (directions);
  g_autoptr (SmapJob) job = job_with_threads (3);
  g_autoptr (SmapMatrix) found = find_cosine_neighbours (rows, (Pruning){ wanted, 0 }, job, NULL);

  g_autofree double *cosines = g_new (double, n_rows);
  double n_true = 0, n_checked = 0;
  for (guint row = 0; row < n_rows; row += step) {
    find_all_products (smap_matrix_row (directions, row), index, cosines);
    SmapRow partners = smap_matrix_row (found, row);
    g_assert_cmpuint (partners.length, ==, wanted);
    for (guint k = 0; k < wanted; k++, n_checked++) {
      g_assert_cmpfloat_with_epsilon (partners.values[k], cosines[partners.columns[k]], 1e-5);
      guint n_ahead = 0;
      for (guint other = 0; other < n_rows; other++)
        n_ahead += other != row && cosines[other] > cosines[partners.columns[k]];
      n_true += n_ahead < wanted;
    }
  }
  g_assert_cmpfloat (n_true / n_checked, >, 0.97);
}

int
main (int argc, char **argv)
{
  static const double sparse = 0.03, middling = 0.15, dense = 1;
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/neighbours/sparse", &sparse, test_against_all_pairs);
  g_test_add_data_func ("/neighbours/middling", &middling, test_against_all_pairs);
  g_test_add_data_func ("/neighbours/dense", &dense, test_against_all_pairs);
  g_test_add_func ("/neighbours/union", test_union);
  g_test_add_func ("/neighbours/all-links-of-many-are-refused", test_all_links_of_many_are_refused);
  g_test_add_func ("/neighbours/endless-search-is-refused", test_endless_search_is_refused);
  g_test_add_func ("/neighbours/approximate-recall", test_approximate_recall);
  return g_test_run ();
}
