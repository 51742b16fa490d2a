#include "choice.h"

SmapLoader *
choose_loader (SmapSource *source, SmapJob *job)
{
  /* The thousands of files in an archive are mostly of one format, so that is tried first. */
  SmapLoader *best = g_object_get_data (G_OBJECT (job), "last-loader");
  if (best && source && smap_source_member (source) && smap_loader_probe (best, source) >= 100)
    return best;
  best = NULL;
  GPtrArray *loaders = smap_job_loaders (job);
  int best_score = 0;
  for (guint i = 0; i < loaders->len; i++) {
    int score = smap_loader_probe (loaders->pdata[i], source);
    if (score > best_score) {
      best = loaders->pdata[i];
      best_score = score;
    }
  }
  g_object_set_data (G_OBJECT (job), "last-loader", best);
  return best;
}
