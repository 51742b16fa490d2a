/* The treemap of the NSF funding navigator (Liu, Cao and Lv 2008, section 3.1). outline.c decides
 * which nodes get a tile, labelled.c or squarified.c where they go, and drawing.c makes the marks.
 */
#include "common/chart/trail.h"
#include "drawing.h"
#include "hierarchy/suggestion.h"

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
               .choices = "sequential|diverging|blues|greens|oranges|greys"),
  SMAP_COLOUR (Params, background, "The colour behind and between the tiles", .text = "white"),
  SMAP_CHOICE (Params, suggestion,
               "What the levels are about, where they are chosen for an empty hierarchy",
               .choices = "anything|subjects|places"),
};

static Hierarchy *
get_hierarchy (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  if (!p->hierarchy && p->suggestion != SUGGEST_ANYTHING && !smap_job_recall (job, "levels")) {
    g_autoptr (GPtrArray) levels = p->suggestion == SUGGEST_PLACES ? levels_choose_places (data)
                                                                   : levels_choose_subjects (data);
    smap_job_remember (job, "levels", levels_write (levels), g_free);
  }
  return hierarchy_get (data, p->hierarchy ? p->hierarchy : smap_job_recall (job, "levels"),
                        p->size, p->colour, job, error);
}

/* Offers the levels under the focus as a range, and reads it. */
static void
filter_levels (Policy *policy, const Subject *focus, const Params *p, SmapScene *scene,
               SmapView *view)
{
  const Hierarchy *tree = tally_hierarchy (policy->tally);
  double deepest = MAX (1, hierarchy_height (tree) - hierarchy_depth (tree, focus->node));
  double low = 1, high = p->depth > 0 ? p->depth : deepest;
  policy->has_depth = smap_view_range (view, "depth", &low, &high) || p->depth > 0;
  policy->last_level = (guint) CLAMP (round (high), 1, deepest);
  policy->first_level = (guint) CLAMP (round (low), 1, policy->last_level);
  smap_scene_add_control (
      scene, &(SmapControl){ SMAP_CONTROL_RANGE, "depth", NULL, "Levels", .min = 1, .max = deepest,
                             .low = policy->first_level, .high = policy->last_level,
                             .type = SMAP_COLUMN_INTEGER });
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

/* A page's title stands once, over its first view. */
static Chart
begin_chart (SmapScene *scene, SmapDataset *data, SmapView *view, const Hierarchy *tree)
{
  SmapBox page = smap_view_page (view);
  if ((page.left <= 0 && page.top <= 0) || !*hierarchy_description (tree))
    return chart_begin (scene, data, view);
  g_autofree char *title = g_strconcat ("By ", hierarchy_description (tree), NULL);
  g_autoptr (SmapDataset) titled = smap_dataset_with_note (data, "title", title);
  return chart_begin (scene, titled, view);
}

static void
add_trail (Chart *chart, const Policy *policy, const Subject *focus)
{
  if (!subject_is_bundle (focus)) {
    chart_add_trail (chart, policy->tally, focus->node);
    return;
  }
  g_autoptr (GArray) members = subject_members (focus, policy->ranking, policy->tally);
  g_autofree char *label = bundle_label (members->len);
  chart_add_trail_beyond (chart, policy->tally, focus->node, label, members_size (members));
}

static void
add_footnote (Chart *chart, const Tally *tally, guint focus)
{
  const Hierarchy *tree = tally_hierarchy (tally);
  const char *levels = hierarchy_description (tree);
  g_autofree char *sizeless = tally_footnote (tally, focus);
  g_autofree char *explanation =
      g_strdup_printf ("Area: %s%s%s.", size_name (tree), *levels ? ", by " : "", levels);
  /* On lines of their own, so that two treemaps of the same amounts have frames of one height. */
  chart_add_footnote (chart, sizeless);
  chart_add_text (chart, "footnote",
                  (SmapPoint){ chart->frame.left, chart->frame.bottom - 0.6 * chart->unit },
                  explanation, box_width (chart->frame),
                  (SmapStyle){ .fill = FAINT_INK, .font_size = 0.9 * chart->unit });
  chart->frame.bottom -= 1.4 * chart->unit;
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
  g_autoptr (Tally) tally = tally_new (tree, smap_view_filter (view), smap_view_selection (view));
  g_auto (Subject) focus = find_focus (tree, ranking, job);
  SmapScene *scene = smap_scene_new (view);
  Chart chart = begin_chart (scene, data, view, tree);
  Policy policy = { ranking,
                    tally,
                    p->detail,
                    .cascades = p->style == STYLE_CASCADE,
                    .unit = chart.unit,
                    .coverage = p->coverage };
  filter_levels (&policy, &focus, p, scene, view);
  add_trail (&chart, &policy, &focus);
  add_footnote (&chart, tally, focus.node);

  g_auto (Outline) outline = outline_new (&policy, &focus, 0, MAX (box_area (chart.frame), 1), 1);
  gboolean is_empty = !(g_array_index (outline.tiles, Tile, 0).weight > 0);
  Paint paint = { &policy, p->palette, p->scale, p->background, smap_view_scores (view) != NULL };
  if (!is_empty)
    paint_add_legend (&paint, &outline, &chart);
  Drawing drawing = { &policy,
                      &paint,
                      { typesetter_get (job), scene, MAX (1, smap_view_camera (view).zoom) },
                      p->tiling == TILING_SQUARIFIED };
  draw_focus (&drawing, &outline, &focus, chart_finish (&chart));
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
                    .summary = "Draws a hierarchy as nested boxes whose areas are its amounts",
                    .reference = "Liu, Cao and Lv 2008")
