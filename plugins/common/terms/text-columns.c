#include "text-columns.h"

#include <string.h>

#define SAMPLE_SIZE 1000
#define MIN_PROSE_WORDS 4
#define MAX_TITLE_WORDS 20

typedef struct {
  double mean_words;
  double distinct_share;
  double list_share;     /* of cells with a semicolon or comma every few words, like authors */
  double sentence_share; /* of cells that end in a full stop */
} Profile;

static Profile
profile_column (SmapColumn *column)
{
  g_autoptr (GHashTable) distinct = g_hash_table_new (g_str_hash, g_str_equal);
  guint length = smap_column_length (column);
  Profile sums = { 0 };
  guint n = 0;

  for (guint row = 0; row < length; row += length / SAMPLE_SIZE + 1) {
    const char *text = smap_column_text (column, row);
    guint words = 1;
    guint separators = 0;

    if (text == NULL)
      continue;
    for (const char *cursor = text; *cursor != '\0'; cursor++) {
      words += *cursor == ' ' && cursor[1] != ' ';
      separators += *cursor == ';' || *cursor == ',';
    }
    g_hash_table_add (distinct, (gpointer) text);
    sums.mean_words += words;
    sums.list_share += separators * 4 >= words;
    sums.sentence_share += g_str_has_suffix (text, ".");
    n++;
  }
  n = MAX (n, 1);
  return (Profile){ sums.mean_words / n, (double) g_hash_table_size (distinct) / n,
                    sums.list_share / n, sums.sentence_share / n };
}

gboolean
column_holds_titles (SmapColumn *column)
{
  g_autofree char *name = g_ascii_strdown (smap_column_name (column), -1);
  Profile profile = profile_column (column);

  return strstr (name, "title") != NULL ||
         (profile.mean_words <= MAX_TITLE_WORDS && profile.sentence_share < 0.5);
}

static gboolean
looks_like_prose (SmapColumn *column)
{
  Profile profile = profile_column (column);

  return profile.list_share < 0.5 && profile.mean_words >= MIN_PROSE_WORDS &&
         (profile.distinct_share > 0.5 || profile.mean_words > MAX_TITLE_WORDS);
}

/* "Paper Title" and "award_abstract" are as good as "title" and "abstract", but a source's title
 * is a journal's name. */
static SmapColumn *
find_usual_column (SmapTable *records, const char *usual_name)
{
  SmapColumn *exact = smap_table_find (records, usual_name);

  if (exact != NULL && profile_column (exact).mean_words > 0)
    return exact;
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    g_autofree char *name = g_ascii_strdown (smap_column_name (column), -1);

    if (g_str_has_suffix (name, usual_name) && looks_like_prose (column) &&
        strstr (name, "source") == NULL && strstr (name, "journal") == NULL &&
        strstr (name, "book") == NULL)
      return column;
  }
  /* The sample can miss a column's few values. */
  for (guint row = 0; exact != NULL && row < smap_column_length (exact); row++)
    if (smap_column_text (exact, row) != NULL)
      return exact;
  return NULL;
}

static GPtrArray *
named_columns (SmapTable *records, char *const *names, GError **error)
{
  g_autoptr (GPtrArray) columns = g_ptr_array_new ();

  for (; *names != NULL; names++) {
    SmapColumn *column = smap_table_require (records, *names, error);

    if (column == NULL)
      return NULL;
    if (smap_column_type (column) != SMAP_COLUMN_TEXT)
      return smap_fail (error, SMAP_ERROR_INPUT,
                        "the column '%s' holds no text; name others in the parameter 'columns'",
                        *names);
    if (!g_ptr_array_find (columns, column, NULL))
      g_ptr_array_add (columns, column);
  }
  return g_steal_pointer (&columns);
}

static GPtrArray *
prose_columns (SmapTable *records, SmapJob *job, GError **error)
{
  g_autoptr (GPtrArray) columns = g_ptr_array_new ();
  g_autoptr (GString) chosen = g_string_new (NULL);
  g_autoptr (GString) others = g_string_new (NULL);

  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    GString *list = looks_like_prose (column) ? chosen : others;

    if (list == chosen)
      g_ptr_array_add (columns, column);
    g_string_append_printf (list, "%s'%s'", list->len > 0 ? ", " : "", smap_column_name (column));
  }
  if (columns->len == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the records have no title, abstract or other long text; name the columns "
                      "to read in the parameter 'columns' (there are: %s), or use a workflow that "
                      "needs no text, such as network-map or treemap",
                      others->len > 0 ? others->str : "none");
  smap_job_warn (job,
                 "the records have no title or abstract, so the text is read from %s; to read "
                 "other columns, set the parameter 'columns'",
                 chosen->str);
  return g_steal_pointer (&columns);
}

GPtrArray *
choose_text_columns (SmapTable *records, char *const *names, SmapJob *job, GError **error)
{
  static const char *const usual_names[] = { "title", "abstract" };

  if (smap_table_n_rows (records) == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "there are no records to take terms from; check the input and any filter");
  if (names != NULL)
    return named_columns (records, names, error);

  g_autoptr (GPtrArray) columns = g_ptr_array_new ();
  for (guint i = 0; i < G_N_ELEMENTS (usual_names); i++) {
    SmapColumn *column = find_usual_column (records, usual_names[i]);
    if (column != NULL)
      g_ptr_array_add (columns, column);
  }
  return columns->len > 0 ? g_steal_pointer (&columns) : prose_columns (records, job, error);
}
