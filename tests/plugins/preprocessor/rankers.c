#include "common/language/lexicon.h"
#include "term-lists.h"

/* Uses and records: cat 4 in 2, dog 4 in 4, emu 3 in 3, yak 1 in 1. */
static const char animals[] = "title\ncat cat cat dog\ncat dog emu\ndog emu\ndog emu yak";

static double
score_of (SmapDataset *data, guint item)
{
  return smap_column_number (
      smap_table_find (smap_items_table (smap_dataset_items (data)), "score"), item);
}

static void
assert_item (SmapDataset *data, guint item, const char *label, double weight, double score)
{
  g_assert_cmpstr (smap_items_label (smap_dataset_items (data), item), ==, label);
  g_assert_cmpfloat (smap_items_weight (smap_dataset_items (data), item), ==, weight);
  g_assert_cmpfloat_with_epsilon (score_of (data, item), score, 1e-5);
}

static int
find_item (SmapDataset *data, const char *label)
{
  for (guint item = 0; item < smap_items_length (smap_dataset_items (data)); item++)
    if (g_str_equal (smap_items_label (smap_dataset_items (data), item), label))
      return item;
  return -1;
}

static void
test_tf (void)
{
  g_autoptr (SmapDataset) data = run_on ("words | tf count=3", animals);
  SmapRow cat = smap_matrix_row (smap_items_occurrences (smap_dataset_items (data)), 0);

  g_assert_cmpuint (smap_items_length (smap_dataset_items (data)), ==, 3);
  assert_item (data, 0, "cat", 2, 4);
  assert_item (data, 1, "dog", 4, 4);
  assert_item (data, 2, "emu", 3, 3);
  g_assert_cmpuint (cat.columns[1], ==, 1);
  g_assert_cmpfloat (cat.values[0], ==, 3);
  g_assert_cmpfloat_with_epsilon (smap_matrix_row (smap_dataset_features (data), 0).values[0],
                                  1 + log (3), 1e-6);
}

static void
test_min_records (void)
{
  g_autoptr (SmapDataset) terms = run_on ("words", animals);
  g_autoptr (SmapDataset) single = run_on ("words", "title\ncat dog");
  g_autoptr (SmapDataset) common = run_steps ("tf min-records=3", terms);
  g_autoptr (Trial) too_high = trial_run ("tf min-records=5", terms, NULL);
  g_autoptr (Trial) relaxed = trial_run ("relevance", single, NULL);

  g_assert_cmpuint (smap_items_length (smap_dataset_items (common)), ==, 2);
  assert_fails_with (too_high, "'min-records'");
  g_assert_cmpuint (smap_items_length (smap_dataset_items (relaxed->data)), ==, 2);
  assert_mentions (relaxed->warnings->str, "only one record");
}

static void
test_tf_idf (void)
{
  g_autoptr (SmapDataset) data = run_on ("words | tf-idf min-records=1", animals);

  assert_item (data, 0, "cat", 2, 4 * log (2));
  assert_item (data, 1, "yak", 1, log (4));
  assert_item (data, 2, "emu", 3, 3 * log (4.0 / 3));
  assert_item (data, 3, "dog", 4, 0);
}

static void
test_tf_icf (void)
{
  g_autoptr (SmapDataset) data =
      run_on ("words | tf-icf min-records=1", "title\nyear year qubit\nyear qubit");
  guint in_english = lexicon_find ("year", 4)->general_count;

  g_assert_cmpuint (in_english, >, 1000);
  assert_item (data, 0, "qubit", 2, 2);
  assert_item (data, 1, "year", 2, 3.0 / (1 + in_english));
}

/* "contact lens" has 2 uses alone, and 3 and 1 in its two longer terms: 6 - (3 + 1) / 2 = 4. */
static void
test_c_value (void)
{
  g_autoptr (SmapDataset) data =
      run_on ("keywords | c-value min-records=1", "keywords\n"
                                                  "soft contact lens; contact lens; eye\n"
                                                  "soft contact lens; contact lens; eye\n"
                                                  "soft contact lens; eye\n"
                                                  "contact lens fluid; eye");

  assert_item (data, 0, "soft contact lens", 3, 3 * log2 (3));
  assert_item (data, 1, "contact lens", 4, 4);
  assert_item (data, 2, "contact lens fluid", 1, log2 (3));
  assert_item (data, 3, "eye", 4, 0);
}

/* Two pairs of terms that never meet: each term's walk stays with its partner. With the term
 * itself left out, the partner has all of that, against a third of the background. Four records
 * earn a trust of 4 / (4 + 3). */
static void
test_relevance_by_hand (void)
{
  g_autoptr (SmapDataset) data =
      run_on ("keywords | relevance min-records=1", "keywords\nqa;qb\nqa;qb\nqa;qb\nqa;qb\n"
                                                    "qc;qd\nqc;qd\nqc;qd\nqc;qd");

  for (guint item = 0; item < 4; item++)
    g_assert_cmpfloat_with_epsilon (score_of (data, item), log2 (3) * sqrt (4) * 4 / 7, 1e-5);
}

/* Topics of 200, 200 and 20 records with 10 terms each, and 5 general terms that are commoner. */
static SmapDataset *
planted_topics (void)
{
  g_autoptr (GString) records = g_string_new ("keywords");
  SmapRandom random = smap_random_stream (1, 0);

  for (guint record = 0; record < 420; record++) {
    g_string_append_c (records, '\n');
    for (guint k = 0; k < 4; k++)
      g_string_append_printf (records, "%c%u; general%u; ", 'a' + record / 200,
                              smap_random_below (&random, 10), smap_random_below (&random, 5));
  }
  return run_on ("keywords", records->str);
}

static guint
count_items (const char *steps, SmapDataset *terms, char initial)
{
  g_autoptr (SmapDataset) data = run_steps (steps, terms);
  guint n = 0;

  for (guint item = 0; item < smap_items_length (smap_dataset_items (data)); item++)
    n += smap_items_label (smap_dataset_items (data), item)[0] == initial;
  return n;
}

static void
test_relevance_prefers_topics (void)
{
  g_autoptr (SmapDataset) terms = planted_topics ();

  g_assert_cmpuint (count_items ("tf count=24", terms, 'g'), ==, 5);
  g_assert_cmpuint (count_items ("relevance count=24 reserve=0", terms, 'g'), ==, 0);
}

static void
test_relevance_spreads (void)
{
  g_autoptr (SmapDataset) terms = planted_topics ();

  for (const char *topic = "abc"; *topic != '\0'; topic++)
    g_assert_cmpuint (count_items ("relevance count=24 discount=0.9 reserve=0", terms, *topic), >=,
                      4);
}

static void
test_relevance_keeps_whole_phrases (void)
{
  g_autoptr (GString) records = g_string_new ("title");

  for (guint i = 0; i < 10; i++)
    g_string_append (records, "\nsmall business innovation research\ndeep neural network");
  for (guint i = 0; i < 2; i++)
    g_string_append (records, "\nbusiness innovation research\ninnovation research");
  for (guint i = 0; i < 8; i++)
    g_string_append (records, "\nneural network");

  g_autoptr (SmapDataset) data = run_on ("noun-phrases | relevance", records->str);
  g_assert_cmpint (find_item (data, "small business innovation research"), >=, 0);
  g_assert_cmpint (find_item (data, "business innovation research"), ==, -1);
  g_assert_cmpint (find_item (data, "innovation research"), ==, -1);
  g_assert_cmpint (find_item (data, "deep neural network"), >=, 0);
  g_assert_cmpfloat (
      smap_items_weight (smap_dataset_items (data), find_item (data, "neural network")), ==, 18);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rankers/tf", test_tf);
  g_test_add_func ("/rankers/min-records", test_min_records);
  g_test_add_func ("/rankers/tf-idf", test_tf_idf);
  g_test_add_func ("/rankers/tf-icf", test_tf_icf);
  g_test_add_func ("/rankers/c-value", test_c_value);
  g_test_add_func ("/rankers/relevance/by-hand", test_relevance_by_hand);
  g_test_add_func ("/rankers/relevance/prefers-topics", test_relevance_prefers_topics);
  g_test_add_func ("/rankers/relevance/spreads", test_relevance_spreads);
  g_test_add_func ("/rankers/relevance/keeps-whole-phrases", test_relevance_keeps_whole_phrases);
  return g_test_run ();
}
