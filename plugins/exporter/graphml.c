/* Writes map.graphml. GraphML has no axes of its own, so x and y are those of items.csv. */
#include "common/network-writing/outline.h"
#include "common/network-writing/xml-text.h"

static SmapTable *
node_table (const Outline *outline)
{
  g_autoptr (SmapColumn) labels = smap_column_new ("label", SMAP_COLUMN_TEXT);
  g_autoptr (SmapColumn) xs = smap_column_new ("x", SMAP_COLUMN_NUMBER);
  g_autoptr (SmapColumn) ys = smap_column_new ("y", SMAP_COLUMN_NUMBER);
  g_autoptr (SmapColumn) colours = smap_column_new ("color", SMAP_COLUMN_TEXT);
  for (guint node = 0; node < outline->n_nodes; node++) {
    g_autoptr (GString) colour = g_string_new (NULL);
    if (outline->colours[node])
      append_colour (colour, outline->colours[node]);
    smap_column_append_text (colours, colour->str);
    smap_column_append_text (labels, smap_items_label (outline->items, node));
    smap_column_append_number (xs, outline->points ? outline->points[node].x : NAN);
    smap_column_append_number (ys, outline->points ? outline->points[node].y : NAN);
  }
  SmapTable *table = smap_table_new (outline->n_nodes);
  smap_table_add (table, labels);
  if (outline->points) {
    smap_table_add (table, xs);
    smap_table_add (table, ys);
  }
  if (outline->has_colours)
    smap_table_add (table, colours);
  for (guint i = 0; i < smap_table_n_columns (outline->attributes); i++)
    smap_table_add (table, smap_table_column (outline->attributes, i));
  return table;
}

static void
append_keys (GString *xml, SmapTable *table)
{
  for (guint i = 0; i < smap_table_n_columns (table); i++) {
    g_string_append_printf (xml, "  <key id=\"d%u\" for=\"node\"", i);
    append_xml_attribute (xml, "attr.name", smap_column_name (smap_table_column (table, i)));
    append_xml_attribute (xml, "attr.type", xml_type_of (smap_table_column (table, i)));
    g_string_append (xml, "/>\n");
  }
  g_string_append (
      xml, "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n");
}

static void
append_node (GString *xml, const Outline *outline, SmapTable *table, guint node)
{
  g_string_append (xml, "    <node");
  append_xml_attribute (xml, "id", smap_items_id (outline->items, node));
  g_string_append (xml, ">\n");
  for (guint i = 0; i < smap_table_n_columns (table); i++) {
    g_autofree char *text = smap_column_format (smap_table_column (table, i), node);
    if (!*text)
      continue;
    g_string_append_printf (xml, "      <data key=\"d%u\">", i);
    append_xml_text (xml, text);
    g_string_append (xml, "</data>\n");
  }
  g_string_append (xml, "    </node>\n");
}

static gboolean
export_graphml (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  g_auto (Outline) outline = outline_of (data);
  g_autoptr (SmapTable) table = node_table (&outline);
  g_autoptr (GString) xml =
      g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
  append_keys (xml, table);
  g_string_append_printf (xml, "  <graph edgedefault=\"%s\">\n",
                          outline.directed ? "directed" : "undirected");
  for (guint node = 0; node < outline.n_nodes; node++)
    append_node (xml, &outline, table, node);
  for (guint i = 0; i < outline.n_links; i++) {
    g_string_append (xml, "    <edge");
    append_xml_attribute (xml, "source", smap_items_id (outline.items, outline.links[i].source));
    append_xml_attribute (xml, "target", smap_items_id (outline.items, outline.links[i].target));
    g_string_append (xml, "><data key=\"weight\">");
    append_number (xml, outline.links[i].weight);
    g_string_append (xml, "</data></edge>\n");
  }
  g_string_append (xml, "  </graph>\n</graphml>\n");
  return smap_job_write_file (job, "map.graphml", xml, error);
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, export_graphml, .needs = SMAP_ITEMS,
                      .summary = "Writes map.graphml, for igraph, NetworkX and Cytoscape",
                      .reference = "Brandes, Eiglsperger, Herman, Himsolt and Marshall 2002")
