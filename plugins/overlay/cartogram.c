/* Dorling's cartogram: each region becomes a disc whose area is its value. Discs that overlap push
 * each other apart, while each is drawn back to where its region lies. The pull fades, and the
 * discs end apart. Each round is nearly linear in the discs. */
#include "common/atlas/names.h"
#include "common/plane/overlaps.h"
#include "common/thematic/sizes.h"

enum {
  PULLING_ROUNDS = 200,
  MOST_ROUNDS = 1500,
  MOST_DISCS = 5000
};

static const SmapParam params[] = { THEME_PARAMS, THEME_LEVEL_PARAM, THEME_COLOUR_PARAM };

/* Returns FALSE, and moves nothing, if @may_rest and no discs overlap. */
static gboolean
push_apart (SmapPoint *centres, const double *radii, guint length, double gap, gboolean may_rest)
{
  g_autofree SmapSize *boxes = g_new (SmapSize, length + 1);
  for (guint i = 0; i < length; i++)
    boxes[i] = (SmapSize){ 2 * radii[i] + gap, 2 * radii[i] + gap };
  g_autoptr (GArray) pairs = plane_overlapping_pairs (centres, boxes, length);
  for (guint i = 0; i < pairs->len && may_rest; i++) {
    PlanePair pair = g_array_index (pairs, PlanePair, i);
    may_rest = radii[pair.a] == 0 || radii[pair.b] == 0 ||
               plane_distance (centres[pair.a], centres[pair.b]) > radii[pair.a] + radii[pair.b];
  }
  if (may_rest)
    return FALSE;
  for (guint i = 0; i < pairs->len; i++) {
    PlanePair pair = g_array_index (pairs, PlanePair, i);
    SmapPoint *a = centres + pair.a, *b = centres + pair.b;
    double distance = plane_distance (*a, *b), touching = radii[pair.a] + radii[pair.b];
    if (distance >= touching + gap || radii[pair.a] == 0 || radii[pair.b] == 0)
      continue;

    SmapPoint away = distance > 0
                         ? (SmapPoint){ (b->x - a->x) / distance, (b->y - a->y) / distance }
                         : (SmapPoint){ cos (i), sin (i) };
    double depth = touching + gap - distance, share_of_a = radii[pair.b] / touching;
    *a = (SmapPoint){ a->x - away.x * depth * share_of_a, a->y - away.y * depth * share_of_a };
    *b = (SmapPoint){ b->x + away.x * depth * (1 - share_of_a),
                      b->y + away.y * depth * (1 - share_of_a) };
  }
  return TRUE;
}

static void
keep_in_frame (const Theme *theme, SmapPoint *centres, const double *radii)
{
  SmapProjection projection = smap_scene_projection (theme->scene);
  SmapBox frame = theme->legend.page.frame;
  for (guint i = 0; i < theme->length; i++) {
    double margin = radii[i] + 0.3 * theme->unit;
    centres[i].x =
        CLAMP (centres[i].x, (frame.left - projection.offset.x) / projection.scale + margin,
               (frame.right - projection.offset.x) / projection.scale - margin);
    centres[i].y =
        CLAMP (centres[i].y, (frame.top - projection.offset.y) / projection.scale + margin,
               (frame.bottom - projection.offset.y) / projection.scale - margin);
  }
}

static gboolean
arrange (const Theme *theme, Sizes *sizes, SmapPoint *centres, SmapJob *job, GError **error)
{
  double gap = theme->unit * MIN (0.4, 3 / sqrt (theme->length + 1.0));
  for (int round = 0;; round++) {
    if (!smap_job_continue (job, (double) round / MOST_ROUNDS, error))
      return FALSE;
    double pull = 0.1 * MAX (0, 1 - (double) round / PULLING_ROUNDS);
    for (guint i = 0; i < theme->length; i++) {
      centres[i].x += pull * (theme->places[i].x - centres[i].x);
      centres[i].y += pull * (theme->places[i].y - centres[i].y);
    }
    keep_in_frame (theme, centres, sizes->radii);
    if (!push_apart (centres, sizes->radii, theme->length, gap, pull == 0))
      return TRUE;
    /* In a jam all discs shrink alike, which keeps their areas in proportion. */
    for (guint i = 0; round > MOST_ROUNDS && i < theme->length; i++)
      sizes->radii[i] *= 0.99;
    sizes->greatest_radius *= round > MOST_ROUNDS ? 0.99 : 1;
  }
}

static void
add_caption (const Theme *theme, guint index, SmapPoint centre, double radius)
{
  g_autofree char *name = theme->clusters ? cluster_heading (theme->clusters, index, 2, FALSE)
                                          : g_strdup (theme_label (theme, index));
  g_autofree char *amount = format_amount (theme->values[index], fabs (theme->values[index]) / 50,
                                           theme->amounts->is_share);
  g_autofree char *text = g_strconcat (name, theme->clusters ? "\n" : NULL, amount, NULL);
  SmapSize size = smap_text_measure (text, "Lato Semibold", 1);
  SmapStyle style = { .fill = INK,
                      .font = "Lato Semibold",
                      .layer = SMAP_LAYER_LABELS,
                      .font_size =
                          MIN (1.9 * radius / hypot (size.width, size.height), 1.6 * theme->unit) };
  if (style.font_size > 0.3 * theme->unit)
    smap_mark_identify (smap_scene_add_text (theme->scene, centre, text, &style), "caption", NULL,
                        NULL);
}

static SmapScene *
overlay (SmapDataset *data, const ThemeParams *p, SmapJob *job, GError **error)
{
  g_autoptr (Theme) theme = theme_new (data, p, LEVEL_CLUSTERS, job, error);
  if (theme && theme->length > MOST_DISCS)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%u discs are more than a cartogram can show (%d); set `level` to clusters, "
                      "or use `heatmap`",
                      theme->length, MOST_DISCS);
  g_autoptr (Sizes) sizes = theme ? sizes_new (theme, 0.36, 22, job, error) : NULL;
  if (!sizes)
    return NULL;
  g_autofree SmapPoint *centres = g_new0 (SmapPoint, theme->length + 1);
  for (guint i = 0; i < theme->length; i++)
    centres[i] = theme->places[i];
  if (!arrange (theme, sizes, centres, job, error))
    return NULL;

  /* The discs have left their places, so only the outline of the map still helps. */
  static const char *const misleading[] = { "label", "name", "link" };
  for (guint i = 0; i < G_N_ELEMENTS (misleading); i++)
    smap_scene_remove (theme->scene, misleading[i]);
  for (guint index = 0; index < theme->length; index++) {
    theme_identify (theme, sizes_add_disc (sizes, theme, index, centres[index], 1), "cartogram",
                    index);
    if (sizes->radii[index] > 0)
      add_caption (theme, index, centres[index], sizes->radii[index]);
  }
  sizes_add_legend (sizes, theme);
  return theme_finish (theme, "cartogram");
}

SMAP_DEFINE_OVERLAY (
    ThemeParams, params, overlay, .needs = THEME_NEEDS, .figures = theme_figures,
    .summary = "Turns the clusters into discs, sized by a value, that do not overlap",
    .reference = "Dorling 1996")
