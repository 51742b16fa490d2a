#include <smap.h>

enum {
  LENGTH = 1003,
  BLOCK = 10
};

typedef struct {
  SmapJob *job;
  GCancellable *cancellable;
  guint visits[LENGTH], block_starts[LENGTH];
} Work;

static void
visit (guint begin, guint end, gpointer data)
{
  Work *work = data;
  for (guint i = begin; i < end; i++) {
    g_atomic_int_inc (work->visits + i);
    g_atomic_int_set (work->block_starts + i, begin);
  }
  g_cancellable_cancel (work->cancellable);
}

static void
visit_all (guint begin, guint end, gpointer data)
{
  g_assert_true (smap_job_parallel (((Work *) data)->job, LENGTH, BLOCK, visit, data, NULL));
}

static void
test_blocks_do_not_depend_on_threads (void)
{
  for (guint n_threads = 1; n_threads <= 5; n_threads++) {
    g_autoptr (SmapJob) job = smap_job_new (1, n_threads, NULL, NULL, NULL);
    Work work = { job };
    g_assert_true (smap_job_parallel (job, LENGTH, BLOCK, visit, &work, NULL));
    g_assert_true (smap_job_parallel (job, 3, 1, visit_all, &work, NULL)); /* a loop in a loop */
    for (guint i = 0; i < LENGTH; i++) {
      g_assert_cmpuint (work.visits[i], ==, 4);
      g_assert_cmpuint (work.block_starts[i], ==, i - i % BLOCK);
    }
  }
}

static void
test_cancelling_skips_the_rest (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (SmapJob) job = smap_job_new (1, 2, cancellable, NULL, NULL);
  g_autoptr (GError) error = NULL;
  Work work = { job, cancellable };
  g_assert_false (smap_job_parallel (job, LENGTH, BLOCK, visit, &work, &error));
  g_assert_error (error, SMAP_ERROR, SMAP_ERROR_CANCELLED);
  g_assert_cmpuint (work.visits[LENGTH - 1], ==, 0);
}

static void
test_random_streams (void)
{
  /* The first output of SplitMix64 from the state 0, as its authors' program gives it. */
  g_assert_cmphex (smap_random_bits (&(SmapRandom){ 0 }), ==, 0xe220a8397b1dcdafU);
  SmapRandom a = smap_random_stream (1, 0), b = smap_random_stream (1, 1);
  double mean = 0, variance = 0, covariance = 0;
  const int n = 40000;
  for (int i = 0; i < n; i++) {
    double x = smap_random_normal (&a), y = smap_random_normal (&b);
    mean += x / n;
    variance += x * x / n;
    covariance += x * y / n;
  }
  g_assert_cmpfloat_with_epsilon (mean, 0, 0.02);
  g_assert_cmpfloat_with_epsilon (variance, 1, 0.03);
  g_assert_cmpfloat_with_epsilon (covariance, 0, 0.02);
}

static void
test_files_stay_in_the_folder (void)
{
  g_autoptr (SmapJob) job = smap_job_new (1, 1, NULL, NULL, "absent-folder");
  const char *names[] = { "../escape", "a/b", "", ".hidden" };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++) {
    g_autoptr (GError) error = NULL;
    g_assert_null (smap_job_create_file (job, names[i], &error));
    g_assert_error (error, SMAP_ERROR, SMAP_ERROR_USAGE);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/job/blocks", test_blocks_do_not_depend_on_threads);
  g_test_add_func ("/job/cancel", test_cancelling_skips_the_rest);
  g_test_add_func ("/job/random", test_random_streams);
  g_test_add_func ("/job/files", test_files_stay_in_the_folder);
  return g_test_run ();
}
