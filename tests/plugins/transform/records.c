/* filter, derive, bin and deduplicate. */
#include "support/samples.h"
#include "support/spelling.h"
#include "support/trial.h"

static SmapDataset *
linked_records (const char *text, const SmapLink *links, guint n_links)
{
  g_autoptr (SmapDataset) plain = sample_records (text);
  SmapTable *records = smap_dataset_records (plain);
  g_autoptr (SmapNetwork) network = smap_network_new (smap_table_n_rows (records), TRUE);
  for (guint i = 0; i < n_links; i++)
    smap_network_add (network, links[i].source, links[i].target, links[i].weight);
  return smap_dataset_new (records, network);
}

static void
test_filter (void)
{
  static const SmapLink links[] = { { 0, 1, 1 }, { 2, 0, 3 } };
  g_autoptr (SmapDataset) data = linked_records ("id|amount\na|5\nb|\nc|9\n", links, 2);
  g_autoptr (Trial) some = trial_run ("filter 'expression=amount > 1'", data, NULL);
  assert_column (some->data, "id", "a|c");
  assert_links (some->data, "c>a:3");
  g_assert_cmpfloat (trial_figure (some, "removed-records"), ==, 1);
  g_autoptr (Trial) none = trial_run ("filter 'expression=amount > 10'", data, NULL);
  assert_contains (none->error->message, "none of the 3 records");
}

static void
test_derive (void)
{
  g_autoptr (SmapDataset) data = sample_records ("Amount|jobs\n5|2\n4|0\n");
  g_autoptr (Trial) added = trial_run ("derive name=cost expression=amount/jobs", data, NULL);
  assert_column (added->data, "cost", "2.5|");
  assert_contains (added->warnings->str, "no value in 1 of 2");
  g_autoptr (Trial) replaced = trial_run ("derive name=amount expression=amount*2", data, NULL);
  assert_column (replaced->data, "Amount", "10|8");
  assert_column (data, "Amount", "5|4");
}

static void
test_bin (void)
{
  static const char *const cases[][3] = {
    { "count=3", "v\n1990\n1999\n2000\n\n2019\n",
      "1990 to 1999|1990 to 1999|2000 to 2009||2010 to 2019" },
    { "count=3", "v\n0\n0.333\n0.3333\n1\n",
      "0 to under 0.3333|0 to under 0.3333|0.3333 to under 0.6667|0.6667 to 1" },
    { "count=2", "v\n-1.5\n0\n1.5\n", "-1.5 to under 0|0 to 1.5|0 to 1.5" },
    { "count=2", "v\n384.61538461538464\n1153.8461538461538\n",
      "384.6 to under 769.2|769.2 to 1153.9" },
    { "method=quantiles count=2", "v\n-0.123456789\n0.66666661\n0.66666672345\n7.7777777\n",
      "-0.1235 to under 0.6666667|-0.1235 to under 0.6666667|0.6666667 to 7.778|"
      "0.6666667 to 7.778" },
    { "count=4", "v\n2.5\n2.5\n", "2.5|2.5" },
    { "method=quantiles count=2", "v\n1000\n1\n3\n2\n", "3 to 1000|1 to 2|3 to 1000|1 to 2" },
    { "method=quantiles count=3", "v\n0\n0\n0\n0\n0\n1\n2\n", "0|0|0|0|0|1|2" },
    { "edges=10,100", "v\n9\n10\n99\n100\n", "under 10|10 to 99|10 to 99|100 or more" },
    { "edges=0.5 'labels=low, high'", "v\n0.4\n0.5\n", "low|high" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (SmapDataset) data = sample_records (cases[i][1]);
    g_autofree char *command = g_strconcat ("bin column=v ", cases[i][0], NULL);
    g_autoptr (SmapDataset) binned = run_steps (command, data);
    assert_column (binned, "v_range", cases[i][2]);
  }
}

static void
test_bin_dates_and_mistakes (void)
{
  g_autoptr (SmapDataset) data = sample_records ("v|day\n1|2019-12-31\n2|2020-02-29\n");
  g_autoptr (SmapDataset) binned = run_steps (
      "derive name=d expression=day | bin column=d name=when edges=2020-01-01,2021-01-01", data);
  assert_column (binned, "when", "before 2020-01-01|2020-01-01 to 2020-12-31");
  static const char *const mistakes[][2] = {
    { "bin column=day", "is text" },
    { "bin column=v edges=5,3", "'3' cannot be the next edge" },
    { "bin column=v edges=5 labels=a,b,c", "2 ranges and 3 labels" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (mistakes); i++) {
    g_autoptr (Trial) trial = trial_run (mistakes[i][0], data, NULL);
    assert_contains (trial->error->message, mistakes[i][1]);
  }
}

static const char *const works[] = {
  "a|10.1/X|Maps of Science|2001||",
  "b|https://doi.org/10.1/x|Another spelling|2002|Text|",
  "c||M\xc3\xa1ps of science.|2001||",
  "d||Maps of Science|2005||c; z",
  "e|10.1/e|Editorial|2003||",
  "f|10.1/f|Editorial|2003||",
  "g||Editorial|2003||",
  "h|n/a||2003||",
  "i|n/a||2003||",
  "j||No year|||",
  "k||No year|||",
  "l||...|2003||",
  "m||?|2003||",
};

static char *
works_in_order (const guint *order)
{
  GString *text = g_string_new ("id|doi|title|year|abstract|references\n");
  for (guint i = 0; i < G_N_ELEMENTS (works); i++)
    g_string_append_printf (text, "%s\n", works[order ? order[i] : i]);
  return g_string_free (text, FALSE);
}

static void
test_deduplicate (void)
{
  static const SmapLink links[] = { { 3, 0, 1 }, { 3, 2, 2 }, { 0, 1, 1 }, { 2, 4, 1 } };
  g_autofree char *text = works_in_order (NULL);
  g_autoptr (SmapDataset) untitled = linked_records (text, links, G_N_ELEMENTS (links));
  g_autoptr (SmapDataset) data = smap_dataset_with_note (untitled, "title", "Works");
  g_autoptr (Trial) trial = trial_run ("deduplicate", data, NULL);
  assert_column (trial->data, "id", "b|d|e|f|g|h|i|j|k|l|m");
  assert_column (trial->data, "references", "|b; z|||||||||");
  assert_links (trial->data, "b>e d>b:2");
  g_assert_cmpfloat (trial_figure (trial, "duplicates"), ==, 2);
  assert_contains (trial->warnings->str, "merged 2 of 13");
  g_assert_cmpstr (smap_dataset_note (trial->data, "title"), ==, "Works");
}

static void
test_deduplicate_fills_gaps_in_any_order (void)
{
  static const char *const orders[] = {
    "id|doi|abstract|citations\nx|10.1/a|Text|\ny|10.1/a||7\n",
    "citations|abstract|doi|id\n7||10.1/a|y\n|Text|10.1/a|x\n",
  };
  for (guint i = 0; i < G_N_ELEMENTS (orders); i++) {
    g_autoptr (SmapDataset) data = sample_records (orders[i]);
    g_autoptr (SmapDataset) merged = run_steps ("deduplicate", data);
    g_assert_cmpstr (smap_column_name (smap_table_column (smap_dataset_records (merged), 2)), ==,
                     "doi");
    assert_column (merged, "id", "y");
    assert_column (merged, "abstract", "Text");
    assert_column (merged, "citations", "7");
  }
}

static void
test_deduplicate_spellings (void)
{
  g_autoptr (SmapDataset) data = sample_records ("id|doi|title|year\n"
                                                 "a||CO<sub>2</sub> &amp; <i>Zea</i>|2001\n"
                                                 "b||CO2 & Zea|2001\n"
                                                 "c|doi:10.1/C.||\n"
                                                 "d|10.1/c||\n"
                                                 "e||Programs in C|2001\n"
                                                 "f||Programs in C++|2001\n");
  g_autoptr (SmapDataset) merged = run_steps ("deduplicate", data);
  assert_column (merged, "id", "a|d|e|f");
}

static void
test_deduplicate_shuffled (void)
{
  guint order[G_N_ELEMENTS (works)];
  g_autoptr (GRand) chance = g_rand_new_with_seed (1);
  for (guint round = 0; round < 30; round++) {
    for (guint i = 0; i < G_N_ELEMENTS (works); i++) {
      guint other = g_rand_int_range (chance, 0, (int) i + 1);
      order[i] = i == other ? i : order[other];
      order[other] = i;
    }
    g_autofree char *text = works_in_order (order);
    g_autoptr (SmapDataset) data = sample_records (text);
    g_autoptr (SmapDataset) merged = run_steps ("deduplicate", data);
    g_autofree char *ids = spell_column (smap_table_find (smap_dataset_records (merged), "id"));
    g_assert_cmpuint (smap_table_n_rows (smap_dataset_records (merged)), ==, 11);
    g_assert_cmpstr (ids, ==, "b|d|e|f|g|h|i|j|k|l|m");
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/filter", test_filter);
  g_test_add_func ("/derive", test_derive);
  g_test_add_func ("/bin/names", test_bin);
  g_test_add_func ("/bin/dates-and-mistakes", test_bin_dates_and_mistakes);
  g_test_add_func ("/deduplicate/rules", test_deduplicate);
  g_test_add_func ("/deduplicate/fills-gaps", test_deduplicate_fills_gaps_in_any_order);
  g_test_add_func ("/deduplicate/spellings", test_deduplicate_spellings);
  g_test_add_func ("/deduplicate/shuffled", test_deduplicate_shuffled);
  return g_test_run ();
}
