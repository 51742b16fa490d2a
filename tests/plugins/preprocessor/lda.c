#include "common/topics/topic-model.h"
#include "support/term-lists.h"
#include "support/trial.h"

enum {
  N_RECORDS = 400,
  RECORD_LENGTH = 60,
  N_PLANTED = 4,
};

/* Planted topic t has the terms "a0" to "a11", with the t-th letter. A record takes three words in
 * four from topic record % 4, and the rest from the next topic. */
static SmapDataset *
planted_records (void)
{
  SmapRandom random = smap_random_stream (3, 0);
  g_autoptr (GString) text = g_string_new ("title|terms\n");
  for (guint record = 0; record < N_RECORDS; record++) {
    g_string_append_printf (text, "about %c|", 'a' + record % N_PLANTED);
    guint second = 1 + record / N_PLANTED % (N_PLANTED - 1);
    for (guint word = 0; word < RECORD_LENGTH; word++)
      g_string_append_printf (text, "%c%u%c", 'a' + (record + (word % 4 ? 0 : second)) % N_PLANTED,
                              smap_random_below (&random, 12),
                              word + 1 < RECORD_LENGTH ? ',' : '\n');
  }
  return sample_term_lists (text->str);
}

static const char *
cell (SmapItems *items, const char *column, guint topic)
{
  return smap_column_text (smap_table_find (smap_items_table (items), column), topic);
}

static double
value_at (SmapMatrix *matrix, guint i, guint column)
{
  SmapRow row = smap_matrix_row (matrix, i);
  for (guint k = 0; k < row.length; k++)
    if (row.columns[k] == column)
      return row.values[k];
  return 0;
}

static void
test_planted_topics (void)
{
  g_autoptr (SmapDataset) records = planted_records ();
  g_autoptr (SmapDataset) data = run_steps ("lda topics=4 iterations=60", records);
  SmapItems *items = smap_dataset_items (data);
  guint found = 0;
  double all_weights = 0;
  for (guint topic = 0; topic < N_PLANTED; topic++) {
    char letter = smap_items_label (items, topic)[0];
    found |= 1U << (letter - 'a');
    all_weights += smap_items_weight (items, topic);
    g_auto (GStrv) words = g_strsplit (cell (items, "top_words", topic), "; ", -1);
    g_assert_cmpuint (g_strv_length (words), ==, 10);
    for (char **word = words; *word; word++)
      g_assert_cmpint (**word, ==, letter);
    g_assert_cmpint (cell (items, "top_titles", topic)[strlen ("about ")], ==, letter);
    guint top_row = g_ascii_strtoull (cell (items, "top_documents", topic), NULL, 10) - 1;
    g_assert_cmpuint (top_row % N_PLANTED, ==, letter - 'a');
    for (guint record = letter - 'a'; record < N_RECORDS; record += N_PLANTED)
      g_assert_cmpfloat_with_epsilon (value_at (smap_items_occurrences (items), topic, record),
                                      0.75, 0.05);
  }
  g_assert_cmpuint (found, ==, 0xF);
  g_assert_cmpfloat_with_epsilon (all_weights, N_RECORDS, 0.01);
}

static void
test_threads_change_nothing (void)
{
  g_autoptr (SmapDataset) records = planted_records ();
  const char *step = "lda topics=11 iterations=5";
  g_autoptr (Trial) one = trial_run (step, records, &(TrialOptions){ .seed = 5, .n_threads = 1 });
  g_autoptr (Trial) three = trial_run (step, records, &(TrialOptions){ .seed = 5, .n_threads = 3 });
  for (guint topic = 0; topic < 11; topic++) {
    SmapRow a = smap_matrix_row (smap_dataset_features (one->data), topic);
    SmapRow b = smap_matrix_row (smap_dataset_features (three->data), topic);
    g_assert_cmpmem (a.columns, a.length * sizeof (guint), b.columns, b.length * sizeof (guint));
    g_assert_cmpmem (a.values, a.length * sizeof (float), b.values, b.length * sizeof (float));
  }
}

/* For the one record "x x y" the posterior can be written out. With the rising factorial a⁽ⁿ⁾, a
 * topic with n tokens, nx of x and ny of y, weighs α⁽ⁿ⁾ β⁽ⁿˣ⁾ β⁽ⁿʸ⁾ / (2β)⁽ⁿ⁾. */
static void
test_exact_posterior (void)
{
  const double k = 11, a = 0.1, b = 0.5, n_runs = 1200;
  const double alone = a / 2, pair = a * (a + 1) / (2 * b * (2 * b + 1));
  const double xx = pair * b * (b + 1), xy = pair * b * b, xxy = xx * (a + 2) * b / (2 * b + 2);
  const double weights[] = { k * xxy, k * (k - 1) * (xx + 2 * xy) * alone,
                             k * (k - 1) * (k - 2) * alone * alone * alone };
  double seen[3] = { 0 };
  g_autoptr (SmapDataset) record = sample_term_lists ("terms\nx,x,y\n");
  for (guint seed = 1; seed <= n_runs; seed++) {
    g_autoptr (Trial) trial = trial_run ("lda topics=11 alpha=0.1 beta=0.5 iterations=8", record,
                                         &(TrialOptions){ .seed = seed, .n_threads = 1 });
    seen[smap_items_length (smap_dataset_items (trial->data)) - 1]++;
    g_assert_nonnull (strstr (trial->warnings->str, "of the 11 topics"));
  }
  for (guint i = 0; i < 3; i++)
    g_assert_cmpfloat_with_epsilon (seen[i] / n_runs,
                                    weights[i] / (weights[0] + weights[1] + weights[2]), 0.045);
}

static void
test_inference (void)
{
  g_autoptr (SmapDataset) records = planted_records ();
  g_autoptr (SmapDataset) data = run_steps ("lda topics=4 iterations=60", records);
  SmapItems *items = smap_dataset_items (data);
  g_autoptr (SmapDataset) unseen = sample_term_lists ("terms\nnew,c1,c1,c7,a3\nnew\nd2\n");
  g_autoptr (SmapView) view = smap_view_new ("test", (SmapBox){ 0, 0, 100, 100 });
  g_autoptr (SmapJob) job = smap_job_new (1, 2, NULL, view, NULL);
  g_autoptr (SmapMatrix) shares =
      topic_model_infer (smap_items_model (items), smap_dataset_terms (unseen), job, NULL);
  static const double expected[3][N_PLANTED] = { { 0.25, 0, 0.75, 0 }, { 0 }, { 0, 0, 0, 1 } };
  for (guint record = 0; record < 3; record++)
    for (guint topic = 0; topic < N_PLANTED; topic++)
      g_assert_cmpfloat_with_epsilon (value_at (shares, record, topic),
                                      expected[record][smap_items_label (items, topic)[0] - 'a'],
                                      0.01);

  g_autoptr (SmapModel) hollow = smap_model_new (TOPIC_MODEL_KIND);
  g_autoptr (GError) error = NULL;
  g_assert_null (topic_model_infer (hollow, smap_dataset_terms (unseen), job, &error));
  g_assert_error (error, SMAP_ERROR, SMAP_ERROR_INPUT);
}

static Trial *
name_topics (const char *contents)
{
  g_autoptr (GFileIOStream) stream = NULL;
  g_autoptr (GFile) file = g_file_new_tmp ("names-XXXXXX.csv", &stream, NULL);
  g_assert_true (g_file_set_contents (g_file_peek_path (file), contents, -1, NULL));
  g_autoptr (SmapDataset) records = planted_records ();
  g_autofree char *step =
      g_strdup_printf ("lda topics=3 iterations=1 file='%s'", g_file_peek_path (file));
  Trial *trial = trial_run (step, records, NULL);
  g_file_delete (file, NULL, NULL);
  return trial;
}

static void
test_names (void)
{
  g_autoptr (Trial) named =
      name_topics ("id,label,x\ntopic-3,\"Ice, snow\",1\n\n1,Suns\ntopic-2,\n");
  g_assert_no_error (named->error);
  SmapItems *items = smap_dataset_items (named->data);
  g_assert_cmpstr (smap_items_label (items, 0), ==, "Suns");
  g_assert_true (g_pattern_match_simple ("*, *, *", smap_items_label (items, 1)));
  g_assert_cmpstr (smap_items_label (items, 2), ==, "Ice, snow");

  static const char *const faults[][2] = {
    { "", ":1: the first line" },
    { "topic,name\n1,Suns\n", ":1: the first line" },
    { "id;label\n1;Suns\ntopic-4;Ice\n", ":3: there is no topic 'topic-4'" },
    { "id,label\n1,Suns\ntopic-1,Stars\n", ":3: 'topic-1' already" },
    { "id,label\n1,Ice, snow\n", ":2: the row does not fit" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (faults); i++) {
    g_autoptr (Trial) refused = name_topics (faults[i][0]);
    g_assert_nonnull (refused->error);
    g_assert_nonnull (strstr (refused->error->message, faults[i][1]));
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/lda/planted-topics", test_planted_topics);
  g_test_add_func ("/lda/threads-change-nothing", test_threads_change_nothing);
  g_test_add_func ("/lda/exact-posterior", test_exact_posterior);
  g_test_add_func ("/lda/inference", test_inference);
  g_test_add_func ("/lda/names", test_names);
  return g_test_run ();
}
