#include "theme.h"

#include "common/atlas/atlas.h"
#include "common/plane/pair.h"

const SmapFigure theme_figures[] = {
  { "unplaced-records", SMAP_LOWER_IS_BETTER,
    "Records that belong to no item, and so count nowhere" },
  { 0 },
};

void
theme_free (Theme *self)
{
  smap_scene_unref (self->scene);
  g_clear_pointer (&self->amounts, amounts_free);
  g_free (self->values);
  g_free (self->places);
  g_free (self);
}

gboolean
scene_has_role (SmapScene *scene, const char *role)
{
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    if (g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), role))
      return TRUE;
  return FALSE;
}

static SmapColour
in_grey (SmapColour colour, double lightness, double most_opacity)
{
  return smap_colour_with_opacity (smap_colour_new (lightness, 0.005, 250),
                                   MIN ((colour & 0xff) / 255.0, most_opacity));
}

/* Colour must mean the value alone. The borders come to the top, so that an overlay's areas can go
 * between them and the land. */
static void
fade_base_map (SmapScene *scene)
{
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    SmapStyle style = *smap_mark_style (mark);
    const char *role = smap_mark_role (mark);
    if (g_str_equal (role, "country") || g_str_equal (role, "province")) {
      style.fill = 0;
      style.stroke = 0x3c4148b0;
      style.stroke_width =
          MIN (style.stroke_width, 0.06 * page_divide (smap_scene_page (scene)).unit);
      style.layer = SMAP_LAYER_AREAS + 10;
      /* The overlay measures the selection itself. */
      smap_mark_set_behaviour (mark, 0, NULL);
    } else if (g_str_equal (role, "shallows")) {
      style.fill = 0xf7f7f5ff;
    } else if (g_str_equal (role, "veil")) {
      style.fill = 0;
    } else if (g_str_equal (role, "item")) {
      style.fill = in_grey (style.fill, 0.6, 0.3);
    } else if (g_str_equal (role, "link")) {
      style.stroke = in_grey (style.stroke, 0.65, 0.16);
    } else if (g_str_equal (role, "name")) {
      style.fill = INK;
    } else if (g_str_equal (role, "label")) {
      style.fill = smap_colour_with_opacity (INK, 0.85);
    }
    smap_mark_set_style (mark, &style);
  }
}

static SmapPoint *
find_capitals (const SmapPoint *points, SmapClusters *clusters)
{
  const guint *membership = smap_clusters_membership (clusters);
  g_autofree SmapPoint *means = g_new0 (SmapPoint, smap_clusters_count (clusters) + 1);
  SmapPoint *capitals = g_new0 (SmapPoint, smap_clusters_count (clusters) + 1);
  for (guint item = 0; item < smap_clusters_n_items (clusters); item++) {
    guint cluster = membership[item];
    means[cluster].x += points[item].x / smap_clusters_size (clusters, cluster);
    means[cluster].y += points[item].y / smap_clusters_size (clusters, cluster);
    capitals[cluster] = points[item];
  }
  for (guint item = 0; item < smap_clusters_n_items (clusters); item++) {
    guint cluster = membership[item];
    if (plane_distance (points[item], means[cluster]) <
        plane_distance (capitals[cluster], means[cluster]))
      capitals[cluster] = points[item];
  }
  return capitals;
}

Theme *
theme_new (SmapDataset *data, const ThemeParams *params, Level usual, SmapJob *job, GError **error)
{
  if (params->level == LEVEL_CLUSTERS && !smap_dataset_clusters (data))
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "there are no clusters; add a clustering step, or set `level` to items");
  g_autoptr (Theme) self = g_new0 (Theme, 1);
  self->amounts =
      amounts_new (data, (Measure){ params->measure, params->column, params->subset }, job, error);
  if (!self->amounts)
    return NULL;
  self->data = data;
  self->params = params;
  self->scene = smap_scene_copy (smap_dataset_scene (data));

  self->legend = legend_begin (self->scene, "overlay-legend");
  self->unit = self->legend.page.unit / smap_scene_projection (self->scene).scale;
  self->clusters = (params->level == LEVEL_AUTO ? usual : params->level) == LEVEL_CLUSTERS
                       ? smap_dataset_clusters (data)
                       : NULL;
  fade_base_map (self->scene);
  const SmapPoint *points = smap_positions_points (smap_dataset_positions (data));
  if (self->clusters)
    amounts_merge (self->amounts, self->clusters);
  self->length = self->amounts->length;
  self->values = amounts_values (self->amounts);
  self->places = self->clusters ? find_capitals (points, self->clusters)
                                : g_memdup2 (points, self->length * sizeof (SmapPoint));
  smap_job_report (job, "unplaced-records", self->amounts->n_unplaced);
  /* Unseen. The marks after it are this overlay's, so that a web page can switch them off. */
  SmapMark *start = smap_scene_add_polygon (self->scene, &(SmapStyle){ 0 });
  smap_mark_identify (start, "overlay", NULL, NULL);
  smap_mark_describe (start, self->amounts->title, NAN);
  legend_add_heading (&self->legend, self->amounts->title);
  return g_steal_pointer (&self);
}

const char *
theme_label (const Theme *self, guint index)
{
  const char *label = self->clusters ? smap_clusters_name (self->clusters, index)
                                     : smap_items_label (smap_dataset_items (self->data), index);
  return label ? label : "";
}

void
theme_identify (const Theme *self, SmapMark *mark, const char *method, guint index)
{
  g_autofree char *subject = self->clusters
                                 ? atlas_country_id (index)
                                 : atlas_item_id (smap_dataset_items (self->data), index);
  g_autofree char *id = g_strconcat (method, ":", subject, NULL);
  smap_mark_identify (mark, "datum", id, subject);
  smap_mark_describe (mark, theme_label (self, index), self->values[index]);
}

SmapScene *
theme_finish (Theme *self, const char *method)
{
  double numerator = 0, denominator = 0;
  for (guint i = 0; i < self->length; i++) {
    numerator += self->amounts->numerators[i];
    denominator += self->amounts->denominators[i];
  }
  double overall = self->amounts->is_ratio ? numerator / denominator : numerator;
  double precision =
      fabs (overall) / (self->amounts->is_ratio && !self->amounts->is_share ? 1e4 : 100);
  g_autofree char *amount = isfinite (overall)
                                ? format_amount (overall, precision, self->amounts->is_share)
                                : g_strdup ("no data");
  g_autofree char *unplaced = format_count (self->amounts->n_unplaced);
  g_autofree char *whole = g_strdup_printf ("The whole map: %s.", amount);
  g_autofree char *left_out = g_strdup_printf ("Records with no place on it: %s.", unplaced);
  legend_add_note (&self->legend, whole);
  if (self->amounts->n_unplaced > 0)
    legend_add_note (&self->legend, left_out);
  page_furnish (self->scene, self->data, method);
  return smap_scene_ref (self->scene);
}
