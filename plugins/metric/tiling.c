/* How true and how square a treemap's leaves are (Liu, Cao and Lv 2008, tables 1 and 2). A leaf is
 * a box that stands for a value and is no other's parent. Its density is its value over its area,
 * and two leaves differ by diff = |d1 - d2| / (d1 + d2). Leaves without an area are counted as
 * missing and take no other part. O(n log n). */
#include "order/comparators.h"

#include <smap.h>

static const SmapFigure figures[] = {
  { "leaves", SMAP_NEITHER_IS_BETTER, "Boxes that have no box inside them" },
  { "missing", SMAP_LOWER_IS_BETTER, "Leaves that were left no area" },
  { "mean-density-difference", SMAP_LOWER_IS_BETTER,
    "E(diff): the mean difference in density of two leaves" },
  { "mean-aspect", SMAP_LOWER_IS_BETTER,
    "E(ratio): the mean of a leaf's long edge over its short" },
  { "aspect-deviation", SMAP_LOWER_IS_BETTER, "D(ratio): the standard deviation of that ratio" },
  { "mean-density", SMAP_LOWER_IS_BETTER, "E(dens): the mean of a leaf's value over its area" },
  { "density-deviation", SMAP_LOWER_IS_BETTER, "D(dens): the standard deviation of that density" },
  { "relative-density", SMAP_NEITHER_IS_BETTER,
    "The mean density over that of all leaves together; 1 where areas are true" },
  { NULL },
};

/* Densities whose logarithms are this near are taken together, which changes E(diff) by less than
 * a millionth. */
static const double run_width = 0.002;

typedef struct {
  double count, density;
} Run;

/* diff is tanh (x / 2) for logarithms that are x apart: linear within a run, and between two runs
 * as good as that of their means. */
static double
mean_diff (GArray *densities)
{
  g_array_sort (densities, compare_doubles);
  const double *sorted = (const double *) densities->data;
  g_autoptr (GArray) runs = g_array_new (FALSE, FALSE, sizeof (Run));
  double total = 0, n = densities->len;
  for (guint first = 0, end = 0; first < densities->len; first = end) {
    double sum = 0;
    for (; end < densities->len && (end == first || log (sorted[end] / sorted[first]) < run_width);
         end++) {
      double above = log (sorted[end] / sorted[first]);
      total += (above * (end - first) - sum) / 2;
      sum += above;
    }
    Run run = { end - first, sorted[first] * exp (sum / (end - first)) };
    for (guint i = 0; i < runs->len; i++) {
      const Run *lower = &g_array_index (runs, Run, i);
      total += run.count * lower->count * (run.density - lower->density) /
               (run.density + lower->density);
    }
    g_array_append_val (runs, run);
  }
  return n > 1 ? total / (n * (n - 1) / 2) : NAN;
}

/* Returns the mean. */
static double
report_spread (SmapJob *job, const GArray *values, const char *mean_name,
               const char *deviation_name)
{
  double sum = 0, squares = 0, n = values->len;
  for (guint i = 0; i < values->len; i++)
    sum += g_array_index (values, double, i);
  double mean = n > 0 ? sum / n : NAN;
  for (guint i = 0; i < values->len; i++)
    squares += pow (g_array_index (values, double, i) - mean, 2);
  smap_job_report (job, mean_name, mean);
  smap_job_report (job, deviation_name, n > 0 ? sqrt (squares / n) : NAN);
  return mean;
}

static GPtrArray *
find_leaves (SmapScene *scene)
{
  g_autoptr (GHashTable) parents = g_hash_table_new (g_str_hash, g_str_equal);
  GPtrArray *leaves = g_ptr_array_new ();
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (g_str_equal (smap_mark_role (mark), "datum") && smap_mark_parent (mark))
      g_hash_table_add (parents, (char *) smap_mark_parent (mark));
  }
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (g_str_equal (smap_mark_role (mark), "datum") && smap_mark_shape (mark) == SMAP_SHAPE_BOX &&
        smap_mark_value (mark) > 0 &&
        !(smap_mark_id (mark) && g_hash_table_contains (parents, smap_mark_id (mark))))
      g_ptr_array_add (leaves, mark);
  }
  return leaves;
}

static gboolean
measure (SmapDataset *data, const SmapNoParams *params, SmapJob *job, GError **error)
{
  g_autoptr (GPtrArray) leaves = find_leaves (smap_dataset_scene (data));
  g_autoptr (GArray) ratios = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (GArray) densities = g_array_new (FALSE, FALSE, sizeof (double));
  double all_values = 0, all_areas = 0;
  for (guint i = 0; i < leaves->len; i++) {
    SmapBox box = smap_mark_bounds (leaves->pdata[i]);
    double width = box.right - box.left, height = box.bottom - box.top;
    if (!(width * height > 0))
      continue;
    double ratio = MAX (width, height) / MIN (width, height);
    double density = smap_mark_value (leaves->pdata[i]) / (width * height);
    g_array_append_val (ratios, ratio);
    g_array_append_val (densities, density);
    all_values += smap_mark_value (leaves->pdata[i]);
    all_areas += width * height;
  }
  smap_job_report (job, "leaves", leaves->len);
  smap_job_report (job, "missing", leaves->len > 0 ? (double) (leaves->len - ratios->len) : NAN);
  smap_job_report (job, "mean-density-difference", mean_diff (densities));
  report_spread (job, ratios, "mean-aspect", "aspect-deviation");
  double mean = report_spread (job, densities, "mean-density", "density-deviation");
  smap_job_report (job, "relative-density", all_values > 0 ? mean * all_areas / all_values : NAN);
  return TRUE;
}

SMAP_DEFINE_METRIC (SmapNoParams, smap_no_params, measure, .needs = SMAP_SCENE, .figures = figures,
                    .summary = "Measures how true and how square a treemap's leaves are",
                    .reference = "Liu, Cao and Lv 2008")
