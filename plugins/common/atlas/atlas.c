#include "atlas.h"

#include "legend.h"

enum {
  MOST_LEGEND_ENTRIES = 60
};

void
atlas_free (Atlas *self)
{
  smap_scene_unref (self->scene);
  smap_clusters_unref (self->clusters);
  g_clear_pointer (&self->mesh, mesh_free);
  g_clear_pointer (&self->palette, palette_free);
  g_array_unref (self->lettered);
  g_array_unref (self->names);
  g_free (self->groups);
  g_free (self->emphasis);
  g_free (self);
}

/* The share of an item's records that is selected, against the item that has most. */
static double *
measure_emphasis (SmapItems *items, SmapRecordSet *selection)
{
  guint n_items = smap_items_length (items);
  double *emphasis = g_new0 (double, n_items + 1), most = 0;
  for (guint item = 0; item < n_items; item++) {
    SmapRow row = smap_matrix_row (smap_items_occurrences (items), item);
    for (guint i = 0; selection && i < row.length; i++)
      emphasis[item] += (double) smap_record_set_contains (selection, row.columns[i]) / row.length;
    most = MAX (most, emphasis[item]);
  }
  for (guint item = 0; item < n_items; item++)
    emphasis[item] = !selection ? 1 : most > 0 ? emphasis[item] / most : 0;
  return emphasis;
}

Atlas *
atlas_new (SmapDataset *data, SmapJob *job, GError **error)
{
  g_autoptr (Atlas) self = g_new0 (Atlas, 1);
  self->data = data;
  self->job = job;
  self->scene = smap_scene_new (smap_job_view (job));
  self->page = page_divide (smap_scene_page (self->scene));
  self->items = smap_dataset_items (data);
  self->labels = smap_dataset_labels (data);
  self->lettered = g_array_new (FALSE, FALSE, sizeof (SmapBox));
  self->names = g_array_new (FALSE, FALSE, sizeof (PrintedName));
  self->emphasis = measure_emphasis (self->items, smap_view_selection (smap_job_view (job)));
  guint n_items = smap_items_length (self->items);
  g_autofree guint *all_alike = g_new0 (guint, n_items + 1);
  self->clusters = smap_dataset_clusters (data) ? smap_clusters_ref (smap_dataset_clusters (data))
                                                : smap_clusters_new (all_alike, n_items);
  self->membership = smap_clusters_membership (self->clusters);

  SmapClusters *finest =
      smap_clusters_finer (self->clusters) ? smap_clusters_finer (self->clusters) : self->clusters;
  self->settlement = (Settlement){ n_items, smap_clusters_count (finest),
                                   smap_positions_points (smap_dataset_positions (data)),
                                   self->labels ? smap_labels_boxes (self->labels) : NULL,
                                   smap_clusters_membership (finest) };
  self->groups = g_new0 (guint, self->settlement.n_clusters + 1);
  for (guint item = 0; item < n_items; item++)
    self->groups[self->settlement.membership[item]] = self->membership[item];
  /* A base map keeps its coasts, whatever the seed of this run. */
  const char *terrain = smap_dataset_note (data, "terrain");
  self->terrain =
      terrain ? (SmapRandom){ g_ascii_strtoull (terrain, NULL, 10) } : smap_job_random (job, 0);
  /* Every rendering finds the countries, so that a cluster has the same hue in all three. */
  self->mesh = mesh_new (&self->settlement, self->terrain, error);
  if (!self->mesh || !smap_job_continue (job, 0.5, error))
    return NULL;
  self->palette = palette_new (self->mesh, self->groups, smap_clusters_count (self->clusters));
  return g_steal_pointer (&self);
}

void
atlas_fit (Atlas *self)
{
  g_autoptr (GArray) land = g_array_new (FALSE, FALSE, sizeof (SmapPoint));
  for (guint i = 0; i < self->mesh->sites->len; i++)
    if (g_array_index (self->mesh->sites, Site, i).owner != SEA)
      g_array_append_val (land, g_array_index (self->mesh->sites, Site, i).point);
  SmapBox frame = self->page.frame;
  double margin = 1.8 * self->page.unit;
  smap_scene_fit (self->scene, smap_box_around ((const SmapPoint *) land->data, NULL, land->len),
                  (SmapBox){ frame.left + margin, frame.top + margin, frame.right - margin,
                             frame.bottom - margin });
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

static int
heavier_first (gconstpointer a, gconstpointer b, gpointer items)
{
  double first = smap_items_weight (items, *(const guint *) a),
         second = smap_items_weight (items, *(const guint *) b);
  return (first < second) - (first > second);
}

guint *
items_by_weight (SmapItems *items)
{
  guint n_items = smap_items_length (items), *order = g_new (guint, n_items + 1);
  for (guint item = 0; item < n_items; item++)
    order[item] = item;
  g_qsort_with_data (order, (int) n_items, sizeof (guint), heavier_first, items); /* stable */
  return order;
}

static void
list_clusters (Atlas *self, Legend *legend)
{
  guint count = smap_clusters_count (self->clusters), shown = MIN (count, MOST_LEGEND_ENTRIES);
  double lines = (self->page.legend.bottom - self->page.legend.top) / self->page.unit - 11;
  gboolean detailed = shown * 2.6 * 0.85 <= lines;
  double scale = MIN (1, lines / MAX (shown, 1) / (detailed ? 2.6 : 1.55));
  legend_add_heading (legend, self->has_countries ? "Countries" : "Clusters");
  for (guint cluster = 0; cluster < shown; cluster++) {
    const char *name = smap_clusters_name (self->clusters, cluster);
    g_auto (GStrv) parts = g_strsplit (name && *name ? name : " ", ", ", detailed ? 2 : 1);
    g_autofree char *size = format_count (smap_clusters_size (self->clusters, cluster));
    g_autofree char *text =
        detailed && parts[1] ? g_strdup_printf ("%s (%s)", parts[0], size) : g_strdup (parts[0]);
    legend_add_swatch (
        legend, (self->has_countries ? palette_pastel : palette_strong) (self->palette, cluster),
        text,
        !detailed  ? NULL
        : parts[1] ? parts[1]
                   : size,
        scale);
  }
  g_autofree char *rest = g_strdup_printf ("and %u smaller ones", count - shown);
  if (shown < count)
    legend_add_note (legend, rest);
}

SmapScene *
atlas_finish (Atlas *self, const char *method)
{
  /* Only now is the palette final. */
  for (guint i = 0; i < self->names->len; i++) {
    const PrintedName *name = &g_array_index (self->names, PrintedName, i);
    SmapStyle style = *smap_mark_style (name->mark);
    style.fill = palette_ink (self->palette, name->cluster);
    smap_mark_set_style (name->mark, &style);
  }
  Legend legend = legend_begin (self->scene, "legend");
  if (smap_dataset_clusters (self->data))
    list_clusters (self, &legend);
  if (smap_items_kind (self->items) == SMAP_ITEMS_TERMS && self->labels &&
      !smap_dataset_note (self->data, "base-map"))
    legend_add_note (
        &legend,
        "A larger term is in more records. Terms that are used together lie near each other.");
  if (smap_view_selection (smap_job_view (self->job)))
    legend_add_note (&legend, "The fainter an item, the smaller its share of selected records.");
  page_furnish (self->scene, self->data, method);
  return smap_scene_ref (self->scene);
}
