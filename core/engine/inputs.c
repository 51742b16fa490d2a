#include "inputs.h"

SmapDataset *
inputs_load (const char *const *inputs, SmapLoader *loader, SmapJob *job, GError **error)
{
  g_autoptr (SmapSink) sink = smap_sink_new (job);
  if (!inputs[0] && !smap_loader_read (loader, NULL, sink, job, error))
    return NULL;
  for (guint i = 0; inputs[i]; i++) {
    g_autoptr (GFile) file = g_file_new_for_path (inputs[i]);
    g_autoptr (GInputStream) stream = G_INPUT_STREAM (g_file_read (file, NULL, error));
    g_autoptr (SmapSource) source = stream ? smap_source_new (inputs[i], NULL, stream, error) : NULL;
    if (!source)
      return NULL;
    smap_sink_begin_source (sink, source);
    if (!smap_loader_read (loader, source, sink, job, error))
      return NULL;
  }
  return smap_sink_finish (sink, error);
}
