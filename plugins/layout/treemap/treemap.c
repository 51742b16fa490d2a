/* The treemap of the NSF funding navigator (Liu, Cao and Lv 2008, section 3.1). outline.c decides
 * which nodes get a tile, labelled.c or squarified.c where they go, and drawing.c makes the marks.
 */
#include "caption.h"
#include "drawing.h"
#include "hierarchy/suggestion.h"
#include "matches.h"

typedef enum {
  TILING_LABELLED,
  TILING_SQUARIFIED,
} Tiling;

typedef enum {
  STYLE_NESTED,
  STYLE_CASCADE,
} Style;

typedef enum {
  SUGGEST_ANYTHING,
  SUGGEST_SUBJECTS,
  SUGGEST_PLACES,
} Suggestion;

typedef struct {
  char *hierarchy, *size, *colour;
  Tiling tiling;
  Style style;
  Detail detail;
  int depth;
  double coverage;
  ScaleKind scale;
  Ramp palette;
  SmapColour background;
  Suggestion suggestion;
} Params;

static const SmapParam params[] = {
  HIERARCHY_PARAM (Params),
  SIZE_PARAM (Params),
  COLOUR_PARAM (Params),
  SMAP_CHOICE (Params, tiling,
               "Whether areas stay true inside labels and borders, or give up the room for them",
               .choices = "labelled|squarified"),
  SMAP_CHOICE (Params, style, "Whether a group lies round its children, or under them in 2.5D",
               .choices = "nested|cascade"),
  SMAP_CHOICE (Params, detail,
               "What is drawn: what is large enough to pick, the same without records until their "
               "group is zoomed into, or every leaf",
               .choices = "auto|groups|all"),
  SMAP_INT (Params, depth,
            "How many levels under the focus are drawn at most; 0 to leave that to `detail`"),
  SMAP_DOUBLE (Params, coverage,
               "The share of the frame that a labelled tiling's leaves cover, so that treemaps can "
               "have one scale; 0 for as much as they can",
               .max = 0.99),
  SMAP_CHOICE (Params, scale, "How a quantity is cut into classes of colour",
               .choices = "linear|log|quantile", .initial = SCALE_QUANTILE),
  SMAP_CHOICE (Params, palette, "The colours of a quantity",
               .choices = "sequential|diverging|blues|greens|oranges|greys",
               .initial = PALETTE_BLUES),
  SMAP_COLOUR (Params, background, "The colour behind and between the tiles", .text = "white"),
  SMAP_CHOICE (Params, suggestion,
               "What the levels are about, where they are chosen for an empty hierarchy",
               .choices = "anything|subjects|places"),
};

static const SmapFigure figures[] = {
  { "negative-amounts", SMAP_NEITHER_IS_BETTER, "Records in view whose size is negative" },
  { "negative-total", SMAP_NEITHER_IS_BETTER, "The sum of those sizes, which is in no area" },
  { "zero-amounts", SMAP_NEITHER_IS_BETTER, "Records in view whose size is zero" },
  { "missing-amounts", SMAP_NEITHER_IS_BETTER, "Records in view that have no size" },
  { "ungrouped-records", SMAP_NEITHER_IS_BETTER,
    "Records in view that have no value at some level" },
  { NULL },
};

/* The height of the legend and the footnotes, in text sizes. A coverage is a share of what this
 * leaves, so that treemaps with different legends still have one scale. */
static const double usual_foot = 4;

static Hierarchy *
get_hierarchy (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  const char *levels = p->hierarchy;
  if (p->suggestion != SUGGEST_ANYTHING)
    levels = hierarchy_levels_or (
        data, levels,
        p->suggestion == SUGGEST_PLACES ? levels_choose_places : levels_choose_subjects, job);
  return hierarchy_get (data, levels, p->size, p->colour, job, error);
}

/* Offers the levels under the focus as a range, and reads it. */
static void
filter_levels (Policy *policy, const Subject *focus, const Params *p, SmapScene *scene,
               SmapView *view)
{
  const Hierarchy *tree = tally_hierarchy (policy->tally);
  double height = p->detail == DETAIL_GROUPS ? hierarchy_n_levels (tree) : hierarchy_height (tree);
  double deepest = MAX (1, height - hierarchy_depth (tree, focus->node));
  double low = 1, high = p->depth > 0 ? p->depth : deepest;
  policy->has_depth = smap_view_range (view, "depth", &low, &high) || p->depth > 0;
  policy->last_level = (guint) CLAMP (round (high), 1, deepest);
  policy->first_level = (guint) CLAMP (round (low), 1, policy->last_level);
  smap_scene_add_control (
      scene, &(SmapControl){ SMAP_CONTROL_RANGE, "depth", NULL, "Levels", .min = 1, .max = deepest,
                             .low = policy->first_level, .high = policy->last_level,
                             .type = SMAP_COLUMN_INTEGER });
}

/* Offers the switch, and reads it. A search has the colours for itself. */
static gboolean
counts_matches (SmapScene *scene, SmapView *view)
{
  gboolean on = smap_view_switch (view, "count-matches", FALSE);
  smap_scene_add_control (scene,
                          &(SmapControl){ SMAP_CONTROL_SWITCH, "count-matches", NULL,
                                          "Colour groups by their selected records", .on = on });
  return on && smap_view_selection (view) && !smap_view_scores (view);
}

static Subject
find_focus (Hierarchy *tree, Ranking *ranking, SmapJob *job)
{
  const char *id = smap_view_focus (smap_job_view (job));
  g_auto (Subject) found = { HIERARCHY_ROOT };
  if (id && !subject_find (&found, ranking, id))
    return (Subject){ hierarchy_focus (tree, job) };
  Subject focus = found;
  found.exceptions = NULL;
  return focus;
}

static void
report_gaps (const Tally *tally, guint focus, SmapJob *job)
{
  Sums sums = tally_sums (tally, focus);
  smap_job_report (job, "negative-amounts", sums.n_negative);
  smap_job_report (job, "negative-total", sums.negative);
  smap_job_report (job, "zero-amounts", sums.n_zero);
  smap_job_report (job, "missing-amounts", sums.n_missing);
  smap_job_report (job, "ungrouped-records", sums.n_ungrouped);
}

static void
draw_focus (const Drawing *drawing, Outline *outline, const Subject *focus, SmapBox frame)
{
  const Hierarchy *tree = tally_hierarchy (drawing->policy->tally);
  gboolean is_bundle = subject_is_bundle (focus);
  guint parent = is_bundle ? focus->node : hierarchy_parent (tree, focus->node);
  g_autofree char *parent_id = parent == NO_NODE ? NULL : hierarchy_id (tree, parent);
  g_autofree char *id =
      is_bundle ? subject_bundle_id (focus, parent_id) : hierarchy_id (tree, focus->node);
  SmapStyle ground = { .fill = drawing->paint->background, .layer = SMAP_LAYER_GROUND };
  smap_mark_identify (smap_scene_add_box (drawing->labeller.scene, frame, &ground), "ground", NULL,
                      NULL);
  draw_treemap (drawing, outline, frame, id, parent_id);
}

static SmapScene *
lay_out (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapView *view = smap_job_view (job);
  Hierarchy *tree = get_hierarchy (data, p, job, error);
  if (!tree || !smap_job_continue (job, 0.5, error))
    return NULL;
  Ranking *ranking = ranking_get (tree, job);
  g_autoptr (Tally) tally = tally_new (tree, smap_view_shown (view), smap_view_selection (view));
  g_auto (Subject) focus = find_focus (tree, ranking, job);
  SmapScene *scene = smap_scene_new (view);
  Chart chart = caption_begin (scene, data, view, tree);
  Policy policy = { ranking,
                    tally,
                    p->detail,
                    .cascades = p->style == STYLE_CASCADE,
                    .unit = chart.unit,
                    .coverage = p->coverage };
  filter_levels (&policy, &focus, p, scene, view);
  gboolean is_counting = counts_matches (scene, view);
  caption_add_trail (&chart, &policy, &focus);
  double room = box_width (chart.frame) * (box_height (chart.frame) - usual_foot * chart.unit);
  caption_add_footnotes (&chart, &policy, &focus, is_counting);
  report_gaps (tally, focus.node, job);

  g_auto (Outline) outline = outline_new (&policy, &focus, 0, MAX (room, 1), 1);
  gboolean is_empty = !(g_array_index (outline.tiles, Tile, 0).weight > 0);
  Paint paint = { &policy,
                  p->palette,
                  p->scale,
                  p->background,
                  smap_view_scores (view) || is_counting,
                  smap_view_selection (view) != NULL };
  if (!is_empty)
    paint_add_legend (&paint, &outline, &chart);
  SmapBox frame = chart_finish (&chart);
  policy.coverage = CLAMP (p->coverage * room / box_area (frame), 0, 0.99);
  if (policy.coverage > p->coverage) {
    /* A tall legend has taken some of the headers' room. */
    outline_clear (&outline);
    outline = outline_new (&policy, &focus, 0, MAX (room, 1), 1);
  }
  Drawing drawing = { &policy,
                      &paint,
                      { typesetter_get (job), scene, MAX (1, smap_view_camera (view).zoom) },
                      p->tiling == TILING_SQUARIFIED };
  draw_focus (&drawing, &outline, &focus, frame);
  if (is_counting)
    colour_by_matches (scene, view);
  if (is_empty)
    chart_add_notice (&chart, tally_sums (tally, focus.node).n_records > 0
                                  ? "Nothing here has a positive size."
                                  : "No record is in view.");
  smap_scene_follow (scene, SMAP_FOLLOWS_CAMERA);
  return scene;
}

static SmapRecordSet *
locate (SmapDataset *data, const char *mark, gconstpointer parameters, SmapJob *job, GError **error)
{
  const Params *p = parameters;
  Hierarchy *tree = get_hierarchy (data, p, job, error);
  Ranking *ranking = tree ? ranking_get (tree, job) : NULL;
  g_auto (Subject) subject = { 0 };
  return ranking && subject_find (&subject, ranking, mark) ? subject_locate (&subject, ranking)
                                                           : NULL;
}

SMAP_DEFINE_LAYOUT (Params, params, lay_out, .needs = SMAP_RECORDS, .locate = locate,
                    .figures = figures,
                    .summary = "Draws a hierarchy as nested boxes whose areas are its amounts",
                    .reference = "Liu, Cao and Lv 2008")
