/* What the colours of a treemap's tiles say. */
#include "support/ledger.h"

/* The share of the leaves that have the commonest colour. */
static double
commonest_colour (Ledger *ledger, const char *scale)
{
  g_autofree char *step =
      g_strdup_printf ("<step id='layout' plugin='treemap'><param name='colour' value='amount'/>"
                       "<param name='detail' value='all'/><param name='scale' value='%s'/></step>",
                       scale);
  ledger_run (ledger, step);
  g_autoptr (GPtrArray) leaves = leaf_marks (smap_dataset_scene (ledger->run->data));
  double most = 0;
  for (guint i = 0; i < leaves->len; i++) {
    SmapColour fill = smap_mark_style (leaves->pdata[i])->fill;
    double count = 0;
    for (guint j = 0; j < leaves->len; j++) {
      SmapColour other = smap_mark_style (leaves->pdata[j])->fill;
      count += other == fill;
      if (other != fill && smap_mark_value (leaves->pdata[j]) >= smap_mark_value (leaves->pdata[i]))
        g_assert_cmpfloat (smap_colour_lightness (other), <, smap_colour_lightness (fill));
    }
    most = MAX (most, count);
  }
  return most / leaves->len;
}

static void
test_colours_follow_the_distribution (void)
{
  g_auto (Ledger) ledger = ledger_new (300, 6);
  g_assert_cmpfloat (commonest_colour (&ledger, "linear"), >, 0.7);
  g_assert_cmpfloat (commonest_colour (&ledger, "quantile"), <, 0.25);
}

/* Sums of 17.9 do not divide back into 17.9, nor all into the same neighbour of it. */
static void
test_equal_values_have_one_colour (void)
{
  g_auto (Ledger) ledger = ledger_new (2000, 7);
  ledger_run (&ledger, "<step id='rate' plugin='derive'><param name='name' value='rate'/>"
                       "<param name='expression' value='17.9 + substr(agency, 2) / 10'/></step>"
                       "<step id='layout' plugin='treemap'><param name='colour' value='rate'/>"
                       "<param name='hierarchy' value='agency,program'/>"
                       "<param name='detail' value='groups'/></step>");
  g_autoptr (GPtrArray) leaves = leaf_marks (smap_dataset_scene (ledger.run->data));
  g_assert_cmpuint (leaves->len, >, 100);
  for (guint i = 0; i < leaves->len; i++)
    for (guint j = 0; j < i; j++)
      if (strncmp (smap_mark_id (leaves->pdata[i]), smap_mark_id (leaves->pdata[j]), 2) == 0)
        g_assert_cmphex (smap_mark_style (leaves->pdata[i])->fill, ==,
                         smap_mark_style (leaves->pdata[j])->fill);
}

static guint
count_in_first_state (const Ledger *ledger, SmapMark *mark)
{
  guint n_rows, count = 0;
  const guint *rows = smap_mark_records (mark, &n_rows);
  for (guint i = 0; i < n_rows; i++)
    count += ledger_grant (ledger, rows[i]).state == 0;
  return count;
}

static void
test_counted_groups_take_the_highlights_colour (void)
{
  g_auto (Ledger) ledger = ledger_new (2000, 8);
  ledger_run (&ledger, "<step id='layout' plugin='treemap'><param name='detail' value='groups'/>"
                       "<param name='hierarchy' value='agency,program'/></step>");
  g_autoptr (ViewState) state = view_state_new ();
  view_state_set_text (&state->select, "state = 'S0'");
  ControlState *counting = pane_control (view_state_pane (state, "layout"), "count-matches");
  *counting = (ControlState){ counting->id, .is_switch = TRUE, .low = 1 };
  state->highlight_colour = 0x000080ff;
  g_autoptr (SmapDataset) figure = ledger_draw (&ledger, state, (SmapSize){ 1400, 1050 });
  g_autoptr (GPtrArray) leaves = leaf_marks (smap_dataset_scene (figure));
  guint n_counted = 0;
  for (guint i = 0; i < leaves->len; i++) {
    guint count = count_in_first_state (&ledger, leaves->pdata[i]);
    SmapColour fill = smap_mark_style (leaves->pdata[i])->fill;
    if (count == 0 || smap_mark_behaviour (leaves->pdata[i]) & SMAP_MARK_OPENS)
      continue;
    n_counted++;
    g_assert_cmpuint (fill >> 8 & 0xff, >, fill >> 24);
    g_assert_cmpfloat (smap_colour_lightness (fill), >, 0.68);
    for (guint j = 0; j < leaves->len; j++)
      if (count_in_first_state (&ledger, leaves->pdata[j]) > 2 * count)
        g_assert_cmpfloat (smap_colour_lightness (smap_mark_style (leaves->pdata[j])->fill), <,
                           smap_colour_lightness (fill));
  }
  g_assert_cmpuint (n_counted, >, 20);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/treemap/colour-scales", test_colours_follow_the_distribution);
  g_test_add_func ("/treemap/equal-values", test_equal_values_have_one_colour);
  g_test_add_func ("/treemap/counted-groups", test_counted_groups_take_the_highlights_colour);
  return g_test_run ();
}
