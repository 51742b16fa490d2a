/* Where expressions depart from SQLite's own, since users expect what a spreadsheet does. */
#include "sql-private.h"

/* The end of the word, quotation, comment or other character at @start; NULL if it is not closed.
 */
static const char *
end_of_token (const char *start)
{
  static const char *const pairs[][2] = {
    { "'", "'" }, { "\"", "\"" }, { "`", "`" }, { "[", "]" }, { "/*", "*/" },
  };
  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    if (g_str_has_prefix (start, pairs[i][0])) {
      const char *closing = strstr (start + strlen (pairs[i][0]), pairs[i][1]);
      return closing ? closing + strlen (pairs[i][1]) : NULL;
    }
  if (g_str_has_prefix (start, "--"))
    return start + strcspn (start, "\n");
  const char *end = start;
  while (g_ascii_isalnum (*end) || *end == '_' || (guchar) *end >= 0x80)
    end++;
  return end == start ? start + 1 : end;
}

/* Usual names of columns that SQL reserves, though no expression has another use for them. */
static gboolean
needs_quotes (const char *word, gsize length)
{
  static const char *const reserved[] = { "references", "index",   "table",       "to",
                                          "default",    "primary", "transaction", NULL };
  g_autofree char *lower = g_ascii_strdown (word, (gssize) length);
  return g_strv_contains (reserved, lower);
}

char *
sql_from_expression (const char *expression, GError **error)
{
  g_autoptr (GString) sql = g_string_new (NULL);
  int depth = 0;
  for (const char *token = expression, *end; *token && depth >= 0; token = end) {
    end = end_of_token (token);
    if (!end)
      return smap_fail (error, SMAP_ERROR_USAGE,
                        "in \"%s\": %s is not closed; an apostrophe within text is written twice, "
                        "as in 'St John''s'",
                        expression, token);
    depth += (*token == '(') - (*token == ')');
    /* SQLite drops the fraction of 7 / 2. As * and / bind equally and from the left, this makes
     * the dividend real whatever it is, and leaves whole numbers whole everywhere else. */
    if (*token == '/' && end == token + 1)
      g_string_append (sql, " * 1.0 /");
    else if (needs_quotes (token, end - token))
      g_string_append_printf (sql, "\"%.*s\"", (int) (end - token), token);
    else
      g_string_append_len (sql, token, end - token);
  }
  if (depth != 0)
    return smap_fail (error, SMAP_ERROR_USAGE, "in \"%s\": a '%c' is missing", expression,
                      depth > 0 ? ')' : '(');
  return g_string_free (g_steal_pointer (&sql), FALSE);
}

static char *
valid_text (sqlite3_value *value)
{
  const char *text = (const char *) sqlite3_value_text (value);
  return text ? g_utf8_make_valid (text, -1) : NULL;
}

static void
lower_case (sqlite3_context *result, int n_arguments, sqlite3_value **arguments)
{
  g_autofree char *text = valid_text (arguments[0]);
  if (text)
    sqlite3_result_text (result, g_utf8_strdown (text, -1), -1, g_free);
}

static void
upper_case (sqlite3_context *result, int n_arguments, sqlite3_value **arguments)
{
  g_autofree char *text = valid_text (arguments[0]);
  if (text)
    sqlite3_result_text (result, g_utf8_strup (text, -1), -1, g_free);
}

/* `text REGEXP pattern` arrives as (pattern, text). */
static void
match_pattern (sqlite3_context *result, int n_arguments, sqlite3_value **arguments)
{
  g_autofree char *pattern = valid_text (arguments[0]), *text = valid_text (arguments[1]);
  if (!pattern || !text)
    return;
  g_autoptr (GError) error = NULL;
  GRegex *kept = sqlite3_get_auxdata (result, 0);
  g_autoptr (GRegex) regex = kept ? g_regex_ref (kept) : g_regex_new (pattern, 0, 0, &error);
  if (regex)
    sqlite3_result_int (result, g_regex_match_full (regex, text, -1, 0, 0, NULL, &error));
  if (error)
    sqlite3_result_error (result, error->message, -1);
  else if (!kept)
    sqlite3_set_auxdata (result, 0, g_regex_ref (regex), (GDestroyNotify) g_regex_unref);
}

void
sql_add_functions (sqlite3 *database)
{
  const int flags = SQLITE_UTF8 | SQLITE_DETERMINISTIC;
  sqlite3_create_function (database, "lower", 1, flags, NULL, lower_case, NULL, NULL);
  sqlite3_create_function (database, "upper", 1, flags, NULL, upper_case, NULL, NULL);
  sqlite3_create_function (database, "regexp", 2, flags, NULL, match_pattern, NULL, NULL);
}
