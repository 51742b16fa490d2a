/* Documents and nodes as items. */
#include "support/samples.h"
#include "support/term-lists.h"
#include "support/trial.h"

static void
assert_column (SmapColumn *column, const char *expected)
{
  g_assert_nonnull (column);
  g_autoptr (GString) found = g_string_new (NULL);
  for (guint row = 0; row < smap_column_length (column); row++) {
    g_autofree char *cell = smap_column_format (column, row);
    g_string_append_printf (found, "%s%s", row > 0 ? "|" : "", cell);
  }
  g_assert_cmpstr (found->str, ==, expected);
}

static void
assert_items (SmapDataset *data, const char *column, const char *expected)
{
  assert_column (smap_table_find (smap_items_table (smap_dataset_items (data)), column), expected);
}

static void
assert_features (SmapDataset *data, guint item, const char *expected)
{
  SmapRow row = smap_matrix_row (smap_dataset_features (data), item);
  SmapColumn *names = smap_items_feature_names (smap_dataset_items (data));
  g_autoptr (GString) found = g_string_new (NULL);
  for (guint k = 0; k < row.length; k++)
    g_string_append_printf (found, "%s%s:%.4g", k > 0 ? " " : "",
                            smap_column_text (names, row.columns[k]), row.values[k]);
  g_assert_cmpstr (found->str, ==, expected);
}

static void
test_ids_are_unique (void)
{
  g_autoptr (SmapDataset) data =
      sample_term_lists ("id|title|terms\na|First|x\na||x\n|Third|y\na#2||y\n3||\na||\n");
  g_autoptr (Trial) trial = trial_run ("documents", data, NULL);
  assert_items (trial->data, "id", "a|a#3|3#2|a#2|3|a#4");
  assert_items (trial->data, "label", "First|a#3|Third|a#2|3|a#4");
  g_assert_nonnull (strstr (trial->warnings->str, "3 of 6 records have no id or repeat"));
  g_assert_nonnull (strstr (trial->warnings->str, "2 of 6 records have none of the terms"));

  g_autoptr (SmapDataset) unnamed = sample_records ("x\n5\n6\n");
  g_autoptr (Trial) numbered = trial_run ("nodes", unnamed, NULL);
  assert_items (numbered->data, "id", "1|2");
  g_assert_cmpstr (numbered->warnings->str, ==, "");
}

static void
test_weightings (void)
{
  /* For x, bm25 gives ln 1.6 · 4.4 / (2 + 1.2 (0.25 + 0.75 · 3/2)), tf-idf (1 + ln 2) (1 + ln 4/3).
   */
  static const char *const cases[][2] = {
    { "binary normalise=never", "x:1 y:1" },
    { "tf normalise=never", "x:2 y:1" },
    { "tf", "x:0.8944 y:0.4472" },
    { "tf-idf normalise=never", "x:2.18 y:1.693" },
    { "bm25 normalise=never", "x:0.5666 y:0.8143" },
  };
  g_autoptr (SmapDataset) data = sample_term_lists ("terms\nx,x,y\nx\nz,z\n");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autofree char *step =
        g_strconcat ("documents min-records=1 max-share=1 weighting=", cases[i][0], NULL);
    g_autoptr (SmapDataset) documents = run_steps (step, data);
    assert_features (documents, 0, cases[i][1]);
  }
}

static void
test_vocabulary_limits (void)
{
  static const char *const cases[][2] = {
    { "documents", "half" },
    { "documents max-share=1", "all|most|half" },
    { "documents min-records=1", "half|once" },
    { "documents max-share=0.75 max-terms=1", "most" },
    { "documents min-records=9", "all|most|half|once" },
  };
  g_autoptr (SmapDataset) data =
      sample_term_lists ("terms\nonce,half,most,all\nhalf,most,all\nmost,all\nall\n");
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (Trial) trial = trial_run (cases[i][0], data, NULL);
    assert_column (smap_items_feature_names (smap_dataset_items (trial->data)), cases[i][1]);
    gboolean lifted = strstr (trial->warnings->str, "all terms are used") != NULL;
    g_assert_cmpint (lifted, ==, i == G_N_ELEMENTS (cases) - 1);
  }
}

static void
test_nodes_of_a_network (void)
{
  g_autoptr (SmapDataset) table = sample_records ("id|name|size\na|Hub|7\nb||8\nc||9\nd||1\n");
  g_autoptr (SmapNetwork) links = smap_network_new (4, TRUE);
  smap_network_add (links, 0, 1, 2.5);
  smap_network_add (links, 2, 0, 1);
  g_autoptr (SmapDataset) data = smap_dataset_new (smap_dataset_records (table), links);
  g_autoptr (SmapDataset) nodes = run_steps ("nodes", data);
  assert_items (nodes, "label", "Hub|b|c|d");
  assert_items (nodes, "weight", "2|1|1|0");
  assert_items (nodes, "size", "7|8|9|1");
  assert_features (nodes, 0, "b:2.5 c:1");

  g_autoptr (SmapDataset) sized =
      run_steps ("nodes weight=size columns=size standardise=false", data);
  assert_items (sized, "weight", "7|8|9|1");
  assert_features (sized, 0, "size:7");
}

static void
test_nodes_of_a_table (void)
{
  g_autoptr (SmapDataset) data = sample_records (
      "label|weight|x|same|town\np|heavy|1|4|Ur\nq|light||4|Uruk\nr|light|5|4|Kish\n");
  g_autoptr (Trial) trial = trial_run ("nodes label=town", data, NULL);
  assert_items (trial->data, "label", "Ur|Uruk|Kish");
  assert_items (trial->data, "input_label", "p|q|r");
  assert_items (trial->data, "input_weight", "heavy|light|light");
  assert_features (trial->data, 0, "x:-1");
  assert_features (trial->data, 1, "");
  g_assert_nonnull (strstr (trial->warnings->str, "1 in all, the first in 'x'"));

  static const char *const wrong[] = { "nodes columns=town", "nodes weight=town",
                                       "nodes label=tow" };
  for (guint i = 0; i < G_N_ELEMENTS (wrong); i++) {
    g_autoptr (Trial) refused = trial_run (wrong[i], data, NULL);
    g_assert_nonnull (refused->error);
    g_assert_nonnull (strstr (refused->error->message, "'town'"));
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/record-items/ids-are-unique", test_ids_are_unique);
  g_test_add_func ("/record-items/weightings", test_weightings);
  g_test_add_func ("/record-items/vocabulary-limits", test_vocabulary_limits);
  g_test_add_func ("/record-items/nodes-of-a-network", test_nodes_of_a_network);
  g_test_add_func ("/record-items/nodes-of-a-table", test_nodes_of_a_table);
  return g_test_run ();
}
