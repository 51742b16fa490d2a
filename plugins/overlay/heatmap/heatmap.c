/* Spreads each item's amount with a Gaussian kernel of height 1, so that the heat at a place is the
 * amount near it, and fills the contours. A mean or share is the ratio of two such fields. */
#include "common/thematic/theme.h"
#include "contours.h"

enum {
  GRID_WIDTH = 320
};

/* A ratio needs data: this much of the densest place's. A total is drawn from this much of the
 * first class, so that empty land stays bare. */
static const double least_support = 0.01, least_heat = 0.15;

static const SmapParam params[] = {
  THEME_PARAMS,
  SMAP_DOUBLE (ThemeParams, radius, "The kernel's deviation, as a part of the map's width",
               .initial = 0.02, .min = 0.004, .max = 0.2),
};

/* The grid covers the frame, and one step more all round. */
static Field
empty_field (const Theme *theme)
{
  SmapProjection projection = smap_scene_projection (theme->scene);
  SmapBox frame = theme->legend.page.frame;
  double pixels = MAX (frame.right - frame.left, frame.bottom - frame.top) / GRID_WIDTH;
  return (Field){ (guint) ((frame.right - frame.left) / pixels) + 4,
                  (guint) ((frame.bottom - frame.top) / pixels) + 4,
                  { (frame.left - pixels - projection.offset.x) / projection.scale,
                    (frame.top - pixels - projection.offset.y) / projection.scale },
                  pixels / projection.scale,
                  NULL };
}

/* Convolves the rows and writes them out as columns. */
static double *
blur_and_turn (const double *in, int width, int height, double deviation)
{
  int reach = (int) ceil (4 * deviation);
  g_autofree double *kernel = g_new0 (double, reach + 1);
  for (int i = 0; i <= reach; i++)
    kernel[i] = exp (-0.5 * pow (i / deviation, 2));
  double *out = g_new0 (double, (gsize) width *height);
  for (int y = 0; y < height; y++)
    for (int x = 0; x < width; x++)
      for (int other = MAX (0, x - reach); other <= MIN (width - 1, x + reach); other++)
        out[(gsize) x * height + y] += kernel[ABS (other - x)] * in[(gsize) y * width + other];
  return out;
}

static double *
spread (const Theme *theme, const Field *field, const double *amounts)
{
  g_autofree double *binned = g_new0 (double, (gsize) field->width * field->height);
  for (guint item = 0; item < theme->length; item++) {
    double x = CLAMP ((theme->places[item].x - field->corner.x) / field->step, 0, field->width - 2);
    double y =
        CLAMP ((theme->places[item].y - field->corner.y) / field->step, 0, field->height - 2);
    for (gsize corner = 0; corner < 4; corner++)
      binned[((gsize) y + corner / 2) * field->width + (gsize) x + corner % 2] +=
          amounts[item] * (corner % 2 ? x - floor (x) : 1 - x + floor (x)) *
          (corner / 2 ? y - floor (y) : 1 - y + floor (y));
  }
  double deviation = theme->params->radius * field->width;
  g_autofree double *turned =
      blur_and_turn (binned, (int) field->width, (int) field->height, deviation);
  return blur_and_turn (turned, (int) field->height, (int) field->width, deviation);
}

static double
greatest (const double *values, gsize length)
{
  double most = 0;
  for (gsize i = 0; i < length; i++)
    most = fmax (most, fabs (values[i]));
  return most;
}

/* NaN on the rim, and where there is too little to speak of. */
static double *
measure_heat (const Theme *theme, const Field *field)
{
  gsize n_nodes = (gsize) field->width * field->height;
  double *heat = spread (theme, field, theme->amounts->numerators);
  g_autofree double *support =
      spread (theme, field,
              theme->amounts->is_ratio ? theme->amounts->denominators : theme->amounts->numerators);
  double enough = least_support * greatest (support, n_nodes);
  for (gsize node = 0; node < n_nodes; node++) {
    gsize x = node % field->width, y = node / field->width;
    if (x == 0 || y == 0 || x + 1 == field->width || y + 1 == field->height ||
        !(fabs (support[node]) > enough))
      heat[node] = NAN;
    else if (theme->amounts->is_ratio)
      heat[node] /= support[node];
  }
  return heat;
}

static SmapScene *
overlay (SmapDataset *data, const ThemeParams *p, SmapJob *job, GError **error)
{
  g_autoptr (Theme) theme = theme_new (data, p, LEVEL_ITEMS, job, error);
  if (!theme)
    return NULL;
  Field field = empty_field (theme);
  g_autofree double *heat = field.values = measure_heat (theme, &field);
  Scale scale = scale_fit (p->scale, heat, (gsize) field.width * field.height, p->maximum,
                           theme->amounts->is_share);
  scale.any_missing = FALSE;
  for (guint band = 0; band < scale.n_classes; band++) {
    double level = band > 0                                           ? scale.edges[band]
                   : !theme->amounts->is_ratio && scale.edges[0] >= 0 ? least_heat * scale.edges[1]
                                                                      : -G_MAXDOUBLE;
    SmapStyle style = { .fill = scale_class_colour (&scale, band), .layer = SMAP_LAYER_AREAS + 2 };
    SmapMark *mark = smap_scene_add_polygon (theme->scene, &style);
    g_autofree char *id = g_strdup_printf ("heatmap:%u", band + 1);
    field_trace (&field, level, mark);
    smap_mark_identify (mark, "datum", id, NULL);
    smap_mark_describe (mark, NULL, scale.edges[band]);
  }
  scale_add_legend (&scale, &theme->legend);
  legend_add_note (
      &theme->legend,
      theme->amounts->is_ratio
          ? "Each place shows the records near it. Where it has no colour there is no data."
          : "Each place shows the records near it. Where it has no colour there are few or none.");
  return theme_finish (theme, "heatmap");
}

SMAP_DEFINE_OVERLAY (ThemeParams, params, overlay, .needs = THEME_NEEDS, .figures = theme_figures,
                     .summary = "Shows where a value is dense or high, as smooth bands of heat")
