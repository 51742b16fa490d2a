/* The map and network files: tab-separated, and quoted as CSV is. */
#include "csv/formula-guard.h"
#include "files.h"

/* VOSviewer reads a line at a time, and guesses whether tabs, commas or semicolons part it. */
static void
append_cell (GString *file, const char *text)
{
  g_autoptr (GString) cell = g_string_new (text);
  g_strdelimit (cell->str, "\t\r\n", ' ');
  if (needs_formula_guard (cell->str))
    g_string_prepend_c (cell, '\'');
  g_string_replace (cell, "\"", "\"\"", 0);
  g_string_append_printf (file, strpbrk (cell->str, "\",;") ? "\t\"%s\"" : "\t%s", cell->str);
}

static void
append_html_cell (GString *file, const char *text)
{
  g_autofree char *html = as_html (text);
  append_cell (file, html);
}

/* VOSviewer reads an id such as 007 as text in one file and as 7 in the other. So items that are
 * not plainly numbered get numbers, and their ids become their descriptions. */
static void
append_id (GString *file, const Outline *outline, gboolean numbered, guint node)
{
  if (numbered)
    g_string_append (file, smap_items_id (outline->items, node));
  else
    g_string_append_printf (file, "%u", node + 1);
}

static void
append_item (GString *map, const Outline *outline, gboolean numbered, const GPtrArray *scores,
             guint node)
{
  append_id (map, outline, numbered, node);
  append_html_cell (map, smap_items_label (outline->items, node));
  if (!numbered)
    append_html_cell (map, smap_items_id (outline->items, node));
  if (outline->points) {
    append_number (g_string_append_c (map, '\t'), outline->points[node].x);
    append_number (g_string_append_c (map, '\t'), -outline->points[node].y);
  }
  if (outline->clusters)
    g_string_append_printf (map, "\t%u", cluster_number (outline, node));
  append_number (g_string_append_c (map, '\t'), smap_items_weight (outline->items, node));
  for (guint i = 0; i < scores->len; i++)
    append_number (g_string_append_c (map, '\t'), smap_column_number (scores->pdata[i], node));
  SmapColour colour = outline->colours[node] ? outline->colours[node] : 0xc8c8c8ff;
  if (outline->has_colours)
    g_string_append_printf (map, "\t%u\t%u\t%u", colour >> 24, colour >> 16 & 0xff,
                            colour >> 8 & 0xff);
  g_string_append_c (map, '\n');
}

void
append_map_file (GString *map, const Outline *outline)
{
  gboolean numbered = has_numbered_items (outline);
  g_autoptr (GPtrArray) scores = score_columns (outline);
  g_string_append_printf (map, "id\tlabel%s%s%s\tweight<Weight>", numbered ? "" : "\tdescription",
                          outline->points ? "\tx\ty" : "", outline->clusters ? "\tcluster" : "");
  for (guint i = 0; i < scores->len; i++) {
    g_autofree char *heading = g_strdup_printf ("score<%s>", smap_column_name (scores->pdata[i]));
    append_cell (map, heading);
  }
  g_string_append (map, outline->has_colours ? "\tred\tgreen\tblue\n" : "\n");
  for (guint node = 0; node < outline->n_nodes; node++)
    append_item (map, outline, numbered, scores, node);
}

void
append_network_file (GString *network, const Outline *outline)
{
  gboolean numbered = has_numbered_items (outline);
  for (guint i = 0; i < outline->n_links; i++) {
    const SmapLink *link = outline->links + i;
    if (!is_usable_link (link))
      continue;
    /* The lower id comes first, as in VOSviewer's own files. */
    gboolean rises = numbered
                         ? g_ascii_strtod (smap_items_id (outline->items, link->source), NULL) <
                               g_ascii_strtod (smap_items_id (outline->items, link->target), NULL)
                         : link->source < link->target;
    append_id (network, outline, numbered, rises ? link->source : link->target);
    append_id (g_string_append_c (network, '\t'), outline, numbered,
               rises ? link->target : link->source);
    append_number (g_string_append_c (network, '\t'), link->weight);
    g_string_append_c (network, '\n');
  }
}
