/* The map layouts under a view: a filter, a selection, a search, a camera and a small page. */
#include "engine/runner.h"
#include "support/trial.h"

typedef struct {
  const char *name, *items, *layout;
} Kind;

#define TERMS                                                                                      \
  "<step id='rank' plugin='tf'><param name='count' value='80'/></step>"                            \
  "<step id='labels' plugin='labels'/>"
#define DOCUMENTS "<step id='items' plugin='documents'/>"

typedef struct {
  Workflow *workflow;
  Plan *plan;
  Run *run;
} Map;

static Map
make_map (const Kind *kind)
{
  g_autofree char *text = g_strdup_printf (
      "<workflow version='1'>"
      "<step id='load' plugin='synthetic'><param name='count' value='300'/></step>"
      "<step id='terms' plugin='keywords'/>%s<step id='similarity' plugin='cosine'/>"
      "<step id='cluster' plugin='leiden'/><step id='reduce' plugin='tsne'/>%s"
      "<step id='layout' plugin='%s'><param name='max-labels' value='60'/></step></workflow>",
      kind->items, g_str_equal (kind->items, TERMS) ? "<step id='overlap' plugin='inflate'/>" : "",
      kind->layout);
  g_autoptr (GError) error = NULL;
  Map self = { workflow_parse (text, "map.xml", &error) };
  g_assert_no_error (error);
  self.plan = plan_new (self.workflow, trial_registry (), &error);
  g_assert_no_error (error);
  self.run = run_plan (self.plan, &(RunOptions){ 1 }, &error);
  g_assert_no_error (error);
  return self;
}

static SmapDataset *
draw (Viewer *viewer, const ViewState *state, double width, double height)
{
  g_autoptr (GError) error = NULL;
  SmapDataset *figure =
      viewer_draw (viewer, state, (SmapSize){ width, height }, NULL, NULL, NULL, &error);
  g_assert_no_error (error);
  return figure;
}

static gboolean
has_role (SmapMark *mark, const char *role)
{
  return g_str_equal (smap_mark_role (mark), role);
}

/* Returns the number of labels. */
static guint
check_text (SmapDataset *figure, gboolean has_boxes)
{
  SmapScene *scene = smap_dataset_scene (figure);
  double scale = smap_scene_projection_through (scene, smap_scene_camera (scene)).scale;
  g_autoptr (GArray) boxes = g_array_new (FALSE, FALSE, sizeof (SmapBox));
  guint n_labels = 0;
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    const SmapStyle *style = smap_mark_style (mark);
    SmapBox box = smap_mark_bounds (mark), page = smap_scene_page (scene);
    if (smap_mark_shape (mark) != SMAP_SHAPE_TEXT)
      continue;
    if (style->on_page) {
      g_assert_cmpfloat (style->font_size, >=, 7.5);
      g_assert_true (box.top >= 0 && box.right <= page.right && box.bottom <= page.bottom);
      continue;
    }
    n_labels += has_role (mark, "label");
    if (has_role (mark, "label"))
      g_assert_cmpfloat (style->font_size * scale, >=, has_boxes ? 7.5 : 10);
    for (guint j = 0; j < boxes->len; j++) {
      SmapBox other = g_array_index (boxes, SmapBox, j);
      g_assert_cmpfloat (MIN (MIN (box.right, other.right) - MAX (box.left, other.left),
                              MIN (box.bottom, other.bottom) - MAX (box.top, other.top)),
                         <, 0.01 / scale);
    }
    g_array_append_val (boxes, box);
  }
  return n_labels;
}

static void
check_cameras (Viewer *viewer, gboolean has_boxes)
{
  g_autoptr (ViewState) state = view_state_new ();
  g_autoptr (SmapDataset) wide = draw (viewer, state, 700, 380),
                          narrow = draw (viewer, state, 300, 500);
  check_text (wide, has_boxes);
  guint n_afar = check_text (narrow, has_boxes);
  /* On the first item, so that something is in view. */
  SmapScene *scene = smap_dataset_scene (narrow);
  SmapProjection fitted = smap_scene_projection (scene);
  SmapPoint first = smap_positions_points (smap_dataset_positions (narrow))[0];
  SmapBox frame = smap_scene_frame (scene);
  view_state_pane (state, "layout")->camera = (SmapCamera){
    12,
    { (fitted.offset.x + fitted.scale * first.x - frame.left) / (frame.right - frame.left),
      (fitted.offset.y + fitted.scale * first.y - frame.top) / (frame.bottom - frame.top) }
  };
  g_autoptr (SmapDataset) close = draw (viewer, state, 300, 500);
  g_assert_cmpuint (check_text (close, has_boxes), >, n_afar);
  g_assert_cmpfloat (smap_scene_projection (smap_dataset_scene (close)).scale, ==, fitted.scale);
}

/* The first 40 records are shown, and the first 15 selected. */
static void
check_narrowed (SmapDataset *figure)
{
  SmapScene *scene = smap_dataset_scene (figure);
  SmapItems *items = smap_dataset_items (figure);
  guint n_expected = 0, n_items = 0;
  for (guint item = 0; item < smap_items_length (items); item++) {
    SmapRow records = smap_matrix_row (smap_items_occurrences (items), item);
    n_expected += records.length > 0 && records.columns[0] < 40;
  }
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    guint n_rows, n_selected = 0;
    const guint *rows = smap_mark_records (mark, &n_rows);
    for (guint j = 0; j < n_rows; j++) {
      g_assert_cmpuint (rows[j], <, 40);
      n_selected += rows[j] < 15;
    }
    n_items += has_role (mark, "item") && n_rows > 0;
    if (has_role (mark, "item") && n_rows == 0)
      g_assert_cmpfloat (smap_mark_wedge (mark).outer_radius, ==, 0);
    if (has_role (mark, "country")) {
      g_assert_cmpfloat (smap_mark_value (mark), ==, n_rows);
      g_assert_cmpfloat (smap_mark_selected (mark), ==, n_selected);
    }
  }
  g_assert_cmpuint (n_items, ==, n_expected);
  g_assert_cmpuint (n_items, <, smap_items_length (items));
}

static void
test_views (gconstpointer data)
{
  const Kind *kind = data;
  Map map = make_map (kind);
  check_cameras (map.run->viewer, g_str_equal (kind->items, TERMS));

  g_autoptr (ViewState) state = view_state_new ();
  view_state_set_text (&state->show, "id <= 'S0000040'");
  view_state_set_text (&state->select, "id <= 'S0000015'");
  g_autoptr (SmapDataset) narrowed = draw (map.run->viewer, state, 900, 600);
  check_narrowed (narrowed);

  /* What was drawn before leaves no trace. */
  const PlanStep *layout = viewer_steps (map.run->viewer)->pdata[0];
  Viewer *fresh = viewer_new (map.plan, layout, map.run->data, 1);
  g_autoptr (SmapDataset) first = draw (fresh, state, 900, 600);
  g_autoptr (GString) late = smap_picture_to_svg (narrowed), early = smap_picture_to_svg (first);
  /* The caption, which comes last, lists the layout twice for the second. */
  g_assert_cmpmem (late->str, g_strrstr (late->str, "<text") - late->str, early->str,
                   g_strrstr (early->str, "<text") - early->str);
  viewer_free (fresh);

  /* A click on what is left of a cluster selects all of it. */
  g_autoptr (SmapRecordSet) whole = viewer_locate (map.run->viewer, "layout", "country:1", NULL);
  guint n_rows;
  g_autofree guint *rows = smap_record_set_dup_rows (whole, &n_rows);
  g_assert_cmpuint (rows[n_rows - 1], >=, 40);
  run_free (map.run);
  plan_free (map.plan);
  workflow_free (map.workflow);
}

int
main (int argc, char **argv)
{
  static const Kind kinds[] = { { "/map-views/countries-of-terms", TERMS, "countries" },
                                { "/map-views/linked-terms", TERMS, "node-link" },
                                { "/map-views/documents", DOCUMENTS, "points" },
                                { "/map-views/countries-of-documents", DOCUMENTS, "countries" } };
  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    g_test_add_data_func (kinds[i].name, kinds + i, test_views);
  return g_test_run ();
}
