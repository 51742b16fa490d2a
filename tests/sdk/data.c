#include "support/samples.h"

static void
test_numbers_read_back_exactly (void)
{
  SmapRandom random = smap_random_stream (1, 0);
  char text[SMAP_NUMBER_SIZE];
  for (int i = 0; i < 2000; i++) {
    double value = smap_random_normal (&random) * pow (10, i % 40 - 20), read;
    g_assert_true (smap_parse_number (smap_format_number (text, value), &read));
    g_assert_cmpfloat (read, ==, value);
  }
  for (int hundredths = -1200; hundredths < 120000; hundredths += 7) {
    char printed[SMAP_NUMBER_SIZE];
    g_assert_cmpstr (smap_format_number (text, hundredths / 100.0), ==,
                     g_ascii_formatd (printed, sizeof printed, "%.15g", hundredths / 100.0));
  }
  g_assert_cmpstr (smap_format_number (text, -0.0), ==, "0");
  g_assert_cmpstr (smap_format_number (text, 0.1), ==, "0.1");
  g_assert_cmpstr (smap_format_number (text, NAN), ==, "");
  const char *not_numbers[] = { "", "0x10", "inf", "nan", " 1", "1,5", "1e999", "e", "--1" };
  for (guint i = 0; i < G_N_ELEMENTS (not_numbers); i++)
    g_assert_false (smap_parse_number (not_numbers[i], &(double){ 0 }));
}

static void
test_dates_count_from_1970 (void)
{
  g_autoptr (SmapColumn) dates =
      smap_column_new_numbers ("day", SMAP_COLUMN_DATE, (double[]){ 0, 18321, -1, NAN }, 4);
  const char *expected[] = { "1970-01-01", "2020-02-29", "1969-12-31", "" };
  for (guint row = 0; row < 4; row++) {
    g_autofree char *text = smap_column_format (dates, row);
    g_assert_cmpstr (text, ==, expected[row]);
  }
}

static void
test_taken_rows_keep_their_number_and_links (void)
{
  g_autoptr (SmapDataset) plain = sample_records ("title\na\nb\nc\nd");
  g_autoptr (SmapNetwork) links = smap_network_new (4, TRUE);
  smap_network_add (links, 0, 1, 1);
  smap_network_add (links, 3, 1, 7);
  g_autoptr (SmapDataset) data = smap_dataset_new (smap_dataset_records (plain), links);
  g_autoptr (SmapDataset) some = smap_dataset_take_records (data, (guint[]){ 1, 3 }, 2);
  g_autoptr (SmapDataset) one = smap_dataset_take_records (some, (guint[]){ 1 }, 1);
  g_autofree char *id = smap_table_dup_row_id (smap_dataset_records (one), 0);
  g_assert_cmpstr (id, ==, "4");
  guint n_links;
  const SmapLink *kept = smap_network_links (smap_dataset_links (some), &n_links);
  g_assert_cmpuint (n_links, ==, 1);
  g_assert_true (kept->source == 1 && kept->target == 0 && kept->weight == 7);
}

static void
test_matrix_rows_are_sorted_and_summed (void)
{
  g_autoptr (SmapMatrix) matrix = smap_matrix_new (5);
  smap_matrix_append_row (matrix, (guint[]){ 4, 1, 4, 2, 2 }, (float[]){ 1, 2, 3, 5, -5 }, 5);
  smap_matrix_append_row (matrix, NULL, NULL, 0);
  smap_matrix_append_row (matrix, (guint[]){ 1 }, NULL, 1);
  SmapRow row = smap_matrix_row (matrix, 0);
  g_assert_cmpmem (row.columns, row.length * sizeof (guint), ((guint[]){ 1, 4 }),
                   2 * sizeof (guint));
  g_assert_cmpmem (row.values, row.length * sizeof (float), ((float[]){ 2, 4 }),
                   2 * sizeof (float));

  g_autoptr (SmapMatrix) turned = smap_matrix_transpose (matrix);
  row = smap_matrix_row (turned, 1);
  g_assert_cmpmem (row.columns, row.length * sizeof (guint), ((guint[]){ 0, 2 }),
                   2 * sizeof (guint));
  g_autoptr (SmapMatrix) merged =
      smap_matrix_map_columns (matrix, (guint[]){ 0, 0, 0, G_MAXUINT, 0 }, 1);
  g_assert_cmpfloat (smap_matrix_row (merged, 0).values[0], ==, 6);
}

static void
test_adjacency_is_symmetric (void)
{
  g_autoptr (SmapDataset) data =
      sample_network (3, (SmapLink[]){ { 0, 2, 1 }, { 2, 0, 2 }, { 1, 1, 9 } }, 3);
  g_autoptr (SmapMatrix) adjacency = smap_network_to_adjacency (smap_dataset_network (data));
  g_assert_cmpuint (smap_matrix_n_values (adjacency), ==, 2);
  g_assert_cmpfloat (smap_matrix_row (adjacency, 0).values[0], ==, 3);
  g_assert_cmpfloat (smap_matrix_row (adjacency, 2).values[0], ==, 3);
}

static void
test_clusters_are_numbered_by_size (void)
{
  g_autoptr (SmapClusters) clusters =
      smap_clusters_new ((guint[]){ 9, G_MAXUINT, 4, 4, G_MAXUINT, 4, 0 }, 7);
  g_assert_cmpmem (smap_clusters_membership (clusters), 7 * sizeof (guint),
                   ((guint[]){ 2, 1, 0, 0, 1, 0, 3 }), 7 * sizeof (guint));
  g_assert_cmpuint (smap_clusters_size (clusters, 0), ==, 3);
}

static void
test_new_items_drop_what_was_made_from_the_old (void)
{
  g_autoptr (SmapDataset) placed =
      sample_placement (1, &(SmapPoint){ 0 }, &(SmapSize){ 1, 1 }, &(guint){ 0 });
  g_autoptr (SmapDataset) noted = smap_dataset_with_note (placed, "title", "kept");
  g_autoptr (SmapDataset) renewed = smap_dataset_with_items (noted, smap_dataset_items (placed));
  g_assert_cmpuint (smap_dataset_parts (noted), ==,
                    SMAP_RECORDS | SMAP_ITEMS | SMAP_LABELS | SMAP_POSITIONS | SMAP_CLUSTERS);
  g_assert_cmpuint (smap_dataset_parts (renewed), ==, SMAP_RECORDS | SMAP_ITEMS);
  g_assert_cmpstr (smap_dataset_note (renewed, "title"), ==, "kept");
  g_assert_null (smap_dataset_note (placed, "title"));
}

static void
test_long_rows_are_sorted_too (void)
{
  SmapRandom random = smap_random_stream (1, 0);
  for (guint n_columns = 1; n_columns < 1000000; n_columns = 4 * n_columns + 3) {
    guint columns[300];
    g_autofree guint *counts = g_new0 (guint, n_columns);
    for (guint i = 0; i < G_N_ELEMENTS (columns); i++)
      counts[columns[i] = smap_random_below (&random, n_columns)]++;
    g_autoptr (SmapMatrix) matrix = smap_matrix_new (n_columns);
    smap_matrix_append_row (matrix, columns, NULL, G_N_ELEMENTS (columns));
    SmapRow row = smap_matrix_row (matrix, 0);
    for (guint column = 0, k = 0; column < n_columns; column++)
      if (counts[column] > 0) {
        g_assert_cmpuint (row.columns[k], ==, column);
        g_assert_cmpfloat (row.values[k++], ==, counts[column]);
      }
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/number/reads-back-exactly", test_numbers_read_back_exactly);
  g_test_add_func ("/column/dates", test_dates_count_from_1970);
  g_test_add_func ("/dataset/taken-rows", test_taken_rows_keep_their_number_and_links);
  g_test_add_func ("/dataset/new-items", test_new_items_drop_what_was_made_from_the_old);
  g_test_add_func ("/matrix/rows", test_matrix_rows_are_sorted_and_summed);
  g_test_add_func ("/matrix/long-rows", test_long_rows_are_sorted_too);
  g_test_add_func ("/network/adjacency", test_adjacency_is_symmetric);
  g_test_add_func ("/clusters/numbering", test_clusters_are_numbered_by_size);
  return g_test_run ();
}
