#include "export.h"

#include <string.h>

#include "common/json/reader.h"
#include "common/xml/reader.h"
#include "table.h"

/* The value is how sure the probe is. A table's cell may quote a tagged record. */
typedef enum {
  FORM_NONE = 0,
  FORM_LIKELY_JSON = 30,
  FORM_TAGGED = 80,
  FORM_JSON = 85,
  FORM_TABLE = 90,
  FORM_XML = 100,
} Form;

static Form
find_form (const Export *self, SmapSource *source)
{
  const char *head = source ? smap_source_head (source) : NULL;
  if (!head)
    return FORM_NONE;
  for (const char *const *root = self->xml_roots; root && *root; root++)
    if (xml_has_root (source, *root))
      return FORM_XML;
  for (const char *const *key = self->json_keys; key && *key; key++)
    if (json_has_key (source, *key))
      return FORM_JSON;
  if (json_has_key (source, NULL))
    return self->json_mark && strstr (head, self->json_mark) ? FORM_LIKELY_JSON : FORM_NONE;
  if (self->headers && export_table_probe (self, source))
    return FORM_TABLE;
  return self->tags && tagged_probe (self->tags, source) ? FORM_TAGGED : FORM_NONE;
}

int
export_probe (const Export *self, SmapSource *source)
{
  return (int) find_form (self, source);
}

/* For a file that the probe does not know, but for which the user has chosen this loader. */
static Form
guess_form (const Export *self, const char *head)
{
  char first = head[strspn (head, " \t\n")];
  if (first == '<')
    return self->xml_records ? FORM_XML : FORM_NONE;
  if (first == '{' || first == '[')
    return self->json_keys ? FORM_JSON : FORM_NONE;
  return self->headers ? FORM_TABLE : self->tags ? FORM_TAGGED : FORM_NONE;
}

static void
store (Entry *entry, gconstpointer data, SmapSink *sink)
{
  const Export *self = data;
  if (self->prepare)
    self->prepare (entry);
  store_entry (self->fields, entry, sink);
}

static gboolean
read_trees (const Export *self, Form form, SmapSource *source, SmapSink *sink, SmapJob *job,
            GError **error)
{
  g_autoptr (XmlReader) xml =
      form == FORM_XML ? xml_reader_new (source, self->xml_records, XML_FLAT, job) : NULL;
  g_autoptr (JsonReader) json = xml ? NULL : json_reader_open (source, self->json_paths, job);
  g_autoptr (Entry) entry = entry_new ();
  Element *record = NULL;
  while (xml ? xml_reader_next (xml, &record, error) : json_reader_next (json, &record, error)) {
    if (!record)
      return TRUE;
    entry_reset (entry, record->line);
    if (self->read_tree)
      self->read_tree (record, entry);
    else
      entry_add_tree (entry, record, NULL);
    store (entry, self, sink);
  }
  return FALSE;
}

gboolean
export_read (const Export *self, SmapSource *source, SmapSink *sink, const TableOptions *options,
             SmapJob *job, GError **error)
{
  if (!table_options_apply (options, source, sink, error))
    return FALSE;
  Form form = find_form (self, source);
  if (form == FORM_LIKELY_JSON)
    form = FORM_JSON;
  if (form == FORM_NONE && smap_source_head (source))
    form = guess_form (self, smap_source_head (source));
  if (form == FORM_NONE) {
    smap_fail (error, SMAP_ERROR_INPUT,
               "%s: this is not a file of %s; the loader `auto` finds a file's format",
               smap_source_name (source), self->name);
    return FALSE;
  }
  static const char *const form_names[] = {
    [FORM_TAGGED] = "text",
    [FORM_JSON] = "JSON",
    [FORM_TABLE] = "table",
    [FORM_XML] = "XML",
  };
  g_autofree char *format = g_strjoin (" ", self->name, form_names[form], NULL);
  smap_sink_set_note (sink, "format", format);
  if (form == FORM_TABLE)
    return export_table_read (self, source, sink, store, options, job, error);

  smap_sink_set_notation (sink, SMAP_NOTATION_POINT |
                                    (self->has_month_first ? SMAP_NOTATION_MONTH_FIRST : 0));
  return form == FORM_TAGGED ? tagged_read (self->tags, source, sink, store, self, job, error)
                             : read_trees (self, form, source, sink, job, error);
}

static const char *
get_any (Element *element, const char *paths)
{
  g_auto (GStrv) each = g_strsplit (paths, "|", -1);
  for (char **path = each; *path; path++) {
    const char *text = element_get (element, *path);
    if (text && *text)
      return text;
  }
  return NULL;
}

void
add_people (Entry *entry, const char *name, Element *element, const char *path, const char *family,
            const char *given, const char *whole)
{
  g_autoptr (GPtrArray) people = element_find_all (element, path);
  for (guint i = 0; i < people->len; i++) {
    Element *person = people->pdata[i];
    const char *surname = get_any (person, family), *first = get_any (person, given);
    g_autofree char *both = surname ? g_strjoin (", ", surname, first, NULL) : NULL;
    entry_add (entry, name, both ?: get_any (person, whole) ?: first);
  }
}
