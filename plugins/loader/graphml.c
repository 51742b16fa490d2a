/* GraphML (Brandes, Eiglsperger, Herman, Himsolt and Marshall 2002), with yEd's extensions. */
#include "common/network-reading/draft.h"
#include "common/xml/reader.h"

/* What a <data> element means. */
typedef struct {
  char *name, *fallback;
  gboolean for_nodes, for_links, is_drawing;
} Key;

typedef struct {
  SmapSink *sink;
  Draft *draft;
  GPtrArray *keys, *with_defaults;
  GHashTable *node_keys, *link_keys; /* by id; some tools use one id for a key of each */
} Reading;

static void
key_free (Key *key)
{
  g_free (key->name);
  g_free (key->fallback);
  g_free (key);
}

static void
read_key (Reading *self, Element *element)
{
  const char *id = element_get (element, "@id"), *name = element_get (element, "@attr.name");
  const char *domain = element_get (element, "@for");
  if (!id && !name)
    return;
  gboolean for_all = !domain || g_str_equal (domain, "all");
  Key *key = g_new (Key, 1);
  *key = (Key){
    .name = g_strdup (name && *name ? name
                      : id          ? id
                                    : ""),
    .fallback = g_strdup (element_get (element, "default")),
    .for_nodes = for_all || g_str_equal (domain, "node"),
    .for_links = for_all || g_str_equal (domain, "edge"),
    .is_drawing = element_get (element, "@yfiles.type") != NULL,
  };
  g_ptr_array_add (self->keys, key);
  if (key->fallback && !key->is_drawing)
    g_ptr_array_add (self->with_defaults, key);
  if (key->for_nodes)
    g_hash_table_insert (self->node_keys, g_strdup (id ? id : name), key);
  if (key->for_links)
    g_hash_table_insert (self->link_keys, g_strdup (id ? id : name), key);
}

/* The field that <data> gives; NULL if it is a drawing. An undeclared key is its own name. */
static const char *
field_of (GHashTable *keys, Element *data)
{
  const char *id = element_get (data, "@key");
  const Key *key = id ? g_hash_table_lookup (keys, id) : NULL;
  return !key ? id : key->is_drawing ? NULL : key->name;
}

static double
number_at (Element *element, const char *path)
{
  const char *text = element_get (element, path);
  double value;
  return text && smap_parse_number (text, &value) ? value : NAN;
}

/* A group has a shape for when it is open and one for when it is closed; the first is used. */
static void
read_yed_drawing (Node *node, Element *data)
{
  Element *shape = element_find (data, "*/Realizers/*");
  shape = shape ? shape : element_find (data, "*");
  g_autoptr (GPtrArray) labels = element_find_all (shape, "NodeLabel");
  for (guint i = 0; i < labels->len; i++) {
    g_autofree char *label = g_strstrip (g_strdup (element_text (labels->pdata[i])));
    node_set (node, "label", label);
  }
  /* yEd Live and yFiles for HTML. */
  node_suggest (node, "label", element_get (data, "List/Label/Label.Text"));
  node_suggest (node, "label", element_get (data, "List/Label/@Text"));
  node_suggest (node, "colour", element_get (shape, "Fill/@color"));
  Element *box = element_find (shape, "Geometry");
  if (box && !node_get (node, "x")) {
    node_set_number (node, "x", number_at (box, "@x") + number_at (box, "@width") / 2);
    node_set_number (node, "y", number_at (box, "@y") + number_at (box, "@height") / 2);
  }
}

static void read_element (Reading *self, Element *element, const Node *group);

static void
read_node (Reading *self, Element *element, const Node *group)
{
  Node *node = draft_add_node (self->draft, element_get (element, "@id"), element->line);
  if (group)
    node_set (node, "parent", node_id (group));
  g_autoptr (GPtrArray) data = element_find_all (element, "data");
  g_autoptr (GHashTable) given = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < data->len; i++) {
    const char *field = field_of (self->node_keys, data->pdata[i]);
    if (field && !element_find (data->pdata[i], "List/Label")) {
      node_set (node, field, element_text (data->pdata[i]));
      g_hash_table_add (given, (gpointer) field);
    }
  }
  for (guint i = 0; i < data->len; i++)
    read_yed_drawing (node, data->pdata[i]);
  for (guint i = 0; i < self->with_defaults->len; i++) {
    const Key *key = self->with_defaults->pdata[i];
    if (key->for_nodes && !g_hash_table_contains (given, key->name) &&
        !node_take_default (node, key->name, key->fallback))
      break;
  }
  g_autoptr (GPtrArray) members = element_find_all (element, "graph/*");
  for (guint i = 0; i < members->len; i++)
    read_element (self, members->pdata[i], node);
}

static void
read_edge (Reading *self, Element *element)
{
  LinkWeight weight = { 0 };
  g_autoptr (GPtrArray) data = element_find_all (element, "data");
  for (guint i = 0; i < data->len; i++) {
    const char *field = field_of (self->link_keys, data->pdata[i]);
    if (field)
      draft_offer_link_field (self->draft, &weight, field, element_text (data->pdata[i]));
  }
  for (guint i = 0; i < self->with_defaults->len; i++) {
    const Key *key = self->with_defaults->pdata[i];
    if (key->for_links && rank_as_link_weight (key->name))
      draft_offer_link_field (self->draft, &weight, key->name, key->fallback);
  }
  const char *own = element_get (element, "@directed");
  gboolean directed =
      own ? g_str_equal (own, "true") || g_str_equal (own, "1")
          : g_strcmp0 (element_get (element->parent, "@edgedefault"), "undirected") != 0;
  draft_add_link (self->draft, element_get (element, "@source"), element_get (element, "@target"),
                  weight.text, directed, element->line);
}

static void
read_element (Reading *self, Element *element, const Node *group)
{
  if (element_is (element, "key"))
    read_key (self, element);
  else if (element_is (element, "node"))
    read_node (self, element, group);
  else if (element_is (element, "edge"))
    read_edge (self, element);
  else if (element_is (element, "hyperedge"))
    smap_sink_warn (self->sink, element->line, "a hyperedge is left out; write it as edges");
}

static gboolean
read_graphml (SmapSource *source, SmapSink *sink, const SmapNoParams *p, SmapJob *job,
              GError **error)
{
  static const char *const records[] = { "key", "node", "edge", "hyperedge", NULL };
  if (!expect_format (source, xml_has_root (source, "graphml"), "GraphML", error))
    return FALSE;
  g_autoptr (XmlReader) reader = xml_reader_new (source, records, XML_NESTED, job);
  g_autoptr (Draft) draft = draft_new (sink, "GraphML", SMAP_NOTATION_POINT);
  g_autoptr (GPtrArray) keys = g_ptr_array_new_with_free_func ((GDestroyNotify) key_free);
  g_autoptr (GPtrArray) with_defaults = g_ptr_array_new ();
  g_autoptr (GHashTable) node_keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr (GHashTable) link_keys = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  Reading reading = { sink, draft, keys, with_defaults, node_keys, link_keys };
  for (Element *element; xml_reader_next (reader, &element, error);) {
    if (!element) {
      draft_finish (draft);
      return TRUE;
    }
    read_element (&reading, element, NULL);
  }
  return FALSE;
}

static int
probe (SmapSource *source)
{
  return xml_has_root (source, "graphml") ? 100 : 0;
}

SMAP_DEFINE_LOADER (SmapNoParams, smap_no_params, read_graphml, .probe = probe,
                    .summary = "Reads a network from GraphML, as yEd, Gephi and igraph save it",
                    .reference = "Brandes, Eiglsperger, Herman, Himsolt and Marshall 2002")
