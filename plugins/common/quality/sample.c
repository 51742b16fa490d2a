#include "sample.h"

guint *
sample_draw (guint n_items, guint wanted, SmapJob *job, guint *n_drawn)
{
  guint *items = g_new (guint, n_items + 1);
  for (guint item = 0; item < n_items; item++)
    items[item] = item;
  *n_drawn = wanted > 0 ? MIN (wanted, n_items) : n_items;
  if (*n_drawn < n_items) {
    SmapRandom random = smap_job_random (job, 0);
    smap_random_shuffle (&random, items, n_items);
  }
  return items;
}
