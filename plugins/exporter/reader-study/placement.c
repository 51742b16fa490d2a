#include "placement.h"

#include "common/second-file/second-file.h"
#include "common/territory/regions.h"
#include "common/web/scene-data.h"

#define SAME_ITEMS "make it from the same records, with the same steps before the reduction"

/* Any page would do, since the browser fits the map to its window. */
static const SmapBox sheet = { 0, 0, 1600, 1200 };

static SmapPositions *
match_positions (SmapItems *items, SmapTable *table, const char *path, GError **error)
{
  SmapColumn *x = smap_table_find (table, "x"), *y = smap_table_find (table, "y");
  guint n_items = smap_items_length (items);
  if (!x || !y)
    return smap_fail (error, SMAP_ERROR_INPUT, "%s: has no x or y; name the result folder of a map",
                      path);
  if (smap_table_n_rows (table) != n_items)
    return smap_fail (error, SMAP_ERROR_INPUT, "%s: has %u items and this map %u; " SAME_ITEMS,
                      path, smap_table_n_rows (table), n_items);
  g_autoptr (GHashTable) rows = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = 0; row < n_items; row++)
    g_hash_table_insert (rows, smap_table_dup_row_id (table, row), GUINT_TO_POINTER (row + 1));
  g_autofree SmapPoint *points = g_new (SmapPoint, n_items + 1);
  for (guint item = 0; item < n_items; item++) {
    guint row = GPOINTER_TO_UINT (g_hash_table_lookup (rows, smap_items_id (items, item)));
    if (row-- == 0)
      return smap_fail (error, SMAP_ERROR_INPUT, "%s: lacks the item '%s'; " SAME_ITEMS, path,
                        smap_items_id (items, item));
    points[item] = (SmapPoint){ smap_column_number (x, row), smap_column_number (y, row) };
    if (!isfinite (points[item].x + points[item].y))
      return smap_fail (error, SMAP_ERROR_INPUT,
                        "%s: the item '%s' has no x and y; name the result folder of a map", path,
                        smap_items_id (items, item));
  }
  return smap_positions_new (points, n_items);
}

static SmapPositions *
read_positions (SmapItems *items, const char *result, SmapJob *job, GError **error)
{
  g_autofree char *path = g_build_filename (result, "items.csv", NULL);
  if (!g_file_test (path, G_FILE_TEST_IS_REGULAR))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%s: there is no such file; a condition's result is a folder that `smap run` "
                      "wrote, named from where the protocol is",
                      path);
  g_autoptr (SmapTable) table = read_second_table (path, job, error);
  return table ? match_positions (items, table, path, error) : NULL;
}

Placement *
placement_new (SmapDataset *data, const char *result, SmapJob *job, GError **error)
{
  g_autoptr (SmapPositions) positions =
      *result ? read_positions (smap_dataset_items (data), result, job, error)
              : smap_positions_ref (smap_dataset_positions (data));
  if (!positions)
    return NULL;
  Placement *self = g_new0 (Placement, 1);
  self->data = smap_dataset_with_positions (data, positions);
  return self;
}

void
placement_free (Placement *self)
{
  smap_dataset_unref (self->data);
  g_clear_pointer (&self->parts, map_parts_free);
  g_clear_pointer (&self->links, g_array_unref);
  g_free (self->areas);
  g_free (self);
}

gboolean
placement_covers (const Placement *self, guint item)
{
  SmapPositions *positions = smap_dataset_positions (self->data);
  const SmapPoint *points = smap_positions_points (positions);
  const SmapSize *boxes = smap_labels_boxes (smap_dataset_labels (self->data));
  for (guint other = 0; other < smap_positions_length (positions); other++)
    if (other != item &&
        fabs (points[item].x - points[other].x) < 0.49 * (boxes[item].width + boxes[other].width) &&
        fabs (points[item].y - points[other].y) < 0.49 * (boxes[item].height + boxes[other].height))
      return TRUE;
  return FALSE;
}

static SmapBox
box_of_items (SmapDataset *data)
{
  SmapPositions *positions = smap_dataset_positions (data);
  SmapLabels *labels = smap_dataset_labels (data);
  return smap_box_around (smap_positions_points (positions),
                          labels ? smap_labels_boxes (labels) : NULL,
                          smap_positions_length (positions));
}

gboolean
placement_draw (Placement *self, const gboolean *withheld, guint most_links, SmapJob *job,
                GError **error)
{
  g_autoptr (SmapView) view = smap_view_new ("study", sheet);
  g_autoptr (SmapScene) scene = smap_scene_new (view);
  smap_scene_fit (scene, box_of_items (self->data), sheet);
  self->parts = map_parts_new (self->data, scene);
  memcpy (self->parts->hidden, withheld,
          smap_items_length (smap_dataset_items (self->data)) * sizeof (gboolean));
  if (!map_parts_survey (self->parts, TRUE, job, error))
    return FALSE;
  g_autofree SmapMark **countries = map_parts_add_land (self->parts);
  self->areas = g_new0 (double, self->parts->n_clusters + 1);
  for (guint cluster = 0; cluster < self->parts->n_clusters; cluster++) {
    g_autoptr (GEOSGeometry) land = region_geometry (countries[cluster], error);
    if (!land)
      return FALSE;
    GEOSArea_r (plane_geos (), land, &self->areas[cluster]);
  }
  self->links = map_parts_choose_links (self->parts, most_links);
  map_parts_add_links (self->parts, self->links);
  g_free (map_parts_add_discs (self->parts));
  map_parts_add_labels (self->parts);
  return TRUE;
}

/* The member that is nearest to the cluster's mean, which itself may lie abroad. */
static SmapPoint
heart_of (const MapParts *parts, guint cluster)
{
  SmapPositions *positions = smap_dataset_positions (parts->data);
  const SmapPoint *points = smap_positions_points (positions);
  guint size = smap_clusters_size (smap_dataset_clusters (parts->data), cluster);
  SmapPoint mean = { 0, 0 }, heart = { 0, 0 };
  for (guint item = 0; item < smap_positions_length (positions); item++)
    if (parts->membership[item] == cluster)
      mean = (SmapPoint){ mean.x + points[item].x / size, mean.y + points[item].y / size };
  double least = INFINITY;
  for (guint item = 0; item < smap_positions_length (positions); item++) {
    double distance = hypot (points[item].x - mean.x, points[item].y - mean.y);
    if (parts->membership[item] == cluster && !parts->hidden[item] && distance < least) {
      least = distance;
      heart = points[item];
    }
  }
  return heart;
}

void
placement_write (const Placement *self, PageData *page)
{
  const MapParts *parts = self->parts;
  SmapProjection projection = smap_scene_projection (parts->scene);
  SmapBox box = box_of_items (self->data);
  page_data_open_object (page, NULL);
  page_data_scene (page, "scene", parts->scene, NULL);
  page_data_number (page, "scale", projection.scale);
  page_data_number (page, "x", projection.offset.x);
  page_data_number (page, "y", projection.offset.y);
  page_data_number (page, "diagonal", hypot (box.right - box.left, box.bottom - box.top));
  page_data_open_array (page, "clusters");
  for (guint cluster = 0; cluster < MIN (parts->n_clusters, MOST_ASKED_CLUSTERS); cluster++) {
    SmapPoint heart = heart_of (parts, cluster);
    page_data_open_object (page, NULL);
    page_data_number (page, "x", projection.offset.x + projection.scale * heart.x);
    page_data_number (page, "y", projection.offset.y + projection.scale * heart.y);
    page_data_colour (page, "strong", parts->strong[cluster]);
    page_data_colour (page, "pastel", parts->pastel[cluster]);
    page_data_close_object (page);
  }
  page_data_close_array (page);
  page_data_close_object (page);
}
