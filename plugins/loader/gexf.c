/* GEXF 1.1 to 1.3, Gephi's format. Its y grows upwards. Times are not read: of an attribute that
 * changes, each value gets a column. */
#include "common/network-reading/draft.h"
#include "common/xml/reader.h"

/* The attributes that are declared for nodes, or for edges. */
typedef struct {
  GHashTable *titles;  /* by id */
  GPtrArray *defaults; /* title, text, title, text... */
} Attributes;

typedef struct {
  Draft *draft;
  Attributes of_nodes, of_links;
} Reading;

static Attributes
attributes_new (void)
{
  return (Attributes){ g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free),
                       g_ptr_array_new_with_free_func (g_free) };
}

static void
reading_clear (Reading *self)
{
  draft_free (self->draft);
  g_hash_table_unref (self->of_nodes.titles);
  g_hash_table_unref (self->of_links.titles);
  g_ptr_array_unref (self->of_nodes.defaults);
  g_ptr_array_unref (self->of_links.defaults);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Reading, reading_clear)

static void
read_attribute (Reading *self, Element *element)
{
  gboolean of_links = g_strcmp0 (element_get (element->parent, "@class"), "edge") == 0;
  Attributes *attributes = of_links ? &self->of_links : &self->of_nodes;
  const char *id = element_get (element, "@id"), *title = element_get (element, "@title");
  if (!id)
    return;
  g_hash_table_insert (attributes->titles, g_strdup (id), g_strdup (title ? title : id));
  if (element_get (element, "default")) {
    g_ptr_array_add (attributes->defaults, g_strdup (title ? title : id));
    g_ptr_array_add (attributes->defaults, g_strdup (element_get (element, "default")));
  }
}

static const char *
title_of (const Attributes *attributes, Element *value)
{
  const char *id = element_get (value, "@for");
  id = id ? id : element_get (value, "@id");
  const char *title = id ? g_hash_table_lookup (attributes->titles, id) : "";
  return title ? title : id;
}

static void
read_appearance (Node *node, Element *element)
{
  node_set (node, "x", element_get (element, "position/@x"));
  node_set_upward_y (node, element_get (element, "position/@y"));
  node_set (node, "size", element_get (element, "size/@value"));
  node_set_colour (node, element_get (element, "color/@r"), element_get (element, "color/@g"),
                   element_get (element, "color/@b"));
  node_suggest (node, "colour", element_get (element, "color/@hex"));
}

static void
read_edge (Reading *self, Element *element)
{
  LinkWeight weight = { 0 };
  draft_offer_link_field (self->draft, &weight, "weight", element_get (element, "@weight"));
  draft_offer_link_field (self->draft, &weight, "label", element_get (element, "@label"));
  g_autoptr (GPtrArray) values = element_find_all (element, "attvalues/attvalue");
  for (guint i = 0; i < values->len; i++)
    draft_offer_link_field (self->draft, &weight, title_of (&self->of_links, values->pdata[i]),
                            element_get (values->pdata[i], "@value"));
  const GPtrArray *defaults = self->of_links.defaults;
  for (guint i = 0; i < defaults->len; i += 2)
    draft_offer_link_field (self->draft, &weight, defaults->pdata[i], defaults->pdata[i + 1]);
  const char *type = element_get (element, "@type");
  for (Element *outer = element->parent; outer && !type; outer = outer->parent)
    type = element_get (outer, "@defaultedgetype");
  draft_add_link (self->draft, element_get (element, "@source"), element_get (element, "@target"),
                  weight.text, g_strcmp0 (type, "directed") == 0, element->line);
}

static void
read_node (Reading *self, Element *element, const Node *group)
{
  Node *node = draft_add_node (self->draft, element_get (element, "@id"), element->line);
  node_set (node, "label", element_get (element, "@label"));
  node_set (node, "parent", group ? node_id (group) : element_get (element, "@pid"));
  g_autoptr (GPtrArray) parents = element_find_all (element, "parents/parent/@for");
  for (guint i = 0; i < parents->len; i++)
    node_set (node, "parent", element_text (parents->pdata[i]));
  read_appearance (node, element);
  node_set (node, "start", element_get (element, "@start"));
  node_set (node, "end", element_get (element, "@end"));
  g_autoptr (GPtrArray) values = element_find_all (element, "attvalues/attvalue");
  for (guint i = 0; i < values->len; i++)
    node_set (node, title_of (&self->of_nodes, values->pdata[i]),
              element_get (values->pdata[i], "@value"));
  const GPtrArray *defaults = self->of_nodes.defaults;
  for (guint i = 0; i < defaults->len; i += 2)
    if (!node_take_default (node, defaults->pdata[i], defaults->pdata[i + 1]))
      break;

  g_autoptr (GPtrArray) members = element_find_all (element, "nodes/node");
  for (guint i = 0; i < members->len; i++)
    read_node (self, members->pdata[i], node);
  g_autoptr (GPtrArray) edges = element_find_all (element, "edges/edge");
  for (guint i = 0; i < edges->len; i++)
    read_edge (self, edges->pdata[i]);
}

static gboolean
read_gexf (SmapSource *source, SmapSink *sink, const SmapNoParams *p, SmapJob *job, GError **error)
{
  static const char *const records[] = { "attribute", "node", "edge", NULL };
  if (!expect_format (source, xml_has_root (source, "gexf"), "GEXF", error))
    return FALSE;
  g_autoptr (XmlReader) reader = xml_reader_new (source, records, XML_NESTED, job);
  g_auto (Reading) reading = { draft_new (sink, "GEXF", SMAP_NOTATION_POINT), attributes_new (),
                               attributes_new () };
  for (Element *element; xml_reader_next (reader, &element, error);) {
    if (!element) {
      draft_finish (reading.draft);
      return TRUE;
    }
    if (element_is (element, "attribute"))
      read_attribute (&reading, element);
    else if (element_is (element, "node"))
      read_node (&reading, element, NULL);
    else
      read_edge (&reading, element);
  }
  return FALSE;
}

static int
probe (SmapSource *source)
{
  return xml_has_root (source, "gexf") ? 100 : 0;
}

SMAP_DEFINE_LOADER (SmapNoParams, smap_no_params, read_gexf, .probe = probe,
                    .summary = "Reads a network from GEXF, as Gephi saves it")
