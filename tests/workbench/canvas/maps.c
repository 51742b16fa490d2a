/* A map in a real window: selecting, the camera, the toolbar, a pinned run, and what the screen
 * shows. The screen has two pixels to a point. */
#include "canvas/camera.h"
#include "editing/session-edit.h"
#include "support/exhibit.h"

enum {
  SCALE = 2
};

static const char map[] =
    "<workflow version='1' title='Small map'>\n"
    "  <step id='load' plugin='synthetic'><param name='count' value='300'/></step>\n"
    "  <step id='terms' plugin='keywords'/>\n"
    "  <step id='rank' plugin='tf'><param name='count' value='90'/></step>\n"
    "  <step id='similarity' plugin='cosine'/>\n"
    "  <step id='cluster' plugin='leiden'/>\n"
    "  <step id='modularity' plugin='modularity'/>\n"
    "  <step id='reduce' plugin='tsne'/>\n"
    "  <step id='labels' plugin='labels'/>\n"
    "  <step id='overlap' plugin='inflate'/>\n"
    "  <step id='layout' plugin='countries'/>\n"
    "</workflow>\n";

static guint
count_records (SmapMark *mark)
{
  guint n_rows;
  smap_mark_records (mark, &n_rows);
  return n_rows;
}

static guint
count_role (SmapScene *scene, const char *role)
{
  guint count = 0;
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    count += g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), role);
  return count;
}

static SmapMark *
first_of_role (SmapScene *scene, const char *role, const char *parent)
{
  for (guint i = 0;; i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (g_str_equal (smap_mark_role (mark), role) &&
        (!parent || g_strcmp0 (smap_mark_parent (mark), parent) == 0))
      return mark;
  }
}

static DeskPoint
on_canvas (Exhibit *shown, SmapPoint point)
{
  return desk_point (GTK_WIDGET (shown->canvas), point.x, point.y);
}

static SmapPoint
under (Exhibit *shown, SmapPoint on_page)
{
  return unproject (camera_projection (exhibit_scene (shown, "layout"), NULL), on_page);
}

static void
test_clicks_select (void)
{
  g_auto (Exhibit) shown = exhibit_open (map, 800, 600);
  guint first = count_records (exhibit_mark (&shown, "layout", "country:1"));
  desk_click_at (exhibit_point (&shown, "layout", "country:1"));
  exhibit_wait (&shown);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, first);
  desk_screenshot ("canvas-country");

  desk_hold (GDK_SHIFT_MASK);
  desk_click_at (exhibit_point (&shown, "layout", "country:2"));
  desk_hold (0);
  exhibit_wait (&shown);
  g_assert_cmpuint (exhibit_n_selected (&shown), >, first);

  SmapMark *entry = first_of_role (exhibit_scene (&shown, "layout"), "legend", "country:1");
  desk_click_at (on_canvas (&shown, box_middle (smap_mark_bounds (entry))));
  exhibit_wait (&shown);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, first);

  desk_key ("Escape");
  exhibit_wait (&shown);
  g_assert_null (session_narrowed (shown.session)->selection);
}

static gboolean
a_tooltip_reads (const char *text, DeskPoint pointer)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();
  for (GList *each = windows; each; each = each->next)
    if (gtk_window_get_type_hint (each->data) == GDK_WINDOW_TYPE_HINT_TOOLTIP &&
        desk_look (each->data, text)) {
      int left, top;
      gdk_window_get_origin (gtk_widget_get_window (each->data), &left, &top);
      return pointer.x > left - 30 &&
             pointer.x < left + gtk_widget_get_allocated_width (each->data) + 30;
    }
  return FALSE;
}

/* From the leftmost label straight to the rightmost. */
static void
test_tooltip (void)
{
  g_auto (Exhibit) shown = exhibit_open (map, 800, 600);
  SmapScene *scene = exhibit_scene (&shown, "layout");
  SmapMark *ends[] = { first_of_role (scene, "label", NULL), first_of_role (scene, "label", NULL) };
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (!g_str_equal (smap_mark_role (mark), "label"))
      continue;
    if (smap_mark_bounds (mark).left < smap_mark_bounds (ends[0]).left)
      ends[0] = mark;
    if (smap_mark_bounds (mark).left > smap_mark_bounds (ends[1]).left)
      ends[1] = mark;
  }
  /* GTK starts no tooltip from the move by which the pointer enters. */
  desk_move (on_canvas (&shown, (SmapPoint){ 5, 5 }));
  for (guint i = 0; i < G_N_ELEMENTS (ends); i++) {
    SmapMark *item = exhibit_mark (&shown, "layout", smap_mark_parent (ends[i]));
    g_autofree char *text =
        g_strdup_printf ("%s\n*%u records", smap_mark_label (ends[i]), count_records (item));
    DeskPoint pointer = exhibit_point (&shown, "layout", smap_mark_id (item));
    desk_move (pointer);
    DESK_WAIT (a_tooltip_reads (text, pointer));
  }
}

static void
test_lasso (void)
{
  g_auto (Exhibit) shown = exhibit_open (map, 800, 600);
  SmapDataset *figure = session_figure (shown.session);
  SmapItems *items = smap_dataset_items (figure);
  g_autoptr (SmapRecordSet) within = smap_record_set_new (300);
  for (guint item = 0; item < smap_items_length (items); item++) {
    SmapPoint at = project (camera_projection (exhibit_scene (&shown, "layout"), NULL),
                            smap_positions_points (smap_dataset_positions (figure))[item]);
    SmapRow records = smap_matrix_row (smap_items_occurrences (items), item);
    gboolean in_triangle = at.x > 20 && at.y > 60 && at.x + at.y < 540;
    for (guint i = 0; in_triangle && i < records.length; i++)
      smap_record_set_add (within, records.columns[i]);
  }
  g_assert_cmpuint (smap_record_set_size (within), >, 0);
  g_assert_cmpuint (smap_record_set_size (within), <, 290);

  desk_click (desk_find ("Lasso"));
  desk_move (on_canvas (&shown, (SmapPoint){ 20, 60 }));
  desk_press (GDK_BUTTON_PRIMARY);
  desk_move (on_canvas (&shown, (SmapPoint){ 480, 60 }));
  desk_move (on_canvas (&shown, (SmapPoint){ 20, 520 }));
  desk_release (GDK_BUTTON_PRIMARY);
  exhibit_wait (&shown);
  g_autoptr (SmapRecordSet) both =
      smap_record_set_intersect (within, session_narrowed (shown.session)->selection);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, smap_record_set_size (within));
  g_assert_cmpuint (smap_record_set_size (both), ==, smap_record_set_size (within));
}

/* With the pointer away, so that no mark is outlined. */
static void
assert_screen_is_export (Exhibit *shown)
{
  desk_move ((DeskPoint){ 950, 700 });
  exhibit_wait (shown);
  SmapSize size = smap_picture_size (session_figure (shown->session));
  int width = SCALE * (int) size.width, height = SCALE * (int) size.height;
  cairo_surface_t *file = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height),
                  *screen = desk_capture ();
  cairo_t *cairo = cairo_create (file);
  cairo_scale (cairo, SCALE, SCALE);
  smap_picture_paint (session_figure (shown->session), cairo);
  cairo_destroy (cairo);
  DeskPoint corner = on_canvas (shown, (SmapPoint){ 0 });
  const guint32 *painted = (const guint32 *) cairo_image_surface_get_data (file),
                *seen = (const guint32 *) cairo_image_surface_get_data (screen);
  gsize stride = cairo_image_surface_get_width (screen), n_different = 0;
  seen += SCALE * ((gsize) corner.y * stride + (gsize) corner.x);
  for (gsize y = 0; y < (gsize) height; y++)
    for (int x = 0; x < width; x++)
      n_different += ((painted[y * width + x] ^ seen[y * stride + x]) & 0xffffff) != 0;
  g_assert_cmpuint (n_different, ==, 0);
  cairo_surface_destroy (file);
  cairo_surface_destroy (screen);
}

static void
test_camera (void)
{
  g_auto (Exhibit) shown = exhibit_open (map, 500, 400);
  assert_screen_is_export (&shown);
  guint n_labels = count_role (exhibit_scene (&shown, "layout"), "label");
  g_assert_cmpuint (n_labels, <, 90);

  SmapPoint pointer = { 200, 160 }, grasped = under (&shown, pointer);
  double pixel = under (&shown, (SmapPoint){ 201, 160 }).x - grasped.x;
  desk_wheel (on_canvas (&shown, pointer), -8);
  exhibit_wait (&shown);
  g_assert_cmpfloat_with_epsilon (canvas_camera (shown.canvas).zoom, pow (1.25, 8), 1e-9);
  g_assert_cmpfloat_with_epsilon (under (&shown, pointer).x, grasped.x, pixel / 100);
  g_assert_cmpfloat_with_epsilon (under (&shown, pointer).y, grasped.y, pixel / 100);
  g_assert_cmpuint (count_role (exhibit_scene (&shown, "layout"), "label"), ==, 90);

  SmapPoint dropped = { 320, 250 };
  desk_drag (on_canvas (&shown, pointer), on_canvas (&shown, dropped));
  exhibit_wait (&shown);
  g_assert_cmpfloat_with_epsilon (under (&shown, dropped).x, grasped.x, pixel / 100);
  g_assert_cmpfloat_with_epsilon (under (&shown, dropped).y, grasped.y, pixel / 100);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, 0);
  assert_screen_is_export (&shown);

  desk_key ("0");
  exhibit_wait (&shown);
  g_assert_cmpuint (count_role (exhibit_scene (&shown, "layout"), "label"), ==, n_labels);
  desk_double_click_at (exhibit_point (&shown, "layout", "country:3"));
  exhibit_wait (&shown);
  g_assert_cmpfloat (canvas_camera (shown.canvas).zoom, >, 1.2);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, 0);
  SmapScene *scene = exhibit_scene (&shown, "layout");
  SmapPoint middle = box_middle (smap_mark_bounds (exhibit_mark (&shown, "layout", "country:3")));
  g_assert_cmpfloat_with_epsilon (under (&shown, box_middle (smap_scene_frame (scene))).x, middle.x,
                                  pixel);
}

static void
test_renderings_and_overlays (void)
{
  g_auto (Exhibit) shown = exhibit_open (map, 800, 600);
  desk_click (desk_find ("Node-link"));
  exhibit_wait (&shown);
  g_assert_cmpuint (count_role (exhibit_scene (&shown, "layout"), "link"), >, 0);
  g_assert_cmpuint (count_role (exhibit_scene (&shown, "layout"), "country"), ==, 0);
  session_undo (shown.session);
  exhibit_wait (&shown);
  g_assert_true (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (desk_find ("Countries"))));
  g_assert_false (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (desk_find ("Node-link"))));

  desk_click (desk_find ("Layers"));
  for (int click = 1; click <= 3; click++) {
    desk_click (desk_find ("Choropleth"));
    exhibit_wait (&shown);
    g_assert_cmpint (count_role (exhibit_scene (&shown, "layout"), "datum") > 0, ==, click % 2);
  }
  g_assert_cmpuint (session_workflow (shown.session)->steps->len, ==, 11);
  desk_screenshot ("canvas-layers");
  desk_key ("Escape");
}

static void
test_map_beside_another_view (void)
{
  g_autoptr (GString) text = g_string_new (map);
  g_string_replace (text, "</workflow>", "<step id='tiles' plugin='treemap'/></workflow>", 1);
  g_auto (Exhibit) shown = exhibit_open (text->str, 800, 600);
  g_assert_true (gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (desk_find ("Countries"))));
  desk_click (desk_find ("Layers"));
  desk_find_in (gtk_widget_get_parent (desk_find ("Tiles")), "Countries");
  desk_click (desk_find ("Choropleth"));
  exhibit_wait (&shown);
  g_assert_cmpuint (count_role (exhibit_scene (&shown, "layout"), "datum"), >, 0);
  g_assert_cmpuint (smap_dataset_n_scenes (session_figure (shown.session)), ==, 2);
  desk_key ("Escape");
}

static void
wait_for_both (Exhibit *shown, Canvas *pinned)
{
  do {
    DESK_WAIT (canvas_is_at_rest (pinned));
    exhibit_wait (shown);
  } while (!canvas_is_at_rest (pinned));
}

static double
modularity_of (Session *session)
{
  return g_array_index (session_step_result (session, "modularity")->figures, Measurement, 0).value;
}

static double
number_in_cell (GtkWidget *table, int column)
{
  g_autoptr (GtkTreePath) row = desk_look_for_row (table, "modularity");
  g_autofree char *path = gtk_tree_path_to_string (row);
  g_autofree char *text = desk_cell_text (table, path, column);
  return g_str_has_prefix (text, "−") ? -g_ascii_strtod (text + strlen ("−"), NULL)
                                      : g_ascii_strtod (text, NULL);
}

static void
test_pinned_run (void)
{
  g_auto (Exhibit) shown = exhibit_open (map, 900, 600);
  double before = modularity_of (shown.session);
  desk_click (desk_find ("Pin This Run"));
  Canvas *pinned = figure_area_pinned_canvas (shown.area);
  Session *earlier = canvas_session (pinned);
  g_assert_true (session_set_parameter (shown.session, "cluster", "resolution", "0.05", NULL));
  wait_for_both (&shown, pinned);
  g_assert_nonnull (desk_look (NULL, "Now — cluster.resolution = 0.05"));
  g_assert_nonnull (desk_look (NULL, "Pinned — cluster.resolution by default"));
  GtkWidget *table = desk_find ("differences");
  double after = modularity_of (shown.session);
  g_assert_cmpfloat (after, <, before - 0.01);
  g_assert_cmpfloat_with_epsilon (number_in_cell (table, 2), before, 1e-3);
  g_assert_cmpfloat_with_epsilon (number_in_cell (table, 4), after - before, 1e-3);
  g_autoptr (GtkTreePath) verdict = desk_look_for_row (table, "worse");
  g_assert_nonnull (verdict);

  SmapPoint at;
  g_assert_true (canvas_locate (pinned, "layout", "country:2", &at));
  guint n_records = count_records (canvas_mark_at (pinned, at, NULL));
  desk_click_at (desk_point (GTK_WIDGET (pinned), at.x, at.y));
  wait_for_both (&shown, pinned);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, n_records);
  desk_screenshot ("canvas-pinned");

  session_undo (shown.session);
  g_autoptr (ViewState) state = view_state_copy (session_view (shown.session));
  view_state_set_text (&state->show, "id <= 'S0000100'");
  session_set_view (shown.session, state, NULL);
  wait_for_both (&shown, pinned);
  g_assert_null (session_narrowed (earlier)->selection);
  g_assert_cmpuint (smap_record_set_size (session_narrowed (earlier)->shown), ==, 100);

  desk_click (desk_find ("Go Back to the Pinned Workflow"));
  wait_for_both (&shown, pinned);
  g_assert_cmpfloat (number_in_cell (table, 4), ==, 0);
  desk_click (desk_find ("Pin This Run"));
  exhibit_wait (&shown);
  g_assert_null (desk_look (NULL, "differences"));
  g_assert_cmpfloat (smap_picture_size (session_figure (shown.session)).width, ==, 900);

  /* The window may close while the pinned run is still on its way. */
  desk_click (desk_find ("Pin This Run"));
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, &(DeskOptions){ 1000, 720, SCALE });
  g_test_add_func ("/canvas/clicks-select", test_clicks_select);
  g_test_add_func ("/canvas/tooltip", test_tooltip);
  g_test_add_func ("/canvas/lasso", test_lasso);
  g_test_add_func ("/canvas/camera", test_camera);
  g_test_add_func ("/canvas/renderings-and-overlays", test_renderings_and_overlays);
  g_test_add_func ("/canvas/beside-another-view", test_map_beside_another_view);
  g_test_add_func ("/canvas/pinned-run", test_pinned_run);
  return g_test_run ();
}
