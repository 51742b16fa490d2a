/* A Python plugin's parameters, seed and files. */
#include "binding.h"

void
smap_python_declare_param (GType plugin, const char *name, SmapParamKind kind, gboolean required,
                           const char *choices, const char *format)
{
  GParamSpec *property = g_object_class_find_property (g_type_class_ref (plugin), name);
  SmapParam *param = g_new (SmapParam, 1);
  *param = (SmapParam){ .kind = kind,
                        .required = required,
                        .choices = g_intern_string (choices),
                        .format = g_intern_string (format) };
  g_param_spec_set_qdata_full (property, g_quark_from_static_string ("smap-python-param"), param,
                               g_free);
  smap_param_declare (property, param);
}

guint32
smap_python_seed (SmapJob *job)
{
  SmapRandom random = smap_job_random (job, 0);
  return smap_random_bits (&random) >> 32;
}

gboolean
smap_python_write_file (SmapJob *job, const char *name, GBytes *contents, GError **error)
{
  GString text = { (char *) g_bytes_get_data (contents, NULL), g_bytes_get_size (contents) };
  if (!text.str)
    text.str = (char *) "";
  return smap_job_write_file (job, name, &text, error);
}

GBytes *
smap_python_read_all (GInputStream *stream, GError **error)
{
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();
  if (g_output_stream_splice (memory, stream, G_OUTPUT_STREAM_SPLICE_CLOSE_TARGET, NULL, error) < 0)
    return NULL;
  return g_memory_output_stream_steal_as_bytes (G_MEMORY_OUTPUT_STREAM (memory));
}

void
smap_python_sink_warn (SmapSink *sink, guint line, const char *message)
{
  smap_sink_warn (sink, line, "%s", message);
}
