/* SQLite reads the table in place, through a virtual table named `records`. */
#include "smap.h"

#include <sqlite3.h>

G_DEFINE_AUTOPTR_CLEANUP_FUNC (sqlite3, sqlite3_close)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (sqlite3_stmt, sqlite3_finalize)

typedef struct {
  sqlite3_vtab base;
  SmapTable *table;
} VirtualTable;

typedef struct {
  sqlite3_vtab_cursor base;
  SmapTable *table;
  guint row;
} Cursor;

static char *
declaration_of (SmapTable *table)
{
  static const char *const types[] = { "TEXT", "INTEGER", "REAL", "TEXT" };
  g_autoptr (GHashTable) used = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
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
  }
  g_string_append (sql, smap_table_n_columns (table) ? ")" : "\"\")");
  return g_string_free (sql, FALSE);
}

static int
connect_table (sqlite3 *database, void *table, int n_arguments, const char *const *arguments,
               sqlite3_vtab **out, char **message)
{
  g_autofree char *declaration = declaration_of (table);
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

/* Reading only; no recursion, which need not end; and no chance, which would not repeat. */
static int
authorise (void *unused, int action, const char *table, const char *function, const char *schema,
           const char *trigger)
{
  static const char *const refused[] = { "random", "randomblob", "load_extension", NULL };
  if (action == SQLITE_FUNCTION)
    return g_strv_contains (refused, function) ? SQLITE_DENY : SQLITE_OK;
  if (action == SQLITE_READ)
    return g_str_equal (table, "records") ? SQLITE_OK : SQLITE_DENY;
  return action == SQLITE_SELECT ? SQLITE_OK : SQLITE_DENY;
}

static sqlite3 *
open_database (SmapTable *table)
{
  sqlite3 *database;
  sqlite3_open (":memory:", &database);
  /* Else a misspelt "column" would silently be a string. */
  sqlite3_db_config (database, SQLITE_DBCONFIG_DQS_DML, 0, NULL);
  sqlite3_create_module (database, "records", &module, table);
  sqlite3_exec (database, "SELECT 1 FROM records LIMIT 0", NULL, NULL, NULL); /* connects */
  sqlite3_set_authorizer (database, authorise, NULL);
  return database;
}

static const char *
unknown_column (sqlite3 *database)
{
  static const char prefix[] = "no such column: ";
  const char *message = sqlite3_errmsg (database);
  return g_str_has_prefix (message, prefix) ? message + strlen (prefix) : NULL;
}

static sqlite3_stmt *
prepare (sqlite3 *database, const char *expression, SmapTable *table, GError **error)
{
  g_autofree char *sql = g_strdup_printf ("SELECT (%s\n) FROM records", expression);
  g_autoptr (sqlite3_stmt) statement = NULL;
  const char *rest;
  if (sqlite3_prepare_v2 (database, sql, -1, &statement, &rest) == SQLITE_OK)
    return *rest || sqlite3_column_count (statement) != 1
               ? smap_fail (error, SMAP_ERROR_USAGE, "\"%s\" is not a single expression",
                            expression)
               : g_steal_pointer (&statement);
  g_autoptr (GError) missing = NULL;
  if (unknown_column (database) && !smap_table_require (table, unknown_column (database), &missing))
    return smap_fail (error, SMAP_ERROR_USAGE, "in \"%s\" (where text goes in 'single quotes'): %s",
                      expression, missing->message);
  return smap_fail (error, SMAP_ERROR_USAGE,
                    "in \"%s\": %s; write an SQL expression such as state = 'CA' AND amount > 1e6",
                    expression, sqlite3_errmsg (database));
}

gboolean
smap_expression_check (const char *expression, GError **error)
{
  g_autoptr (SmapTable) table = smap_table_new (0);
  g_autoptr (sqlite3) database = open_database (table);
  g_autoptr (GError) problem = NULL;
  g_autoptr (sqlite3_stmt) statement = prepare (database, expression, table, &problem);
  if (statement || unknown_column (database))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&problem));
  return FALSE;
}

SmapColumn *
smap_expression_evaluate (const char *expression, SmapTable *table, const char *name,
                          GError **error)
{
  g_autoptr (sqlite3) database = open_database (table);
  g_autoptr (sqlite3_stmt) statement = prepare (database, expression, table, error);
  if (!statement)
    return NULL;
  g_autoptr (SmapColumn) texts = smap_column_new (name, SMAP_COLUMN_TEXT);
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (double));
  gboolean any_text = FALSE, any_real = FALSE;
  int status;
  while ((status = sqlite3_step (statement)) == SQLITE_ROW) {
    int type = sqlite3_column_type (statement, 0);
    double number = type == SQLITE_NULL ? NAN : sqlite3_column_double (statement, 0);
    const char *text = (const char *) sqlite3_column_text (statement, 0);
    g_autofree char *valid = text ? g_utf8_make_valid (text, -1) : NULL;
    any_text |= type == SQLITE_TEXT || type == SQLITE_BLOB;
    any_real |= type == SQLITE_FLOAT;
    g_array_append_val (numbers, number);
    smap_column_append_text (texts, valid);
  }
  if (status != SQLITE_DONE)
    return smap_fail (error, SMAP_ERROR_USAGE, "in \"%s\": %s", expression,
                      sqlite3_errmsg (database));
  if (numbers->len != smap_table_n_rows (table))
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "\"%s\" does not give one value for each record; write a total as "
                      "(SELECT sum(amount) FROM records)",
                      expression);
  if (any_text)
    return g_steal_pointer (&texts);
  return smap_column_new_numbers (name, any_real ? SMAP_COLUMN_NUMBER : SMAP_COLUMN_INTEGER,
                                  (const double *) numbers->data, numbers->len);
}

SmapRecordSet *
smap_expression_select (const char *expression, SmapTable *table, GError **error)
{
  g_autoptr (SmapColumn) truth = smap_expression_evaluate (expression, table, "truth", error);
  if (!truth)
    return NULL;
  if (smap_column_type (truth) == SMAP_COLUMN_TEXT)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "\"%s\" gives text, not true or false; compare it, as in state = 'CA'",
                      expression);
  SmapRecordSet *selected = smap_record_set_new (smap_table_n_rows (table));
  for (guint row = 0; row < smap_table_n_rows (table); row++)
    if (fabs (smap_column_number (truth, row)) > 0)
      smap_record_set_add (selected, row);
  return selected;
}
