/* A key is looked for as it is written, and then loosely. */
#include "matching.h"

enum {
  EXAMPLES_SHOWN = 3
};

typedef struct {
  guint count;
  GString *examples;
} Tally;

static void
count (Tally *tally, GPtrArray *columns, guint row)
{
  if (tally->count++ >= EXAMPLES_SHOWN)
    return;
  g_autofree char *key = key_of (columns, row, FALSE);
  g_string_append_printf (tally->examples, "%s'%s'", tally->count > 1 ? ", " : "",
                          key ? g_strdelimit (key, "\x1f", '/') : "");
}

static void
report (const Tally *tally, const char *figure, guint total, const char *what, const char *file,
        SmapJob *job)
{
  smap_job_report (job, figure, tally->count);
  if (tally->count > 0)
    smap_job_warn (job, "%s: %u of %u %s: %s%s", file, tally->count, total, what,
                   tally->examples->str, tally->count > EXAMPLES_SHOWN ? " and more" : "");
}

guint *
match_rows (GPtrArray *key, GPtrArray *file_key, const char *file, SmapJob *job, GError **error)
{
  guint n_records = smap_column_length (key->pdata[0]);
  guint n_rows = smap_column_length (file_key->pdata[0]);
  g_autoptr (GHashTable) exact = key_index_new (file_key, FALSE);
  g_autoptr (GHashTable) loose = key_index_new (file_key, TRUE);
  g_autoptr (GString) lone_records = g_string_new (NULL);
  g_autoptr (GString) lone_rows = g_string_new (NULL);
  g_autoptr (GString) repeats = g_string_new (NULL);
  Tally unmatched = { 0, lone_records }, unused = { 0, lone_rows }, repeated = { 0, repeats };
  g_autofree guint *rows = g_new (guint, n_records + 1);
  g_autofree gboolean *is_used = g_new0 (gboolean, n_rows + 1);
  for (guint record = 0; record < n_records; record++) {
    rows[record] = key_look_up (exact, key, record, FALSE);
    if (rows[record] == NO_ROW)
      rows[record] = key_look_up (loose, key, record, TRUE);
    if (rows[record] == NO_ROW)
      count (&unmatched, key, record);
    else
      is_used[rows[record]] = TRUE;
  }
  for (guint row = 0; row < n_rows; row++)
    if (!is_used[row])
      count (key_look_up (loose, file_key, row, TRUE) < row ? &repeated : &unused, file_key, row);
  if (n_records > 0 && unmatched.count == n_records)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%s: no key matches: the records have %s, and the file has %s; check "
                      "`columns` and `file-columns`, or `derive` a key that fits",
                      file, lone_records->str, n_rows ? lone_rows->str : "no rows");
  report (&unmatched, "unmatched-records", n_records, "records have no row here", file, job);
  report (&unused, "unmatched-rows", n_rows, "rows match no record", file, job);
  report (&repeated, "repeated-keys", n_rows, "rows repeat a key, whose first row is used", file,
          job);
  return g_steal_pointer (&rows);
}
