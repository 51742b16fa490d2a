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

SmapSource *
sheet_source_new (const char *file, const char *sheet, GBytes *csv, GError **error)
{
  g_autofree char *name = g_strdup_printf ("%s[%s]", file, sheet);
  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_bytes (csv);
  g_autoptr (SmapSource) source = smap_source_new (name, NULL, stream, error);
  if (!source || !smap_source_set_encoding (source, "UTF-8", error))
    return NULL;
  g_object_set_data (G_OBJECT (smap_source_bytes (source)), "sheet", stream);
  return g_steal_pointer (&source);
}

gboolean
source_is_sheet (SmapSource *source)
{
  return g_object_get_data (G_OBJECT (smap_source_bytes (source)), "sheet") != NULL;
}
