/* Copies a stage's template into a folder of the user's, with the plugin's name filled in. */
#include "commands.h"
#include "console.h"

#include "engine/folders.h"
#include "engine/installation.h"
#include "engine/registry.h"

#include <errno.h>
#include <glib/gstdio.h>

typedef struct {
  const char *stage, *name, *folder;
  gboolean python;
} Request;

/* Python must not take it for a library of the same name, such as umap. */
static char *
python_module (const Request *request)
{
  return g_strdelimit (g_strconcat (request->name, "_plugin", NULL), "-", '_');
}

static void
fill_in (GString *text, const Request *request)
{
  g_autofree char *module = python_module (request);
  g_autofree char *program = g_file_read_link ("/proc/self/exe", NULL);
  g_autofree char *quoted_program = g_shell_quote (program ? program : "smap");
  g_autofree char *pkg_config = own_folder (FOLDER_PKG_CONFIG);
  g_autofree char *quoted_folder = g_shell_quote (pkg_config);
  g_autoptr (GString) for_make = g_string_new (quoted_folder);
  g_string_replace (for_make, "$", "$$", 0);
  g_string_replace (text, "@STAGE@", request->stage, 0);
  g_string_replace (text, "@NAME@", request->name, 0);
  g_string_replace (text, "@MODULE@", module, 0);
  g_string_replace (text, "@SMAP@", quoted_program, 0);
  g_string_replace (text, "@PKG_CONFIG_PATH@", for_make->str, 0);
}

/* What the template's file is called in the plugin; NULL if it is for the other language. */
static char *
new_name (const char *file, const Request *request)
{
  g_autofree char *module = python_module (request);
  if (g_str_equal (file, "plugin.c"))
    return request->python ? NULL : g_strconcat (request->name, ".c", NULL);
  if (g_str_equal (file, "plugin.py"))
    return request->python ? g_strconcat (module, ".py", NULL) : NULL;
  if (g_str_equal (file, "plugin.plugin"))
    return request->python ? g_strconcat (request->name, ".plugin", NULL) : NULL;
  return request->python && g_str_equal (file, "Makefile") ? NULL : g_strdup (file);
}

static gboolean
copy_files (const char *from, const Request *request, GError **error)
{
  g_auto (GStrv) files = folder_entries (from, error);
  for (guint i = 0; files && files[i]; i++) {
    g_autofree char *source = g_build_filename (from, files[i], NULL), *contents = NULL;
    g_autofree char *name = new_name (files[i], request);
    if (!name || g_file_test (source, G_FILE_TEST_IS_DIR))
      continue;
    if (!g_file_get_contents (source, &contents, NULL, error))
      return FALSE;
    g_autoptr (GString) text = g_string_new (contents);
    fill_in (text, request);
    g_autofree char *path = g_build_filename (request->folder, name, NULL);
    if (!g_file_set_contents_full (path, text->str, -1, G_FILE_SET_CONTENTS_NONE,
                                   g_str_has_prefix (contents, "#!") ? 0777 : 0666, error))
      return FALSE;
  }
  return files != NULL;
}

static gboolean
check_request (const Request *request, GError **error)
{
  SmapStage stage;
  if (!stage_parse (request->stage, &stage, error))
    return FALSE;
  g_autoptr (Registry) registry = registry_new (console_warn);
  g_autoptr (GPtrArray) namesakes = registry_find (registry, request->name, NULL);
  g_auto (GStrv) present = folder_entries (request->folder, NULL);
  if (!manifest_name_is_valid (request->name))
    smap_fail (error, SMAP_ERROR_USAGE,
               "'%s' cannot name a plugin; begin with a-z, and use only a-z, digits and dashes",
               request->name);
  else if (namesakes)
    smap_fail (error, SMAP_ERROR_USAGE, "there is a plugin %s already; choose another name",
               ((Manifest *) namesakes->pdata[0])->full_name);
  else if (present && present[0])
    smap_fail (error, SMAP_ERROR_USAGE, "%s is not empty; choose another folder with -o",
               request->folder);
  else if (g_mkdir_with_parents (request->folder, 0777) != 0)
    smap_fail (error, SMAP_ERROR_FAILED, "cannot make %s: %s; choose another folder with -o",
               request->folder, g_strerror (errno));
  else
    return TRUE;
  return FALSE;
}

int
command_new_plugin (char **arguments)
{
  gboolean python = FALSE;
  g_autofree char *output = NULL;
  const GOptionEntry options[] = {
    { "python", 0, 0, G_OPTION_ARG_NONE, &python, "Write it in Python, not in C", NULL },
    { "output", 'o', 0, G_OPTION_ARG_FILENAME, &output, "The new folder (NAME)", "DIR" },
    { 0 },
  };
  g_autoptr (GError) error = NULL;
  g_auto (GStrv) rest = console_parse (arguments, "STAGE NAME",
                                       "Writes a small working plugin, with an example and a test.",
                                       options, 2, 2, &error);
  if (!rest)
    return console_fail (error);
  Request request = { rest[0], rest[1], output ? output : rest[1], python };
  g_autofree char *templates = own_folder (FOLDER_TEMPLATES);
  g_autofree char *of_stage = g_build_filename (templates, request.stage, NULL);
  if (!check_request (&request, &error) || !copy_files (templates, &request, &error) ||
      !copy_files (of_stage, &request, &error))
    return console_fail (error);
  g_autofree char *absolute = g_canonicalize_filename (request.folder, NULL);
  g_autofree char *quoted = g_shell_quote (absolute);
  console_say ("wrote %s. To %s it, and to let Smap find it:\n  %s/test\n"
               "  export SMAP_PLUGIN_PATH=%s",
               request.folder, python ? "test" : "build and test", quoted, quoted);
  return STATUS_DONE;
}
