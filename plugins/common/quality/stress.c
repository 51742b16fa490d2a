#include "stress.h"

#include "sample.h"

typedef struct {
  double n_pairs, ratios, squared_ratios;
} Sums;

typedef struct {
  const IdealDistances *ideal;
  SmapPositions *positions;
  const guint *sample;
  Sums *sums; /* for each of the sample */
} Comparison;

static void
compare_with_all (guint begin, guint end, gpointer data)
{
  const Comparison *comparison = data;
  const SmapPoint *points = smap_positions_points (comparison->positions);
  guint n = smap_positions_length (comparison->positions);
  g_autofree float *ideal = g_new0 (float, n);
  for (guint s = begin; s < end; s++) {
    guint i = comparison->sample[s];
    Sums sums = { 0 };
    ideal_distances_from (comparison->ideal, i, ideal);
    for (guint j = 0; j < n; j++) {
      if (j == i || isinf (ideal[j]))
        continue;
      double dx = points[i].x - points[j].x, dy = points[i].y - points[j].y;
      double ratio = sqrt (dx * dx + dy * dy) / ideal[j];
      sums.n_pairs++;
      sums.ratios += ratio;
      sums.squared_ratios += ratio * ratio;
    }
    comparison->sums[s] = sums;
  }
}

gboolean
report_stress (SmapDataset *data, IdealKind kind, guint sample, const char *figure, SmapJob *job,
               GError **error)
{
  SmapPositions *positions = smap_dataset_positions (data);
  guint n = smap_positions_length (positions), n_sampled = 0;
  g_autoptr (SmapMatrix) ties = network_ties (smap_dataset_network (data), job);
  g_autoptr (IdealDistances) ideal = ideal_distances_new (ties, kind);
  g_autofree guint *sampled = sample_draw (n, sample, job, &n_sampled);
  g_autofree Sums *sums = g_new0 (Sums, n_sampled + 1);
  Comparison comparison = { ideal, positions, sampled, sums };
  if (!smap_job_parallel (job, n_sampled, 16, compare_with_all, &comparison, error))
    return FALSE;

  Sums all = { 0 };
  for (guint s = 0; s < n_sampled; s++) {
    all.n_pairs += sums[s].n_pairs;
    all.ratios += sums[s].ratios;
    all.squared_ratios += sums[s].squared_ratios;
  }
  double scale = all.squared_ratios > 0 ? all.ratios / all.squared_ratios : 0;
  double stress = all.n_pairs > 0 ? fmax (0, all.n_pairs - scale * all.ratios) : NAN;
  g_autofree char *per_pair = g_strconcat (figure, "-per-pair", NULL);
  /* Over all items, each pair would have been seen from both its ends. */
  smap_job_report (job, figure, stress / 2 * n / n_sampled);
  smap_job_report (job, per_pair, stress / all.n_pairs);
  return TRUE;
}
