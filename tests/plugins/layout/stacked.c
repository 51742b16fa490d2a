/* A stacked graph's areas are its amounts, at the right times. */
#include "support/sketch.h"

/* Of the polygon's part that lies left of @limit, which is exact where @limit is at a corner. */
static double
area_before (SmapMark *mark, double limit)
{
  double area = 0;
  for (guint line = 0, count; line < smap_mark_n_lines (mark); line++) {
    const SmapPoint *points = smap_mark_line (mark, line, &count);
    for (guint i = 0; i < count; i++) {
      SmapPoint a = points[i], b = points[(i + 1) % count];
      area -= (MIN (b.x, limit) - MIN (a.x, limit)) * (a.y + b.y) / 2;
    }
  }
  return area;
}

static double
area_of (const Sketch *graph, const char *id)
{
  return area_before (sketch_mark (graph, id), INFINITY);
}

/* Every stripe has the same area for a unit of its amount. Returns the sum of the amounts. */
static double
sum_true_stripes (const Sketch *graph)
{
  g_autoptr (GPtrArray) stripes = sketch_marks (graph, "datum");
  double total = 0, area = 0;
  for (guint i = 0; i < stripes->len; i++) {
    total += smap_mark_value (stripes->pdata[i]);
    area += area_before (stripes->pdata[i], INFINITY);
  }
  g_assert_cmpfloat (area, >, 10000);
  for (guint i = 0; i < stripes->len; i++)
    g_assert_cmpfloat_with_epsilon (area_before (stripes->pdata[i], INFINITY) / area,
                                    smap_mark_value (stripes->pdata[i]) / total, 1e-9);
  return total;
}

static void
assert_footnote_has (const Sketch *graph, const char *words)
{
  g_autofree char *footnote = sketch_words (graph, "footnote");
  if (!strstr (footnote, words))
    g_error ("'%s' is not in '%s'", words, footnote);
}

/* The data is the number of years over which the awards start. */
static void
test_stripes_add_up (gconstpointer data)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (4);
  g_autoptr (GString) table = g_string_new ("division,program,start,end,amount\n");
  double total = 0, first_division = 0;
  for (int i = 0; i < 1500; i++) {
    int year = 1700 + g_rand_int_range (random, 0, GPOINTER_TO_INT (data));
    int amount = g_rand_int_range (random, 1, 100000);
    g_string_append_printf (table, "d%d,p%d,%d-%02d-11,%d-%02d-20,%d\n", i % 3, i % 1201, year,
                            1 + i % 12, year + i % 4, 1 + i % 7, amount);
    total += amount;
    first_division += i % 3 == 0 ? amount : 0;
  }
  g_auto (Sketch) graph = sketch_open (table->str, "stacked");
  sketch_mark (&graph, "/others");
  sketch_mark (&graph, "/label/d0");
  g_assert_cmpfloat (sum_true_stripes (&graph), ==, total);
  view_state_set_text (&graph.pane->focus, "d0");
  sketch_draw (&graph);
  g_assert_cmpfloat (sum_true_stripes (&graph), ==, first_division);
}

/* Where the axis has that year's tick. */
static double
x_of_year (const Sketch *graph, const char *year)
{
  g_autoptr (GPtrArray) marks = sketch_marks (graph, "axis");
  for (guint i = 0; i < marks->len; i++)
    if (g_strcmp0 (smap_mark_label (marks->pdata[i]), year) == 0)
      return smap_mark_wedge (marks->pdata[i]).centre.x;
  g_error ("the axis lacks %s", year);
}

static const char three_awards[] = "id,program,start,end,amount\n"
                                   "1,long,2010-01-01,2017-12-31,8000\n"
                                   "2,late,2014-01-01,2015-12-31,1000\n"
                                   "3,late,2016-01-01,2017-12-31,3000\n";

static void
test_amounts_lie_at_their_dates (void)
{
  g_auto (Sketch) graph = sketch_open (three_awards, "stacked hierarchy=program");
  SmapMark *steady = sketch_mark (&graph, "long"), *late = sketch_mark (&graph, "late");
  double whole = area_of (&graph, "long");
  g_assert_cmpfloat_with_epsilon (area_before (steady, x_of_year (&graph, "2012")) / whole, 0.25,
                                  0.01);
  g_assert_cmpfloat_with_epsilon (area_before (late, x_of_year (&graph, "2013")), 0, 1e-6);
  g_assert_cmpfloat_with_epsilon (area_before (late, x_of_year (&graph, "2016")) / whole, 0.125,
                                  0.01);

  /* The long award is 1,000 a year, and the axis must say so. */
  g_autoptr (GPtrArray) axis = sketch_marks (&graph, "axis");
  double y = NAN;
  for (guint i = 0; i < axis->len; i++)
    if (g_strcmp0 (smap_mark_label (axis->pdata[i]), "1K") == 0)
      y = smap_mark_wedge (axis->pdata[i]).centre.y;
  g_assert_cmpfloat_with_epsilon (smap_mark_bounds (steady).top, y, 0.5);
  g_assert_cmpstr (smap_mark_label (sketch_mark (&graph, "/label/long")), ==, "long");

  /* A program that is shown alone is drawn by its awards. */
  view_state_set_text (&graph.state->show, "program = 'late'");
  sketch_draw (&graph);
  g_assert_cmpfloat_with_epsilon (area_of (&graph, "late/3") / area_of (&graph, "late/2"), 3, 1e-9);
}

static gboolean
is_grey (const Sketch *graph, const char *id)
{
  SmapColour fill = smap_mark_style (sketch_mark (graph, id))->fill;
  return abs ((int) (fill >> 24) - (int) (fill >> 8 & 0xff)) < 8;
}

static void
test_unmatched_stripes_are_grey (void)
{
  g_auto (Sketch) graph = sketch_open (three_awards, "stacked hierarchy=program");
  g_assert_false (is_grey (&graph, "long"));
  view_state_set_text (&graph.state->select, "amount = 3000");
  sketch_draw (&graph);
  g_assert_true (is_grey (&graph, "long") && !is_grey (&graph, "late"));
  g_assert_cmpfloat_with_epsilon (area_of (&graph, "highlight:late") / area_of (&graph, "late"),
                                  0.75, 1e-9);
  g_assert_cmpfloat_with_epsilon (
      area_before (sketch_mark (&graph, "highlight:late"), x_of_year (&graph, "2015")), 0, 1e-6);
  view_state_set_text (&graph.state->select, NULL);
  view_state_set_text (&graph.state->search, "long");
  sketch_draw (&graph);
  g_assert_true (!is_grey (&graph, "long") && is_grey (&graph, "late"));
}

static void
test_bad_records_are_counted (void)
{
  g_auto (Sketch) graph = sketch_open ("program,start,end,amount\n"
                                       "sound,2010-01-01,2019-12-31,9000000\n"
                                       "reversed,2015-01-01,2012-01-01,20000\n"
                                       "open,2015-01-01,,30000\n"
                                       "open,,2015-01-01,30000\n"
                                       "undated,,,40000\n"
                                       "mistyped,2015-01-01,2915-01-01,10\n"
                                       ",2011-01-01,2012-01-01,50000\n"
                                       "sound,2011-01-01,2012-01-01,0\n"
                                       "sound,2011-01-01,2012-01-01,-70\n"
                                       "sound,2011-01-01,2012-01-01,\n",
                                       "stacked hierarchy=program");
  g_assert_cmpfloat (sum_true_stripes (&graph), ==, 9170010);
  g_autoptr (GPtrArray) stripes = sketch_marks (&graph, "datum");
  g_assert_cmpstr (smap_mark_label (stripes->pdata[2]), ==, "(no program)");
  static const char *const counts[] = { "between the two dates: 1.",
                                        "over a year: 2.",
                                        "drawn apart: 1.",
                                        "added at its end: 1.",
                                        "1 negative",
                                        "1 zero",
                                        "1 missing" };
  for (guint i = 0; i < G_N_ELEMENTS (counts); i++)
    assert_footnote_has (&graph, counts[i]);
  /* The mistyped year has not squeezed the rest. */
  g_assert_cmpfloat (x_of_year (&graph, "2018") - x_of_year (&graph, "2012"), >, 400);
}

static void
test_any_kind_of_time (void)
{
  static const char *const tables[] = {
    "program,year,amount\na,2001,5\nb,2003,7\n",
    "program,year,amount\na,2001,5\nb,2001,7\n",
    "program,year,amount\na,1001,5\nb,2001,7\n",
    "program,paid,amount\na,2001-03-04,5\nb,2001-03-09,7\n",
    "program,paid,amount\na,2001-03-04,5\nb,2002-03-09,7\n",
    "program,start,end,amount\na,2001-03-04,2001-03-04,5\nb,2001-03-04,2001-03-04,7\n",
    "program,start,end,amount\na,2001-03-04,9999-12-31,5\nb,2001-03-04,2002-03-04,7\n",
    "program,start,end,amount\na,2001,2004,5\nb,2002,2002,7\n",
    "program,ProjectStartDate,ProjectEndDate,amount\na,2001-03-04,2003-01-01,5\nb,,,7\n",
    "program,amount\na,5\nb,7\n",
  };
  for (guint i = 0; i < G_N_ELEMENTS (tables); i++) {
    g_test_message ("table %u", i);
    g_auto (Sketch) graph = sketch_open (tables[i], "stacked hierarchy=program");
    g_assert_cmpfloat (sum_true_stripes (&graph), ==, 12);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_data_func ("/stacked/stripes-add-up/3-years", GINT_TO_POINTER (3),
                        test_stripes_add_up);
  g_test_add_data_func ("/stacked/stripes-add-up/40-years", GINT_TO_POINTER (40),
                        test_stripes_add_up);
  g_test_add_data_func ("/stacked/stripes-add-up/300-years", GINT_TO_POINTER (300),
                        test_stripes_add_up);
  g_test_add_func ("/stacked/amounts-lie-at-their-dates", test_amounts_lie_at_their_dates);
  g_test_add_func ("/stacked/unmatched-stripes-are-grey", test_unmatched_stripes_are_grey);
  g_test_add_func ("/stacked/bad-records-are-counted", test_bad_records_are_counted);
  g_test_add_func ("/stacked/any-kind-of-time", test_any_kind_of_time);
  return g_test_run ();
}
