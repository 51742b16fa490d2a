/* Gives each record the columns of the row that has its key in a second table: a left outer hash
 * join, O(n + m). Records are never multiplied, so sums stay true. */
#include "common/reading/table-options.h"
#include "common/second-file/second-file.h"
#include "matching.h"

typedef enum {
  KEEP,
  DROP,
} Unmatched;

typedef struct {
  TableOptions table; /* first, so that its parameters fit this struct too */
  char *file;
  char **columns, **file_columns;
  Unmatched unmatched;
} Params;

static const SmapParam params[] = {
  SMAP_FILE (Params, file, "The second table", .required = TRUE),
  SMAP_COLUMNS (Params, columns,
                "The records' key; empty for the one column that both tables have"),
  SMAP_COLUMNS (Params, file_columns, "The second table's key, if its columns have other names"),
  SMAP_CHOICE (Params, unmatched, "What becomes of a record that has no row",
               .choices = "keep|drop"),
  /* The host hands these on to the loader that reads the file. */
  TABLE_PARAMS,
  SHEET_PARAM,
};

static const SmapFigure figures[] = {
  { "unmatched-records", SMAP_LOWER_IS_BETTER, "Records that have no row in the second table" },
  { "unmatched-rows", SMAP_NEITHER_IS_BETTER, "Rows of the second table whose key no record has" },
  { "repeated-keys", SMAP_LOWER_IS_BETTER, "Rows of the second table that repeat an earlier key" },
  { NULL },
};

static char **
shared_column (SmapTable *records, SmapTable *second, const char *file, GError **error)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  for (guint i = 0; i < smap_table_n_columns (second); i++)
    if (smap_table_find (records, smap_column_name (smap_table_column (second, i))))
      g_strv_builder_add (builder, smap_column_name (smap_table_column (second, i)));
  g_auto (GStrv) shared = g_strv_builder_end (builder);
  if (g_strv_length (shared) == 1)
    return g_steal_pointer (&shared);
  g_autofree char *names = g_strjoinv (", ", shared);
  return smap_fail (error, SMAP_ERROR_USAGE,
                    "the records and %s share %s%s; name the key in `columns`, and in "
                    "`file-columns` if it has another name there",
                    file, *shared ? "the columns " : "no column", names);
}

static SmapTable *
add_columns (SmapTable *records, SmapTable *second, GPtrArray *key, const guint *rows)
{
  SmapTable *joined = smap_table_copy (records);
  for (guint i = 0; i < smap_table_n_columns (second); i++) {
    SmapColumn *column = smap_table_column (second, i);
    if (g_ptr_array_find (key, column, NULL))
      continue;
    g_autofree char *name = g_strdup (smap_column_name (column));
    for (guint n = 2; smap_table_find (joined, name); n++) {
      g_free (name);
      name = g_strdup_printf ("%s_%u", smap_column_name (column), n);
    }
    g_autoptr (SmapColumn) added =
        smap_column_take (column, name, rows, smap_table_n_rows (joined));
    smap_table_add (joined, added);
  }
  return joined;
}

static SmapDataset *
without_unmatched (SmapDataset *data, const guint *rows)
{
  guint n_records = smap_table_n_rows (smap_dataset_records (data)), n_kept = 0;
  g_autofree guint *kept = g_new (guint, n_records + 1);
  for (guint record = 0; record < n_records; record++)
    if (rows[record] != NO_ROW)
      kept[n_kept++] = record;
  return smap_dataset_take_records (data, kept, n_kept);
}

static SmapDataset *
join (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapTable *records = smap_dataset_records (data);
  g_autoptr (SmapTable) second = read_second_table (p->file, job, error);
  if (!second)
    return NULL;
  g_auto (GStrv) names = p->columns || p->file_columns
                             ? g_strdupv (p->columns ? p->columns : p->file_columns)
                             : shared_column (records, second, p->file, error);
  g_autoptr (GPtrArray) key = names ? find_key (records, names, error) : NULL;
  if (!key)
    return NULL;
  g_autoptr (GPtrArray) second_key =
      find_file_key (second, p->file_columns ? p->file_columns : names, key, p->file, error);
  if (!second_key)
    return NULL;
  g_autofree guint *rows = match_rows (key, second_key, p->file, job, error);
  if (!rows)
    return NULL;
  g_autoptr (SmapTable) table = add_columns (records, second, second_key, rows);
  g_autoptr (SmapDataset) joined = smap_dataset_with_records (data, table);
  return p->unmatched == DROP ? without_unmatched (joined, rows) : g_steal_pointer (&joined);
}

SMAP_DEFINE_TRANSFORM (Params, params, join, .needs = SMAP_RECORDS, .figures = figures,
                       .summary = "Adds the columns of a second table, matching rows by a key")
