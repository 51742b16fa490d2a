/* Reads a file whose name ends in .titles: one title a line. */
#include <smap.h>

static int
probe (SmapSource *source)
{
  return source && g_str_has_suffix (smap_source_name (source), ".titles") ? 100 : 0;
}

static gboolean
load (SmapSource *source, SmapSink *sink, const SmapNoParams *p, SmapJob *job, GError **error)
{
  if (!source) {
    smap_fail (error, SMAP_ERROR_USAGE, "there is no input; give a .titles file");
    return FALSE;
  }
  g_autoptr (GDataInputStream) lines = g_data_input_stream_new (smap_source_text (source));
  while (smap_job_continue (job, -1, error)) {
    GError *failure = NULL;
    g_autofree char *line = g_data_input_stream_read_line (lines, NULL, NULL, &failure);
    if (failure)
      g_propagate_error (error, failure);
    if (!line)
      return !failure;
    if (*g_strstrip (line)) {
      smap_sink_begin_record (sink);
      smap_sink_set (sink, "title", line);
    }
  }
  return FALSE;
}

SMAP_DEFINE_LOADER (SmapNoParams, smap_no_params, load, .probe = probe,
                    .summary = "Reads one title a line")
