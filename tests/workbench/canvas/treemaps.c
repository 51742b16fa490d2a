/* A treemap in a real window: zooming, folding, breadcrumbs, the detail sheet and links. */
#include "support/exhibit.h"
#include "support/ledger.h"
#include "widgets/record-link.h"

static Exhibit
open_treemap (const Ledger *ledger, const char *view)
{
  g_autofree char *steps = g_strconcat ("<step id='layout' plugin='treemap'>"
                                        "<param name='hierarchy' value='agency,program'/></step>",
                                        view, NULL);
  g_autofree char *text = ledger_workflow (ledger, steps);
  return exhibit_open (text, 900, 680);
}

static SmapMark *
top_mark (Exhibit *shown)
{
  g_autoptr (GPtrArray) data = marks_of_role (exhibit_scene (shown, "layout"), "datum");
  return data->pdata[0];
}

/* As new text, the id of the largest leaf that has @behaviour, and is a bundle or not. */
static char *
find_leaf (Exhibit *shown, SmapBehaviour behaviour, gboolean is_bundle)
{
  g_autoptr (GPtrArray) leaves = leaf_marks (exhibit_scene (shown, "layout"));
  SmapMark *best = NULL;
  for (guint i = 0; i < leaves->len; i++)
    if (smap_mark_behaviour (leaves->pdata[i]) & behaviour &&
        g_str_has_suffix (smap_mark_label (leaves->pdata[i]), " more") == is_bundle &&
        (!best || smap_mark_value (leaves->pdata[i]) > smap_mark_value (best)))
      best = leaves->pdata[i];
  g_assert_nonnull (best);
  return g_strdup (smap_mark_id (best));
}

static void
open_mark (Exhibit *shown, const char *id)
{
  desk_double_click_at (exhibit_point (shown, "layout", id));
  exhibit_wait (shown);
}

static void
click_crumb (Exhibit *shown, const char *label)
{
  g_autoptr (GPtrArray) crumbs = marks_of_role (exhibit_scene (shown, "layout"), "breadcrumb");
  guint place = 0;
  while (!g_str_equal (smap_mark_label (crumbs->pdata[place]), label))
    g_assert_cmpuint (++place, <, crumbs->len);
  SmapBox box = smap_mark_bounds (crumbs->pdata[place]);
  desk_click_at (desk_point (GTK_WIDGET (shown->canvas), (box.left + box.right) / 2,
                             (box.top + box.bottom) / 2));
  exhibit_wait (shown);
}

static void
test_zooms_in_and_out (void)
{
  g_auto (Ledger) ledger = ledger_new (4000, 1);
  g_auto (Exhibit) shown = open_treemap (&ledger, "");
  double whole = smap_mark_value (top_mark (&shown));
  desk_screenshot ("treemap");

  g_autofree char *folded = find_leaf (&shown, SMAP_MARK_ZOOMS, FALSE);
  double size = smap_mark_value (exhibit_mark (&shown, "layout", folded));
  open_mark (&shown, folded);
  g_assert_cmpstr (smap_mark_id (top_mark (&shown)), ==, folded);
  g_assert_cmpfloat (smap_mark_value (top_mark (&shown)), ==, size);
  g_assert_cmpuint (exhibit_n_selected (&shown), ==, 0);
  g_free (find_leaf (&shown, SMAP_MARK_OPENS, FALSE));
  desk_screenshot ("treemap-zoomed");

  g_autofree char *bundle = find_leaf (&shown, SMAP_MARK_ZOOMS, TRUE);
  size = smap_mark_value (exhibit_mark (&shown, "layout", bundle));
  open_mark (&shown, bundle);
  g_assert_cmpfloat (smap_mark_value (top_mark (&shown)), ==, size);
  g_free (find_leaf (&shown, SMAP_MARK_OPENS, FALSE));
  desk_screenshot ("treemap-bundle");

  desk_key ("BackSpace");
  exhibit_wait (&shown);
  g_assert_cmpstr (smap_mark_id (top_mark (&shown)), ==, folded);
  g_autofree char *agency = g_strndup (folded, 2);
  click_crumb (&shown, agency);
  g_assert_cmpstr (smap_mark_id (top_mark (&shown)), ==, agency);
  desk_click (desk_find ("Go Up a Level"));
  exhibit_wait (&shown);
  g_assert_cmpfloat (smap_mark_value (top_mark (&shown)), ==, whole);
  g_assert_false (canvas_can_zoom_out (shown.canvas));

  open_mark (&shown, "A1"); /* by its header */
  g_assert_cmpstr (smap_mark_id (top_mark (&shown)), ==, "A1");
  click_crumb (&shown, "All");
  g_assert_cmpfloat (smap_mark_value (top_mark (&shown)), ==, whole);
  g_assert_false (canvas_can_zoom_out (shown.canvas));
}

static gboolean
is_folded (Exhibit *shown, const char *id)
{
  g_autoptr (GPtrArray) leaves = leaf_marks (exhibit_scene (shown, "layout"));
  return g_ptr_array_find (leaves, exhibit_mark (shown, "layout", id), NULL);
}

static void
test_wheel_unfolds (void)
{
  g_auto (Ledger) ledger = ledger_new (4000, 1);
  g_auto (Exhibit) shown = open_treemap (&ledger, "");
  g_autofree char *folded = find_leaf (&shown, SMAP_MARK_ZOOMS, FALSE);
  desk_wheel (exhibit_point (&shown, "layout", folded), -7);
  exhibit_wait (&shown);
  g_assert_false (is_folded (&shown, folded));
  desk_screenshot ("treemap-magnified");
  desk_click (desk_find ("Fit the Figure"));
  exhibit_wait (&shown);
  g_assert_true (is_folded (&shown, folded));
}

static void
test_leaf_opens_as_a_sheet (void)
{
  g_auto (Ledger) ledger = ledger_new (60, 2);
  g_auto (Exhibit) shown = open_treemap (&ledger, "");
  g_autofree char *leaf = find_leaf (&shown, SMAP_MARK_OPENS, FALSE);
  guint n_rows, row = *smap_mark_records (exhibit_mark (&shown, "layout", leaf), &n_rows);
  g_autofree char *field = g_strdup_printf ("field %u; *", ledger_grant (&ledger, row).agency);
  g_assert_null (desk_look (NULL, field));
  open_mark (&shown, leaf);
  desk_find (field);
  desk_screenshot ("treemap-sheet");
  desk_key ("Escape");
  g_assert_null (desk_look (NULL, field));
}

static char *opened;

static void
note_opened (const char *url)
{
  g_assert_null (opened);
  opened = g_strdup (url);
}

static void
test_leaf_opens_its_page (void)
{
  g_auto (Ledger) ledger = ledger_new (60, 2);
  g_auto (Exhibit) shown =
      open_treemap (&ledger, "<view link='https://example.org/{agency}/{id}'/>");
  link_set_opener (note_opened);
  g_autofree char *leaf = find_leaf (&shown, SMAP_MARK_OPENS, FALSE);
  guint n_rows, row = *smap_mark_records (exhibit_mark (&shown, "layout", leaf), &n_rows);
  open_mark (&shown, leaf);
  g_autofree char *expected =
      g_strdup_printf ("https://example.org/A%u/G%u", ledger_grant (&ledger, row).agency, row);
  g_assert_cmpstr (opened, ==, expected);
  g_clear_pointer (&opened, g_free);
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, &(DeskOptions){ .animated = TRUE });
  g_test_add_func ("/treemaps/zoom", test_zooms_in_and_out);
  g_test_add_func ("/treemaps/wheel-unfolds", test_wheel_unfolds);
  g_test_add_func ("/treemaps/sheet", test_leaf_opens_as_a_sheet);
  g_test_add_func ("/treemaps/link", test_leaf_opens_its_page);
  return g_test_run ();
}
