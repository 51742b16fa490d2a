/* Views of the same records: proportional highlighting, and zooms that filter one another. */
#include "support/ledger.h"

/* The sides differ in their legends and footnotes, which must not change their scale. */
static const char dual[] =
    "<step id='left' plugin='treemap'><param name='hierarchy' value='agency,program'/>"
    "<param name='coverage' value='0.84'/><param name='detail' value='groups'/></step>"
    "<step id='right' plugin='treemap'><param name='hierarchy' value='state,county'/>"
    "<param name='coverage' value='0.84'/><param name='colour' value='jobs'/></step>";

static const char *const sides[] = { "left", "right" };
static const SmapSize page = { 1300, 750 };

static double
highlighted_area (SmapScene *scene)
{
  g_autoptr (GPtrArray) highlights = marks_of_role (scene, "highlight");
  double area = 0;
  for (guint i = 0; i < highlights->len; i++)
    area += mark_area (highlights->pdata[i]);
  return area;
}

/* Of a node without its header and border: that of the leaves in it. */
static double
area_of_node (SmapScene *scene, SmapMark *node)
{
  g_autoptr (GPtrArray) leaves = leaf_marks (scene);
  SmapBox outer = smap_mark_bounds (node);
  double area = 0;
  for (guint i = 0; i < leaves->len; i++) {
    SmapBox box = smap_mark_bounds (leaves->pdata[i]);
    SmapPoint middle = { (box.left + box.right) / 2, (box.top + box.bottom) / 2 };
    if (middle.x > outer.left && middle.x < outer.right && middle.y > outer.top &&
        middle.y < outer.bottom)
      area += mark_area (leaves->pdata[i]);
  }
  return area;
}

static void
pick (const Ledger *ledger, ViewState *state, const char *view, const char *id)
{
  g_autoptr (SmapRecordSet) rows = viewer_locate (ledger->run->viewer, view, id, NULL);
  g_assert_nonnull (rows);
  picks_unref (state->picked);
  state->picked = picks_new (smap_dataset_records (ledger->run->data), rows);
}

/* Under any slider and zoom, for groups, leaves and bundles of either side. */
static void
test_highlights_add_up_to_the_selected_node (void)
{
  for (guint seed = 0; seed < 6; seed++) {
    g_auto (Ledger) ledger = ledger_new (1500, seed);
    ledger_run (&ledger, dual);
    g_autoptr (ViewState) state = view_state_new ();
    view_state_limit (state, "jobs")->min = 7.0 * seed;
    view_state_set_text (&view_state_pane (state, "left")->focus, seed % 3 == 2 ? "A1" : NULL);
    g_autoptr (SmapDataset) plain = ledger_draw (&ledger, state, page);
    SmapScene *own = smap_dataset_nth_scene (plain, seed % 2);
    g_autoptr (GPtrArray) nodes = marks_of_role (own, "datum");
    for (guint i = 0; i < nodes->len; i += 1 + i / 4) {
      pick (&ledger, state, sides[seed % 2], smap_mark_id (nodes->pdata[i]));
      g_autoptr (SmapDataset) figure = ledger_draw (&ledger, state, page);
      for (guint side = 0; side < 2; side++)
        assert_near (highlighted_area (smap_dataset_nth_scene (figure, side)),
                     area_of_node (own, nodes->pdata[i]));
    }
  }
}

/* Each highlight has the selected share of its mark's area, times @scale. Returns their number. */
static guint
assert_proportional (SmapScene *scene, double scale)
{
  g_autoptr (GPtrArray) highlights = marks_of_role (scene, "highlight");
  g_autoptr (GHashTable) marks = marks_by_id (scene);
  for (guint i = 0; i < highlights->len; i++) {
    SmapMark *mark = g_hash_table_lookup (marks, smap_mark_parent (highlights->pdata[i]));
    g_assert_cmpfloat_with_epsilon (
        mark_area (highlights->pdata[i]) / mark_area (mark),
        MIN (1, scale * smap_mark_selected (mark) / smap_mark_value (mark)), 1e-5);
  }
  return highlights->len;
}

static void
test_constant_and_opacity (void)
{
  g_auto (Ledger) ledger = ledger_new (1500, 7);
  ledger_run (&ledger, dual);
  g_autoptr (ViewState) state = view_state_new ();
  view_state_set_text (&state->select, "state = 'S1'");
  state->highlight_scale = 3;
  state->highlight_opacity = 0.4;
  g_autoptr (SmapDataset) figure = ledger_draw (&ledger, state, page);
  SmapScene *left = smap_dataset_nth_scene (figure, 0);
  g_assert_cmpuint (assert_proportional (left, 3), >, 20);
  g_autoptr (GPtrArray) highlights = marks_of_role (left, "highlight");
  g_assert_cmpuint (smap_mark_style (highlights->pdata[0])->fill & 0xff, ==, 102);

  g_autoptr (GPtrArray) data = marks_of_role (left, "datum");
  for (guint i = 0; i < data->len; i++) {
    guint n_rows;
    const guint *rows = smap_mark_records (data->pdata[i], &n_rows);
    double shared = 0;
    for (guint j = 0; j < n_rows; j++)
      if (ledger_grant (&ledger, rows[j]).state == 1)
        shared += fmax (ledger_grant (&ledger, rows[j]).amount, 0);
    g_assert_cmpfloat (smap_mark_selected (data->pdata[i]), ==, shared);
  }
}

static void
test_other_layouts_show_the_share (void)
{
  g_auto (Ledger) ledger = ledger_new (600, 8);
  ledger_run (&ledger,
              "<step id='year' plugin='derive'><param name='name' value='year'/>"
              "<param name='expression' value='2000 + jobs % 10'/></step>"
              "<step id='terms' plugin='keywords'/><step id='rank' plugin='tf'/>"
              "<step id='similarity' plugin='cosine'/><step id='cluster' plugin='leiden'/>"
              "<step id='reduce' plugin='tsne'/><step id='overlap' plugin='inflate'/>"
              "<step id='map' plugin='countries'/>"
              "<step id='fan' plugin='fan'><param name='hierarchy' value='agency,program'/></step>"
              "<step id='time' plugin='stacked'><param name='hierarchy' value='agency'/></step>"
              "<view select=\"state = 'S0'\"/>");
  g_autoptr (SmapDataset) figure = ledger_draw (&ledger, NULL, (SmapSize){ 2400, 800 });
  g_assert_cmpuint (smap_dataset_n_scenes (figure), ==, 3);
  for (guint i = 0; i < 3; i++)
    g_assert_cmpuint (assert_proportional (smap_dataset_nth_scene (figure, i), 1), >=, 3);
}

typedef struct {
  guint agency, program, state; /* zoomed into, or G_MAXUINT */
  double most_jobs;
} Wish;

static double
size_in_view (const Ledger *ledger, Wish wish)
{
  double size = 0;
  for (guint row = 0; row < ledger->grants->len; row++) {
    Grant grant = ledger_grant (ledger, row);
    if ((wish.agency == G_MAXUINT || grant.agency == wish.agency) &&
        (wish.program == G_MAXUINT || grant.program == wish.program) &&
        (wish.state == G_MAXUINT || grant.state == wish.state) && grant.jobs <= wish.most_jobs)
      size += fmax (grant.amount, 0);
  }
  return size;
}

/* One zoom in or out of either side, or one move of a slider. */
static void
take_step (Wish *wish, ViewState *state, GRand *random)
{
  guint move = g_rand_int_range (random, 0, 6), place = g_rand_int_range (random, 0, 3);
  if (move < 2)
    *(wish->agency == G_MAXUINT ? &wish->agency : &wish->program) = place;
  else if (move == 2)
    *(wish->program == G_MAXUINT ? &wish->agency : &wish->program) = G_MAXUINT;
  else if (move < 5)
    wish->state = wish->state == G_MAXUINT ? place : G_MAXUINT;
  else
    wish->most_jobs = 20.0 * (place + 1);
  g_autofree char *left = wish->program == G_MAXUINT
                              ? g_strdup_printf ("A%u", wish->agency)
                              : g_strdup_printf ("A%u/P%u", wish->agency, wish->program);
  g_autofree char *right = g_strdup_printf ("S%u", wish->state);
  view_state_set_text (&view_state_pane (state, "left")->focus,
                       wish->agency == G_MAXUINT ? NULL : left);
  view_state_set_text (&view_state_pane (state, "right")->focus,
                       wish->state == G_MAXUINT ? NULL : right);
  view_state_limit (state, "jobs")->max = wish->most_jobs;
}

/* After any walk, the figure is the one that a new viewer draws for the state where it ended. */
static void
test_order_of_zooms_does_not_matter (void)
{
  g_auto (Ledger) walked = ledger_new (1500, 9), direct = ledger_new (1500, 9);
  ledger_run (&walked, dual);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (ViewState) state = view_state_new ();
  view_state_set_text (&state->select, "program = 'P0'");
  Wish wish = { G_MAXUINT, G_MAXUINT, G_MAXUINT, 100 };
  for (guint step = 0; step < 60; step++) {
    take_step (&wish, state, random);
    g_autoptr (SmapDataset) figure = ledger_draw (&walked, state, page);
    for (guint side = 0; side < 2; side++) {
      g_autoptr (GPtrArray) data = marks_of_role (smap_dataset_nth_scene (figure, side), "datum");
      g_assert_cmpfloat (smap_mark_value (data->pdata[0]), ==, size_in_view (&walked, wish));
    }
    if (step % 5 != 4)
      continue;
    ledger_run (&direct, dual);
    g_autoptr (SmapDataset) expected = ledger_draw (&direct, state, page);
    for (guint side = 0; side < 2; side++) {
      g_autoptr (GPtrArray) a = leaf_marks (smap_dataset_nth_scene (figure, side));
      g_autoptr (GPtrArray) b = leaf_marks (smap_dataset_nth_scene (expected, side));
      g_assert_cmpuint (a->len, ==, b->len);
      for (guint i = 0; i < a->len; i++) {
        SmapBox first = smap_mark_bounds (a->pdata[i]), second = smap_mark_bounds (b->pdata[i]);
        g_assert_cmpstr (smap_mark_id (a->pdata[i]), ==, smap_mark_id (b->pdata[i]));
        g_assert_cmpmem (&first, sizeof first, &second, sizeof second);
        g_assert_cmpfloat (smap_mark_selected (a->pdata[i]), ==, smap_mark_selected (b->pdata[i]));
      }
    }
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/coordination/highlights-add-up", test_highlights_add_up_to_the_selected_node);
  g_test_add_func ("/coordination/constant-and-opacity", test_constant_and_opacity);
  g_test_add_func ("/coordination/other-layouts", test_other_layouts_show_the_share);
  g_test_add_func ("/coordination/zoom-order", test_order_of_zooms_does_not_matter);
  return g_test_run ();
}
