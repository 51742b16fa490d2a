/* The Graph Modelling Language (Himsolt 1997): lists of keys, each with a number, a string or
 * another list. igraph's reader is not used because it drops `graphics`, where the positions are,
 * refuses ids that are not numbers, and stops at the first damage. */
#include "common/network-reading/draft.h"
#include "common/network-reading/references.h"
#include "common/tree/element.h"
#include "scanner.h"

#define MAX_DEPTH 200

typedef struct {
  SmapSink *sink;
  Draft *draft;
  Element *record, *open; /* the node or edge being read, and its innermost open list */
  guint depth;
  gboolean directed;
} Reading;

/* What Cytoscape, Gephi and yEd put in lists within a node. */
static const char *
field_for_path (const char *path)
{
  static const char *const known[][2] = {
    { "graphics.x", "x" },        { "graphics.center.x", "x" },  { "graphics.y", "y" },
    { "graphics.center.y", "y" }, { "graphics.fill", "colour" }, { "gid", "parent" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (known); i++)
    if (g_ascii_strcasecmp (path, known[i][0]) == 0)
      return known[i][1];
  return g_str_has_prefix (path, "graphics.") || g_str_has_prefix (path, "LabelGraphics.") ? NULL
                                                                                           : path;
}

static void
add_fields (Node *node, Element *list, const char *prefix, const Element *id)
{
  for (Element *member = list->first; member; member = member->next) {
    g_autofree char *path = g_strdup_printf ("%.200s%s", prefix, member->name);
    g_autofree char *inner_prefix = g_strconcat (path, ".", NULL);
    if (member->kind == ELEMENT_PARENT)
      add_fields (node, member, inner_prefix, id);
    else if (member != id && field_for_path (path))
      node_set (node, field_for_path (path), member->text);
  }
}

static void
add_link (Reading *self, Element *edge)
{
  LinkWeight weight = { 0 };
  for (Element *member = edge->first; member; member = member->next)
    if (member->kind == ELEMENT_TEXT && !element_is (member, "source") &&
        !element_is (member, "target"))
      draft_offer_link_field (self->draft, &weight, member->name, member->text);
  draft_add_link (self->draft, element_get (edge, "source"), element_get (edge, "target"),
                  weight.text, self->directed, edge->line);
}

static void
end_record (Reading *self)
{
  g_autoptr (Element) record = g_steal_pointer (&self->record);
  self->open = NULL;
  if (element_is (record, "edge")) {
    add_link (self, record);
  } else if (record) {
    Element *id = element_find (record, "id");
    Node *node = draft_add_node (self->draft, element_text (id), record->line);
    add_fields (node, record, "", id);
    node_suggest (node, "label", element_get (record, "LabelGraphics/text"));
  }
}

static void
open_list (Reading *self, const char *key, guint line)
{
  gboolean is_record = g_str_equal (key, "node") || g_str_equal (key, "edge");
  if (is_record && self->record) {
    smap_sink_warn (self->sink, self->record->line, "a ']' is missing from this %s",
                    self->record->name);
    end_record (self);
    self->depth = 1;
  }
  self->depth++;
  if (!is_record && !self->record)
    return;
  Element *list = element_new (ELEMENT_PARENT, key, line);
  if (self->record)
    element_append (self->open, list);
  else
    self->record = list;
  self->open = list;
}

static void
close_list (Reading *self, guint line)
{
  if (self->depth == 0)
    smap_sink_warn (self->sink, line, "this ']' closes nothing");
  else
    self->depth--;
  if (self->open == self->record)
    end_record (self);
  else
    self->open = self->open->parent;
}

static void
add_value (Reading *self, const char *key, const char *text, guint line)
{
  if (self->record) {
    Element *value = element_new (ELEMENT_TEXT, key, line);
    value->text = decode_references (text);
    element_append (self->open, value);
  } else if (self->depth == 1 && g_str_equal (key, "directed")) {
    self->directed = !g_str_equal (text, "0");
  }
}

static void
read_tokens (Reading *self, Scanner *scanner)
{
  g_autoptr (GString) key = g_string_new (NULL);
  for (Token token; self->depth <= MAX_DEPTH && (token = scan (scanner)) != TOKEN_END;) {
    const char *text = scanner->text->str;
    if (token == TOKEN_WORD && key->len == 0 && (g_ascii_isalpha (*text) || *text == '_')) {
      g_string_assign (key, text);
      continue;
    }
    if (token == TOKEN_UNCLOSED_STRING)
      smap_sink_warn (self->sink, scanner->line, "a quote is not closed; what follows is left out");
    else if ((token == TOKEN_CLOSE) != (key->len == 0))
      smap_sink_warn (self->sink, scanner->line,
                      "a key or its value is missing here; check the quotes and brackets");
    if (token == TOKEN_OPEN)
      open_list (self, key->str, scanner->line);
    else if (token == TOKEN_CLOSE)
      close_list (self, scanner->line);
    else if (key->len > 0 && token != TOKEN_UNCLOSED_STRING)
      add_value (self, key->str, text, scanner->line);
    g_string_truncate (key, 0);
  }
  end_record (self);
}

/* Only pairs such as `Creator "..."` may come before `graph [`. */
static int
probe (SmapSource *source)
{
  const char *head = source ? smap_source_head (source) : NULL;
  if (!head || !strchr (head, '['))
    return 0;
  g_autoptr (LineReader) lines = line_reader_new_for_text (head);
  g_autoptr (GString) text = g_string_new (NULL);
  Scanner scanner = { lines, text };
  for (guint n_pairs = 0; n_pairs < 10 && scan (&scanner) == TOKEN_WORD; n_pairs++) {
    gboolean is_graph = g_str_equal (text->str, "graph");
    Token value = scan (&scanner);
    if (value == TOKEN_OPEN)
      return is_graph ? 90 : 0;
    if (value == TOKEN_WORD && !g_ascii_isdigit (text->str[0]))
      return 0;
  }
  return 0;
}

static gboolean
read_gml (SmapSource *source, SmapSink *sink, const SmapNoParams *p, SmapJob *job, GError **error)
{
  if (!expect_format (source, probe (source) > 0, "GML", error))
    return FALSE;
  g_autoptr (LineReader) lines = line_reader_new (source, job);
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (Draft) draft = draft_new (sink, "GML", SMAP_NOTATION_POINT);
  Scanner scanner = { lines, text };
  Reading reading = { sink, draft };
  read_tokens (&reading, &scanner);
  if (!line_reader_finish (lines, error))
    return FALSE;
  if (reading.depth > MAX_DEPTH) {
    smap_fail (error, SMAP_ERROR_INPUT, "%s:%u: lists are nested more than %d deep; close them",
               smap_source_name (source), scanner.line, MAX_DEPTH);
    return FALSE;
  }
  if (reading.depth > 0)
    smap_sink_warn (sink, scanner.line, "the file ends before its last ']'; it may be cut short");
  draft_finish (draft);
  return TRUE;
}

SMAP_DEFINE_LOADER (SmapNoParams, smap_no_params, read_gml, .probe = probe,
                    .summary = "Reads a network from GML", .reference = "Himsolt 1997")
