/* Writes map.gexf, in version 1.2, which Gephi and NetworkX both read. Its y grows upwards. */
#include "common/network-writing/outline.h"
#include "common/network-writing/xml-text.h"

static void
append_declarations (GString *xml, SmapTable *attributes)
{
  g_string_append (xml, "    <attributes class=\"node\">\n");
  for (guint i = 0; i < smap_table_n_columns (attributes); i++) {
    g_string_append_printf (xml, "      <attribute id=\"%u\"", i);
    append_xml_attribute (xml, "title", smap_column_name (smap_table_column (attributes, i)));
    append_xml_attribute (xml, "type", xml_type_of (smap_table_column (attributes, i)));
    g_string_append (xml, "/>\n");
  }
  g_string_append (xml, "    </attributes>\n");
}

static void
append_node (GString *xml, const Outline *outline, guint node)
{
  g_string_append (xml, "      <node");
  append_xml_attribute (xml, "id", smap_items_id (outline->items, node));
  append_xml_attribute (xml, "label", smap_items_label (outline->items, node));
  g_string_append (xml, ">\n        <attvalues>\n");
  for (guint i = 0; i < smap_table_n_columns (outline->attributes); i++) {
    g_autofree char *text = smap_column_format (smap_table_column (outline->attributes, i), node);
    if (!*text)
      continue;
    g_string_append_printf (xml, "          <attvalue for=\"%u\"", i);
    append_xml_attribute (xml, "value", text);
    g_string_append (xml, "/>\n");
  }
  g_string_append (xml, "        </attvalues>\n");
  SmapColour colour = outline->colours[node];
  if (colour)
    g_string_append_printf (xml, "        <viz:color r=\"%u\" g=\"%u\" b=\"%u\"/>\n", colour >> 24,
                            colour >> 16 & 0xff, colour >> 8 & 0xff);
  if (outline->points) {
    g_string_append (xml, "        <viz:position");
    append_xml_number (xml, "x", outline->points[node].x);
    append_xml_number (xml, "y", -outline->points[node].y);
    g_string_append (xml, " z=\"0\"/>\n");
  }
  g_string_append (xml, "      </node>\n");
}

static gboolean
export_gexf (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  g_auto (Outline) outline = outline_of (data);
  g_autoptr (GString) xml =
      g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                    "<gexf xmlns=\"http://www.gexf.net/1.2draft\" "
                    "xmlns:viz=\"http://www.gexf.net/1.2draft/viz\" version=\"1.2\">\n");
  g_string_append_printf (xml, "  <graph mode=\"static\" defaultedgetype=\"%s\">\n",
                          outline.directed ? "directed" : "undirected");
  append_declarations (xml, outline.attributes);
  g_string_append (xml, "    <nodes>\n");
  for (guint node = 0; node < outline.n_nodes; node++)
    append_node (xml, &outline, node);
  g_string_append (xml, "    </nodes>\n    <edges>\n");
  for (guint i = 0; i < outline.n_links; i++) {
    g_string_append_printf (xml, "      <edge id=\"%u\"", i);
    append_xml_attribute (xml, "source", smap_items_id (outline.items, outline.links[i].source));
    append_xml_attribute (xml, "target", smap_items_id (outline.items, outline.links[i].target));
    append_xml_number (xml, "weight", outline.links[i].weight);
    g_string_append (xml, "/>\n");
  }
  g_string_append (xml, "    </edges>\n  </graph>\n</gexf>\n");
  return smap_job_write_file (job, "map.gexf", xml, error);
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, export_gexf, .needs = SMAP_ITEMS,
                      .summary = "Writes map.gexf, for Gephi")
