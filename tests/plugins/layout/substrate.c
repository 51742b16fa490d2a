/* Metanodes under the camera, an axis's bins, and the file's round trip. */
#include "substrate/ruler.h"
#include "support/sketch.h"

enum {
  N_CROWDED = 6000, /* in each of two years */
  N_SPARSE = 5,
};

/* Every paper of 2001 cites one of 2000, and those of 2002 cite one of each. */
static Sketch
open_papers (const char *parameters)
{
  g_autoptr (GString) table = g_string_new ("id,title,year,kind,references\n");
  for (guint i = 0; i < N_CROWDED; i++)
    g_string_append_printf (table, "a%u,Old,2000,k,\nb%u,New,2001,k,a%u\n", i, i, i);
  for (guint i = 0; i < N_SPARSE; i++)
    g_string_append_printf (table, "c%u,Newest,2002,k,a%u; b%u\n", i, i, i);
  g_autofree char *command = g_strconcat ("substrate group=kind x=year ", parameters, NULL);
  return sketch_open (table->str, command);
}

static double
count_drawn_links (const Sketch *sketch)
{
  g_autoptr (GPtrArray) lines = sketch_marks (sketch, "link");
  double count = 0;
  for (guint i = 0; i < lines->len; i++)
    count += fmax (smap_mark_value (lines->pdata[i]), 1);
  return count;
}

static void
test_metanodes_merge_links (void)
{
  g_auto (Sketch) sketch = open_papers ("");
  SmapMark *old = sketch_mark (&sketch, "cell:kind_k:1:1");
  g_assert_cmpfloat (smap_mark_value (old), ==, N_CROWDED);
  g_assert_cmpstr (smap_mark_label (sketch_mark (&sketch, "count:cell:kind_k:1:1")), ==, "6K");
  g_assert_null (sketch_look_for (&sketch, "node:a0"));
  g_assert_cmpfloat (smap_mark_value (sketch_mark (&sketch, "cell:kind_k:2:1>cell:kind_k:1:1")), ==,
                     N_CROWDED);
  g_assert_cmpfloat (count_drawn_links (&sketch), ==, N_CROWDED + 2 * N_SPARSE);

  /* A link starts at its source's rim, and its arrowhead's tip is at its target's. */
  guint n_points;
  const SmapPoint *points =
      smap_mark_line (sketch_mark (&sketch, "node:c0>cell:kind_k:1:1"), 0, &n_points);
  SmapWedge from = smap_mark_wedge (sketch_mark (&sketch, "node:c0")), to = smap_mark_wedge (old);
  SmapPoint tip = points[n_points - 1];
  g_assert_cmpfloat_with_epsilon (hypot (points->x - from.centre.x, points->y - from.centre.y),
                                  from.outer_radius, 1);
  g_assert_cmpfloat_with_epsilon (hypot (tip.x - to.centre.x, tip.y - to.centre.y), to.outer_radius,
                                  1);
  g_assert_true (tip.x == points[n_points - 4].x && tip.y == points[n_points - 4].y);

  view_state_set_text (&sketch.state->select, "id IN ('a1', 'a2', 'c1')");
  sketch_draw (&sketch);
  g_assert_cmpfloat (smap_mark_selected (sketch_mark (&sketch, "cell:kind_k:1:1")), ==, 2);
  sketch_mark (&sketch, "highlight:node:c1");
}

static void
test_zooming_opens (void)
{
  g_auto (Sketch) sketch = open_papers ("");
  sketch.pane->camera = (SmapCamera){ 6, { 0.17, 0.5 } };
  sketch_draw (&sketch);
  g_assert_null (sketch_look_for (&sketch, "cell:kind_k:1:1"));
  g_autoptr (GPtrArray) data = sketch_marks (&sketch, "datum");
  g_assert_cmpuint (data->len, >, 100);
  g_assert_cmpuint (data->len, <, N_CROWDED);
  sketch_mark (&sketch, "cell:kind_k:2:1");
  g_autofree char *words = sketch_words (&sketch, "axis");
  g_assert_nonnull (strstr (words, "2000"));

  sketch.pane->camera = SMAP_CAMERA_AT_REST;
  view_state_set_text (&sketch.pane->focus, "cell:kind_k:2:1");
  sketch_draw (&sketch);
  for (guint i = 0; i < N_CROWDED; i += 599) {
    g_autofree char *id = g_strdup_printf ("node:b%u", i);
    sketch_mark (&sketch, id);
  }
}

static void
test_limits (void)
{
  g_auto (Sketch) sketch = open_papers ("max-nodes=0 max-links=100");
  g_autoptr (GPtrArray) data = sketch_marks (&sketch, "datum");
  g_assert_cmpuint (data->len, ==, 2 * N_CROWDED + N_SPARSE + 1);
  g_assert_cmpfloat (count_drawn_links (&sketch), ==, 100);
  g_autofree char *words = sketch_words (&sketch, "key");
  g_assert_nonnull (strstr (words, "5,910"));
}

/* Whatever the values, an axis that follows them holds each in the bin whose edges do. */
static void
test_bins_hold_their_values (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (5);
  for (guint trial = 0; trial < 600; trial++) {
    SmapColumnType type = SMAP_COLUMN_INTEGER + trial % 3;
    Axis axis = { "v", NULL, type == SMAP_COLUMN_DATE ? SCALE_LINEAR : trial / 3 % 3,
                  NAN, NAN,  .bins = trial % 2 ? g_rand_int_range (random, 1, 60) : 0 };
    double width = pow (10, g_rand_double_range (random, -5, type == SMAP_COLUMN_DATE ? 4.5 : 12));
    double start = g_rand_double_range (random, axis.scale == SCALE_LINEAR ? -3 : 0.01, 3) * width,
           values[20];
    for (guint i = 0; i < G_N_ELEMENTS (values); i++) {
      values[i] = start + width * g_rand_double (random);
      values[i] = type == SMAP_COLUMN_NUMBER ? values[i] : ceil (values[i]);
    }
    g_autoptr (SmapColumn) column =
        smap_column_new_numbers ("v", type, values, G_N_ELEMENTS (values));
    g_autoptr (Ruler) ruler = ruler_new (&axis, column, FALSE, NULL, NULL);
    for (guint i = 0; i < G_N_ELEMENTS (values); i++) {
      guint bin = ruler_bin (ruler, i);
      g_assert_cmpuint (bin, <, ruler->n_bins);
      g_assert_cmpfloat (values[i], >=, ruler->edges[bin]);
      g_assert_cmpfloat (values[i], <=, ruler->edges[bin + 1]);
    }
  }
}

static void
test_round_trip (void)
{
  g_autofree char *path =
      g_build_filename (g_getenv ("SMAP_SOURCE"), "tests/formats/substrate-1.xml", NULL);
  g_autoptr (Substrate) read = substrate_read (path, NULL), copy = substrate_copy (read);
  g_autofree char *text = substrate_to_text (copy);
  g_autoptr (Substrate) again = substrate_parse (text, "again", NULL);
  g_autofree char *original = substrate_to_text (read), *repeated = substrate_to_text (again);
  g_assert_cmpstr (repeated, ==, original);
  for (guint i = 0; i < read->regions->len; i++) {
    const Region *a = read->regions->pdata[i], *b = again->regions->pdata[i];
    g_assert_true (axis_equal (a->axes, b->axes) && axis_equal (a->axes + 1, b->axes + 1));
    g_assert_cmpint (region_placement (a), ==, region_placement (b));
    g_assert_cmphex (a->colour, ==, b->colour);
    g_assert_cmpstr (a->filter, ==, b->filter);
  }
  g_assert_cmpint (substrate_find_link_style (again, "rest", "earth")->shown, ==, LINKS_OFF);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/substrate/metanodes-merge-links", test_metanodes_merge_links);
  g_test_add_func ("/substrate/zooming-opens", test_zooming_opens);
  g_test_add_func ("/substrate/limits", test_limits);
  g_test_add_func ("/substrate/bins-hold-their-values", test_bins_hold_their_values);
  g_test_add_func ("/substrate/round-trip", test_round_trip);
  return g_test_run ();
}
