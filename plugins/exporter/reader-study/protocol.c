#include "protocol.h"

#include "common/web/document.h"
#include "wording.h"

enum {
  USUAL_COUNT = 2,
  MOST_COUNT = 50,
  MOST_CONDITIONS = 12
};

#define PROTOCOL_VERSION 1

const char *const task_names[] = { "seen",   "where",   "find",    "most-points",
                                   "bigger", "tighter", "gateway", NULL };
static const char *const renderings[] = { "points", "node-link", "countries", NULL };

void
protocol_free (Protocol *self)
{
  xmlFreeDoc (self->document);
  g_array_unref (self->conditions);
  g_ptr_array_unref (self->results);
  g_free (self);
}

/* The schema would refuse these too, but without naming the value or the choices. */
static gboolean
check_choices (const xmlNode *node, GError **error)
{
  static const char *const truths[] = { "true", "false", NULL };
  const struct {
    const char *element, *attribute, *const *choices;
  } rules[] = {
    { "protocol", "design", (const char *const[]){ "within", "between", NULL } },
    { "condition", "rendering", renderings },
    { "condition", "links", truths },
    { "task", "name", task_names },
    { "question", "when", (const char *const[]){ "before", "each", "after", NULL } },
    { "question", "type", (const char *const[]){ "text", "number", "choice", "scale", NULL } },
    { "question", "required", truths },
  };
  for (guint i = 0; i < G_N_ELEMENTS (rules); i++) {
    const char *value = xml_attribute (node, rules[i].attribute);
    if (!xml_is (node, rules[i].element) || !value || g_strv_contains (rules[i].choices, value))
      continue;
    g_autofree char *cure = smap_suggest (value, rules[i].choices);
    smap_fail (error, SMAP_ERROR_USAGE, "<%s> cannot have %s=\"%s\"; %s", rules[i].element,
               rules[i].attribute, value, cure);
    return FALSE;
  }
  return TRUE;
}

/* Takes over @result. */
static void
add_condition (Protocol *self, const char *name, const char *rendering, gboolean has_links,
               char *result)
{
  Condition condition = { name, rendering, has_links || g_str_equal (rendering, "node-link"),
                          self->results->len };
  if (g_ptr_array_find_with_equal_func (self->results, result, g_str_equal, &condition.placement))
    g_free (result);
  else
    g_ptr_array_add (self->results, result);
  g_array_append_val (self->conditions, condition);
}

static gboolean
read_condition (Protocol *self, const xmlNode *node, const char *folder, GError **error)
{
  const char *rendering = xml_attribute (node, "rendering"), *name = xml_attribute (node, "name"),
             *result = xml_attribute (node, "result");
  name = name && *name ? name : rendering;
  for (guint i = 0; i < self->conditions->len; i++)
    if (g_str_equal (g_array_index (self->conditions, Condition, i).name, name)) {
      smap_fail (error, SMAP_ERROR_USAGE,
                 "two conditions are called '%s'; give each its own name=\"...\"", name);
      return FALSE;
    }
  if (self->conditions->len == MOST_CONDITIONS) {
    smap_fail (error, SMAP_ERROR_USAGE, "there are over %d conditions; make several studies",
               MOST_CONDITIONS);
    return FALSE;
  }
  add_condition (self, name, rendering, xml_is_true (node, "links"),
                 result && *result ? g_canonicalize_filename (result, folder) : g_strdup (""));
  return TRUE;
}

static gboolean
read_task (Protocol *self, const xmlNode *node, GError **error)
{
  const char *name = xml_attribute (node, "name"), *text = xml_attribute (node, "count");
  guint task = 0;
  guint64 count = USUAL_COUNT;
  while (task + 1 < N_TASKS && !g_str_equal (task_names[task], name))
    task++;
  if (self->counts[task] > 0) {
    smap_fail (error, SMAP_ERROR_USAGE, "the task '%s' is set twice; remove one", name);
    return FALSE;
  }
  if (text && !g_ascii_string_to_unsigned (text, 10, 1, MOST_COUNT, &count, NULL)) {
    smap_fail (error, SMAP_ERROR_USAGE,
               "<task> cannot have count=\"%s\"; write a whole number from 1 to %d", text,
               MOST_COUNT);
    return FALSE;
  }
  self->counts[task] = count;
  return TRUE;
}

static gboolean
read_elements (Protocol *self, const char *path, GError **error)
{
  g_autofree char *absolute = g_canonicalize_filename (path, NULL);
  g_autofree char *folder = g_path_get_dirname (absolute);
  xmlNode *root = xmlDocGetRootElement (self->document);
  for (xmlNode *node = root; node;
       node = node == root ? xmlFirstElementChild (root) : xmlNextElementSibling (node))
    if (!check_choices (node, error) || !wording_check (node, error) ||
        (xml_is (node, "condition") && !read_condition (self, node, folder, error)) ||
        (xml_is (node, "task") && !read_task (self, node, error)))
      return xml_blame (node, error);
  return TRUE;
}

static void
fill_in_defaults (Protocol *self)
{
  gboolean has_conditions = self->conditions->len > 0, has_tasks = FALSE;
  for (guint i = 0; !has_conditions && renderings[i]; i++)
    add_condition (self, renderings[i], renderings[i], FALSE, g_strdup (""));
  for (guint task = 0; task < N_TASKS; task++)
    has_tasks |= self->counts[task] > 0;
  for (guint task = 0; !has_tasks && task < N_TASKS; task++)
    self->counts[task] = USUAL_COUNT;
}

static xmlDoc *
parse_embedded (GResource *resource, const char *name)
{
  g_autofree char *text = embedded_text (resource, name);
  return xml_file_parse (text, strlen (text), name, NULL);
}

Protocol *
protocol_read (const char *path, GResource *resource, GError **error)
{
  xmlDoc *document = path ? xml_file_read (path, error) : parse_embedded (resource, "protocol.xml");
  if (!document)
    return NULL;
  const xmlNode *root = xmlDocGetRootElement (document);
  g_autoptr (Protocol) self = g_new (Protocol, 1);
  *self = (Protocol){ document,
                      xml_attribute (root, "title"),
                      xml_attribute (root, "language"),
                      g_strcmp0 (xml_attribute (root, "design"), "between") == 0,
                      g_array_new (FALSE, FALSE, sizeof (Condition)),
                      g_ptr_array_new_with_free_func (g_free) };
  g_autoptr (xmlDoc) schema = parse_embedded (resource, "protocol.rng");
  path = path ? path : "protocol.xml";
  if (!xml_file_check_root (document, "protocol", PROTOCOL_VERSION, error) ||
      !xml_file_check_names (document, schema, error) || !read_elements (self, path, error) ||
      !xml_file_validate (document, schema, error))
    return NULL;
  fill_in_defaults (self);
  return g_steal_pointer (&self);
}

void
protocol_write (const Protocol *self, PageData *page)
{
  page_data_text (page, "design", self->is_between ? "between" : "within");
  page_data_open_array (page, "conditions");
  for (guint i = 0; i < self->conditions->len; i++) {
    const Condition *condition = &g_array_index (self->conditions, Condition, i);
    page_data_open_object (page, NULL);
    page_data_text (page, "name", condition->name);
    page_data_text (page, "rendering", condition->rendering);
    page_data_boolean (page, "links", condition->has_links);
    page_data_number (page, "placement", condition->placement);
    page_data_close_object (page);
  }
  page_data_close_array (page);
  wording_write (xmlDocGetRootElement (self->document), page);
}
