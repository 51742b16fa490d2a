/* Again and again, each end of each link moves towards the other, and away from a random item. */
#include <smap.h>

static void
pull (SmapPoint *point, SmapPoint to, double share)
{
  *point =
      (SmapPoint){ point->x + share * (to.x - point->x), point->y + share * (to.y - point->y) };
}

static SmapPositions *
reduce (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  guint n_items = smap_items_length (smap_dataset_items (data)), n_links, n_rounds = 200;
  const SmapLink *links = smap_network_links (smap_dataset_network (data), &n_links);
  SmapRandom random = smap_job_random (job, 0);
  g_autofree SmapPoint *at = g_new0 (SmapPoint, n_items + 1);
  for (guint item = 0; item < n_items; item++)
    at[item] = (SmapPoint){ smap_random_normal (&random), smap_random_normal (&random) };
  for (guint round = 0; round < n_rounds; round++) {
    double done = (double) round / n_rounds, step = 0.5 * (1 - done);
    for (guint i = 0; i < 2 * n_links; i++) {
      guint ends[] = { links[i / 2].source, links[i / 2].target };
      SmapPoint *point = &at[ends[i % 2]], other = at[smap_random_below (&random, n_items)];
      pull (point, at[ends[1 - i % 2]], step);
      pull (point, other, -step / (0.1 + hypot (point->x - other.x, point->y - other.y)));
    }
    if (!smap_job_continue (job, done, error))
      return NULL;
  }
  return smap_positions_new (at, n_items);
}

SMAP_DEFINE_REDUCTION (SmapNoParams, smap_no_params, reduce, .needs = SMAP_NETWORK,
                       .summary = "Pulls linked items together and pushes others apart")
