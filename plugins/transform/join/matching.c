/* A key is looked for as it is written, and then loosely: without regard to case, outer spaces and
 * leading zeros, which a spreadsheet takes from "01001", and to what stands before a DOI. An empty
 * key matches nothing. */
#include "matching.h"

enum {
  EXAMPLES_SHOWN = 3
};

typedef struct {
  guint count;
  GString *examples;
} Tally;

static char *
loosen (const char *text)
{
  char *loose = g_strstrip (g_utf8_casefold (text, -1));
  const char *address = strstr (loose, "doi.org/10.");
  const char *doi = address                               ? strchr (address, '/') + 1
                    : g_str_has_prefix (loose, "doi:10.") ? loose + strlen ("doi:")
                                                          : loose;
  memmove (loose, doi, strlen (doi) + 1);
  gsize n_digits = strspn (loose, "0123456789"), n_zeros = strspn (loose, "0");
  /* pandas writes whole numbers as 1001.0 in a column that has gaps. */
  if (n_digits > 0 && (!loose[n_digits] || g_str_equal (loose + n_digits, ".0"))) {
    loose[n_digits] = '\0';
    n_zeros = MIN (n_zeros, n_digits - 1);
    memmove (loose, loose + n_zeros, n_digits - n_zeros + 1);
  }
  return loose;
}

/* NULL if any part is missing. */
static char *
key_of (GPtrArray *columns, guint row, gboolean loosely)
{
  g_autoptr (GString) key = g_string_new (NULL);
  for (guint i = 0; i < columns->len; i++) {
    g_autofree char *text = smap_column_format (columns->pdata[i], row);
    g_autofree char *loose = loosen (text);
    if (!*loose)
      return NULL;
    g_string_append (key, i > 0 ? "\x1f" : "");
    g_string_append (key, loosely ? loose : text);
  }
  return g_string_free (g_steal_pointer (&key), FALSE);
}

static void
count (Tally *tally, GPtrArray *columns, guint row)
{
  if (tally->count++ >= EXAMPLES_SHOWN)
    return;
  g_autofree char *key = key_of (columns, row, FALSE);
  g_string_append_printf (tally->examples, "%s'%s'", tally->count > 1 ? ", " : "",
                          key ? g_strdelimit (key, "\x1f", '/') : "");
}

static guint
look_up (GHashTable *index, GPtrArray *columns, guint row, gboolean loosely)
{
  g_autofree char *key = key_of (columns, row, loosely);
  return key ? GPOINTER_TO_UINT (g_hash_table_lookup (index, key)) - 1 : NO_ROW;
}

/* From each key to its first row, counted from 1. */
static GHashTable *
make_index (GPtrArray *columns, gboolean loosely)
{
  GHashTable *index = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = smap_column_length (columns->pdata[0]); row > 0; row--) {
    char *key = key_of (columns, row - 1, loosely);
    if (key)
      g_hash_table_insert (index, key, GUINT_TO_POINTER (row));
  }
  return index;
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
  g_autoptr (GHashTable) exact = make_index (file_key, FALSE);
  g_autoptr (GHashTable) loose = make_index (file_key, TRUE);
  g_autoptr (GString) lone_records = g_string_new (NULL);
  g_autoptr (GString) lone_rows = g_string_new (NULL);
  g_autoptr (GString) repeats = g_string_new (NULL);
  Tally unmatched = { 0, lone_records }, unused = { 0, lone_rows }, repeated = { 0, repeats };
  g_autofree guint *rows = g_new (guint, n_records + 1);
  g_autofree gboolean *is_used = g_new0 (gboolean, n_rows + 1);
  for (guint record = 0; record < n_records; record++) {
    rows[record] = look_up (exact, key, record, FALSE);
    if (rows[record] == NO_ROW)
      rows[record] = look_up (loose, key, record, TRUE);
    if (rows[record] == NO_ROW)
      count (&unmatched, key, record);
    else
      is_used[rows[record]] = TRUE;
  }
  for (guint row = 0; row < n_rows; row++)
    if (!is_used[row])
      count (look_up (loose, file_key, row, TRUE) < row ? &repeated : &unused, file_key, row);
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
