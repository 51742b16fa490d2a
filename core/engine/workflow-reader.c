/* Reads workflow XML. */
#include "installation.h"
#include "workflow.h"
#include "xml/xml-file.h"

typedef struct {
  Workflow *workflow;
  const char *path, *folder;
} Reader;

static char *
origin_of (const Reader *reader, const xmlNode *node)
{
  return g_strdup_printf ("%s:%ld", reader->path, xmlGetLineNo (node));
}

/* The file that a recorded run read, if it is gone from @recorded and lies at `relative`. */
static char *
find_moved (const Reader *reader, const xmlNode *node, const char *recorded)
{
  const char *relative = xml_attribute (node, "relative");
  if (!relative)
    return NULL;
  g_autofree char *before = g_canonicalize_filename (recorded, reader->folder),
                  *after = g_canonicalize_filename (relative, reader->folder);
  return !g_file_test (before, G_FILE_TEST_EXISTS) && g_file_test (after, G_FILE_TEST_EXISTS)
             ? g_steal_pointer (&after)
             : NULL;
}

static gboolean
read_step (const Reader *reader, xmlNode *node, const char *origin, GError **error)
{
  Step *step = workflow_add_step (reader->workflow, xml_attribute (node, "id"),
                                  xml_attribute (node, "plugin"), NULL, origin, error);
  if (!step)
    return FALSE;
  step->from = g_strdup (xml_attribute (node, "from"));
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);
  for (xmlNode *param = xmlFirstElementChild (node); param; param = xmlNextElementSibling (param)) {
    g_autofree char *param_origin = origin_of (reader, param);
    const char *value = xml_attribute (param, "value");
    g_autofree char *moved = find_moved (reader, param, value);
    Setting *setting =
        workflow_add_setting (reader->workflow, step->id, xml_attribute (param, "name"),
                              moved ? moved : value, reader->folder, param_origin);
    setting->sample = g_strdup (xml_attribute (param, "sample"));
    setting->sha256 = g_strdup (xml_attribute (param, "sha256"));
    if (!g_hash_table_add (names, setting->name)) {
      smap_fail (error, SMAP_ERROR_USAGE, "step '%s' sets '%s' twice; remove one", step->id,
                 setting->name);
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
read_requirement (const Reader *reader, const xmlNode *node, const char *origin, GError **error)
{
  const char *min = xml_attribute (node, "min"), *max = xml_attribute (node, "max");
  Requirement *requirement = g_new (Requirement, 1);
  *requirement = (Requirement){ .metric = g_strdup (xml_attribute (node, "metric")),
                                .step = g_strdup (xml_attribute (node, "step")),
                                .min = -INFINITY,
                                .max = INFINITY,
                                .if_defined = xml_is_true (node, "if-defined"),
                                .origin = g_strdup (origin) };
  g_ptr_array_add (reader->workflow->requirements, requirement);
  if ((!min && !max) || (min && !smap_parse_number (min, &requirement->min)) ||
      (max && !smap_parse_number (max, &requirement->max)))
    smap_fail (error, SMAP_ERROR_USAGE,
               "<require> needs a number as its min or max, such as max=\"0\"");
  else if (requirement->min > requirement->max)
    smap_fail (error, SMAP_ERROR_USAGE, "<require> has a min above its max; swap them");
  else
    return TRUE;
  return FALSE;
}

static gboolean
read_view (Workflow *workflow, const xmlNode *node, GError **error)
{
  const char *page = xml_attribute (node, "page"), *filter = xml_attribute (node, "filter");
  return (!page || workflow_set_page (workflow, page, error)) &&
         (!filter || workflow_set_expression (&workflow->filter, filter, error));
}

static void
read_run (Workflow *workflow, xmlNode *run)
{
  for (xmlNode *node = xmlFirstElementChild (run); node; node = xmlNextElementSibling (node))
    if (xml_is (node, "code"))
      g_hash_table_insert (
          workflow->code,
          g_strjoin ("/", xml_attribute (node, "step"), xml_attribute (node, "name"), NULL),
          g_strdup (xml_attribute (node, "sha256")));
}

static gboolean
read_element (const Reader *reader, xmlNode *node, const char *origin, GError **error)
{
  Workflow *workflow = reader->workflow;
  if (xml_is (node, "step"))
    return read_step (reader, node, origin, error);
  if (xml_is (node, "require"))
    return read_requirement (reader, node, origin, error);
  if (xml_is (node, "view"))
    return read_view (workflow, node, error);
  if (xml_is (node, "input")) {
    g_autofree char *path = g_canonicalize_filename (xml_attribute (node, "path"), reader->folder);
    g_autofree char *moved = find_moved (reader, node, path);
    workflow_add_input (workflow, moved ? moved : path, xml_attribute (node, "sha256"));
  } else if (xml_is (node, "run")) {
    read_run (workflow, node);
  } else if (xml_is (node, "description") && !workflow->description) {
    workflow->description = g_strstrip (xml_content (node));
  }
  return TRUE;
}

static gboolean
read_root (const Reader *reader, xmlNode *root, GError **error)
{
  const char *seed = xml_attribute (root, "seed");
  reader->workflow->title = g_strdup (xml_attribute (root, "title"));
  g_autofree char *origin = origin_of (reader, root);
  gboolean sound = !seed || workflow_set_seed (reader->workflow, seed, error);
  for (xmlNode *node = xmlFirstElementChild (root); node && sound;
       node = xmlNextElementSibling (node)) {
    g_free (origin);
    origin = origin_of (reader, node);
    sound = read_element (reader, node, origin, error);
  }
  if (sound && reader->workflow->steps->len == 0) {
    smap_fail (error, SMAP_ERROR_USAGE,
               "there are no steps; begin with <step id=\"load\" plugin=\"auto\"/>");
    sound = FALSE;
  }
  if (!sound)
    g_prefix_error (error, "%s: ", origin);
  return sound;
}

static gboolean
read_view_state (const Reader *reader, xmlNode *root, GError **error)
{
  for (xmlNode *node = xmlFirstElementChild (root); node; node = xmlNextElementSibling (node)) {
    if (!xml_is (node, "view"))
      continue;
    ViewState *state = view_state_read (node, error);
    if (!state)
      return FALSE;
    view_state_free (reader->workflow->view);
    reader->workflow->view = state;
  }
  return TRUE;
}

static Workflow *
read_document (xmlDoc *document, const char *path, GError **error)
{
  g_autofree char *shipped = workflow_folder ();
  g_autofree char *schema_path = g_build_filename (shipped, "workflow.rng", NULL);
  g_autoptr (xmlDoc) schema = xml_file_read (schema_path, error);
  if (!schema || !xml_file_check_root (document, "workflow", WORKFLOW_VERSION, error))
    return NULL;
  xmlNode *root = xmlDocGetRootElement (document);

  g_autofree char *absolute = g_canonicalize_filename (path, NULL);
  g_autofree char *folder = g_path_get_dirname (absolute), *name = g_path_get_basename (absolute);
  if (g_str_has_suffix (name, ".xml"))
    *strrchr (name, '.') = '\0';
  g_autoptr (Workflow) workflow = workflow_new (name);
  Reader reader = { workflow, path, folder };
  if (!xml_file_check_names (document, schema, error) || !read_root (&reader, root, error) ||
      !read_view_state (&reader, root, error) || !xml_file_validate (document, schema, error))
    return NULL;
  return g_steal_pointer (&workflow);
}

Workflow *
workflow_parse (const char *text, const char *path, GError **error)
{
  g_autoptr (xmlDoc) document = xml_file_parse (text, strlen (text), path, error);
  return document ? read_document (document, path, error) : NULL;
}

char *
workflow_locate (const char *path_or_name, GError **error)
{
  gboolean is_folder = g_file_test (path_or_name, G_FILE_TEST_IS_DIR);
  if (!is_folder && g_file_test (path_or_name, G_FILE_TEST_EXISTS))
    return g_strdup (path_or_name);
  g_auto (GStrv) names = shipped_workflows ();
  if (g_strv_contains ((const char *const *) names, path_or_name)) {
    g_autofree char *folder = workflow_folder ();
    return g_strdup_printf ("%s/%s.xml", folder, path_or_name);
  }
  g_autofree char *cure = is_folder ? g_strdup ("to repeat a run, name the run.xml in its folder")
                                    : smap_suggest (path_or_name, (const char *const *) names);
  return smap_fail (error, SMAP_ERROR_USAGE, "'%s' is neither a file nor a shipped workflow; %s",
                    path_or_name, cure);
}

Workflow *
workflow_open (const char *path_or_name, GError **error)
{
  g_autofree char *path = workflow_locate (path_or_name, error);
  g_autoptr (xmlDoc) document = path ? xml_file_read (path, error) : NULL;
  if (path && !document && !g_str_has_suffix (path, ".xml"))
    g_prefix_error (error,
                    "the workflow comes before the input, as in `smap run topic-map FILE`: ");
  return document ? read_document (document, path, error) : NULL;
}
