/* What the canvas does for any layout, in a real window: zooming into marks, expanding them,
 * opening them, and scenes that follow the pointer or the camera. */
#include "canvas/camera.h"
#include "editing/workflow-edit.h"
#include "support/exhibit.h"
#include "widgets/record-link.h"

enum {
  N_SLIVERS = 400
};

/* Two branches of three records each; with @slivers, a third whose records are all tiny. */
static Exhibit
open_chart (const char *plugin, const char *parameters, const char *view, gboolean slivers)
{
  g_autoptr (GString) table = g_string_new ("id,title,kingdom,family,amount,page\n"
                                            "1,Wolf,Animals,Dogs,300,https://example.org/wolf\n"
                                            "2,<b>Fox</b>,Animals,Dogs,200,file:///fox\n"
                                            "3,Lynx,Animals,Cats,250,\n"
                                            "4,Oak,Plants,Trees,150,\n"
                                            "5,Elm,Plants,Trees,100,\n"
                                            "6,Rye,Plants,Grasses,200,\n");
  for (int i = 0; slivers && i < N_SLIVERS; i++)
    g_string_append_printf (table, "%d,Mould %d,Fungi,F%03d,0.2,\n", 7 + i, i, i);
  g_autofree char *path = g_build_filename (desk_folder (), "life.csv", NULL);
  g_assert_true (g_file_set_contents (path, table->str, -1, NULL));
  g_autofree char *text = g_strdup_printf (
      "<workflow version='1'><step id='load' plugin='auto'/><step id='layout' plugin='%s'>"
      "<param name='hierarchy' value='kingdom,family'/><param name='size' value='amount'/>%s"
      "</step>%s</workflow>",
      plugin, parameters, view);
  g_autofree char *with_input = workflow_edit_set_inputs (text, (const char *[]){ path, NULL });
  return exhibit_open (with_input, 900, 700);
}

static SmapMark *
look_for_labelled (Exhibit *shown, const char *role, const char *label)
{
  SmapScene *scene = exhibit_scene (shown, "layout");
  for (guint i = 0; i < smap_scene_n_marks (scene); i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (g_str_equal (smap_mark_role (mark), role) && g_strcmp0 (smap_mark_label (mark), label) == 0)
      return mark;
  }
  return NULL;
}

static DeskPoint
point_of_datum (Exhibit *shown, const char *label)
{
  return exhibit_point (shown, "layout", smap_mark_id (look_for_labelled (shown, "datum", label)));
}

static const char *
focus_of (Exhibit *shown)
{
  const Pane *pane = view_state_find_pane (session_view (shown->session), "layout");
  return pane ? pane->focus : NULL;
}

static void
test_zoom_in_and_out (void)
{
  g_auto (Exhibit) shown = open_chart ("treemap", "", "", FALSE);
  g_assert_false (gtk_widget_is_sensitive (desk_find ("Go Up a Level")));
  desk_double_click_at (exhibit_point (&shown, "layout", "Animals/Dogs"));
  exhibit_wait (&shown);
  g_assert_cmpstr (focus_of (&shown), ==, "Animals/Dogs");
  g_assert_null (look_for_labelled (&shown, "datum", "Oak"));
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, 0);
  g_assert_cmpstr (gtk_label_get_text (GTK_LABEL (desk_find ("extent"))), ==, "2 of 6 records");

  desk_click (desk_find ("Go Up a Level"));
  exhibit_wait (&shown);
  g_assert_cmpstr (focus_of (&shown), ==, "Animals");
  session_undo (shown.session);
  exhibit_wait (&shown);
  SmapPoint crumb =
      box_middle (smap_mark_bounds (look_for_labelled (&shown, "breadcrumb", "Animals")));
  desk_click_at (desk_point (GTK_WIDGET (shown.canvas), crumb.x, crumb.y));
  exhibit_wait (&shown);
  g_assert_cmpstr (focus_of (&shown), ==, "Animals");
  desk_right_click_at (point_of_datum (&shown, "Lynx"));
  exhibit_wait (&shown);
  g_assert_nonnull (look_for_labelled (&shown, "datum", "Oak"));
  g_assert_false (gtk_widget_is_sensitive (desk_find ("Go Up a Level")));
}

static void
test_sheet (void)
{
  g_auto (Exhibit) shown = open_chart ("treemap", "", "", FALSE);
  desk_double_click_at (point_of_datum (&shown, "<b>Fox</b>"));
  exhibit_wait (&shown);
  GtkWidget *sheet = desk_find ("sheet");
  g_assert_nonnull (desk_look (sheet, "<b>Fox</b>"));
  g_assert_nonnull (desk_look (sheet, "Dogs"));
  desk_screenshot ("canvas-sheet");

  /* The map shows through it: the same place of the sheet differs once the map does. */
  DeskPoint corner = desk_point (sheet, 40, 3);
  guint32 over_colour = desk_pixel (corner);
  g_autoptr (ViewState) state = view_state_copy (session_view (shown.session));
  view_state_set_text (&state->show, "amount < 0");
  session_set_view (shown.session, state, NULL);
  exhibit_wait (&shown);
  g_assert_cmphex (desk_pixel (corner), !=, over_colour);

  desk_key ("Escape");
  g_assert_null (desk_look (NULL, "sheet"));
  g_assert_true (gtk_widget_is_focus (GTK_WIDGET (shown.canvas)));
}

static char opened[100];

static void
note_opened (const char *url)
{
  g_strlcat (opened, url, sizeof opened);
}

static void
test_link (void)
{
  g_auto (Exhibit) shown = open_chart ("treemap", "", "<view link='{page}'/>", FALSE);
  desk_double_click_at (point_of_datum (&shown, "Wolf"));
  exhibit_wait (&shown);
  g_assert_cmpstr (opened, ==, "https://example.org/wolf");
  g_assert_null (desk_look (NULL, "sheet"));
  desk_double_click_at (point_of_datum (&shown, "<b>Fox</b>"));
  exhibit_wait (&shown);
  g_assert_cmpstr (opened, ==, "https://example.org/wolf");
  g_assert_nonnull (desk_look (NULL, "sheet"));
}

static void
test_expanding (void)
{
  g_auto (Exhibit) shown = open_chart ("fan", "<param name='base-levels' value='2'/>", "", FALSE);
  for (int is_open = 0; is_open < 3; is_open++) {
    g_assert_cmpint (look_for_labelled (&shown, "datum", "Dogs") != NULL, ==, is_open % 2);
    desk_click_at (exhibit_point (&shown, "layout", "Animals"));
    exhibit_wait (&shown);
    g_assert_cmpuint (exhibit_n_selected (&shown), ==, 3);
  }
}

static void
test_following_the_pointer (void)
{
  g_auto (Exhibit) shown = open_chart ("fan", "<param name='base-levels' value='3'/>", "", TRUE);
  SmapWedge parent = smap_mark_wedge (exhibit_mark (&shown, "layout", "Fungi")),
            ring = smap_mark_wedge (exhibit_mark (&shown, "layout", "Animals/Dogs"));
  double angle = (parent.start_angle + parent.end_angle) / 2,
         radius = (ring.inner_radius + ring.outer_radius) / 2;
  SmapPoint at = { round (ring.centre.x + radius * cos (angle)),
                   round (ring.centre.y + radius * sin (angle)) };
  g_assert_cmpfloat (radius * (parent.end_angle - parent.start_angle) / N_SLIVERS, <, 1);
  /* The click comes before the fan has been drawn for the pointer, and must wait for that. */
  desk_click_at (desk_point (GTK_WIDGET (shown.canvas), at.x, at.y));
  exhibit_wait (&shown);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, 1);
  SmapMark *picked = canvas_mark_at (shown.canvas, at, NULL);
  SmapWedge wide = smap_mark_wedge (picked);
  g_assert_cmpfloat (radius * (wide.end_angle - wide.start_angle), >, 3);
  g_assert_cmpfloat (smap_mark_selected (picked), >, 0);

  desk_move (desk_centre (desk_find ("Zoom In")));
  exhibit_wait (&shown);
  g_assert_true (isnan (view_state_find_pane (session_view (shown.session), "layout")->pointer.x));
}

static guint
count_data (Exhibit *shown)
{
  SmapScene *scene = exhibit_scene (shown, "layout");
  guint count = 0;
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    count += g_str_equal (smap_mark_role (smap_scene_mark (scene, i)), "datum");
  return count;
}

static void
test_following_the_camera (void)
{
  g_auto (Exhibit) shown = open_chart ("treemap", "", "", TRUE);
  guint folded = count_data (&shown);
  SmapPoint at = box_middle (smap_mark_bounds (exhibit_mark (&shown, "layout", "Fungi")));
  desk_wheel (desk_point (GTK_WIDGET (shown.canvas), round (at.x), round (at.y)), -9);
  exhibit_wait (&shown);
  g_assert_cmpuint (count_data (&shown), >, folded);
  g_assert_cmpstr (gtk_label_get_text (GTK_LABEL (desk_find ("extent"))), ==, "2% of the view");
  desk_click (desk_find ("Fit the Figure"));
  exhibit_wait (&shown);
  g_assert_cmpuint (count_data (&shown), ==, folded);
  g_assert_false (session_is_modified (shown.session));
}

static void
test_keyboard (void)
{
  g_auto (Exhibit) shown = open_chart ("treemap", "", "", FALSE);
  GtkWidget *canvas = GTK_WIDGET (shown.canvas);
  for (int i = 0; i < 20 && !gtk_widget_is_focus (canvas); i++)
    desk_key ("Tab");
  AtkObject *spoken = gtk_widget_get_accessible (canvas);
  desk_key ("Page_Down");
  for (int i = 0; i < 20 && !g_str_has_prefix (atk_object_get_description (spoken), "Trees"); i++)
    desk_key ("Page_Down");
  g_assert_cmpstr (atk_object_get_description (spoken), ==, "Trees\n250\n2 records");
  desk_key ("space");
  exhibit_wait (&shown);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, 2);
  desk_key ("Return");
  exhibit_wait (&shown);
  g_assert_cmpstr (focus_of (&shown), ==, "Plants/Trees");
  desk_key ("BackSpace");
  desk_key ("Escape");
  exhibit_wait (&shown);
  g_assert_cmpstr (focus_of (&shown), ==, "Plants");
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, 0);
}

static void
note_transition (Canvas *canvas, double *least)
{
  *least = MIN (*least, canvas_transition (canvas));
}

static void
test_transitions_follow_the_desktop (void)
{
  g_auto (Exhibit) shown = open_chart ("treemap", "", "", FALSE);
  for (int enabled = 1; enabled >= 0; enabled--) {
    g_object_set (gtk_settings_get_default (), "gtk-enable-animations", enabled, NULL);
    double least = 1;
    gulong watch = g_signal_connect (shown.canvas, "changed", G_CALLBACK (note_transition), &least);
    desk_double_click_at (exhibit_point (&shown, "layout", enabled ? "Animals" : "Animals/Dogs"));
    exhibit_wait (&shown);
    g_signal_handler_disconnect (shown.canvas, watch);
    g_assert_cmpint (least < 1, ==, enabled);
    g_assert_cmpfloat (canvas_transition (shown.canvas), ==, 1);
  }
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, NULL);
  link_set_opener (note_opened);
  g_test_add_func ("/canvas/zoom-in-and-out", test_zoom_in_and_out);
  g_test_add_func ("/canvas/sheet", test_sheet);
  g_test_add_func ("/canvas/link", test_link);
  g_test_add_func ("/canvas/expanding", test_expanding);
  g_test_add_func ("/canvas/following-the-pointer", test_following_the_pointer);
  g_test_add_func ("/canvas/following-the-camera", test_following_the_camera);
  g_test_add_func ("/canvas/keyboard", test_keyboard);
  g_test_add_func ("/canvas/transitions", test_transitions_follow_the_desktop);
  return g_test_run ();
}
