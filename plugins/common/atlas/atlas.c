#include "atlas.h"

#include "legend.h"

enum {
  MOST_LEGEND_ENTRIES = 60
};

#define SMALLEST_LEGEND_TEXT 10.0 /* pixels */

void
atlas_free (Atlas *self)
{
  smap_scene_unref (self->scene);
  g_free (self->shown);
  g_free (self->emphasis);
  g_free (self->match);
  g_free (self->is_put_off);
  g_free (self);
}

static void
scale_to_greatest (double *values, guint length)
{
  double most = 0;
  for (guint i = 0; i < length; i++)
    most = MAX (most, values[i]);
  for (guint i = 0; most > 0 && i < length; i++)
    values[i] /= most;
}

/* Selection and search count among the records that are shown, against the item that has most. */
static void
weigh_items (Atlas *self)
{
  SmapItems *items = self->geography->items;
  SmapRecordSet *filter = smap_view_shown (self->view),
                *selection = smap_view_selection (self->view);
  SmapColumn *scores = smap_view_scores (self->view);
  /* A base map is not made of these records, so it stays whole. */
  gboolean hides = filter && !smap_dataset_note (self->data, "base-map");
  guint n_items = smap_items_length (items);
  for (guint item = 0; item < n_items; item++) {
    SmapRow row = smap_matrix_row (smap_items_occurrences (items), item);
    double n_shown = 0, n_selected = 0, score = 0;
    for (guint i = 0; (filter || selection || scores) && i < row.length; i++) {
      if (filter && !smap_record_set_contains (filter, row.columns[i]))
        continue;
      n_shown++;
      n_selected += selection && smap_record_set_contains (selection, row.columns[i]);
      score += scores ? smap_column_number (scores, row.columns[i]) : 0;
    }
    self->shown[item] = hides ? n_shown / MAX (row.length, 1) : 1;
    self->emphasis[item] = selection ? n_selected / MAX (n_shown, 1) : 1;
    self->match[item] = scores ? score / MAX (n_shown, 1) : 1;
  }
  scale_to_greatest (self->emphasis, n_items);
  scale_to_greatest (self->match, n_items);
}

Atlas *
atlas_new (SmapDataset *data, Settle settle, gconstpointer params, SmapJob *job, GError **error)
{
  Geography *geography = geography_get (data, settle, params, job, error);
  if (!geography)
    return NULL;
  SmapView *view = smap_job_view (job);
  gsize length = geography->settlement.n_items + 1;
  Atlas *self = g_new (Atlas, 1);
  *self = (Atlas){ data,
                   job,
                   view,
                   geography,
                   smap_scene_new (view),
                   page_divide (smap_view_page (view)),
                   MAX (smap_view_camera (view).zoom, 1),
                   g_new (double, length),
                   g_new (double, length),
                   g_new (double, length),
                   g_new0 (gboolean, length) };
  weigh_items (self);
  smap_scene_set_frame (self->scene, self->page.frame);
  geography_fit (geography, self->scene);
  return self;
}

char *
atlas_item_id (SmapItems *items, guint item)
{
  return g_strconcat ("item:", smap_items_id (items, item), NULL);
}

char *
atlas_country_id (guint cluster)
{
  return g_strdup_printf ("country:%u", cluster + 1);
}

char *
atlas_cluster_id (const Atlas *self, guint cluster)
{
  return self->geography->has_countries ? atlas_country_id (cluster)
                                        : g_strdup_printf ("cluster:%u", cluster + 1);
}

SmapRecordSet *
atlas_locate (SmapDataset *data, const char *mark, gconstpointer params, SmapJob *job,
              GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  SmapClusters *clusters = smap_dataset_clusters (data);
  gboolean is_item = g_str_has_prefix (mark, "item:");
  if (!is_item &&
      !(clusters && (g_str_has_prefix (mark, "country:") || g_str_has_prefix (mark, "cluster:"))))
    return NULL;
  const char *name = strchr (mark, ':') + 1;
  guint64 number = g_ascii_strtoull (name, NULL, 10);
  SmapRecordSet *found = NULL;
  for (guint item = 0; item < smap_items_length (items); item++) {
    if (is_item ? g_strcmp0 (smap_items_id (items, item), name) != 0
                : smap_clusters_membership (clusters)[item] + 1 != number)
      continue;
    found = found ? found : smap_record_set_new (smap_table_n_rows (smap_dataset_records (data)));
    SmapRow row = smap_matrix_row (smap_items_occurrences (items), item);
    for (guint i = 0; i < row.length; i++)
      smap_record_set_add (found, row.columns[i]);
  }
  return found;
}

guint
atlas_set_records (const Atlas *self, SmapMark *mark, SmapRow records)
{
  SmapRecordSet *filter = smap_view_shown (self->view);
  g_autofree guint *kept = filter ? g_new (guint, records.length + 1) : NULL;
  guint count = filter ? 0 : records.length;
  for (guint i = 0; filter && i < records.length; i++)
    if (smap_record_set_contains (filter, records.columns[i]))
      kept[count++] = records.columns[i];
  smap_mark_set_records (mark, filter ? kept : records.columns, count);
  return count;
}

void
atlas_describe_cluster (const Atlas *self, guint cluster, SmapMark *mark)
{
  const Geography *geography = self->geography;
  SmapRecordSet *selection = smap_view_selection (self->view);
  guint n_rows = atlas_set_records (self, mark, smap_matrix_row (geography->records, cluster)),
        n_selected = 0;
  smap_mark_describe (mark, smap_clusters_name (geography->clusters, cluster), n_rows);
  const guint *rows = smap_mark_records (mark, &n_rows);
  for (guint i = 0; selection && i < n_rows; i++)
    n_selected += smap_record_set_contains (selection, rows[i]);
  smap_mark_set_selected (mark, selection ? n_selected : NAN);
  g_autofree char *size =
      count_items (geography->items, smap_clusters_size (geography->clusters, cluster));
  if (smap_items_kind (geography->items) != SMAP_ITEMS_DOCUMENTS)
    smap_mark_set_note (mark, size);
}

/* A click on the entry then does what one on the cluster would. */
static void
tie_entry (Atlas *self, guint cluster, guint first_mark)
{
  g_autofree char *id = atlas_cluster_id (self, cluster);
  for (guint i = first_mark; i < smap_scene_n_marks (self->scene); i++)
    smap_mark_identify (smap_scene_mark (self->scene, i), "legend", NULL, id);
  if (self->geography->has_countries)
    return;
  smap_mark_identify (smap_scene_mark (self->scene, first_mark), "legend", id, NULL);
  atlas_describe_cluster (self, cluster, smap_scene_mark (self->scene, first_mark));
}

static void
list_clusters (Atlas *self, Legend *legend)
{
  const Geography *geography = self->geography;
  double lines = (self->page.legend.bottom - self->page.legend.top) / self->page.unit - 11;
  double most =
      CLAMP (lines * self->page.unit / (1.55 * SMALLEST_LEGEND_TEXT), 0, MOST_LEGEND_ENTRIES);
  guint count = smap_clusters_count (geography->clusters), shown = MIN (count, (guint) most);
  gboolean detailed = shown * 2.6 * MAX (0.85, SMALLEST_LEGEND_TEXT / self->page.unit) <= lines;
  double scale = MIN (1, lines / MAX (shown, 1) / (detailed ? 2.6 : 1.55));
  /* Other names list several terms, but a cluster of nodes has one node's: "Smith, J.". */
  gboolean is_list = smap_items_kind (geography->items) != SMAP_ITEMS_NODES;
  legend_add_heading (legend, geography->has_countries ? "Countries" : "Clusters");
  for (guint cluster = 0; cluster < shown; cluster++) {
    const char *name = smap_clusters_name (geography->clusters, cluster);
    g_auto (GStrv) parts =
        g_strsplit (name && *name ? name : " ", ", ", detailed && is_list ? 2 : 1);
    g_autofree char *size = format_count (smap_clusters_size (geography->clusters, cluster));
    g_autofree char *text =
        detailed && parts[1] ? g_strdup_printf ("%s (%s)", parts[0], size) : g_strdup (parts[0]);
    g_autofree char *members =
        count_items (geography->items, smap_clusters_size (geography->clusters, cluster));
    Tints tints = geography->tints[cluster];
    guint first_mark = smap_scene_n_marks (self->scene);
    legend_add_swatch (legend, geography->has_countries ? tints.pastel : tints.strong, text,
                       !detailed  ? NULL
                       : parts[1] ? parts[1]
                                  : members,
                       scale);
    tie_entry (self, cluster, first_mark);
  }
  g_autofree char *rest =
      g_strdup_printf ("and %u smaller one%s", count - shown, count - shown == 1 ? "" : "s");
  if (shown < count)
    legend_add_note (legend, rest);
}

static void
add_legend (Atlas *self)
{
  const Geography *geography = self->geography;
  Legend legend = legend_begin (self->scene, "legend");
  /* During a search the discs do not have their clusters' colours. */
  if (smap_dataset_clusters (self->data) &&
      (geography->has_countries || !smap_view_scores (self->view)))
    list_clusters (self, &legend);
  if (smap_items_kind (geography->items) == SMAP_ITEMS_TERMS && geography->labels &&
      !smap_dataset_note (self->data, "base-map"))
    legend_add_note (
        &legend,
        "A larger term is in more records. Terms that are used together lie near each other.");
  if (smap_view_selection (self->view))
    legend_add_note (&legend,
                     geography->has_countries
                         ? "Countries fill from the bottom, and items darken, by their "
                           "share of selected records."
                         : "The fainter an item, the smaller its share of selected records.");
}

SmapScene *
atlas_finish (Atlas *self, const char *method)
{
  if (self->page.has_legend)
    add_legend (self);
  page_furnish (self->scene, self->data, method);
  return smap_scene_ref (self->scene);
}
