/* FanLens (Lou, Liu and Wang 2008): a sunburst that starts with a few base levels, and lays out a
 * deeper branch only when it is expanded. Once the hierarchy is summed, the cost is linear in the
 * slices that are open and the records behind them. */
#include "common/chart/trail.h"
#include "drawing.h"

typedef struct {
  char *hierarchy, *size, *colour;
  int base_levels;
  gboolean fisheye;
} Params;

static const SmapParam params[] = {
  HIERARCHY_PARAM (Params),
  SIZE_PARAM (Params),
  COLOUR_PARAM (Params),
  SMAP_INT (Params, base_levels,
            "How many levels are always shown, the centre being the first; 0 for the full sunburst",
            .initial = 3),
  SMAP_BOOLEAN (Params, fisheye, "Whether thin slices widen near the pointer", .initial = TRUE),
};

static void
add_footnote (Chart *chart, const Tally *tally)
{
  const Hierarchy *tree = tally_hierarchy (tally);
  const char *levels = hierarchy_description (tree);
  g_autofree char *undrawn = tally_footnote (tally, HIERARCHY_ROOT);
  g_autofree char *text =
      g_strdup_printf ("%s%s%sAngle: %s. %s", *levels ? "Rings: " : "", levels, *levels ? ". " : "",
                       size_name (tree), undrawn ? undrawn : "");
  chart_add_footnote (chart, g_strchomp (text));
}

static SmapScene *
lay_out (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  Hierarchy *tree = hierarchy_get (data, p->hierarchy, p->size, p->colour, job, error);
  if (!tree)
    return NULL;
  SmapView *view = smap_job_view (job);
  g_autoptr (Tally) tally = tally_new (tree, smap_view_shown (view), smap_view_selection (view));
  const Colours *colours = colours_get (tree, job);
  guint focus = hierarchy_focus (tree, job);

  g_autoptr (SmapScene) scene = smap_scene_new (view);
  Chart chart = chart_begin (scene, data, view);
  chart_add_trail (&chart, tally, focus);
  add_footnote (&chart, tally);
  if (!smap_view_scores (view))
    colours_add_legend (colours, &chart);
  SmapBox frame = chart_finish (&chart);
  if (!(tally_sums (tally, HIERARCHY_ROOT).size > 0)) {
    chart_add_notice (&chart, "No record with a positive amount is shown");
    return g_steal_pointer (&scene);
  }

  SmapProjection seen = smap_scene_projection_through (scene, smap_view_camera (view));
  SmapPoint pointer = p->fisheye ? smap_view_pointer (view) : (SmapPoint){ NAN, NAN };
  pointer = (SmapPoint){ (pointer.x - seen.offset.x) / seen.scale,
                         (pointer.y - seen.offset.y) / seen.scale };
  SmapPoint centre = { (frame.left + frame.right) / 2, (frame.top + frame.bottom) / 2 };
  double radius = MIN (centre.x - frame.left, centre.y - frame.top) - 0.6 * chart.unit;
  g_autoptr (Fan) fan = fan_new (tally, view, focus, p->base_levels);
  fan_place (fan, centre, MAX (radius, 1), pointer, 1 / seen.scale);
  fan_draw (fan, colours, scene, 1.1 * chart.unit, 1 / seen.scale);
  smap_scene_follow (scene, SMAP_FOLLOWS_CAMERA |
                                (p->fisheye && fan->has_thin_slices ? SMAP_FOLLOWS_POINTER : 0));
  return g_steal_pointer (&scene);
}

static SmapRecordSet *
locate (SmapDataset *data, const char *mark, gconstpointer values, SmapJob *job, GError **error)
{
  const Params *p = values;
  Hierarchy *tree = hierarchy_get (data, p->hierarchy, p->size, p->colour, job, error);
  return tree ? hierarchy_locate (tree, hierarchy_find (tree, mark)) : NULL;
}

SMAP_DEFINE_LAYOUT (
    Params, params, lay_out, .needs = SMAP_RECORDS, .locate = locate,
    .summary = "Draws a hierarchy as rings of slices, whose branches open on a click",
    .reference = "Lou, Liu and Wang 2008")
