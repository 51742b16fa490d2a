/* SQLite reads a table in place, through a virtual table. */
#include "sql-private.h"

typedef struct {
  sqlite3_vtab base;
  SmapTable *table;
} VirtualTable;

typedef struct {
  sqlite3_vtab_cursor base;
  SmapTable *table;
  guint row;
} Cursor;

static gboolean
is_digits (const char *text, int length)
{
  for (int i = 0; i < length; i++)
    if (!g_ascii_isdigit (text[i]))
      return FALSE;
  return length > 0;
}

/* Whether it is text only to keep the leading zeros of ZIP codes, or the digits of long ids. */
static gboolean
holds_codes (SmapColumn *column)
{
  guint n_codes = 0, n_others = 0;
  for (guint row = 0; row < smap_column_length (column); row++) {
    const char *text = smap_column_text (column, row);
    if (text && text[strspn (text, "0123456789")] == '\0')
      n_codes++;
    else if (text)
      n_others++;
  }
  return n_codes > n_others;
}

/* Digits by their value, so that `zip = 00501` finds "00501" although SQL reads it as 501. They
 * come before any other text. */
static int
compare_codes (void *unused, int a_length, const void *a_text, int b_length, const void *b_text)
{
  const char *a = a_text, *b = b_text;
  gboolean a_digits = is_digits (a, a_length), b_digits = is_digits (b, b_length);
  if (a_digits != b_digits)
    return b_digits - a_digits;
  for (; a_digits && a_length > 1 && *a == '0'; a_length--)
    a++;
  for (; b_digits && b_length > 1 && *b == '0'; b_length--)
    b++;
  int order = a_digits && a_length != b_length ? 0 : memcmp (a, b, MIN (a_length, b_length));
  return order ? order : a_length - b_length;
}

/* What a query is made on. */
typedef struct {
  SmapTable *table;
  char *expression; /* in lower case */
} Attachment;

static void
free_attachment (void *data)
{
  g_free (((Attachment *) data)->expression);
  g_free (data);
}

/* It errs only towards yes. Looking through the other columns would cost more than the query. */
static gboolean
is_mentioned (SmapColumn *column, const char *expression)
{
  g_autofree char *name = g_ascii_strdown (smap_column_name (column), -1);
  return strpbrk (name, "\"`") || strstr (expression, name);
}

static char *
declaration_of (SmapTable *table, const char *expression)
{
  static const char *const types[] = { "TEXT", "INTEGER", "REAL", "TEXT" };
  g_autoptr (GHashTable) used = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  g_hash_table_add (used, g_strdup ("_rowid_"));
  GString *sql = g_string_new ("CREATE TABLE records (");
  for (guint i = 0; i < smap_table_n_columns (table); i++) {
    SmapColumn *column = smap_table_column (table, i);
    g_autoptr (GString) name = g_string_new (smap_column_name (column));
    /* SQL ignores case, so the second of "Year" and "year" is reached as "year_". */
    while (!g_hash_table_add (used, g_ascii_strdown (name->str, -1)))
      g_string_append_c (name, '_');
    g_string_replace (name, "\"", "\"\"", 0);
    g_string_append_printf (sql, "%s\"%s\" %s", i ? ", " : "", name->str,
                            types[smap_column_type (column)]);
    if (is_mentioned (column, expression) && holds_codes (column))
      g_string_append (sql, " COLLATE codes");
  }
  g_string_append (sql, smap_table_n_columns (table) ? ")" : "\"\")");
  return g_string_free (sql, FALSE);
}

static int
connect_table (sqlite3 *database, void *data, int n_arguments, const char *const *arguments,
               sqlite3_vtab **out, char **message)
{
  const Attachment *attachment = data;
  SmapTable *table = attachment->table;
  g_autofree char *declaration = declaration_of (table, attachment->expression);
  int status = sqlite3_declare_vtab (database, declaration);
  if (status == SQLITE_OK)
    *out = g_memdup2 (&(VirtualTable){ .table = table }, sizeof (VirtualTable));
  return status;
}

static int
disconnect_table (sqlite3_vtab *table)
{
  g_free (table);
  return SQLITE_OK;
}

static int
plan_scan (sqlite3_vtab *table, sqlite3_index_info *plan)
{
  /* The rows come in their own order, so SQLite need not sort them by it. */
  plan->orderByConsumed =
      plan->nOrderBy == 1 && plan->aOrderBy[0].iColumn < 0 && !plan->aOrderBy[0].desc;
  return SQLITE_OK;
}

static int
open_cursor (sqlite3_vtab *table, sqlite3_vtab_cursor **out)
{
  *out = g_memdup2 (&(Cursor){ .table = ((VirtualTable *) table)->table }, sizeof (Cursor));
  return SQLITE_OK;
}

static int
close_cursor (sqlite3_vtab_cursor *cursor)
{
  g_free (cursor);
  return SQLITE_OK;
}

static int
rewind_cursor (sqlite3_vtab_cursor *cursor, int plan, const char *plan_text, int n_arguments,
               sqlite3_value **arguments)
{
  ((Cursor *) cursor)->row = 0;
  return SQLITE_OK;
}

static int
advance_cursor (sqlite3_vtab_cursor *cursor)
{
  ((Cursor *) cursor)->row++;
  return SQLITE_OK;
}

static int
is_at_end (sqlite3_vtab_cursor *cursor)
{
  return ((Cursor *) cursor)->row >= smap_table_n_rows (((Cursor *) cursor)->table);
}

static int
read_row_id (sqlite3_vtab_cursor *cursor, sqlite3_int64 *id)
{
  *id = ((Cursor *) cursor)->row + 1;
  return SQLITE_OK;
}

static int
read_cell (sqlite3_vtab_cursor *cursor, sqlite3_context *result, int index)
{
  SmapTable *table = ((Cursor *) cursor)->table;
  guint row = ((Cursor *) cursor)->row;
  SmapColumn *column =
      (guint) index < smap_table_n_columns (table) ? smap_table_column (table, index) : NULL;
  if (!column || smap_column_is_missing (column, row))
    sqlite3_result_null (result);
  else if (smap_column_type (column) == SMAP_COLUMN_TEXT)
    sqlite3_result_text (result, smap_column_text (column, row), -1, SQLITE_STATIC);
  else if (smap_column_type (column) == SMAP_COLUMN_DATE)
    sqlite3_result_text (result, smap_column_format (column, row), -1, g_free);
  else if (smap_column_type (column) == SMAP_COLUMN_INTEGER &&
           fabs (smap_column_number (column, row)) < 0x1p62)
    sqlite3_result_int64 (result, (sqlite3_int64) smap_column_number (column, row));
  else
    sqlite3_result_double (result, smap_column_number (column, row));
  return SQLITE_OK;
}

static const sqlite3_module module = {
  .xConnect = connect_table,
  .xBestIndex = plan_scan,
  .xDisconnect = disconnect_table,
  .xOpen = open_cursor,
  .xClose = close_cursor,
  .xFilter = rewind_cursor,
  .xNext = advance_cursor,
  .xEof = is_at_end,
  .xColumn = read_cell,
  .xRowid = read_row_id,
};

gboolean
sql_attach_records (sqlite3 *database, SmapTable *table, const char *expression)
{
  sqlite3_create_collation (database, "codes", SQLITE_UTF8, NULL, compare_codes);
  Attachment attachment = { table, g_ascii_strdown (expression, -1) };
  sqlite3_create_module_v2 (database, "records", &module,
                            g_memdup2 (&attachment, sizeof attachment), free_attachment);
  /* The first use connects it, which an authoriser would later refuse. */
  return sqlite3_exec (database, "SELECT 1 FROM records LIMIT 0", NULL, NULL, NULL) == SQLITE_OK;
}
