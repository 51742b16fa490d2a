/* Any table as JSON: an object a line, an array of objects, or such an array under a usual key.
 * A nested object's fields are named "outer.inner", and an array's members make a list. */
#include "common/json/reader.h"
#include "common/reading/fields.h"
#include "common/reading/table-options.h"

static const SmapParam params[] = { ENCODING_PARAM, DATES_PARAM };

static const char *const wrappers[] = { "data", "records", "results", "rows", "items", NULL };

typedef struct {
  SmapSink *sink;
  GHashTable *fields; /* by path */
  GString *path;
} Flattener;

/* The first key that means a common field gets its name, unless the record has the very name. */
static const char *
field_of (Flattener *self, Element *record)
{
  const char *path = self->path->str, *field = g_hash_table_lookup (self->fields, path);
  if (field)
    return field;
  const char *common = common_field_for (path);
  if (common && !g_str_equal (common, path)) {
    if (g_hash_table_contains (self->fields, common) || element_find (record, common))
      common = NULL;
    else
      g_hash_table_insert (self->fields, g_strdup (common), g_strdup (common));
  }
  char *name = g_strdup (common ? common : *path ? path : "unnamed");
  g_hash_table_insert (self->fields, g_strdup (path), name);
  smap_sink_declare (self->sink, name, FALSE);
  return name;
}

static void
flatten (Flattener *self, Element *record, Element *element, gboolean in_list)
{
  if (element->kind != ELEMENT_PARENT && element->kind != ELEMENT_ARRAY) {
    const char *field = field_of (self, record);
    const char *text = element->kind == ELEMENT_NULL ? "" : g_strstrip (element->text);
    if (!in_list)
      set_table_field (self->sink, field, self->path->str, text);
    else
      smap_sink_append (self->sink, field, text);
    if (in_list && g_str_equal (field, "references"))
      smap_sink_add_citation (self->sink, text);
    return;
  }
  gsize length = self->path->len;
  for (Element *child = element->first; child; child = child->next) {
    if (element->kind == ELEMENT_PARENT)
      g_string_append (g_string_append (self->path, length > 0 ? "." : ""), child->name);
    flatten (self, record, child, in_list || element->kind == ELEMENT_ARRAY);
    g_string_truncate (self->path, length);
  }
}

/* In JSON Lines, "items" or "data" is a field like any other. */
static gboolean
is_one_object (const char *head)
{
  const char *next = strstr (head, "}\n");
  return head[strspn (head, " \t\n")] == '{' && !strstr (head, "\n{") &&
         !(next && next[1 + strspn (next + 1, " \t\n")] == '{');
}

/* Only a key whose value is an array of objects wraps the table. */
static const char *
find_wrapper (const char *head)
{
  for (guint i = 0; head && wrappers[i] && is_one_object (head); i++) {
    g_autofree char *pattern = g_strdup_printf ("\"%s\"\\s*:\\s*\\[\\s*\\{", wrappers[i]);
    if (g_regex_match_simple (pattern, head, G_REGEX_RAW, 0))
      return wrappers[i];
  }
  return NULL;
}

static gboolean
load (SmapSource *source, SmapSink *sink, const TableOptions *p, SmapJob *job, GError **error)
{
  if (!table_options_apply (p, source, sink, error))
    return FALSE;
  smap_sink_set_notation (sink, SMAP_NOTATION_POINT);
  smap_sink_set_note (sink, "format", "JSON");
  const char *paths[] = { find_wrapper (smap_source_head (source)), NULL };
  if (paths[0])
    smap_sink_warn (sink, 0, "the records are taken from '%s'; what stands around it is left out",
                    paths[0]);
  g_autoptr (JsonReader) reader = json_reader_open (source, paths, job);
  g_autoptr (GHashTable) fields = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GString) path = g_string_new (NULL);
  Flattener flattener = { sink, fields, path };
  for (Element *record; json_reader_next (reader, &record, error);) {
    if (!record)
      return TRUE;
    smap_sink_begin_record (sink);
    flatten (&flattener, record, record, FALSE);
  }
  return FALSE;
}

static int
probe (SmapSource *source)
{
  const char *head = json_has_key (source, NULL) ? strchr (smap_source_head (source), '{') + 1 : "";
  return head[strspn (head, " \t\n")] == '"' ? 12 : 0;
}

SMAP_DEFINE_LOADER (TableOptions, params, load, .probe = probe,
                    .summary = "Reads any table from JSON Lines, or from a JSON array of objects")
