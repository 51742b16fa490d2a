#include "search.h"

#include <sqlite3.h>

enum {
  RELATED_WORDS = 16,
  RELATED_RECORDS = 100
};

struct SearchIndex {
  SmapTable *records;
  sqlite3 *database;
};

G_DEFINE_AUTOPTR_CLEANUP_FUNC (sqlite3_stmt, sqlite3_finalize)

void
search_index_free (SearchIndex *self)
{
  sqlite3_close (self->database);
  smap_table_unref (self->records);
  g_free (self);
}

static gpointer
fail (const SearchIndex *self, GError **error)
{
  return smap_fail (error, SMAP_ERROR_FAILED, "the search failed: %s; try other words",
                    sqlite3_errmsg (self->database));
}

static sqlite3_stmt *
prepare (const SearchIndex *self, const char *sql)
{
  sqlite3_stmt *statement = NULL;
  sqlite3_prepare_v2 (self->database, sql, -1, &statement, NULL);
  return statement;
}

static gboolean
is_prose (SmapColumn *column)
{
  const char *name = smap_column_name (column);
  return g_str_equal (name, "abstract") || g_str_equal (name, "keywords");
}

/* A title counts for more than an abstract, and only those two tell what a record is about. */
static void
gather (SmapTable *records, guint row, GString *const fields[3])
{
  for (guint field = 0; field < 3; field++)
    g_string_truncate (fields[field], 0);
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    const char *name = smap_column_name (column);
    g_autofree char *id = g_str_equal (name, "id") ? smap_column_format (column, row) : NULL;
    const char *text = id ? id : smap_column_text (column, row);
    GString *field = fields[g_str_equal (name, "title") ? 0 : is_prose (column) ? 1 : 2];
    if (text && !g_str_equal (name, "references"))
      g_string_append_c (g_string_append (field, text), '\n');
  }
}

SearchIndex *
search_index_new (SmapTable *records, GCancellable *cancellable, GError **error)
{
  g_autoptr (SearchIndex) self = g_new0 (SearchIndex, 1);
  self->records = smap_table_ref (records);
  if (sqlite3_open (":memory:", &self->database) != SQLITE_OK ||
      sqlite3_exec (self->database,
                    "CREATE VIRTUAL TABLE records USING fts5 (title, prose, other, content = '', "
                    "tokenize = 'porter unicode61 remove_diacritics 2'); BEGIN",
                    NULL, NULL, NULL) != SQLITE_OK)
    return fail (self, error);
  g_autoptr (sqlite3_stmt) insert =
      prepare (self, "INSERT INTO records (rowid, title, prose, other) VALUES (?, ?, ?, ?)");
  g_autoptr (GString) title = g_string_new (NULL), prose = g_string_new (NULL),
                      other = g_string_new (NULL);
  GString *const fields[] = { title, prose, other };
  for (guint row = 0; row < smap_table_n_rows (records); row++) {
    if (g_cancellable_is_cancelled (cancellable))
      return smap_fail (error, SMAP_ERROR_CANCELLED, "cancelled");
    gather (records, row, fields);
    sqlite3_bind_int64 (insert, 1, row);
    for (int field = 0; field < 3; field++)
      sqlite3_bind_text (insert, field + 2, fields[field]->str, -1, SQLITE_STATIC);
    if (sqlite3_step (insert) != SQLITE_DONE)
      return fail (self, error);
    sqlite3_reset (insert);
  }
  if (sqlite3_exec (self->database, "COMMIT", NULL, NULL, NULL) != SQLITE_OK)
    return fail (self, error);
  return g_steal_pointer (&self);
}

/* The best match of those that are not the row @model scores 1, and so does that row. */
static SmapColumn *
score (SearchIndex *self, const char *query, int most, gint64 model, GError **error)
{
  guint n_rows = smap_table_n_rows (self->records);
  g_autofree double *scores = g_new0 (double, n_rows + 1);
  g_autoptr (sqlite3_stmt) select =
      prepare (self, "SELECT rowid, -bm25 (records, 3, 1, 1) FROM records "
                     "WHERE records MATCH ? AND rowid != ? ORDER BY 2 DESC, 1 LIMIT ?");
  sqlite3_bind_text (select, 1, query, -1, SQLITE_STATIC);
  sqlite3_bind_int64 (select, 2, model);
  sqlite3_bind_int (select, 3, most);
  double best = 0;
  int status = SQLITE_DONE;
  while (*query && (status = sqlite3_step (select)) == SQLITE_ROW) {
    best = MAX (best, sqlite3_column_double (select, 1));
    scores[sqlite3_column_int64 (select, 0)] = sqlite3_column_double (select, 1) / best;
  }
  if (status != SQLITE_DONE)
    return fail (self, error);
  if (model >= 0)
    scores[model] = 1;
  return smap_column_new_numbers ("score", SMAP_COLUMN_NUMBER, scores, n_rows);
}

SmapColumn *
search_words (SearchIndex *self, const char *words, GError **error)
{
  g_autoptr (GString) query = g_string_new (NULL);
  g_auto (GStrv) stretches = g_strsplit (words, "\"", -1);
  for (guint i = 0; stretches[i]; i++) {
    g_auto (GStrv) terms = g_strsplit_set (stretches[i], i % 2 ? "" : " \t\r\n", -1);
    for (guint j = 0; terms[j]; j++)
      if (g_regex_match_simple ("[\\pL\\pN]", terms[j], 0, 0))
        g_string_append_printf (query, "\"%s\"%s ", terms[j],
                                g_str_has_suffix (terms[j], "*") ? "*" : "");
  }
  return score (self, query->str, -1, -1, error);
}

typedef struct {
  const char *word;
  double weight;
} Clue;

static int
heavier_clue_first (gconstpointer a, gconstpointer b)
{
  const Clue *first = a, *second = b;
  return first->weight != second->weight ? (first->weight < second->weight ? 1 : -1)
                                         : strcmp (first->word, second->word);
}

static guint
count_holders (sqlite3_stmt *count, const char *word)
{
  sqlite3_bind_text (count, 1, g_strdup_printf ("\"%s\"", word), -1, g_free);
  guint holders = sqlite3_step (count) == SQLITE_ROW ? sqlite3_column_int (count, 0) : 0;
  sqlite3_reset (count);
  return holders;
}

/* The words of @text with the highest tf-idf, of those that another record has too. */
static char *
telling_words (SearchIndex *self, const char *text)
{
  g_autofree char *folded = g_utf8_strdown (text, -1);
  g_auto (GStrv) words = g_regex_split_simple ("[^\\pL\\pN]+", folded, 0, 0);
  g_autoptr (GHashTable) counts = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; words[i]; i++)
    g_hash_table_insert (
        counts, words[i],
        GUINT_TO_POINTER (GPOINTER_TO_UINT (g_hash_table_lookup (counts, words[i])) + 1));
  g_autoptr (sqlite3_stmt) count =
      prepare (self, "SELECT count(*) FROM records WHERE records MATCH ?");
  g_autoptr (GArray) clues = g_array_new (FALSE, FALSE, sizeof (Clue));
  for (guint i = 0; words[i]; i++) {
    guint uses = GPOINTER_TO_UINT (g_hash_table_lookup (counts, words[i]));
    guint holders = uses && strlen (words[i]) > 2 ? count_holders (count, words[i]) : 0;
    g_hash_table_remove (counts, words[i]);
    if (holders < 2)
      continue;
    Clue clue = { words[i],
                  (1 + log (uses)) * log ((smap_table_n_rows (self->records) + 1.0) / holders) };
    g_array_append_val (clues, clue);
  }
  g_array_sort (clues, heavier_clue_first);
  GString *query = g_string_new (NULL);
  for (guint i = 0; i < MIN (clues->len, RELATED_WORDS); i++)
    g_string_append_printf (query, "%s\"%s\"", i ? " OR " : "",
                            g_array_index (clues, Clue, i).word);
  return g_string_free (query, FALSE);
}

SmapColumn *
search_related (SearchIndex *self, const char *id, GError **error)
{
  for (guint row = 0; row < smap_table_n_rows (self->records); row++) {
    g_autofree char *own = smap_table_dup_row_id (self->records, row);
    if (!g_str_equal (own, id))
      continue;
    g_autoptr (GString) title = g_string_new (NULL), prose = g_string_new (NULL),
                        other = g_string_new (NULL);
    gather (self->records, row, (GString *const[]){ title, prose, other });
    g_string_append (title, title->len + prose->len ? prose->str : other->str);
    g_autofree char *query = telling_words (self, title->str);
    return score (self, query, RELATED_RECORDS, row, error);
  }
  return smap_fail (error, SMAP_ERROR_USAGE,
                    "there is no record '%s' to find the like of; give the id of another", id);
}
