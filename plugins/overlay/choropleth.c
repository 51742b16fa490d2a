/* Colours the shapes that the map already has: its countries, or else its items' discs. */
#include "common/territory/regions.h"
#include "common/thematic/theme.h"

static const SmapParam params[] = { THEME_PARAMS, THEME_LEVEL_PARAM };

static void
colour_country (Theme *theme, const Scale *scale, SmapMark *country)
{
  guint cluster = region_cluster (country);
  SmapStyle style = { .fill = scale_colour (scale, theme->values[cluster]),
                      .layer = SMAP_LAYER_AREAS };
  SmapMark *mark = smap_scene_add_polygon (theme->scene, &style);
  for (guint line = 0; line < smap_mark_n_lines (country); line++) {
    guint n_points;
    const SmapPoint *points = smap_mark_line (country, line, &n_points);
    smap_mark_add_line (mark, points, n_points);
  }
  theme_identify (theme, mark, "choropleth", cluster);
}

static void
colour_discs (Theme *theme, const Scale *scale)
{
  SmapItems *items = smap_dataset_items (theme->data);
  const SmapPoint *points = smap_positions_points (smap_dataset_positions (theme->data));
  guint n_items = smap_items_length (items);
  /* All of one size, so that a large disc does not pass for a large value. */
  double radius = theme->unit * CLAMP (24 / sqrt (MAX (n_items, 1)), 0.1, 1.5);
  g_autofree gboolean *identified = g_new0 (gboolean, theme->length + 1);
  smap_scene_remove (theme->scene, "item");
  for (guint item = 0; item < n_items; item++) {
    guint index = theme->clusters ? smap_clusters_membership (theme->clusters)[item] : item;
    SmapStyle style = { .fill = scale_colour (scale, theme->values[index]),
                        .stroke = 0x5a2a2050,
                        .stroke_width = 0.06 * radius / theme->unit * theme->legend.page.unit,
                        .layer = SMAP_LAYER_POINTS };
    SmapMark *mark = smap_scene_add_circle (theme->scene, points[item], radius, &style);
    if (!identified[index])
      theme_identify (theme, mark, "choropleth", index);
    identified[index] = TRUE;
  }
}

static SmapScene *
overlay (SmapDataset *data, const ThemeParams *p, SmapJob *job, GError **error)
{
  gboolean has_countries = scene_has_role (smap_dataset_scene (data), "country");
  g_autoptr (Theme) theme =
      theme_new (data, p, has_countries ? LEVEL_CLUSTERS : LEVEL_ITEMS, job, error);
  if (!theme)
    return NULL;
  Scale scale =
      scale_fit (p->scale, theme->values, theme->length, p->maximum, theme->amounts->is_share);
  if (has_countries && theme->clusters) {
    for (guint i = 0, n_marks = smap_scene_n_marks (theme->scene); i < n_marks; i++)
      if (region_cluster (smap_scene_mark (theme->scene, i)) < theme->length)
        colour_country (theme, &scale, smap_scene_mark (theme->scene, i));
  } else {
    colour_discs (theme, &scale);
  }
  scale_add_legend (&scale, &theme->legend);
  return theme_finish (theme, "choropleth");
}

SMAP_DEFINE_OVERLAY (ThemeParams, params, overlay, .needs = THEME_NEEDS, .figures = theme_figures,
                     .summary = "Colours the countries, or the items, by a value")
