/* The column of steps: forms, wiring, and the tables of what steps made. */
#include "editing/workflow-edit.h"
#include "support/sitting.h"
#include "widgets/table-view.h"

static const char small_map[] =
    "<workflow version='1' title='Small &amp; &lt;b&gt;plain'>\n"
    "  <step id='load' plugin='synthetic'><param name='count' value='120'/></step>\n"
    "  <step id='terms' plugin='words'/>\n"
    "  <!-- Few, to be quick. -->\n"
    "  <step id='rank' plugin='tf'><param name='count' value='30'/></step>\n"
    "  <step id='reduce' plugin='pca'/>\n"
    "  <step id='layout' plugin='points'/>\n"
    "</workflow>\n";

static void
open_small_map (Sitting *sitting)
{
  write_text_file ("small.xml", small_map);
  sitting_open (sitting, "small.xml", NULL);
  sitting_wait_for_figure (sitting);
}

static void
add_step (const char *plugin)
{
  desk_key ("<Control>t");
  desk_find ("Search the plugins");
  desk_type (plugin);
  desk_key ("Return");
}

static void
assert_steps (Sitting *sitting, const char *expected)
{
  g_autoptr (GString) ids = g_string_new (NULL);
  const GPtrArray *steps = session_workflow (sitting->session)->steps;
  double above = -1;
  for (guint i = 0; i < steps->len; i++) {
    const char *id = ((Step *) steps->pdata[i])->id;
    g_autofree char *name = g_strconcat ("Step ", id, NULL);
    GtkAllocation place;
    gtk_widget_get_allocation (desk_find (name), &place);
    g_assert_cmpfloat (place.y, >, above);
    above = place.y;
    g_string_append_printf (ids, "%s%s", i ? " " : "", id);
  }
  g_assert_cmpstr (ids->str, ==, expected);
}

static void
pick (const char *button, const char *item)
{
  desk_click (desk_find (button));
  GtkWidget *menu;
  DESK_WAIT ((menu = desk_look_for_type (NULL, GTK_TYPE_MENU)));
  desk_click (desk_find_in (menu, item));
}

static void
fill_every_kind (void)
{
  desk_fill (desk_find ("every-kind.count"), "7\n");
  desk_fill (desk_find ("every-kind.share"), "0.25\t");
  desk_click (desk_find ("every-kind.loud"));
  desk_fill (desk_find ("every-kind.motto"), "<a & \"b\">\n");
  desk_choose (desk_find ("every-kind.mood"), "cross");
  pick ("Pick a column for column", "state");
  pick ("Pick a column for columns", "title");
  pick ("Pick a column for columns", "program");
  pick ("Pick a column for rule", "amount");
  desk_type (" > 5\n");
  pick ("Browse for file", "Choose a File…");
  answer_file_dialog ("small.xml");
  desk_click (desk_find ("every-kind.colour"));
  desk_click (desk_find ("Dark Red"));
  desk_click (desk_find ("Select"));
}

static void
test_no_row_passes_for_another (void)
{
  g_auto (Sitting) sitting = { 0 };
  sitting_open (&sitting, "funding-navigator", NULL);
  g_assert_nonnull (desk_look (desk_find ("Step status"), "transform"));
  g_assert_nonnull (desk_look (desk_find ("Step layout"), "layout"));
  g_assert_null (desk_look (desk_find ("Step popularity"), "layout"));
}

/* The row's word against the figure itself, for a view that is replaced and for one on a branch. */
static void
test_view_that_is_not_shown (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_small_map (&sitting);
  add_step ("nodelink");
  assert_steps (&sitting, "load terms rank reduce layout node-link");
  desk_key ("<Control>z");
  add_step ("treemap");
  for (guint turn = 0; turn < 4; turn++) {
    if (turn == 1 || turn == 2)
      desk_key ("<Alt>Up");
    if (turn == 3) {
      desk_key ("<Alt>Down");
      g_autofree char *text =
          workflow_edit_set_from (session_text (sitting.session), "layout", "reduce");
      g_assert_true (session_edit (sitting.session, text, NULL, NULL));
    }
    sitting_wait_for_figure (&sitting);
    g_assert_cmpuint (smap_dataset_n_scenes (session_figure (sitting.session)), ==,
                      turn < 2 ? 2 : 1);
    g_assert_cmpint (desk_look (desk_find ("Step treemap"), "not shown") != NULL, ==, turn >= 2);
    g_assert_null (desk_look (desk_find ("Step layout"), "not shown"));
  }
}

static void
test_new_plugin (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_small_map (&sitting);
  desk_click (desk_find ("Add Step…"));
  desk_type ("fixture");
  desk_find ("A fixture & no paper");
  desk_screenshot ("add-step");
  desk_click (desk_find ("Reports its <i>parameters</i>"));
  assert_steps (&sitting, "load every-kind terms rank reduce layout");
  sitting_wait_for_figure (&sitting);
  fill_every_kind ();
  sitting_wait_for_figure (&sitting);
  desk_screenshot ("form");
  g_autofree char *expected = g_strdup_printf (
      "7|25%%|1|<a & \"b\">|2|state|title+program|amount > 5|%s/small.xml|c01c28ff",
      desk_folder ());
  g_assert_cmpstr (
      smap_column_text (smap_table_find (session_records (sitting.session), "given"), 0), ==,
      expected);

  desk_click (desk_find ("Reset Count"));
  g_assert_null (session_parameter (sitting.session, "every-kind", "count"));
  desk_key ("<Control>z");
  g_assert_cmpstr (gtk_entry_get_text (GTK_ENTRY (desk_find ("every-kind.count"))), ==, "7");
  while (session_can_undo (sitting.session))
    desk_key ("<Control>z");
  g_assert_cmpstr (session_text (sitting.session), ==, small_map);
  assert_steps (&sitting, "load terms rank reduce layout");
}

static void
test_checked_as_typed (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_small_map (&sitting);
  add_step ("every-kind");
  sitting_wait_for_figure (&sitting);
  g_autofree char *before = g_strdup (session_text (sitting.session));
  GtkWidget *card = gtk_widget_get_parent (desk_find ("Step every-kind"));
  desk_fill (desk_find ("every-kind.count"), "12");
  desk_find_in (card, "12 is out of range; the greatest value is 9");
  desk_key ("Return");
  desk_fill (desk_find ("every-kind.rule"), "amont > 5");
  desk_find_in (card, "*'amount'*");
  desk_screenshot ("mistyped");
  desk_fill (desk_find ("every-kind.rule"), "amount >\n");
  g_assert_true (gtk_style_context_has_class (
      gtk_widget_get_style_context (desk_find ("every-kind.rule")), "error"));
  g_assert_cmpstr (session_text (sitting.session), ==, before);

  /* Saving takes what is typed, though Enter was not pressed. */
  desk_type (" 6");
  desk_key ("<Control>s");
  g_autofree char *saved = read_text_file ("small.xml");
  g_assert_nonnull (strstr (saved, "amount > 6"));
}

static void
test_wiring (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_small_map (&sitting);
  desk_click (desk_find ("Step reduce"));
  desk_key ("<Alt>Up");
  assert_steps (&sitting, "load terms reduce rank layout");
  desk_find_in (gtk_widget_get_parent (desk_find ("Step reduce")),
                "pca needs *; add a preprocessor step * before it");
  g_assert_nonnull (session_figure (sitting.session));
  desk_screenshot ("miswired");
  desk_click (desk_find ("Step reduce"));
  desk_drag (desk_centre (desk_find ("Step rank")), desk_centre (desk_find ("Step reduce")));
  DESK_WAIT (g_str_equal (session_text (sitting.session), small_map));
  sitting_wait_for_figure (&sitting);

  open_step ("reduce");
  pick ("Move or remove", "Remove");
  desk_find_in (gtk_widget_get_parent (desk_find ("Step layout")), "points needs positions*");
  add_step ("mds");
  assert_steps (&sitting, "load terms rank mds layout");
  sitting_wait_for_figure (&sitting);
  g_assert_null (desk_look (NULL, "points needs*"));
}

static gboolean
is_item (Sitting *sitting, const char *label)
{
  SmapItems *items = smap_dataset_items (session_run (sitting->session)->data);
  for (guint item = 0; item < smap_items_length (items); item++)
    if (g_str_equal (smap_items_label (items, item), label))
      return TRUE;
  return FALSE;
}

static void
test_drop_and_merge (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_small_map (&sitting);
  open_step ("rank");
  desk_click (desk_find ("Show the output"));
  GtkWidget *table = desk_find ("Output"), *window = gtk_widget_get_toplevel (table);
  desk_find_in (window, "30 items");
  desk_click (desk_find_in (table, "label"));
  g_autofree char *first = desk_cell_text (table, "0", 0), *second = desk_cell_text (table, "1", 0),
                  *third = desk_cell_text (table, "2", 0);
  g_assert_cmpint (g_ascii_strcasecmp (first, second), <, 0);
  desk_click_at (desk_cell (table, first, 0));
  desk_click (desk_find ("Drop"));
  sitting_wait_for_figure (&sitting);
  g_assert_false (is_item (&sitting, first));
  g_assert_null (desk_look_for_row (table, first));

  desk_click_at (desk_cell (table, second, 0));
  desk_hold (GDK_CONTROL_MASK);
  desk_click_at (desk_cell (table, third, 0));
  desk_hold (0);
  desk_click (desk_find ("Merge…"));
  desk_find ("The merged term");
  desk_screenshot ("output");
  desk_type ("both; as one\n");
  sitting_wait_for_figure (&sitting);
  g_assert_true (is_item (&sitting, "both; as one"));
  g_assert_false (is_item (&sitting, second) || is_item (&sitting, third));
  assert_steps (&sitting, "load terms thesaurus rank reduce layout");
  g_assert_cmpstr (session_parameter (sitting.session, "thesaurus", "drop"), ==, first);

  /* Typing finds rows even when a click has taken the focus into the table. */
  desk_click_at (desk_cell (table, "both; as one", 0));
  desk_type ("AS ONE");
  g_assert_cmpstr (gtk_entry_get_text (GTK_ENTRY (desk_find ("Find rows"))), ==, "AS ONE");
  desk_find_in (window, "1 of 30 items");
  desk_key ("<Control>z");
  desk_key ("<Control>z");
  g_assert_cmpstr (session_text (sitting.session), ==, small_map);
  desk_find_in (window, "0 of 30 items");
}

static void
test_every_output (void)
{
  static const char *const outputs[][2] = {
    { "load", "120 records" },     { "terms", "* terms" },   { "cosine", "* links" },
    { "leiden", "* clusters" },    { "reduce", "30 items" }, { "layout", "* marks" },
    { "modularity", "* metric*" },
  };
  g_auto (Sitting) sitting = { 0 };
  open_small_map (&sitting);
  add_step ("cosine");
  add_step ("leiden");
  add_step ("modularity");
  sitting_wait_for_figure (&sitting);
  for (guint i = 0; i < G_N_ELEMENTS (outputs); i++) {
    open_step (outputs[i][0]);
    desk_click (desk_find ("Show the output"));
    GtkWidget *table = desk_find ("Output");
    desk_find_in (gtk_widget_get_toplevel (table), outputs[i][1]);
    DESK_WAIT (table_view_table (WORKBENCH_TABLE_VIEW (table)));
    g_assert_cmpuint (smap_table_n_rows (table_view_table (WORKBENCH_TABLE_VIEW (table))), >, 0);
    desk_key ("Escape");
    DESK_WAIT (!desk_look (NULL, "Output"));
  }
}

static void
test_every_plugin_has_a_form (void)
{
  g_auto (Sitting) sitting = { 0 };
  open_small_map (&sitting);
  Registry *registry = session_registry (sitting.session);
  const GPtrArray *all = registry_manifests (registry);
  /* A step with no plugin keeps all these from running. */
  session_apply (sitting.session, workflow_edit_set_plugin (small_map, "terms", "absent"), NULL,
                 NULL);
  open_step ("reduce");
  for (guint i = 0; i < all->len; i++) {
    g_assert_true (session_set_plugin (sitting.session, "reduce", all->pdata[i], NULL));
    g_autofree char *text = g_strdup (session_text (sitting.session));
    g_autoptr (GObject) plugin = registry_create (registry, all->pdata[i], NULL);
    g_autofree GParamSpec **properties =
        g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), NULL);
    GtkWidget *card = gtk_widget_get_parent (desk_find ("Step reduce"));
    for (guint j = 0; properties[j]; j++) {
      g_autofree char *name = g_strconcat ("reduce.", properties[j]->name, NULL);
      GtkWidget *editor = desk_find_in (card, name);
      g_assert_false (gtk_style_context_has_class (gtk_widget_get_style_context (editor), "error"));
      if (GTK_IS_ENTRY (editor))
        gtk_widget_activate (editor);
    }
    /* Showing a default, and pressing Enter on it, changes nothing. */
    g_assert_cmpstr (session_text (sitting.session), ==, text);
  }
}

int
main (int argc, char **argv)
{
  sitting_init (&argc, &argv);
  g_test_add_func ("/compose/new-plugin", test_new_plugin);
  g_test_add_func ("/compose/checked-as-typed", test_checked_as_typed);
  g_test_add_func ("/compose/no-row-passes-for-another", test_no_row_passes_for_another);
  g_test_add_func ("/compose/view-that-is-not-shown", test_view_that_is_not_shown);
  g_test_add_func ("/compose/wiring", test_wiring);
  g_test_add_func ("/compose/drop-and-merge", test_drop_and_merge);
  g_test_add_func ("/compose/every-output", test_every_output);
  g_test_add_func ("/compose/every-plugin-has-a-form", test_every_plugin_has_a_form);
  return sitting_run ();
}
