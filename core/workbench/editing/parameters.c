#include "parameters.h"

/* A new array that ends with NULL. A class outlives its objects, and so do its properties. */
static GParamSpec **
list_properties (Registry *registry, const Manifest *manifest)
{
  g_autoptr (GObject) plugin = manifest ? registry_create (registry, manifest, NULL) : NULL;
  return plugin ? g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), NULL)
                : g_new0 (GParamSpec *, 1);
}

const char *
parameter_of_format (Registry *registry, const Manifest *manifest, const char *format)
{
  g_autofree GParamSpec **properties = list_properties (registry, manifest);
  for (guint i = 0; properties[i]; i++)
    if (g_strcmp0 (smap_param_format (properties[i]), format) == 0)
      return g_intern_string (properties[i]->name);
  return NULL;
}

gboolean
parameter_is_file (Registry *registry, const Manifest *manifest, const char *name)
{
  g_autofree GParamSpec **properties = list_properties (registry, manifest);
  for (guint i = 0; properties[i]; i++)
    if (g_str_equal (properties[i]->name, name))
      return smap_param_kind (properties[i]) == SMAP_PARAM_FILE;
  return FALSE;
}
