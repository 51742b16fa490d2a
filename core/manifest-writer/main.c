/* smap-manifest MODULE NAME OUTPUT: writes a C plugin's .plugin file from its definition, so that
 * the two cannot disagree. */
#include "engine/manifest.h"

#include <gmodule.h>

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
  return g_file_set_contents (output, text, -1, error);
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
