/* smap-manifest MODULE NAME OUTPUT: writes a C plugin's .plugin file from its definition, so that
 * the two cannot disagree. */
#include "engine/manifest.h"

#include <gmodule.h>

/* GObject would refuse such a parameter only in its log, and leave the plugin without it. */
static const char *
find_fault (const SmapParam *param)
{
  if (!g_ascii_isalpha (*param->name))
    return "its name must begin with a letter";
  if (param->kind == SMAP_PARAM_INT || param->kind == SMAP_PARAM_DOUBLE) {
    double most = param->kind == SMAP_PARAM_INT ? G_MAXINT : G_MAXDOUBLE;
    if (!(param->min <= param->initial && param->initial <= (param->max != 0 ? param->max : most)))
      return ".initial is not between .min and .max; .initial and .min are 0 unless you set them";
  }
  if (param->kind == SMAP_PARAM_CHOICE) {
    g_auto (GStrv) choices = g_strsplit (param->choices ? param->choices : "", "|", -1);
    if (!(param->initial >= 0 && param->initial < g_strv_length (choices)))
      return "it needs .choices = \"one|two\", and .initial must be the index of one of them";
  }
  SmapColour colour;
  if (param->kind == SMAP_PARAM_COLOUR && param->text && *param->text &&
      !smap_colour_parse (param->text, &colour, NULL))
    return ".text is no colour; write \"#rrggbb\" or a CSS name";
  return NULL;
}

static gboolean
check_params (const SmapDefinition *definition, GError **error)
{
  for (guint i = 0; i < definition->n_params && definition->params[i].name; i++) {
    const char *fault = find_fault (definition->params + i);
    if (fault) {
      smap_fail (error, SMAP_ERROR_USAGE, "parameter '%s': %s", definition->params[i].name, fault);
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
write_manifest (const char *path, const char *name, const char *output, GError **error)
{
  g_autofree char *absolute = g_canonicalize_filename (path, NULL);
  g_autofree char *file_name = g_path_get_basename (path);
  GModule *module = g_module_open_full (absolute, G_MODULE_BIND_LOCAL, error);
  gpointer definition;
  if (!module)
    return FALSE;
  if (!g_str_has_prefix (file_name, "lib") || !g_str_has_suffix (file_name, ".so") ||
      !g_module_symbol (module, "smap_definition", &definition)) {
    smap_fail (error, SMAP_ERROR_USAGE, "%s is not a libNAME.so that uses SMAP_DEFINE_<STAGE>",
               path);
    return FALSE;
  }
  file_name[strlen (file_name) - strlen (".so")] = '\0';
  g_autofree char *text = manifest_to_text (definition, name, file_name + strlen ("lib"));
  return check_params (definition, error) && g_file_set_contents (output, text, -1, error);
}

int
main (int argc, char **argv)
{
  g_autoptr (GError) error = NULL;
  if (argc == 4 && write_manifest (argv[1], argv[2], argv[3], &error))
    return 0;
  g_printerr ("%s\n", error ? error->message : "usage: smap-manifest MODULE NAME OUTPUT");
  return 1;
}
