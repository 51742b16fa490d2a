/* Writes VOSviewer's JSON file, and its map and network files. Its y grows upwards. */
#include "files.h"

gboolean
has_numbered_items (const Outline *outline)
{
  for (guint node = 0; node < outline->n_nodes; node++) {
    const char *id = smap_items_id (outline->items, node);
    if (*id == '0' || !g_ascii_string_to_unsigned (id, 10, 1, G_MAXINT32, NULL, NULL))
      return FALSE;
  }
  return TRUE;
}

GPtrArray *
score_columns (const Outline *outline)
{
  GPtrArray *scores = g_ptr_array_new ();
  for (guint i = 0; i < smap_table_n_columns (outline->attributes); i++) {
    SmapColumn *column = smap_table_column (outline->attributes, i);
    SmapColumnType type = smap_column_type (column);
    if ((type == SMAP_COLUMN_INTEGER || type == SMAP_COLUMN_NUMBER) &&
        !g_str_equal (smap_column_name (column), "weight") &&
        !g_str_equal (smap_column_name (column), "cluster"))
      g_ptr_array_add (scores, column);
  }
  return scores;
}

/* Only what HTML would take for a tag or an entity is escaped, so that "R&D" and "p < 0.05" also
 * read well wherever a label is shown as it is. */
char *
as_html (const char *text)
{
  GString *html = g_string_new (NULL);
  for (; *text; text++) {
    if (*text == '<' && text[1] && (g_ascii_isalpha (text[1]) || strchr ("/!?", text[1])))
      g_string_append (html, "&lt;");
    else if (*text == '&' &&
             (text[1] == '#' || (g_ascii_isalpha (text[1]) && g_ascii_isalnum (text[2]))))
      g_string_append (html, "&amp;");
    else
      g_string_append_c (html, *text);
  }
  return g_string_free (html, FALSE);
}

static void
warn_of_limits (const Outline *outline, SmapJob *job)
{
  guint n_unusable = 0;
  for (guint i = 0; i < outline->n_links; i++)
    n_unusable += !is_usable_link (outline->links + i);
  if (n_unusable > 0)
    smap_job_warn (job, "%u links are loops or have no positive weight, and are left out",
                   n_unusable);
  if (outline->clusters && smap_clusters_count (outline->clusters) > MOST_CLUSTERS)
    smap_job_warn (job, "VOSviewer takes %d clusters, so the smallest of the %u share the last",
                   MOST_CLUSTERS, smap_clusters_count (outline->clusters));
  if (outline->n_nodes < 3)
    smap_job_warn (job, "VOSviewer opens no map of fewer than three items");
}

static gboolean
export_vosviewer (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  g_auto (Outline) outline = outline_of (data);
  warn_of_limits (&outline, job);
  g_autoptr (GString) json = g_string_new (NULL);
  g_autoptr (GString) map = g_string_new (NULL);
  g_autoptr (GString) network = g_string_new (NULL);
  append_json_file (json, &outline, smap_dataset_note (data, "title"));
  append_map_file (map, &outline);
  append_network_file (network, &outline);
  /* VOSviewer refuses an empty network file. */
  return smap_job_write_file (job, "vosviewer.json", json, error) &&
         smap_job_write_file (job, "vosviewer-map.txt", map, error) &&
         (network->len == 0 || smap_job_write_file (job, "vosviewer-network.txt", network, error));
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, export_vosviewer, .needs = SMAP_ITEMS,
                      .needs_any = SMAP_NETWORK | SMAP_POSITIONS,
                      .summary = "Writes VOSviewer's JSON file, and its map and network files",
                      .reference = "van Eck and Waltman 2010")
