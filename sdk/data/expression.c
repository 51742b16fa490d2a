/* An expression is run as a query of a virtual table named `records`. */
#include "sql-private.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC (sqlite3, sqlite3_close)
G_DEFINE_AUTOPTR_CLEANUP_FUNC (sqlite3_stmt, sqlite3_finalize)

/* Reading only; no recursion, which need not end; and no chance, which would not repeat. */
static int
authorise (void *unused, int action, const char *table, const char *function, const char *schema,
           const char *trigger)
{
  static const char *const refused[] = { "random", "randomblob", "load_extension", NULL };
  if (action == SQLITE_FUNCTION)
    return g_strv_contains (refused, function) ? SQLITE_DENY : SQLITE_OK;
  if (action == SQLITE_READ)
    return g_ascii_strcasecmp (table, "records") == 0 ? SQLITE_OK : SQLITE_DENY;
  return action == SQLITE_SELECT ? SQLITE_OK : SQLITE_DENY;
}

static sqlite3 *
open_database (SmapTable *table, const char *expression, GError **error)
{
  g_autoptr (sqlite3) database = NULL;
  sqlite3_open_v2 (":memory:", &database, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, NULL);
  /* Else a misspelt "column" would silently be a string. */
  sqlite3_db_config (database, SQLITE_DBCONFIG_DQS_DML, 0, NULL);
  sql_add_functions (database);
  if (!sql_attach_records (database, table, expression))
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "an expression can read a table of at most %d columns, and this has %u",
                      sqlite3_limit (database, SQLITE_LIMIT_COLUMN, -1),
                      smap_table_n_columns (table));
  sqlite3_set_authorizer (database, authorise, NULL);
  return g_steal_pointer (&database);
}

static const char *
unknown_column (sqlite3 *database)
{
  static const char prefix[] = "no such column: ";
  const char *message = sqlite3_errmsg (database);
  return g_str_has_prefix (message, prefix) ? message + strlen (prefix) : NULL;
}

static gpointer
explain_failure (sqlite3 *database, const char *expression, SmapTable *table, GError **error)
{
  g_autoptr (GError) missing = NULL;
  if (unknown_column (database) && !smap_table_require (table, unknown_column (database), &missing))
    return smap_fail (error, SMAP_ERROR_USAGE, "in \"%s\" (where text goes in 'single quotes'): %s",
                      expression, missing->message);
  return smap_fail (error, SMAP_ERROR_USAGE,
                    "in \"%s\": %s; write an SQL expression such as state = 'CA' AND amount > 1e6, "
                    "with \"double quotes\" around a column whose name has a space or is a word "
                    "of SQL",
                    expression, sqlite3_errmsg (database));
}

/* The query gives each row's number too, since a window function changes their order. */
static sqlite3_stmt *
prepare (sqlite3 *database, const char *expression, SmapTable *table, GError **error)
{
  g_autofree char *sql = sql_from_expression (expression, error);
  if (!sql)
    return NULL;
  g_autofree char *query = g_strdup_printf ("SELECT (%s\n), _rowid_ FROM records ORDER BY 2", sql);
  g_autoptr (sqlite3_stmt) statement = NULL;
  if (sqlite3_prepare_v2 (database, query, -1, &statement, NULL) != SQLITE_OK)
    return explain_failure (database, expression, table, error);
  /* SQLite takes $1000 for a variable, which has no value. */
  if (sqlite3_bind_parameter_count (statement) > 0)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "in \"%s\": write numbers and columns without $, @, : or ?", expression);
  return g_steal_pointer (&statement);
}

gboolean
smap_expression_check (const char *expression, GError **error)
{
  g_autoptr (SmapTable) table = smap_table_new (0);
  g_autoptr (sqlite3) database = open_database (table, expression, error);
  if (!database)
    return FALSE;
  g_autoptr (GError) problem = NULL;
  g_autoptr (sqlite3_stmt) statement = prepare (database, expression, table, &problem);
  if (statement || unknown_column (database))
    return TRUE;
  g_propagate_error (error, g_steal_pointer (&problem));
  return FALSE;
}

/* Days since 1970 if @text is YYYY-MM-DD, else NaN. */
static double
day_of (const char *text)
{
  g_autofree char *midnight = strlen (text) == 10 && text[4] == '-' && text[7] == '-'
                                  ? g_strconcat (text, "T00:00:00Z", NULL)
                                  : NULL;
  g_autoptr (GDateTime) date = midnight ? g_date_time_new_from_iso8601 (midnight, NULL) : NULL;
  return date && text[5] != 'W' ? (double) g_date_time_to_unix (date) / (24 * 60 * 60) : NAN;
}

/* The values that a query gave, both as text and as numbers until their type is known. */
typedef struct {
  SmapColumn *texts; /* NULL where only numbers are of use */
  GArray *numbers;
  gboolean any_text, any_date, any_integer, any_real;
} Values;

static void
add_value (Values *values, sqlite3_stmt *statement)
{
  int type = sqlite3_column_type (statement, 0);
  double number = sqlite3_column_double (statement, 0);
  gboolean is_number = type == SQLITE_INTEGER || type == SQLITE_FLOAT;
  const char *text =
      values->texts || !is_number ? (const char *) sqlite3_column_text (statement, 0) : NULL;
  g_autofree char *valid = text ? g_utf8_make_valid (text, -1) : NULL;
  if (is_number) {
    values->any_integer |= type == SQLITE_INTEGER;
    values->any_real |= type == SQLITE_FLOAT;
    number = isfinite (number) ? number : NAN;
  } else {
    number = valid ? day_of (valid) : NAN;
    values->any_date |= !isnan (number);
    values->any_text |= valid && *valid && isnan (number);
  }
  g_array_append_val (values->numbers, number);
  if (values->texts)
    smap_column_append_text (values->texts, valid);
}

static SmapColumn *
column_of (const Values *values, const char *name)
{
  if (values->any_text || (values->any_date && (values->any_integer || values->any_real)))
    return smap_column_ref (values->texts);
  SmapColumnType type = values->any_date   ? SMAP_COLUMN_DATE
                        : values->any_real ? SMAP_COLUMN_NUMBER
                                           : SMAP_COLUMN_INTEGER;
  return smap_column_new_numbers (name, type, (const double *) values->numbers->data,
                                  values->numbers->len);
}

static gboolean
read_values (const char *expression, SmapTable *table, Values *values, GError **error)
{
  g_autoptr (sqlite3) database = open_database (table, expression, error);
  g_autoptr (sqlite3_stmt) statement =
      database ? prepare (database, expression, table, error) : NULL;
  if (!statement)
    return FALSE;
  int status;
  while ((status = sqlite3_step (statement)) == SQLITE_ROW)
    add_value (values, statement);
  if (status != SQLITE_DONE)
    smap_fail (error, SMAP_ERROR_USAGE, "in \"%s\": %s", expression, sqlite3_errmsg (database));
  else if (values->numbers->len != smap_table_n_rows (table))
    smap_fail (error, SMAP_ERROR_USAGE,
               "\"%s\" does not give one value for each record; write a total as "
               "sum(amount) OVER ()",
               expression);
  else
    return TRUE;
  return FALSE;
}

SmapColumn *
smap_expression_evaluate (const char *expression, SmapTable *table, const char *name,
                          GError **error)
{
  g_autoptr (SmapColumn) texts = smap_column_new (name, SMAP_COLUMN_TEXT);
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (double));
  Values values = { .texts = texts, .numbers = numbers };
  return read_values (expression, table, &values, error) ? column_of (&values, name) : NULL;
}

SmapRecordSet *
smap_expression_select (const char *expression, SmapTable *table, GError **error)
{
  g_autoptr (GArray) truths = g_array_new (FALSE, FALSE, sizeof (double));
  Values values = { .numbers = truths };
  if (!read_values (expression, table, &values, error))
    return NULL;
  if (values.any_text || values.any_date)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "\"%s\" gives text, not true or false; compare it, as in state = 'CA'",
                      expression);
  SmapRecordSet *selected = smap_record_set_new (truths->len);
  for (guint row = 0; row < truths->len; row++)
    if (fabs (g_array_index (truths, double, row)) > 0)
      smap_record_set_add (selected, row);
  return selected;
}
