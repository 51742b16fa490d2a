#include "run-record.h"

#include "config.h"
#include "digest.h"
#include "folders.h"
#include "python-modules.h"
#include "version/version.h"
#include "xml/xml-file.h"

#include <pango/pango.h>

static gboolean
write_file (const char *folder, const char *name, const char *text, GError **error)
{
  g_autofree char *path = g_build_filename (folder, name, NULL);
  return g_file_set_contents_full (path, text, -1, G_FILE_SET_CONTENTS_NONE, 0666, error);
}

static char *
metrics_to_text (const Run *run)
{
  GString *text = g_string_new ("step,metric,value\n");
  char value[SMAP_NUMBER_SIZE];
  for (guint i = 0; i < run->figures->len; i++) {
    const Remark *figure = &g_array_index (run->figures, Remark, i);
    /* Ids and figures are plain names, so no cell needs quoting. */
    g_autofree char *name =
        g_strcanon (g_strdup (figure->text), G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS "-:", '_');
    g_string_append_printf (text, "%s,%s,%s\n", figure->step->id, name,
                            smap_format_number (value, figure->value));
  }
  return g_string_free (text, FALSE);
}

/* The way from @folder to @path, which are both absolute. NULL if they share only the root, as they
 * will then not be moved together. */
static char *
way_from (const char *folder, const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GString) way = g_string_new (NULL);
  for (g_autoptr (GFile) above = g_file_new_for_path (folder); g_file_has_parent (above, NULL);) {
    g_autofree char *down =
        g_file_equal (above, file) ? g_strdup (".") : g_file_get_relative_path (above, file);
    if (down)
      return g_strconcat (way->str, down, NULL);
    g_autoptr (GFile) parent = g_file_get_parent (above);
    g_set_object (&above, parent);
    g_string_append (way, "../");
  }
  return NULL;
}

/* Lets a later run find the file when the project has moved, and tell whether it has changed. */
static void
describe_file (xmlNode *node, const char *path, const char *result)
{
  g_autofree char *digest = digest_of_path (path);
  g_autofree char *relative = digest ? way_from (result, path) : NULL;
  xml_set (node, "relative", relative);
  xml_set (node, "sha256", digest);
}

static void
add_steps (xmlNode *root, const Plan *plan, const char *result)
{
  for (guint i = 0; i < plan->steps->len; i++) {
    const PlanStep *step = plan->steps->pdata[i];
    gboolean branches = step->from && step->from != plan->steps->pdata[i - 1];
    xmlNode *node =
        xml_add (root, "step", NULL, "id", step->id, "plugin", step->manifest->full_name, "from",
                 branches ? step->from->id : NULL, NULL);
    guint n_properties;
    g_autofree GParamSpec **properties =
        g_object_class_list_properties (G_OBJECT_GET_CLASS (step->plugin), &n_properties);
    for (guint j = 0; j < n_properties; j++) {
      g_autofree char *value = smap_param_get (step->plugin, properties[j]);
      xmlNode *param =
          xml_add (node, "param", NULL, "name", properties[j]->name, "value", value, NULL);
      if (smap_param_kind (properties[j]) == SMAP_PARAM_FILE)
        describe_file (param, value, result);
    }
  }
}

static void
add_requirements (xmlNode *root, const Workflow *workflow)
{
  char min[SMAP_NUMBER_SIZE], max[SMAP_NUMBER_SIZE];
  for (guint i = 0; i < workflow->requirements->len; i++) {
    const Requirement *wanted = workflow->requirements->pdata[i];
    xml_add (root, "require", NULL, "metric", wanted->metric, "step", wanted->step, "min",
             isfinite (wanted->min) ? smap_format_number (min, wanted->min) : NULL, "max",
             isfinite (wanted->max) ? smap_format_number (max, wanted->max) : NULL, "if-defined",
             wanted->if_defined ? "true" : NULL, NULL);
  }
}

/* Smap's version stands for the shipped plugins, and nothing would for the user's own. */
static void
add_own_code (xmlNode *run, const PlanStep *step)
{
  g_auto (GStrv) paths = step->manifest->is_own ? python_modules_of (step->manifest) : NULL;
  for (guint i = 0; paths && paths[i]; i++) {
    g_autofree char *name = g_path_get_basename (paths[i]), *digest = digest_of_path (paths[i]);
    if (digest)
      xml_add (run, "code", NULL, "step", step->id, "name", name, "sha256", digest, NULL);
  }
}

static void
add_run (xmlNode *root, const Plan *plan, const Run *run, const RunOptions *options)
{
  char number[SMAP_NUMBER_SIZE];
  xmlNode *node = xml_add (root, "run", NULL, "smap", SMAP_VERSION, "threads",
                           smap_format_number (number, options->n_threads), NULL);
  g_autofree char *glib =
      g_strdup_printf ("%u.%u.%u", glib_major_version, glib_minor_version, glib_micro_version);
  xml_add (node, "library", NULL, "name", "glib", "version", glib, NULL);
  xml_add (node, "library", NULL, "name", "cairo", "version", cairo_version_string (), NULL);
  xml_add (node, "library", NULL, "name", "pango", "version", pango_version_string (), NULL);
  g_auto (GStrv) libraries = g_strsplit (SMAP_LIBRARY_VERSIONS, " ", -1);
  for (guint i = 0; libraries[i] && libraries[i + 1]; i += 2)
    xml_add (node, "library", NULL, "name", libraries[i], "version", libraries[i + 1], NULL);
  for (guint i = 0; i < plan->steps->len; i++)
    add_own_code (node, plan->steps->pdata[i]);
  for (guint i = 0; i < plan->steps->len; i++)
    xml_add (node, "timing", NULL, "step", ((PlanStep *) plan->steps->pdata[i])->id, "seconds",
             g_ascii_formatd (number, sizeof number, "%.3f", run->seconds[i]), NULL);
  for (guint i = 0; i < run->warnings->len; i++) {
    const Remark *warning = &g_array_index (run->warnings, Remark, i);
    xml_add (node, "warning", warning->text, "step", warning->step->id, NULL);
  }
  g_auto (GStrv) outputs = folder_entries (options->folder, NULL);
  for (guint i = 0; outputs && outputs[i]; i++)
    xml_add (node, "output", NULL, "name", outputs[i], NULL);
  xml_add (node, "output", NULL, "name", "run.xml", NULL);
}

gboolean
run_record_write (const Plan *plan, const Run *run, const RunOptions *options, const char *place,
                  GError **error)
{
  g_autofree char *metrics = metrics_to_text (run);
  if (!write_file (options->folder, "metrics.csv", metrics, error))
    return FALSE;

  const Workflow *workflow = plan->workflow;
  g_autoptr (xmlDoc) document = xml_file_new ("workflow", WORKFLOW_VERSION);
  g_autofree char *result = g_canonicalize_filename (place, NULL);
  g_autofree char *seed = g_strdup_printf ("%" G_GUINT64_FORMAT, workflow->seed);
  g_autofree char *page =
      g_strdup_printf ("%dx%d", (int) workflow->page.width, (int) workflow->page.height);
  xmlNode *root = xmlDocGetRootElement (document);
  xml_set (root, "title", workflow->title ? workflow->title : workflow->name);
  xml_set (root, "seed", seed);
  for (guint i = 0; i < workflow->inputs->len; i++) {
    g_autofree char *path =
        g_canonicalize_filename (((Input *) workflow->inputs->pdata[i])->path, NULL);
    describe_file (xml_add (root, "input", NULL, "path", path, NULL), path, result);
  }
  add_steps (root, plan, result);
  add_requirements (root, workflow);
  view_state_write (workflow->view,
                    xml_add (root, "view", NULL, "page", page, "filter", workflow->filter, NULL));
  add_run (root, plan, run, options);

  g_autofree char *text = xml_file_to_text (document, TRUE);
  return write_file (options->folder, "run.xml", text, error);
}

char **
run_record_outputs (const char *folder, GError **error)
{
  g_autofree char *path = g_build_filename (folder, "run.xml", NULL);
  g_autoptr (xmlDoc) document = xml_file_read (path, NULL);
  xmlNode *root = xmlDocGetRootElement (document), *run = xml_find_child (root, "run", NULL, NULL);
  gboolean is_newer = root && xml_is (root, "workflow") &&
                      version_is_newer (xml_attribute (root, "version"), WORKFLOW_VERSION);
  if (!root ||
      !xml_file_check_root (document, "workflow", WORKFLOW_VERSION, is_newer ? error : NULL) ||
      !run || !xml_attribute (run, "smap"))
    return NULL;
  g_autoptr (GStrvBuilder) names = g_strv_builder_new ();
  for (xmlNode *node = xmlFirstElementChild (run); node; node = xmlNextElementSibling (node))
    if (xml_is (node, "output") && xml_attribute (node, "name"))
      g_strv_builder_add (names, xml_attribute (node, "name"));
  return g_strv_builder_end (names);
}
