#include "common/json/reader.h"
#include "common/network-reading/references.h"
#include "items.h"

/* Clusters may be described before or after their items. */
typedef struct {
  Draft *draft;
  GHashTable *cluster_names, *cluster_colours;
} Reading;

gboolean
is_json_file (SmapSource *source)
{
  /* A long `config` can fill the head. */
  return (json_has_key (source, "network") &&
          (json_has_key (source, "items") || json_has_key (source, "source_id"))) ||
         (json_has_key (source, "config") &&
          (json_has_key (source, "color_schemes") || json_has_key (source, "terminology")));
}

static void
read_item (Reading *self, Element *element)
{
  Node *item = add_item (self->draft, element_get (element, "id"), element_get (element, "label"),
                         element->line);
  g_autoptr (GPtrArray) weights = g_ptr_array_new_null_terminated (1, NULL, TRUE);
  for (Element *field = element->first; field; field = field->next) {
    set_item_field (item, field->name, field->text);
    for (Element *member = field->first; member; member = member->next) {
      node_set (item, member->name, member->text);
      if (element_is (field, "weights"))
        g_ptr_array_add (weights, member->name);
    }
  }
  choose_item_weight (item, (const char *const *) weights->pdata);
}

static void
read_link (Reading *self, Element *element)
{
  LinkWeight weight = { 0 };
  for (Element *field = element->first; field; field = field->next)
    if (!element_is (field, "source_id") && !element_is (field, "target_id"))
      draft_offer_link_field (self->draft, &weight, field->name, field->text);
  draft_add_link (self->draft, element_get (element, "source_id"),
                  element_get (element, "target_id"), weight.text, FALSE, element->line);
}

static void
describe_cluster (GHashTable *descriptions, Element *element, const char *key)
{
  if (element_get (element, "cluster"))
    g_hash_table_insert (descriptions, g_strdup (element_get (element, "cluster")),
                         decode_references (element_get (element, key)));
}

static void
finish (Reading *self)
{
  for (guint i = 0; i < draft_n_nodes (self->draft); i++) {
    Node *item = draft_nth_node (self->draft, i);
    const char *cluster = node_get (item, "cluster");
    if (cluster) {
      node_suggest (item, "cluster_name", g_hash_table_lookup (self->cluster_names, cluster));
      node_suggest (item, "colour", g_hash_table_lookup (self->cluster_colours, cluster));
    }
  }
  draft_finish (self->draft);
}

gboolean
read_json_file (SmapSource *source, SmapSink *sink, SmapJob *job, GError **error)
{
  static const char *const paths[] = { "network/items", "network/links", "network/clusters",
                                       "config/color_schemes/cluster_colors", NULL };
  g_autoptr (JsonReader) reader = json_reader_open (source, paths, job);
  g_autoptr (Draft) draft = draft_new (sink, "VOSviewer JSON", SMAP_NOTATION_POINT);
  g_autoptr (GHashTable) names = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  g_autoptr (GHashTable) colours = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
  Reading reading = { draft, names, colours };
  for (Element *element; json_reader_next (reader, &element, error);) {
    if (!element) {
      finish (&reading);
      return TRUE;
    }
    /* After damage to the last item, the reader goes on with the links as if they were items. */
    if (element_is (element, "links") || element_find (element, "source_id"))
      read_link (&reading, element);
    else if (element_is (element, "items"))
      read_item (&reading, element);
    else if (element_is (element, "clusters"))
      describe_cluster (names, element, "label");
    else if (element_is (element, "cluster_colors"))
      describe_cluster (colours, element, "color");
    else
      smap_sink_warn (sink, element->line, "this object has no network of items, and is left out");
  }
  return FALSE;
}
