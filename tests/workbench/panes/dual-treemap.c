/* The shipped dual treemap in a whole window, against sums taken from the table itself. */
#include "support/ledger.h"
#include "support/side.h"
#include "widgets/range-slider.h"
#include "widgets/record-link.h"

enum {
  LEFT,
  RIGHT,
  ANY = -1
};

typedef struct {
  int agency, state;
  double least_jobs, most_jobs;
} Wish;

static const Wish everything = { ANY, ANY, 0, INFINITY };

static double
size_of (const Ledger *ledger, Wish wish)
{
  double size = 0;
  for (guint row = 0; row < ledger->grants->len; row++) {
    Grant grant = ledger_grant (ledger, row);
    if ((wish.agency == ANY || (int) grant.agency == wish.agency) &&
        (wish.state == ANY || (int) grant.state == wish.state) && grant.jobs >= wish.least_jobs &&
        grant.jobs <= wish.most_jobs)
      size += fmax (grant.amount, 0);
  }
  return size;
}

static SmapScene *
scene_of (Side *side, guint index)
{
  side_wait (side);
  return smap_dataset_nth_scene (session_figure (side->session), index);
}

/* Both sides show @size, and highlight @selected of it with boxes of one area in all. */
static void
assert_sides (Side *side, double size, double selected)
{
  double areas[2] = { 0 };
  for (guint index = LEFT; index <= RIGHT; index++) {
    g_autoptr (GPtrArray) leaves = leaf_marks (scene_of (side, index));
    g_autoptr (GPtrArray) highlights = marks_of_role (scene_of (side, index), "highlight");
    double total = 0, covered = 0;
    for (guint i = 0; i < leaves->len; i++) {
      total += smap_mark_value (leaves->pdata[i]);
      covered += mark_area (leaves->pdata[i]);
    }
    for (guint i = 0; i < highlights->len; i++)
      areas[index] += mark_area (highlights->pdata[i]);
    g_assert_cmpfloat (total, ==, size);
    assert_near (areas[index] / covered, selected / size);
  }
  assert_near (areas[LEFT], areas[RIGHT]);
}

static GtkWidget *
canvas_of (Side *side)
{
  return desk_look_for_type (side->window, canvas_get_type ());
}

static DeskPoint
on_mark (Side *side, const char *view, const char *id)
{
  SmapPoint point;
  side_wait (side);
  g_assert_true (canvas_locate (WORKBENCH_CANVAS (canvas_of (side)), view, id, &point));
  return desk_point (canvas_of (side), point.x, point.y);
}

static void
click_all (Side *side, guint index)
{
  g_autoptr (GPtrArray) crumbs = marks_of_role (scene_of (side, index), "breadcrumb");
  SmapBox box = smap_mark_bounds (crumbs->pdata[0]);
  desk_click_at (
      desk_point (canvas_of (side), (box.left + box.right) / 2, (box.top + box.bottom) / 2));
}

static void
test_zooms_filter_each_other (void)
{
  g_auto (Ledger) ledger = ledger_new (1500, 1);
  g_auto (Side) side = side_open ("dual-treemap", ledger.path);
  assert_sides (&side, size_of (&ledger, everything), 0);
  desk_double_click_at (on_mark (&side, "left", "A1"));
  assert_sides (&side, size_of (&ledger, (Wish){ 1, ANY, 0, INFINITY }), 0);
  desk_double_click_at (on_mark (&side, "right", "S0"));
  double both = size_of (&ledger, (Wish){ 1, 0, 0, INFINITY });
  assert_sides (&side, both, 0);
  desk_screenshot ("dual-zoomed");

  /* Out of the first zoom first, and then in again: the other order. */
  click_all (&side, LEFT);
  assert_sides (&side, size_of (&ledger, (Wish){ ANY, 0, 0, INFINITY }), 0);
  desk_double_click_at (on_mark (&side, "left", "A1"));
  assert_sides (&side, both, 0);
  click_all (&side, RIGHT);
  side_wait (&side);
  click_all (&side, LEFT);
  assert_sides (&side, size_of (&ledger, everything), 0);
}

static DeskPoint
on_slider (const char *name, double value)
{
  GtkWidget *track = desk_find (name);
  RangeSlider *slider = WORKBENCH_RANGE_SLIDER (gtk_widget_get_parent (track));
  return desk_point (track, range_slider_x (slider, value), 10);
}

static guint32
colour_of_first_highlight (Side *side)
{
  g_autoptr (GPtrArray) highlights = marks_of_role (scene_of (side, LEFT), "highlight");
  SmapBox box = smap_mark_bounds (highlights->pdata[0]);
  return desk_pixel (desk_point (canvas_of (side), box.right - 3, box.bottom - 3));
}

static void
test_selection_outlasts_slider_and_zoom (void)
{
  g_auto (Ledger) ledger = ledger_new (1500, 1);
  g_auto (Side) side = side_open ("dual-treemap", ledger.path);
  desk_key ("<Alt>3");
  desk_click (desk_find ("Add Filter"));
  desk_click_at (desk_cell (desk_find ("Columns"), "jobs", 0));
  desk_drag (on_slider ("jobs range", 0), on_slider ("jobs range", 20));
  assert_sides (&side, size_of (&ledger, (Wish){ ANY, ANY, 20, INFINITY }), 0);

  desk_click_at (on_mark (&side, "right", "S0"));
  assert_sides (&side, size_of (&ledger, (Wish){ ANY, ANY, 20, INFINITY }),
                size_of (&ledger, (Wish){ ANY, 0, 20, INFINITY }));
  guint32 amber = colour_of_first_highlight (&side);
  g_assert_cmpuint (amber >> 16, >, (amber & 0xff) + 100);
  desk_screenshot ("dual-selected");

  /* What the slider hid at the time of the click is selected too. */
  desk_drag (on_slider ("jobs range", 20), on_slider ("jobs range", 5));
  desk_drag (on_slider ("jobs range", 49), on_slider ("jobs range", 30));
  assert_sides (&side, size_of (&ledger, (Wish){ ANY, ANY, 5, 30 }),
                size_of (&ledger, (Wish){ ANY, 0, 5, 30 }));
  desk_double_click_at (on_mark (&side, "left", "A0"));
  assert_sides (&side, size_of (&ledger, (Wish){ 0, ANY, 5, 30 }),
                size_of (&ledger, (Wish){ 0, 0, 5, 30 }));
}

static void
edit (Side *side, const char *old, const char *new)
{
  g_autoptr (GString) text = g_string_new (session_text (side->session));
  g_assert_cmpuint (g_string_replace (text, old, new, 1), ==, 1);
  g_assert_true (session_edit (side->session, text->str, NULL, NULL));
  side_wait (side);
}

static void
test_flagged_records (void)
{
  g_auto (Ledger) ledger = ledger_new (1500, 1);
  g_auto (Side) side = side_open ("dual-treemap", ledger.path);
  edit (&side, "plugin=\"validate\"/>",
        "plugin='validate'><param name='expression' value='jobs > 40'/></step>");
  double all = size_of (&ledger, everything),
         flagged = size_of (&ledger, (Wish){ ANY, ANY, 41, 99 });
  desk_key ("<Alt>3");
  desk_fill (desk_find ("Select where*"), "invalid\n");
  assert_sides (&side, all, flagged);
  desk_screenshot ("dual-flagged");
  desk_fill (desk_find ("Show where*"), "invalid\n");
  assert_sides (&side, flagged, flagged);
  desk_fill (desk_find ("Show where*"), "NOT invalid\n");
  assert_sides (&side, all - flagged, 0);
}

static void
test_own_column (void)
{
  g_auto (Ledger) ledger = ledger_new (1500, 1);
  g_auto (Side) side = side_open ("dual-treemap", ledger.path);
  desk_click_at (on_mark (&side, "left", "A0"));
  desk_key ("<Alt>3");
  desk_click (desk_find ("New Column"));
  desk_type ("per_job\tamount / jobs\n");
  desk_fill (desk_find ("per_job from"), "1000\n");
  double shown = 0, selected = 0;
  for (guint row = 0; row < ledger.grants->len; row++) {
    Grant grant = ledger_grant (&ledger, row);
    double size = grant.jobs > 0 && grant.amount / grant.jobs >= 1000 ? grant.amount : 0;
    shown += size;
    selected += grant.agency == 0 ? size : 0;
  }
  assert_sides (&side, shown, selected);

  /* Its legend takes room on one side only, and the scale stays common. */
  edit (&side, "value=\"places\"/>", "value='places'/><param name='colour' value='per_job'/>");
  assert_sides (&side, shown, selected);
  desk_screenshot ("dual-own-column");
}

static char opened[100];

static void
note_opened (const char *url)
{
  g_strlcpy (opened, url, sizeof opened);
}

static void
test_details_lead_to_a_page (void)
{
  g_auto (Ledger) ledger = ledger_new (1500, 1);
  g_auto (Side) side = side_open ("dual-treemap", ledger.path);
  g_autoptr (ViewState) state = view_state_copy (session_view (side.session));
  view_state_set_text (&state->link, "https://example.org/{agency}/{id}");
  session_set_view (side.session, state, NULL);
  link_set_opener (note_opened);
  desk_click_at (on_mark (&side, "left", "A2"));
  side_wait (&side);
  desk_screenshot ("dual-details");
  g_autofree char *id = desk_cell_text (desk_find ("Records"), "1", 0);
  desk_double_click_at (desk_cell (desk_find ("Records"), id, 0));
  g_autofree char *expected = g_strconcat ("https://example.org/A2/", strchr (id, 'G'), NULL);
  g_assert_cmpstr (opened, ==, expected);
}

int
main (int argc, char **argv)
{
  side_init (&argc, &argv);
  g_test_add_func ("/dual-treemap/zooms", test_zooms_filter_each_other);
  g_test_add_func ("/dual-treemap/selection", test_selection_outlasts_slider_and_zoom);
  g_test_add_func ("/dual-treemap/flagged", test_flagged_records);
  g_test_add_func ("/dual-treemap/own-column", test_own_column);
  g_test_add_func ("/dual-treemap/details", test_details_lead_to_a_page);
  return g_test_run ();
}
