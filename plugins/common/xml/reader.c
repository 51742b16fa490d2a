/* libxml2's push parser reports tags and text, from which the records are built. It cannot go on
 * after an error, so a new parser is given the tags that were open, then the next record. */
#include "reader.h"

#include <libxml/parser.h>
#include <string.h>

#include "common/tree/window.h"
#include "entities.h"
#include "root.h"

#define MAX_EXPANSION 10
#define FREE_EXPANSION (1 << 20)

struct XmlReader {
  Window window;
  const char *const *names;
  XmlNesting nesting;
  Entities *entities;
  gsize expanded;
  gboolean told_of_entity;

  xmlParserCtxt *parser; /* NULL after the last record */
  gssize origin;         /* the offset in the file at which the parser believes it began */
  gsize search_from;     /* where to look for the next record after damage */
  guint n_replayed;      /* tags that a new parser has yet to report, which are open already */
  gboolean root_closed;
  char *problem;
  guint problem_line;
  char *damage; /* the problem that began the stretch being left out */
  guint damage_line, first_lost_line;

  GPtrArray *open_tags; /* around the records, with their prefixes */
  Element *open, *record;
  guint depth;
  GString *text;
};

static gsize
position (XmlReader *self)
{
  xmlParserInput *input = self->parser->input;
  gssize offset = self->origin + (gssize) input->consumed + (input->cur - input->base);
  return CLAMP (offset, (gssize) self->window.anchor, (gssize) self->window.fed);
}

static gboolean
is_stopped (XmlReader *self)
{
  return self->problem || self->window.error;
}

static void
note_problem (XmlReader *self, const char *message)
{
  if (self->problem)
    return;
  g_autofree char *line = g_utf8_make_valid (message, MIN (strcspn (message, "\n"), 200));
  self->problem = g_strdup_printf ("damaged XML (%s)", line);
  self->problem_line = window_line (&self->window, position (self));
}

static void
add_leaf (XmlReader *self, ElementKind kind, const char *name, const char *text, gsize length)
{
  Element *leaf = element_new (kind, name, self->open->line);
  leaf->text = g_strndup (text, length);
  element_append (self->open, leaf);
  window_hold (&self->window, sizeof (Element) + length);
}

static void
flush_text (XmlReader *self)
{
  if (self->text->len > 0)
    add_leaf (self, ELEMENT_TEXT, "", self->text->str, self->text->len);
  g_string_truncate (self->text, 0);
}

/* Waits until a record really begins, since the place that looked like one may be the damage. */
static void
report_damage (XmlReader *self, gboolean resumed)
{
  if (self->damage)
    window_report (&self->window, self->first_lost_line, self->damage_line, self->damage, resumed);
  g_clear_pointer (&self->damage, g_free);
}

static void
move_anchor (XmlReader *self)
{
  self->window.anchor = self->search_from = position (self);
}

static void
start_element (void *data, const xmlChar *local_name, const xmlChar *prefix, const xmlChar *uri,
               int n_namespaces, const xmlChar **namespaces, int n_attributes, int n_defaulted,
               const xmlChar **attributes)
{
  XmlReader *self = data;
  const char *name = (const char *) local_name;
  if (self->n_replayed > 0) {
    self->n_replayed--;
    return;
  }
  gboolean is_record = g_strv_contains (self->names, name);
  if (is_record && self->record && self->nesting == XML_FLAT)
    note_problem (self, "a record is not closed before the next begins");
  if (self->depth >= TREE_MAX_DEPTH)
    window_refuse (&self->window, position (self),
                   "elements are nested more than " G_STRINGIFY (TREE_MAX_DEPTH) " deep");
  if (is_stopped (self))
    return;

  flush_text (self);
  guint line = window_line (&self->window, position (self));
  Element *element = element_new (ELEMENT_PARENT, name, line);
  window_hold (&self->window, sizeof (Element));
  if (self->record) {
    element_append (self->open, element);
  } else {
    element->parent = self->open;
    move_anchor (self);
    report_damage (self, TRUE);
    if (is_record)
      self->record = element;
    else
      g_ptr_array_add (self->open_tags, prefix ? g_strjoin (":", (const char *) prefix, name, NULL)
                                               : g_strdup (name));
  }
  self->open = element;
  self->depth++;
  for (int i = 0; i < n_attributes - n_defaulted; i++, attributes += 5)
    add_leaf (self, ELEMENT_ATTRIBUTE, (const char *) attributes[0], (const char *) attributes[3],
              attributes[4] - attributes[3]);
}

static void
close_outer_element (XmlReader *self)
{
  Element *element = self->open;
  self->open = element->parent;
  g_ptr_array_set_size (self->open_tags, (int) self->open_tags->len - 1);
  self->depth = self->open_tags->len;
  window_retire (&self->window, element);
}

static void
end_element (void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri)
{
  XmlReader *self = data;
  if (is_stopped (self) || !self->open)
    return;
  if (self->record) {
    flush_text (self);
    if (self->open == self->record)
      window_deliver (&self->window, g_steal_pointer (&self->record));
    self->open = self->open->parent;
    self->depth--;
  } else {
    close_outer_element (self);
  }
  if (!self->record)
    move_anchor (self);
  self->root_closed = !self->open;
}

static void
characters (void *data, const xmlChar *text, int length)
{
  XmlReader *self = data;
  if (self->record && !is_stopped (self))
    g_string_append_len (self->text, (const char *) text, length);
}

static void
declare_entity (void *data, const xmlChar *name, int type, const xmlChar *public_id,
                const xmlChar *system_id, xmlChar *content)
{
  XmlReader *self = data;
  if (type == XML_INTERNAL_GENERAL_ENTITY && content &&
      !entities_declare (self->entities, (const char *) name, (const char *) content))
    window_refuse (&self->window, position (self), "the declared entities pass 1 MiB");
}

static xmlEntity *
get_entity (void *data, const xmlChar *name)
{
  XmlReader *self = data;
  if (self->parser->inSubset || is_stopped (self))
    return NULL;
  gboolean known, in_attribute = self->parser->instate == XML_PARSER_ATTRIBUTE_VALUE;
  xmlEntity *entity = entities_find (self->entities, (const char *) name, in_attribute, &known);
  self->expanded += entity->length;
  if (self->expanded > FREE_EXPANSION + MAX_EXPANSION * self->window.work)
    window_refuse (&self->window, position (self),
                   "entities swell the file more than " G_STRINGIFY (MAX_EXPANSION) " times");
  if (!known && !self->told_of_entity)
    smap_job_warn (self->window.job,
                   "%s:%u: the file does not say what &%s; stands for; such entities are kept as "
                   "they are written",
                   smap_source_name (self->window.source),
                   window_line (&self->window, position (self)), (const char *) name);
  self->told_of_entity |= !known;
  return entity;
}

static void
on_error (void *data, xmlError *error)
{
  XmlReader *self = data;
  if (error->level != XML_ERR_FATAL && error->code != XML_ERR_NO_MEMORY)
    return;
  gboolean cut = error->code == XML_ERR_DOCUMENT_END && !self->root_closed;
  note_problem (self, cut || !error->message ? "the file ends too soon" : error->message);
}

static void
stop_parser (XmlReader *self)
{
  if (self->parser)
    xmlFreeDoc (self->parser->myDoc);
  g_clear_pointer (&self->parser, xmlFreeParserCtxt);
  g_clear_pointer (&self->problem, g_free);
  g_string_truncate (self->text, 0);
  if (self->record)
    self->open = self->record->parent;
  g_clear_pointer (&self->record, element_free);
  self->depth = self->open_tags->len;
  self->window.held = 0;
}

/* With no handler for the external subset, and none that resolves entities, nothing is loaded. */
static void
start_parser (XmlReader *self)
{
  xmlSAXHandler handler = {
    .initialized = XML_SAX2_MAGIC,
    .startElementNs = start_element,
    .endElementNs = end_element,
    .characters = characters,
    .ignorableWhitespace = characters,
    .cdataBlock = characters,
    .entityDecl = declare_entity,
    .getEntity = get_entity,
    .serror = on_error,
  };
  self->parser = xmlCreatePushParserCtxt (&handler, self, NULL, 0, NULL);
  xmlCtxtUseOptions (self->parser, XML_PARSE_NONET | XML_PARSE_NOENT | XML_PARSE_IGNORE_ENC);

  g_autoptr (GString) tags = g_string_new (NULL);
  for (guint i = 0; i < self->open_tags->len; i++)
    g_string_append_printf (tags, "<%s>", (const char *) self->open_tags->pdata[i]);
  self->origin = (gssize) self->window.fed - (gssize) tags->len;
  self->search_from = self->window.fed + 1;
  self->root_closed = FALSE;
  self->n_replayed = self->open_tags->len;
  if (tags->len > 0)
    xmlParseChunk (self->parser, tags->str, (int) tags->len, FALSE);
}

static gboolean
starts_record (const char *text, gpointer data)
{
  XmlReader *self = data;
  for (const char *const *name = self->names; *text == '<' && *name; name++)
    if (xml_starts_element (text, *name))
      return TRUE;
  return FALSE;
}

static gboolean
is_visible (const char *text, gpointer data)
{
  return !g_ascii_isspace (*text);
}

static void
recover (XmlReader *self)
{
  Window *window = &self->window;
  g_autofree char *problem = g_steal_pointer (&self->problem);
  guint first = self->record ? self->record->line : window_line (window, window->anchor);
  stop_parser (self);

  /* Downloads in batches are often joined end to end, each a whole document. */
  gboolean resumed = self->root_closed && window_seek (window, window->anchor, is_visible, NULL) &&
                     *window_at (window, window->anchor) == '<';
  if (!resumed) {
    resumed = window_seek (window, MAX (self->search_from, window->anchor), starts_record, self);
    if (!self->damage) {
      self->damage = g_steal_pointer (&problem);
      self->damage_line = self->problem_line;
      self->first_lost_line = first;
    }
  }
  if (resumed)
    start_parser (self);
  else
    report_damage (self, FALSE);
}

XmlReader *
xml_reader_new (SmapSource *source, const char *const *names, XmlNesting nesting, SmapJob *job)
{
  XmlReader *self = g_new0 (XmlReader, 1);
  window_init (&self->window, source, job);
  self->names = names;
  self->nesting = nesting;
  self->entities = entities_new ();
  self->open_tags = g_ptr_array_new_with_free_func (g_free);
  self->text = g_string_new (NULL);
  xmlInitParser ();
  if (window_seek (&self->window, 0, is_visible, NULL))
    start_parser (self);
  return self;
}

void
xml_reader_free (XmlReader *self)
{
  stop_parser (self);
  while (self->open)
    close_outer_element (self);
  window_clear (&self->window);
  entities_free (self->entities);
  g_ptr_array_unref (self->open_tags);
  g_string_free (self->text, TRUE);
  g_free (self->damage);
  g_free (self);
}

gboolean
xml_reader_next (XmlReader *self, Element **record, GError **error)
{
  Window *window = &self->window;
  while (!(*record = window_take (window)) && self->parser && !window->error) {
    gsize length = 0;
    const char *piece = self->problem ? NULL : window_feed (window, &length);
    if (!self->problem && !window->error) {
      xmlParseChunk (self->parser, piece, (int) length, piece == NULL);
      if (!piece && !self->root_closed)
        note_problem (self, "the file ends too soon");
      if (!piece && !self->problem)
        stop_parser (self);
    } else if (!window->error) {
      recover (self);
    }
  }
  if (*record || !window->error)
    return TRUE;
  g_propagate_error (error, g_error_copy (window->error));
  return FALSE;
}
