#include "support/desk.h"
#include "widgets/chore.h"
#include "widgets/histogram.h"
#include "widgets/range-slider.h"
#include "widgets/record-card.h"
#include "widgets/record-link.h"
#include "widgets/stock.h"
#include "widgets/table-view.h"

static SmapColumn *
counting (const char *name, SmapColumnType type, guint n, double first)
{
  SmapColumn *column = smap_column_new (name, type);
  for (guint i = 0; i < n; i++)
    smap_column_append_number (column, first + i);
  return column;
}

/* Log-normal, with a zero, a refund and a giant. */
static SmapColumn *
skewed_amounts (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  SmapColumn *column =
      smap_column_new_numbers ("amount", SMAP_COLUMN_INTEGER, (double[]){ 0, -5000, 9e8, NAN }, 4);
  for (guint i = 0; i < 2000; i++)
    smap_column_append_number (
        column, round (pow (10, 4 + g_rand_double (random) + g_rand_double (random))));
  return column;
}

static void
test_axis (void)
{
  g_autoptr (SmapColumn) years = counting ("year", SMAP_COLUMN_INTEGER, 41, 1980);
  ValueAxis axis = value_axis_fit (years, NULL);
  g_assert_cmpfloat (value_axis_place (&axis, 1990), ==, 0.25);
  smap_column_append_number (years, 0);
  axis = value_axis_fit (years, NULL);
  g_assert_cmpfloat (value_axis_place (&axis, 2020) - value_axis_place (&axis, 1980), >, 0.3);

  g_autoptr (SmapColumn) amounts = skewed_amounts ();
  axis = value_axis_fit (amounts, NULL);
  g_assert_cmpfloat (value_axis_place (&axis, 1e6) - value_axis_place (&axis, 1e4), >, 0.3);
  g_assert_cmpfloat (value_axis_round_value (&axis, value_axis_place (&axis, 101234), 0.005), ==,
                     1e5);
  double value = axis.min;
  for (guint step = 0; value < axis.max; step++) {
    g_assert_cmpfloat_with_epsilon (value_axis_value (&axis, value_axis_place (&axis, value)),
                                    value, 1e-3);
    g_assert_cmpuint (step, <, 80);
    value = value_axis_step (&axis, value, 0.02);
  }
}

static void
assert_range (GtkWidget *slider, double low, double high)
{
  double from, to;
  range_slider_get_range (WORKBENCH_RANGE_SLIDER (slider), &from, &to);
  g_assert_cmpfloat (from, ==, low);
  g_assert_cmpfloat (to, ==, high);
}

static DeskPoint
on_track (GtkWidget *widget, double value)
{
  RangeSlider *slider = WORKBENCH_RANGE_SLIDER (widget);
  return desk_point (range_slider_track (slider), range_slider_x (slider, value), 10);
}

static void
test_slider (void)
{
  GtkWidget *slider = range_slider_new ("year");
  g_autoptr (SmapColumn) years = counting ("year", SMAP_COLUMN_INTEGER, 21, 2000);
  range_slider_set_column (WORKBENCH_RANGE_SLIDER (slider), years);
  GtkWidget *window = desk_show (slider, 300, 80);
  desk_drag (on_track (slider, 2000), on_track (slider, 2004));
  assert_range (slider, 2004, INFINITY);
  desk_drag (on_track (slider, 2020), on_track (slider, 2010));
  desk_drag (on_track (slider, 2007), on_track (slider, 2012));
  assert_range (slider, 2009, 2015);
  desk_key ("<Shift>Left");
  assert_range (slider, 2008, 2014);
  desk_click (desk_find ("year from"));
  desk_key ("<Shift>Tab");
  desk_key ("Right");
  assert_range (slider, 2008, 2015);
  desk_key ("<Shift>Tab");
  desk_key ("End");
  assert_range (slider, 2015, 2015);
  desk_drag (on_track (slider, 2015), on_track (slider, 2000));
  assert_range (slider, -INFINITY, 2015);
  gtk_widget_destroy (window);
}

static void
test_typed_bounds (void)
{
  GtkWidget *box = column_box_new (12);
  GtkWidget *amount = widget_append (box, range_slider_new ("amount"));
  GtkWidget *start = widget_append (box, range_slider_new ("start"));
  GtkWidget *size = widget_append (box, range_slider_new ("size"));
  g_autoptr (SmapColumn) amounts = skewed_amounts ();
  g_autoptr (SmapColumn) days = counting ("start", SMAP_COLUMN_DATE, 2000, 0);
  range_slider_set_column (WORKBENCH_RANGE_SLIDER (amount), amounts);
  range_slider_set_column (WORKBENCH_RANGE_SLIDER (start), days);
  range_slider_set_extent (WORKBENCH_RANGE_SLIDER (size), 0, 2, SMAP_COLUMN_TEXT,
                           (const char *[]){ "Small", "Medium", "Large", NULL });
  GtkWidget *window = desk_show (box, 300, 200);
  desk_fill (desk_find ("amount from"), "25,000\n");
  desk_fill (desk_find ("amount to"), "2.5M\t");
  assert_range (amount, 25000, 2.5e6);
  desk_fill (desk_find ("amount from"), "1,5\n");
  assert_range (amount, 25000, 2.5e6);
  g_assert_nonnull (desk_look (NULL, "Type a number*"));
  desk_fill (desk_find ("start from"), "1970-02-01\n");
  desk_fill (desk_find ("start to"), "1971\n");
  assert_range (start, 31, 729);
  desk_fill (desk_find ("size to"), "med\n");
  assert_range (size, -INFINITY, 1);
  desk_screenshot ("range-sliders");
  gtk_widget_destroy (window);
}

static DeskPoint
in_histogram (GtkWidget *histogram, double value)
{
  return desk_point (histogram, histogram_x (WORKBENCH_HISTOGRAM (histogram), value), 30);
}

static void
test_edges (void)
{
  GtkWidget *widget = histogram_new ();
  Histogram *histogram = WORKBENCH_HISTOGRAM (widget);
  g_autoptr (SmapColumn) scores = counting ("score", SMAP_COLUMN_INTEGER, 41, 0);
  histogram_set_column (histogram, scores, NULL);
  histogram_set_edges (histogram, (double[]){ 10, 20 }, 2);
  GtkWidget *window = desk_show (widget, 400, 90);
  desk_drag (in_histogram (widget, 20), in_histogram (widget, 25));
  desk_double_click_at (in_histogram (widget, 35));
  desk_key ("Right");
  desk_right_click_at (in_histogram (widget, 10));
  guint n_edges;
  const double *edges = histogram_edges (histogram, &n_edges);
  g_assert_cmpmem (edges, n_edges * sizeof *edges, ((double[]){ 25, 36 }), 2 * sizeof *edges);
  desk_screenshot ("histogram");
  gtk_widget_destroy (window);
}

static void
add_texts (SmapTable *table, const char *name, const char *const *texts)
{
  g_autoptr (SmapColumn) column = smap_column_new (name, SMAP_COLUMN_TEXT);
  for (guint row = 0; row < smap_table_n_rows (table); row++)
    smap_column_append_text (column, texts[row]);
  smap_table_add (table, column);
}

static void
assert_cell (GtkWidget *tree, const char *path, const char *expected)
{
  g_autofree char *text = desk_cell_text (tree, path, 0);
  g_assert_cmpstr (text, ==, expected);
}

static void
test_table (void)
{
  g_autoptr (SmapTable) small = smap_table_new (5), large = smap_table_new (1000000);
  add_texts (small, "first_name", (const char *[]){ "b 10", NULL, "<b>&", "B 9", "unlisted" });
  GtkWidget *tree = table_view_new ();
  TableView *view = WORKBENCH_TABLE_VIEW (tree);
  table_view_set (view, small, (guint[]){ 1, 0, 3 }, 3);
  GtkWidget *window = desk_show (upright_scroller_new (tree), 300, 200);
  desk_click (desk_find ("first_name"));
  assert_cell (tree, "0", "B 9");
  assert_cell (tree, "2", "");
  desk_click (desk_find ("first_name"));
  assert_cell (tree, "0", "b 10");
  table_view_set (view, small, NULL, 0);
  desk_click_at (desk_cell (tree, "<b>&", 0));
  g_assert_cmpuint (table_view_cursor_row (view), ==, 2);

  g_autoptr (SmapColumn) amounts = counting ("amount", SMAP_COLUMN_INTEGER, 1000000, 1);
  smap_table_add (large, amounts);
  table_view_set (view, large, NULL, 0);
  desk_click (desk_find ("amount"));
  DESK_WAIT (!chores_are_pending ());
  assert_cell (tree, "0", "1,000,000");
  desk_wheel (desk_centre (tree), 3);
  DESK_WAIT (gtk_tree_model_iter_n_children (gtk_tree_view_get_model (GTK_TREE_VIEW (tree)), NULL) >
             5000);
  assert_cell (tree, "5000", "995,000");
  gtk_widget_destroy (window);
}

static SmapTable *
linked_records (void)
{
  SmapTable *table = smap_table_new (4);
  add_texts (table, "title", (const char *[]){ "<b>Bold</b> & co", "B", "C", "D" });
  add_texts (table, "key", (const char *[]){ "a&b=c/../é #", NULL, NULL, NULL });
  add_texts (table, "doi", (const char *[]){ NULL, "doi:10.1/x<1>#?", "none", NULL });
  add_texts (table, "url",
             (const char *[]){ NULL, NULL, "HTTP://example.org/a b?c=%20", "file:///etc/passwd" });
  return table;
}

static void
test_links (void)
{
  g_autoptr (SmapTable) table = linked_records ();
  const struct {
    guint row;
    const char *template, *url;
  } cases[] = {
    { 0, "https://example.org/?id={key}", "https://example.org/?id=a%26b%3Dc%2F..%2F%C3%A9%20%23" },
    { 1, "https://example.org/?id={key}", "https://doi.org/10.1/x%3C1%3E%23%3F" },
    { 2, NULL, "HTTP://example.org/a%20b?c=%20" },
    { 3, NULL, NULL },
    { 3, "{url}", NULL },
    { 0, "javascript:{key}", NULL },
    { 0, "https://example.org/{absent}", NULL },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *url = record_link (table, cases[i].row, cases[i].template);
    g_assert_cmpstr (url, ==, cases[i].url);
  }
  g_assert_true (record_link_check (table, "{url}", NULL));
  g_assert_false (record_link_check (table, "https://example.org/{key", NULL));
  g_assert_false (record_link_check (table, "ftp://example.org/{key}", NULL));
}

static GString *opened;

static void
note_link (const char *url)
{
  g_string_append (opened, url);
}

static void
test_card (void)
{
  g_autoptr (SmapTable) table = linked_records ();
  g_autoptr (GString) urls = opened = g_string_new (NULL);
  link_set_opener (note_link);
  GtkWidget *card = record_card_new ();
  record_card_set (WORKBENCH_RECORD_CARD (card), table, 0, NULL);
  GtkWidget *window = desk_show (card, 300, 200);
  desk_find ("<b>Bold</b> & co");
  desk_find ("No value: doi, url");
  g_assert_null (desk_look (NULL, "Open Page"));
  record_card_set (WORKBENCH_RECORD_CARD (card), table, 1, "https://example.org/{title}");
  desk_click (desk_find ("Open Page"));
  g_assert_cmpstr (urls->str, ==, "https://example.org/B");
  gtk_widget_destroy (window);
}

int
main (int argc, char **argv)
{
  desk_init (&argc, &argv, NULL);
  g_test_add_func ("/widgets/axis", test_axis);
  g_test_add_func ("/widgets/slider", test_slider);
  g_test_add_func ("/widgets/typed-bounds", test_typed_bounds);
  g_test_add_func ("/widgets/edges", test_edges);
  g_test_add_func ("/widgets/table", test_table);
  g_test_add_func ("/widgets/links", test_links);
  g_test_add_func ("/widgets/card", test_card);
  return g_test_run ();
}
