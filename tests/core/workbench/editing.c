/* Edits of a workflow's text change what they say, and nothing else. */
#include "editing/placement.h"
#include "editing/workflow-edit.h"
#include "support/trial.h"

static const char written[] =
    "<?xml version='1.0'?>\n"
    "<!-- one <step id='fake'/> -->\n"
    "<workflow version = '1'>\n"
    "  <description><![CDATA[a <step id='load'> & more]]></description>\n"
    "  <step id='load'  plugin='auto'/> <!-- two -->\n"
    "  <!-- three -->\n"
    "  <step id=\"terms\" plugin=\"words\"></step>\n"
    "  <step id='rank'  plugin='tf'>\n"
    "    <!-- four -->\n"
    "    <param name='count' value='5'/>\n"
    "  </step>\n"
    "  <step id='a' plugin='pca'/><step id='b' plugin='mds' from='rank'/>\n"
    "  <require metric='stress' step='b' max='1'/>\n"
    "</workflow>\n";

static Workflow *
parse (const char *text)
{
  g_autoptr (GError) error = NULL;
  Workflow *workflow = workflow_parse (text, "/work.xml", &error);
  g_assert_no_error (error);
  return workflow;
}

static void
test_values_survive (void)
{
  const char *values[] = {
    "a < b & 'c' > \"d\"", "two\nlines\tand a tab", " padded ", "]]> -->", "é漢😀", ""
  };
  for (guint i = 0; i < G_N_ELEMENTS (values); i++) {
    g_autofree char *replaced = workflow_edit_set_parameter (written, "rank", "count", values[i]);
    g_autofree char *both = workflow_edit_set_parameter (replaced, "load", "new", values[i]);
    g_autoptr (Workflow) workflow = parse (both);
    g_assert_cmpuint (workflow->settings->len, ==, 2);
    for (guint j = 0; j < 2; j++)
      g_assert_cmpstr (((Setting *) workflow->settings->pdata[j])->value, ==, values[i]);
    workflow_edit_take (&both, workflow_edit_set_parameter (both, "load", "new", NULL));
    workflow_edit_take (&both, workflow_edit_set_parameter (both, "rank", "count", "5"));
    if (!strchr (values[i], '\''))
      g_assert_cmpstr (both, ==, written);
  }
}

static void
test_removal_mends_branches (void)
{
  g_autofree char *text = workflow_edit_remove_step (written, "rank");
  g_autoptr (Workflow) workflow = parse (text);
  g_assert_cmpstr (((Step *) workflow->steps->pdata[3])->from, ==, "terms");
  workflow_edit_take (&text, workflow_edit_remove_step (text, "b"));
  g_assert_null (strstr (text, "<require"));
}

static char *
edit_at_random (const char *text, const Workflow *workflow, GRand *random)
{
  int index = g_rand_int_range (random, 0, (int) workflow->steps->len);
  const char *step = ((Step *) workflow->steps->pdata[index])->id;
  g_autofree char *id = workflow_edit_free_id (text, "added");
  gboolean sets = g_rand_boolean (random);
  switch (g_rand_int_range (random, 0, 7)) {
  case 0:
    return workflow_edit_set_parameter (text, step, "count", sets ? "9" : NULL);
  case 1:
    return workflow_edit_set_plugin (text, step, "other");
  case 2:
    return workflow_edit_add_step (text, id, "new", step);
  case 3:
    return workflow_edit_move_step (text, step,
                                    g_rand_int_range (random, 0, (int) workflow->steps->len));
  case 4:
    return workflow_edit_set_inputs (text,
                                     (const char *[]){ sets ? "a&b.csv" : NULL, "c.csv", NULL });
  case 5:
    return workflow_edit_set_filter (text, sets ? "a < 1" : NULL);
  default:
    return workflow_edit_remove_step (text, g_str_has_prefix (step, "added") ? step : "absent");
  }
}

static void
test_comments_survive (void)
{
  const char *comments[] = { "<!-- one <step id='fake'/> -->", "<!-- two -->", "<!-- three -->",
                             "<!-- four -->", "<![CDATA[a <step id='load'> & more]]>" };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autofree char *text = g_strdup (written);
  for (int round = 0; round < 300; round++) {
    g_autoptr (Workflow) workflow = parse (text);
    workflow_edit_take (&text, edit_at_random (text, workflow, random));
    for (guint i = 0; i < G_N_ELEMENTS (comments); i++)
      if (!strstr (text, comments[i]))
        g_error ("round %d lost %s:\n%s", round, comments[i], text);
  }
}

static void
test_another_file_drops_the_recorded_one (void)
{
  g_autofree char *text =
      g_strdup ("<workflow version='1'><input path='/gone/a' relative='../a' sha256='1'/>"
                "<step id='load' plugin='auto'><param name='file' value='/gone/b' relative='../b' "
                "sha256='2'/></step></workflow>");
  workflow_edit_take (&text, workflow_edit_set_inputs (text, (const char *[]){ "c\uFFFF", NULL }));
  workflow_edit_take (&text, workflow_edit_set_parameter (text, "load", "file", "d"));
  g_autoptr (Workflow) workflow = parse (text);
  g_assert_cmpstr (workflow_find_setting (workflow, "load", "file")->value, ==, "d");
  g_assert_null (strstr (text, "relative"));
  g_assert_null (strstr (text, "sha256"));
}

static void
test_placement (void)
{
  static const char *const cases[][2] = {
    { "transform/filter", "load" },      { "preprocessor/stem", "terms" },
    { "clustering/k-means", "cluster" }, { "overlay/heatmap", "layout" },
    { "overlap/prism", "overlap" },      { "metric/modularity", "guarantees" },
  };
  g_autoptr (Workflow) workflow = workflow_open ("topic-map", NULL);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GPtrArray) found = registry_find (trial_registry (), cases[i][0], NULL);
    g_assert_cmpstr (placement_find (workflow, trial_registry (), found->pdata[0]), ==,
                     cases[i][1]);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/editing/values-survive", test_values_survive);
  g_test_add_func ("/editing/removal-mends-branches", test_removal_mends_branches);
  g_test_add_func ("/editing/comments-survive", test_comments_survive);
  g_test_add_func ("/editing/another-file", test_another_file_drops_the_recorded_one);
  g_test_add_func ("/editing/placement", test_placement);
  return g_test_run ();
}
