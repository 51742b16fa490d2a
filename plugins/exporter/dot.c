/* Writes map.dot. Graphviz's y grows upwards; positions are in points and sizes in inches.
 * The items' further columns are left out: one named `image` or `shape` would be an instruction. */
#include "common/network-writing/outline.h"

enum {
  POINTS_PER_INCH = 72,
  LONGEST_PIECE = 2000, /* characters; Graphviz scans 16 KiB at a time */
};

/* In a label, Graphviz also reads "\N" as the node's name and "&lt;" as an entity. */
static void
append_string (GString *dot, const char *text, gboolean is_label)
{
  g_string_append_c (dot, '"');
  for (guint n = 1; *text; text = g_utf8_next_char (text), n++) {
    if (*text == '"' || *text == '\\')
      g_string_append_c (dot, '\\');
    if (*text == '\n')
      g_string_append (dot, "\\n");
    else if (*text == '&' && is_label)
      g_string_append (dot, "&amp;");
    else if ((guchar) *text < ' ' && is_label)
      g_string_append_c (dot, ' ');
    else
      g_string_append_unichar (dot, g_utf8_get_char (text));
    if (n % LONGEST_PIECE == 0)
      g_string_append (dot, "\\\n");
  }
  g_string_append_c (dot, '"');
}

/* Quoted, since DOT's own numerals have no exponent. */
static void
append_setting (GString *dot, const char *name, double value)
{
  g_string_append_printf (dot, "%s=\"", name);
  append_number (dot, value);
  g_string_append_c (dot, '"');
}

static void
append_node (GString *dot, const Outline *outline, SmapLabels *labels, guint node)
{
  append_string (g_string_append (dot, "  "), smap_items_id (outline->items, node), FALSE);
  append_string (g_string_append (dot, " [label="), smap_items_label (outline->items, node), TRUE);
  append_setting (dot, ", weight", smap_items_weight (outline->items, node));
  if (outline->clusters)
    append_setting (dot, ", cluster", smap_clusters_membership (outline->clusters)[node] + 1);
  if (outline->points) {
    append_number (g_string_append (dot, ", pos=\""), outline->points[node].x);
    append_number (g_string_append_c (dot, ','), -outline->points[node].y);
    g_string_append_c (dot, '"');
  }
  if (outline->points && labels) {
    append_setting (dot, ", width", smap_labels_boxes (labels)[node].width / POINTS_PER_INCH);
    append_setting (dot, ", height", smap_labels_boxes (labels)[node].height / POINTS_PER_INCH);
    append_setting (dot, ", fontsize", smap_labels_font_size (labels, node));
  }
  if (outline->colours[node]) {
    append_colour (g_string_append (dot, ", fillcolor=\""), outline->colours[node]);
    g_string_append_c (dot, '"');
    if (smap_colour_lightness (outline->colours[node]) < 0.6)
      g_string_append (dot, ", fontcolor=white");
  }
  g_string_append (dot, "];\n");
}

static gboolean
export_dot (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  g_auto (Outline) outline = outline_of (data);
  SmapLabels *labels = smap_dataset_labels (data);
  g_autoptr (GString) dot = g_string_new (outline.directed ? "digraph {\n" : "graph {\n");
  /* The engine `nop` draws the nodes where they are. */
  if (outline.points)
    g_string_append (dot, "  graph [layout=nop, outputorder=edgesfirst];\n");
  g_string_append (dot, "  node [shape=box, style=filled, penwidth=0, margin=0");
  if (labels && smap_labels_font (labels))
    append_string (g_string_append (dot, ", fontname="), smap_labels_font (labels), FALSE);
  g_string_append (dot, "];\n  edge [color=\"#00000030\"];\n");
  for (guint node = 0; node < outline.n_nodes; node++)
    append_node (dot, &outline, labels, node);
  for (guint i = 0; i < outline.n_links; i++) {
    const SmapLink *link = outline.links + i;
    append_string (g_string_append (dot, "  "), smap_items_id (outline.items, link->source), FALSE);
    g_string_append (dot, outline.directed ? " -> " : " -- ");
    append_string (dot, smap_items_id (outline.items, link->target), FALSE);
    append_setting (dot, " [weight", link->weight);
    g_string_append (dot, "];\n");
  }
  g_string_append (dot, "}\n");
  return smap_job_write_file (job, "map.dot", dot, error);
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, export_dot, .needs = SMAP_ITEMS,
                      .summary = "Writes map.dot, for Graphviz")
