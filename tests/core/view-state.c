/* What a view state shows, selects and finds, and that it survives being stored. */
#include "engine/emphasis.h"
#include "engine/narrowing.h"
#include "engine/workflow.h"
#include "support/samples.h"

static const char grants[] = "id|title|abstract|state|amount\n"
                             "a b|Coral reefs|Reefs bleach as oceans warm|CA|10\n"
                             "7|Ocean currents|Currents carry heat past one reef|NY|20\n"
                             "7|Prime numbers|Gaps between primes|CA|30\n"
                             "é%|Twin primes|Sieves bound the gaps between primes||40\n"
                             "z|Drop table|\"quoted\" NEAR( OR|TX|\n";

static ViewState *
parse (const char *view, GError **error)
{
  g_autofree char *text = g_strdup_printf (
      "<workflow version='1'>\n<step id='load' plugin='auto'/>\n%s</workflow>", view);
  g_autoptr (Workflow) workflow = workflow_parse (text, "w.xml", error);
  return workflow ? view_state_copy (workflow->view) : NULL;
}

static ViewState *
store_and_read (const ViewState *state)
{
  g_autofree char *text = view_state_to_text (state);
  g_autoptr (GError) error = NULL;
  ViewState *read = parse (text, &error);
  g_assert_no_error (error);
  return read;
}

/* Such as "10010". */
static void
assert_rows (SmapRecordSet *set, const char *expected)
{
  g_autoptr (GString) found = g_string_new (NULL);
  for (guint row = 0; expected[row]; row++)
    g_string_append_c (found, smap_record_set_contains (set, row) ? '1' : '0');
  g_assert_cmpstr (found->str, ==, expected);
}

static void
apply (const ViewState *state, Narrowed *result)
{
  g_autoptr (SmapDataset) data = sample_records (grants);
  g_autoptr (Narrowing) narrowing = narrowing_new (smap_dataset_records (data));
  g_assert_true (narrowing_apply (narrowing, state, result, NULL, NULL));
}

static void
test_limits_combine (void)
{
  static const char *const cases[][2] = {
    { "<view><limit column='amount' min='20' max='30'/></view>", "01100" },
    { "<view show=\"state = 'CA'\"><limit column='amount' min='20'/></view>", "00100" },
    { "<view><limit column='state'><allow value='NY'/><allow value=''/></limit></view>", "01010" },
    { "<view><limit column='amount'><allow value='40'/></limit></view>", "00010" },
    { "<view><limit column='state' none='true'/></view>", "00000" },
    { "<view><limit column='absent'/><kept>7#2 a%20b</kept></view>", "10100" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (ViewState) state = parse (cases[i][0], NULL), stored = store_and_read (state);
    g_auto (Narrowed) result = { 0 };
    apply (stored, &result);
    assert_rows (result.shown, cases[i][1]);
  }
}

static void
test_picks_outlive_the_table (void)
{
  g_autoptr (SmapDataset) data = sample_records (grants);
  for (guint pattern = 0; pattern < 32; pattern++) {
    g_autoptr (SmapRecordSet) rows = smap_record_set_new (5);
    char expected[6] = "00000";
    for (guint row = 0; row < 5; row++)
      if (pattern >> row & 1) {
        smap_record_set_add (rows, row);
        expected[row] = '1';
      }
    g_autoptr (ViewState) state = view_state_new ();
    state->picked = picks_new (smap_dataset_records (data), rows);
    g_autoptr (ViewState) stored = store_and_read (state);
    g_auto (Narrowed) result = { 0 };
    apply (stored, &result);
    assert_rows (result.selection, expected);
  }
}

static void
test_everything_is_stored (void)
{
  g_autoptr (ViewState) state = parse (
      "<view select='amount &gt; 1' search='a &lt;b' link='https://x.example/{id}' tree='a,b' "
      "highlight-scale='2' highlight-opacity='0.5' highlight-colour='red' search-colour='#123456'>"
      "<pane step='left' title='L' place='0 0 0.25 1' focus='a/\"b\"' zoom='3' centre='0.1 0.9'>"
      "<expand mark='x'/><switch id='s' on='false'/><range id='r' min='-2.5'/></pane>"
      "<pane step='right' hidden='true'/><limit column='start' min='2020-02-29'/></view>",
      NULL);
  g_autoptr (ViewState) stored = store_and_read (state);
  g_autofree char *before = view_state_signature (state), *after = view_state_signature (stored);
  g_assert_cmpstr (before, ==, after);
  g_assert_cmpfloat (view_state_limit (stored, "start")->min, ==, 18321);
  const Pane *pane = view_state_find_pane (stored, "left");
  g_assert_cmpfloat (pane->camera.zoom, ==, 3);
  g_assert_cmpfloat (pane->camera.centre.y, ==, 0.9);
  g_assert_cmpstr (pane->focus, ==, "a/\"b\"");
  g_assert_cmphex (stored->highlight_colour, ==, 0xff0000ff);
}

static void
test_opacity_and_odd_text_are_stored (void)
{
  g_autoptr (ViewState) state = parse ("<view highlight-colour='#ff000080'/>", NULL);
  view_state_set_text (&state->search, "a\uFFFEb\uFFFFc\1");
  g_autoptr (ViewState) stored = store_and_read (state);
  g_assert_cmphex (stored->highlight_colour, ==, 0xff000080);
  g_assert_cmpstr (stored->search, ==, "a\uFFFDb\uFFFDc ");
}

static void
test_mistakes_name_the_line (void)
{
  static const char *const cases[][2] = {
    { "<view>\n<limit column='a' min='soon'/></view>", "w.xml:4: 'soon' is not a bound;*" },
    { "<view>\n<limit column='a' min='2' max='1'/></view>", "w.xml:4: *swap them" },
    { "<view>\n\n<pane step='a' place='0 0 1'/></view>", "w.xml:5: place=*4 numbers*" },
    { "<view show='amount &gt;'/>", "w.xml:3: *" },
    { "<view>\n<panne step='a'/></view>", "w.xml:4: *did you mean 'pane'*" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_assert_null (parse (cases[i][0], &error));
    if (!g_pattern_match_simple (cases[i][1], error->message))
      g_test_fail_printf ("%s", error->message);
  }
}

static void
assert_matches (const char *search, const char *related, const char *expected, int best)
{
  g_autoptr (ViewState) state = view_state_new ();
  view_state_set_text (&state->search, search);
  view_state_set_text (&state->related, related);
  g_auto (Narrowed) result = { 0 };
  apply (state, &result);
  for (guint row = 0; row < 5; row++)
    g_assert_cmpint (smap_column_number (result.scores, row) > 0, ==, expected[row] == '1');
  for (int row = 0; row < 5 && best >= 0; row++)
    g_assert_cmpint (smap_column_number (result.scores, row) == 1, ==, row == best);
}

static void
test_search_ranks (void)
{
  assert_matches ("REEF", NULL, "11000", 0);
  assert_matches ("ocean heat", NULL, "01000", 1);
  assert_matches ("\"twin primes\"", NULL, "00010", 3);
  assert_matches ("\"primes twin\"", NULL, "00000", -1);
  assert_matches ("siev*", NULL, "00010", 3);
  assert_matches ("tx", NULL, "00001", 4);
  assert_matches (NULL, "é%", "00110", -1);
}

static void
test_words_are_not_syntax (void)
{
  assert_matches ("NEAR( OR", NULL, "00001", 4);
  assert_matches ("title:coral", NULL, "00000", -1);
  assert_matches ("\"quoted", NULL, "00001", 4);
  assert_matches ("* - ^ '; --", NULL, "00000", -1);
}

/* The pixels that a mark covers, on a page of 400 by 400. */
static double
painted_area (SmapScene *scene, const char *role)
{
  g_autoptr (SmapScene) alone = smap_scene_copy (scene);
  smap_scene_remove (alone, g_str_equal (role, "datum") ? "highlight" : "datum");
  smap_mark_set_style (smap_scene_mark (alone, 0), &(SmapStyle){ .fill = 0xff });
  g_autoptr (SmapDataset) records = sample_records ("id\n1\n");
  g_autoptr (SmapDataset) data = smap_dataset_with_scene (records, alone);
  cairo_surface_t *image = cairo_image_surface_create (CAIRO_FORMAT_RGB24, 400, 400);
  cairo_t *cairo = cairo_create (image);
  smap_picture_paint (data, cairo);
  cairo_surface_flush (image);
  double area = 0;
  for (int pixel = 0; pixel < 400 * 400; pixel++)
    area += 1 - cairo_image_surface_get_data (image)[4 * pixel + 1] / 255.0;
  cairo_destroy (cairo);
  cairo_surface_destroy (image);
  return area;
}

static SmapMark *
add_shape (SmapScene *scene, SmapShape shape)
{
  static const SmapPoint outer[] = { { 10, 10 },
                                     { 390, 30 },
                                     { 200, 150 },
                                     { 380, 390 },
                                     { 20, 380 } },
                         hole[] = { { 50, 200 }, { 150, 200 }, { 150, 350 }, { 50, 350 } };
  SmapStyle style = { 0 };
  if (shape == SMAP_SHAPE_BOX)
    return smap_scene_add_box (scene, (SmapBox){ 10, 100, 390, 220 }, &style);
  if (shape == SMAP_SHAPE_CIRCLE)
    return smap_scene_add_circle (scene, (SmapPoint){ 200, 200 }, 150, &style);
  if (shape == SMAP_SHAPE_WEDGE)
    return smap_scene_add_wedge (scene, (SmapWedge){ { 200, 200 }, 60, 190, 1, 5 }, &style);
  SmapMark *polygon = smap_scene_add_polygon (scene, &style);
  smap_mark_add_line (polygon, outer, G_N_ELEMENTS (outer));
  smap_mark_add_line (polygon, hole, G_N_ELEMENTS (hole));
  return polygon;
}

static void
test_highlights_are_proportional (void)
{
  g_autoptr (SmapView) view = smap_view_new ("view", (SmapBox){ 0, 0, 400, 400 });
  g_autoptr (ViewState) state = view_state_new ();
  for (SmapShape shape = SMAP_SHAPE_BOX; shape <= SMAP_SHAPE_POLYGON; shape++)
    for (int scale = 1; scale <= 4; scale++) {
      g_autoptr (SmapScene) scene = smap_scene_new (view);
      SmapMark *mark = add_shape (scene, shape);
      smap_mark_identify (mark, "datum", "a", NULL);
      smap_mark_describe (mark, "a", 50);
      smap_mark_set_selected (mark, 15);
      smap_mark_set_behaviour (mark, SMAP_MARK_SHOWS_SHARE, NULL);
      state->highlight_scale = scale;
      highlight_selection (scene, state);
      g_assert_cmpfloat_with_epsilon (painted_area (scene, "highlight") /
                                          painted_area (scene, "datum"),
                                      MIN (0.3 * scale, 1), 0.004);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/view/limits-combine", test_limits_combine);
  g_test_add_func ("/view/picks-outlive-the-table", test_picks_outlive_the_table);
  g_test_add_func ("/view/everything-is-stored", test_everything_is_stored);
  g_test_add_func ("/view/opacity-and-odd-text", test_opacity_and_odd_text_are_stored);
  g_test_add_func ("/view/mistakes-name-the-line", test_mistakes_name_the_line);
  g_test_add_func ("/view/search-ranks", test_search_ranks);
  g_test_add_func ("/view/words-are-not-syntax", test_words_are_not_syntax);
  g_test_add_func ("/view/highlights-are-proportional", test_highlights_are_proportional);
  return g_test_run ();
}
