#include "draft.h"

#include "rooting.h"

enum {
  MOST_FIELDS_NAMED = 12,
  MOST_NAMESAKES = 20,
  MOST_DEFAULTS_MIB = 256,
};

struct Node {
  Draft *draft;
  guint index;
  GPtrArray *fields;   /* name, text, name, text...; the first is the id */
  GHashTable *by_name; /* made only once there are too many fields to search */
};

typedef struct {
  const char *source, *target;
  double weight;
  gboolean directed;
} NamedLink;

struct Draft {
  SmapSink *sink;
  GStringChunk *texts;
  GPtrArray *nodes, *unused_link_fields;
  GHashTable *by_id;
  GArray *links;
  gsize size_of_defaults;
};

static void
node_free (Node *self)
{
  g_ptr_array_unref (self->fields);
  g_clear_pointer (&self->by_name, g_hash_table_unref);
  g_free (self);
}

gboolean
expect_format (SmapSource *source, gboolean is_that_format, const char *format, GError **error)
{
  if (!source)
    smap_fail (error, SMAP_ERROR_USAGE, "there is no input; name a file to read");
  else if (!is_that_format)
    smap_fail (error, SMAP_ERROR_INPUT, "%s: this is not %s; the loader `auto` finds its format",
               smap_source_name (source), format);
  return source && is_that_format;
}

Draft *
draft_new (SmapSink *sink, const char *format, SmapNotation notation)
{
  if (notation)
    smap_sink_set_notation (sink, notation);
  smap_sink_set_note (sink, "format", format);
  Draft *self = g_new (Draft, 1);
  *self = (Draft){
    .sink = sink,
    .texts = g_string_chunk_new (1 << 16),
    .nodes = g_ptr_array_new_with_free_func ((GDestroyNotify) node_free),
    .unused_link_fields = g_ptr_array_new_null_terminated (0, NULL, TRUE),
    .by_id = g_hash_table_new (g_str_hash, g_str_equal),
    .links = g_array_new (FALSE, FALSE, sizeof (NamedLink)),
  };
  return self;
}

void
draft_free (Draft *self)
{
  g_string_chunk_free (self->texts);
  g_ptr_array_unref (self->nodes);
  g_ptr_array_unref (self->unused_link_fields);
  g_hash_table_unref (self->by_id);
  g_array_unref (self->links);
  g_free (self);
}

static void
add_field (Node *self, const char *field, const char *text)
{
  GPtrArray *fields = self->fields;
  g_ptr_array_add (fields, g_string_chunk_insert_const (self->draft->texts, field));
  g_ptr_array_add (fields, g_string_chunk_insert (self->draft->texts, text));
  if (fields->len > 128 && !self->by_name)
    self->by_name = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = self->by_name ? 2 * g_hash_table_size (self->by_name) : fields->len;
       i < fields->len; i += 2)
    g_hash_table_insert (self->by_name, fields->pdata[i], fields->pdata[i + 1]);
}

Node *
draft_add_node (Draft *self, const char *id, guint line)
{
  g_autofree char *made_up = id && *id ? NULL : g_strdup_printf ("node %u", self->nodes->len + 1);
  if (made_up)
    smap_sink_warn (self->sink, line, "a node has no id, and is given '%s'", made_up);
  Node *node = g_new (Node, 1);
  *node = (Node){ self, self->nodes->len, g_ptr_array_new () };
  add_field (node, "id", made_up ? made_up : id);
  g_ptr_array_add (self->nodes, node);
  if (!draft_find_node (self, node_id (node)))
    g_hash_table_insert (self->by_id, node->fields->pdata[1], node);
  return node;
}

Node *
draft_find_node (Draft *self, const char *id)
{
  return g_hash_table_lookup (self->by_id, id);
}

guint
draft_n_nodes (Draft *self)
{
  return self->nodes->len;
}

Node *
draft_nth_node (Draft *self, guint index)
{
  return self->nodes->pdata[index];
}

const char *
node_id (const Node *self)
{
  return self->fields->pdata[1];
}

const char *
node_get (const Node *self, const char *field)
{
  if (self->by_name)
    return g_hash_table_lookup (self->by_name, field);
  for (guint i = 0; i < self->fields->len; i += 2)
    if (g_str_equal (self->fields->pdata[i], field))
      return self->fields->pdata[i + 1];
  return NULL;
}

static const char *
common_name (const char *field)
{
  static const char *const names[] = { "id",      "label",    "name",   "x",      "y",
                                       "cluster", "weight",   "parent", "colour", "size",
                                       "title",   "abstract", "year",   "doi" };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_ascii_strcasecmp (field, names[i]) == 0)
      return names[i];
  return g_ascii_strcasecmp (field, "color") == 0 ? "colour" : *field ? field : "unnamed";
}

void
node_set (Node *self, const char *field, const char *text)
{
  if (!text || !text[strspn (text, " \t\r\n")])
    return;
  field = common_name (field);
  g_autofree char *name = g_strdup (field);
  for (guint n = 2; node_get (self, name); n++) {
    if (n > MOST_NAMESAKES) {
      smap_sink_warn (self->draft->sink, 0, "node '%s' has over %d values of '%s'; one is left out",
                      node_id (self), MOST_NAMESAKES, field);
      return;
    }
    g_free (name);
    name = g_strdup_printf ("%s_%u", field, n);
  }
  add_field (self, name, text);
}

void
node_set_number (Node *self, const char *field, double value)
{
  char text[SMAP_NUMBER_SIZE];
  node_set (self, field, smap_format_number (text, value));
}

void
node_set_upward_y (Node *self, const char *text)
{
  /* The sign is changed in the text, so that the sink still judges its notation. */
  static const char *const minuses[] = { "-", "\u2212", "(" };
  g_autofree char *y = g_strstrip (g_strdup (text ? text : ""));
  for (guint i = 0; i < G_N_ELEMENTS (minuses); i++)
    if (g_str_has_prefix (y, minuses[i]) && strpbrk (y, "0123456789")) {
      node_set (self, "y", g_strchomp (g_strdelimit (y + strlen (minuses[i]), ")", ' ')));
      return;
    }
  g_autofree char *negated = g_strconcat ("-", y + (*y == '+'), NULL);
  node_set (self, "y", strpbrk (y, "0123456789") ? negated : y);
}

void
node_set_colour (Node *self, const char *red, const char *green, const char *blue)
{
  const char *texts[] = { red, green, blue };
  guint colour = 0;
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++) {
    guint64 level;
    if (!texts[i] || !g_ascii_string_to_unsigned (texts[i], 10, 0, 255, &level, NULL))
      return;
    colour = colour << 8 | level;
  }
  g_autofree char *hex = g_strdup_printf ("#%06x", colour);
  node_set (self, "colour", hex);
}

void
node_suggest (Node *self, const char *field, const char *text)
{
  if (!node_get (self, common_name (field)))
    node_set (self, field, text);
}

gboolean
node_take_default (Node *self, const char *field, const char *text)
{
  const gsize most = (gsize) MOST_DEFAULTS_MIB << 20;
  Draft *draft = self->draft;
  if (draft->size_of_defaults > most)
    return FALSE;
  draft->size_of_defaults += strlen (text) + 4 * sizeof (char *);
  if (draft->size_of_defaults > most)
    smap_sink_warn (draft->sink, 0,
                    "the attributes' defaults come to over %d MiB, so nodes after '%s' get none",
                    MOST_DEFAULTS_MIB, node_id (self));
  node_suggest (self, field, text);
  return TRUE;
}

guint
rank_as_link_weight (const char *field)
{
  static const char *const names[] = { "frequency", "count",   "value",
                                       "strength",  "weights", "weight" };
  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    if (g_ascii_strcasecmp (field, names[i]) == 0)
      return i + 1;
  return 0;
}

void
draft_offer_link_field (Draft *self, LinkWeight *weight, const char *field, const char *text)
{
  if (!text || !text[strspn (text, " \t\r\n")] || g_ascii_strcasecmp (field, "id") == 0)
    return;
  guint rank = rank_as_link_weight (field);
  GPtrArray *unused = self->unused_link_fields;
  if (rank > weight->rank)
    *weight = (LinkWeight){ text, rank };
  else if (rank == 0 && unused->len < MOST_FIELDS_NAMED &&
           !g_ptr_array_find_with_equal_func (unused, field, g_str_equal, NULL))
    g_ptr_array_add (unused, g_string_chunk_insert_const (self->texts, field));
}

double
read_link_weight (SmapSink *sink, const char *text, guint line)
{
  g_autofree char *number = g_strstrip (g_strdup (text ? text : ""));
  double weight;
  if (smap_parse_number (number, &weight))
    return weight;
  /* 1,5 can only be a fraction, but 1,500 may not be one. */
  if (g_regex_match_simple ("^-?(0,\\d+|\\d+,(\\d{1,2}|\\d{4,}))$", number, G_REGEX_RAW, 0))
    return g_ascii_strtod (g_strdelimit (number, ",", '.'), NULL);
  if (*number == '$' && smap_parse_number (number + 1, &weight))
    return weight;
  if (*number)
    smap_sink_warn (sink, line, "the weight '%.40s' is not a number, so the link weighs 1", number);
  return 1;
}

void
draft_add_link (Draft *self, const char *source, const char *target, const char *weight,
                gboolean directed, guint line)
{
  if (!source || !*source || !target || !*target) {
    smap_sink_warn (self->sink, line, "a link lacks its source or its target, and is left out");
    return;
  }
  NamedLink link = { g_string_chunk_insert_const (self->texts, source),
                     g_string_chunk_insert_const (self->texts, target),
                     read_link_weight (self->sink, weight, line), directed };
  g_array_append_val (self->links, link);
}

/* A tree is also a hierarchy, which layouts read from the column `parent`. */
static void
add_tree_parents (Draft *self)
{
  guint n_nodes = self->nodes->len;
  if (n_nodes < 2 || self->links->len != n_nodes - 1)
    return;
  g_autoptr (SmapNetwork) network =
      smap_network_new (n_nodes, g_array_index (self->links, NamedLink, 0).directed);
  for (guint i = 0; i < self->links->len; i++) {
    const NamedLink *link = &g_array_index (self->links, NamedLink, i);
    Node *source = draft_find_node (self, link->source);
    Node *target = draft_find_node (self, link->target);
    if (!source || !target || node_get (source, "parent") || node_get (target, "parent"))
      return;
    smap_network_add (network, source->index, target->index, 1);
  }
  g_autofree guint *parents = find_tree_parents (network);
  for (guint i = 0; parents && i < n_nodes; i++)
    if (parents[i] != i)
      node_set (self->nodes->pdata[i], "parent", node_id (self->nodes->pdata[parents[i]]));
}

static void
write_node (Node *node, SmapSink *sink)
{
  /* What igraph and Gephi call them. */
  static const char *const stand_ins[][2] = {
    { "label", "name" },
    { "cluster", "Modularity Class" },
    { "cluster", "modularity_class" },
    { "cluster", "community" },
    { "weight", "size" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (stand_ins); i++)
    node_suggest (node, stand_ins[i][0], node_get (node, stand_ins[i][1]));
  smap_sink_begin_record (sink);
  smap_sink_set (sink, "id", node_id (node));
  smap_sink_set (sink, "label", node_get (node, "label"));
  for (guint i = 2; i < node->fields->len; i += 2)
    smap_sink_set (sink, node->fields->pdata[i], node->fields->pdata[i + 1]);
  if (node_get (node, "parent"))
    smap_sink_declare (sink, "parent", TRUE);
}

void
draft_finish (Draft *self)
{
  add_tree_parents (self);
  g_ptr_array_foreach (self->nodes, (GFunc) write_node, self->sink);
  for (guint i = 0; i < self->links->len; i++) {
    const NamedLink *link = &g_array_index (self->links, NamedLink, i);
    smap_sink_add_link (self->sink, link->source, link->target, link->weight, link->directed);
  }
  if (self->unused_link_fields->len > 0) {
    g_autofree char *names = g_strjoinv (", ", (char **) self->unused_link_fields->pdata);
    smap_sink_warn (self->sink, 0, "links keep only their ends and weight, not: %s", names);
  }
}
