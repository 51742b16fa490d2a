#include "support/samples.h"
#include "support/spelling.h"

static SmapTable *
awards (void)
{
  g_autoptr (SmapDataset) data = sample_records ("state|amount|jobs|year|references|Full name\n"
                                                 "CA|7|2|2019|a/b|\xc3\x89ve\n"
                                                 "NY|30|0|2020||St John's\n"
                                                 "CA|9||2021|c|\n");
  SmapTable *table = smap_table_copy (smap_dataset_records (data));
  g_autoptr (SmapColumn) zips = smap_column_new ("zip", SMAP_COLUMN_TEXT);
  smap_column_append_text (zips, "00501");
  smap_column_append_text (zips, "10001");
  smap_column_append_text (zips, "02139");
  smap_table_add (table, zips);
  g_autoptr (SmapColumn) starts =
      smap_column_new_numbers ("end", SMAP_COLUMN_DATE, (double[]){ 0, 18321, NAN }, 3);
  smap_table_add (table, starts);
  return table;
}

static void
test_values (void)
{
  static const struct {
    const char *expression, *values;
    SmapColumnType type;
  } cases[] = {
    { "amount / jobs", "3.5||", SMAP_COLUMN_NUMBER },
    { "7/2/2", "1.75|1.75|1.75", SMAP_COLUMN_NUMBER },
    { "-amount % 4 / 2 + 1", "-0.5|0|0.5", SMAP_COLUMN_NUMBER },
    { "year % 10", "9|0|1", SMAP_COLUMN_INTEGER },
    { "(year - year % 10) || 's'", "2010s|2020s|2020s", SMAP_COLUMN_TEXT },
    { "year || ''", "2019|2020|2021", SMAP_COLUMN_TEXT },
    { "'1/2' /* 3/4 ( */ || \"state\" -- it's", "1/2CA|1/2NY|1/2CA", SMAP_COLUMN_TEXT },
    { "references = 'a/b'", "1||0", SMAP_COLUMN_INTEGER },
    { "zip = 501", "1|0|0", SMAP_COLUMN_INTEGER },
    { "zip IN (02139, '00501')", "1|0|1", SMAP_COLUMN_INTEGER },
    { "zip < 3000", "1|0|1", SMAP_COLUMN_INTEGER },
    { "substr(zip, 1, 2)", "00|10|02", SMAP_COLUMN_TEXT },
    { "end >= '2020-01-01'", "0|1|", SMAP_COLUMN_INTEGER },
    { "date(end, '+1 day')", "1970-01-02|2020-03-01|", SMAP_COLUMN_DATE },
    { "lower(\"full name\")", "\xc3\xa9ve|st john's|", SMAP_COLUMN_TEXT },
    { "\"Full name\" REGEXP '^St.*''s$'", "0|1|", SMAP_COLUMN_INTEGER },
    { "rank() OVER (ORDER BY amount DESC)", "3|1|2", SMAP_COLUMN_INTEGER },
    { "sum(amount) OVER (PARTITION BY state)", "16|30|16", SMAP_COLUMN_INTEGER },
    { "amount - (SELECT min(amount) FROM records)", "0|23|2", SMAP_COLUMN_INTEGER },
    { "1e308 * amount", "||", SMAP_COLUMN_NUMBER },
  };
  g_autoptr (SmapTable) table = awards ();
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    smap_expression_check (cases[i].expression, &error);
    g_assert_no_error (error);
    g_autoptr (SmapColumn) column =
        smap_expression_evaluate (cases[i].expression, table, "new", &error);
    g_assert_no_error (error);
    g_autofree char *values = spell_column (column);
    g_assert_cmpstr (values, ==, cases[i].values);
    g_assert_cmpint (smap_column_type (column), ==, cases[i].type);
  }
}

static void
test_mistakes (void)
{
  static const char *const cases[][2] = {
    { "amont > 1", "did you mean 'amount'" },
    { "state = \"CA\"", "single quotes" },
    { "state = 'CA", "not closed" },
    { "(amount > 1", "')' is missing" },
    { "1) FROM records WHERE (0", "'(' is missing" },
    { "amount > $1000", "without $" },
    { "amount, jobs", "row value" },
    { "1; DROP TABLE records", "syntax error" },
    { "", "syntax error" },
    { "sum(amount)", "OVER ()" },
    { "state", "not true or false" },
    { "state REGEXP '('", "regular expression" },
    { "random() > 0", "not authorized" },
    { "(SELECT name FROM sqlite_master)", "prohibited" },
    { "(WITH RECURSIVE r(n) AS (SELECT 1 UNION ALL SELECT n FROM r) SELECT max(n) FROM r)",
      "not authorized" },
  };
  g_autoptr (SmapTable) table = awards ();
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++) {
    g_autoptr (GError) error = NULL;
    g_assert_null (smap_expression_select (cases[i][0], table, &error));
    g_assert_error (error, SMAP_ERROR, SMAP_ERROR_USAGE);
    assert_contains (error->message, cases[i][1]);
  }
  g_assert_false (smap_expression_check ("amount >", NULL));
}

static void
test_missing_is_not_true (void)
{
  g_autoptr (SmapTable) table = awards ();
  g_autoptr (SmapRecordSet) selected = smap_expression_select ("jobs != 0", table, NULL);
  guint n_rows;
  g_autofree guint *rows = smap_record_set_dup_rows (selected, &n_rows);
  g_assert_cmpmem (rows, n_rows * sizeof (guint), (guint[]){ 0 }, sizeof (guint));
}

static void
test_awkward_names (void)
{
  g_autoptr (SmapDataset) data = sample_records ("Year|year|a\"b|_rowid_\n1|2|3|9\n5|6|7|8\n");
  g_autoptr (SmapColumn) column = smap_expression_evaluate (
      "year || year_ || \"a\"\"b\" || _rowid__", smap_dataset_records (data), "new", NULL);
  g_autofree char *values = spell_column (column);
  g_assert_cmpstr (values, ==, "1239|5678");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/expression/values", test_values);
  g_test_add_func ("/expression/mistakes", test_mistakes);
  g_test_add_func ("/expression/missing-is-not-true", test_missing_is_not_true);
  g_test_add_func ("/expression/awkward-names", test_awkward_names);
  return g_test_run ();
}
