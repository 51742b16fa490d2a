/* Any table as JSON: an object a line, an array of objects, or such an array under some key.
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

/* The path, as new text, to the array of objects that is the table. Under a key that is not a usual
 * one, it is the table only if what stands around it does not look like a record itself. */
static char *
find_wrapper (const char *head)
{
  static const char *const telling[] = { "id", "title", "abstract", "doi", NULL };
  if (!head || !is_one_object (head))
    return NULL;
  g_autoptr (GRegex) token =
      g_regex_new ("\"((?:[^\"\\\\]++|\\\\.)*+)\"(\\s*:\\s*(\\[\\s*(?=\\{)|\\{)?)?|[][{}]",
                   G_REGEX_RAW, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;
  g_autoptr (GString) path = g_string_new (NULL);
  g_autofree char *first = NULL;
  gboolean is_record = FALSE;
  int n_arrays = 0;
  for (g_regex_match (token, head, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL)) {
    g_autofree char *whole = g_match_info_fetch (match, 0);
    g_autofree char *key = g_match_info_fetch (match, 1);
    g_autofree char *opening = g_match_info_fetch (match, 3);
    gboolean is_outer_key = n_arrays == 0 && g_match_info_get_match_count (match) > 2;
    const char *field = is_outer_key ? common_field_for (key) : NULL;
    is_record |= field && g_strv_contains (telling, field);
    if (is_outer_key && opening && *opening == '[') {
      if (g_strv_contains (wrappers, key))
        return g_strconcat (path->str, key, NULL);
      first = first || field || strchr (key, '/') ? first : g_strconcat (path->str, key, NULL);
    } else if (is_outer_key && opening && *opening == '{') {
      g_string_append_printf (path, "%s/", g_strdelimit (key, "/", '_'));
    } else if (n_arrays == 0 && *whole == '}' && path->len > 0) {
      do
        g_string_truncate (path, path->len - 1);
      while (path->len > 0 && path->str[path->len - 1] != '/');
    }
    n_arrays += (*whole == '[' || (opening && *opening == '[')) - (*whole == ']');
  }
  return is_record ? NULL : g_steal_pointer (&first);
}

/* Whether @outer holds only objects that start with the same key or, if @is_exact, have the same
 * keys throughout. */
static gboolean
is_grid (const Element *outer, gboolean is_exact)
{
  for (const Element *inner = outer->first; inner; inner = inner->next) {
    if (inner->kind != ELEMENT_PARENT || !inner->first)
      return FALSE;
    const Element *key = inner->first, *model = outer->first->first;
    for (; key && model && g_str_equal (key->name, model->name); key = key->next)
      model = model->next;
    if (key == inner->first || (is_exact && (key || model)))
      return FALSE;
  }
  return outer->first != outer->last;
}

/* As pandas writes a table: {"title": {"0": "A", "1": "B"}, "year": {"0": 2020, "1": 2021}}. */
static gboolean
holds_columns (const Element *outer)
{
  if (!is_grid (outer, TRUE))
    return FALSE;
  gboolean has_field = g_ascii_isdigit (outer->first->first->name[0]);
  for (const Element *column = outer->first; column; column = column->next)
    has_field |= common_field_for (column->name) != NULL;
  return has_field;
}

static void
read_columns (Flattener *self, Element *outer)
{
  g_autoptr (GPtrArray) cells = g_ptr_array_new ();
  for (Element *column = outer->first; column; column = column->next)
    g_ptr_array_add (cells, column->first);
  gboolean is_counted = TRUE; /* keys that only count the rows say nothing */
  for (guint row = 0; cells->pdata[0]; row++) {
    smap_sink_begin_record (self->sink);
    const char *key = ((Element *) cells->pdata[0])->name;
    g_autofree char *number = g_strdup_printf ("%u", row);
    is_counted &= g_str_equal (key, number);
    smap_sink_set (self->sink, "index", is_counted ? NULL : key);
    for (guint i = 0; i < cells->len; i++) {
      Element *cell = cells->pdata[i];
      g_string_assign (self->path, cell->parent->name);
      flatten (self, outer, cell, FALSE);
      cells->pdata[i] = cell->next;
    }
  }
}

/* A file's only object may be the whole table, by column or by row. */
static void
read_object (Flattener *self, Element *object, gboolean is_alone)
{
  if (is_alone && holds_columns (object)) {
    read_columns (self, object);
    g_string_truncate (self->path, 0);
  } else if (is_alone && is_grid (object, FALSE)) {
    for (Element *record = object->first; record; record = record->next) {
      read_object (self, record, FALSE);
      smap_sink_set (self->sink, element_find (record, "index") ? "outer_index" : "index",
                     record->name);
    }
  } else {
    smap_sink_begin_record (self->sink);
    flatten (self, object, object, FALSE);
  }
}

static gboolean
load (SmapSource *source, SmapSink *sink, const TableOptions *p, SmapJob *job, GError **error)
{
  if (!table_options_apply (p, source, sink, error))
    return FALSE;
  smap_sink_set_notation (sink, SMAP_NOTATION_POINT);
  smap_sink_set_note (sink, "format", "JSON");
  const char *head = smap_source_head (source);
  g_autofree char *wrapper = find_wrapper (head);
  gboolean is_alone = !wrapper && head && is_one_object (head);
  const char *paths[] = { wrapper, NULL };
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
    read_object (&flattener, record, is_alone);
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
