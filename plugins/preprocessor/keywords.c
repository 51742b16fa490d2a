/* Terms are the entries of a list column, each kept whole: authors' keywords, index terms or MeSH
 * headings, as in Skupin, Biberstine and Börner 2013. A record counts each once. The cost is
 * linear in the length of the text. */
#include "common/language/markup.h"
#include "common/language/natural-case.h"
#include "common/terms/extraction.h"
#include "common/terms/text-columns.h"

/* Keywords all in capitals are an export's habit if they have a word longer than any acronym. */
#define MAX_ACRONYM_LENGTH 6

typedef struct {
  char **columns;
  char *separators;
} Params;

static const SmapParam params[] = {
  SMAP_COLUMNS (
      Params, columns,
      "The columns to read; by default 'keywords', else those named for keywords or MeSH"),
  SMAP_STRING (Params, separators,
               "The characters between keywords; by default a semicolon, or else a bar or comma"),
};

typedef struct {
  SmapColumn *column;
  char separators[3];
  gboolean is_mesh;
} List;

static gboolean
has_text (SmapColumn *column)
{
  for (guint row = 0; column != NULL && row < smap_column_length (column); row++)
    if (smap_column_text (column, row) != NULL)
      return TRUE;
  return FALSE;
}

static gboolean
name_has (SmapColumn *column, const char *part)
{
  return strcasestr (smap_column_name (column), part) != NULL;
}

static GPtrArray *
find_keyword_columns (SmapTable *records, GError **error)
{
  g_autoptr (GPtrArray) columns = g_ptr_array_new ();

  if (has_text (smap_table_find (records, "keywords"))) {
    g_ptr_array_add (columns, smap_table_find (records, "keywords"));
    return g_steal_pointer (&columns);
  }
  for (guint i = 0; i < smap_table_n_columns (records); i++) {
    SmapColumn *column = smap_table_column (records, i);
    if ((name_has (column, "keyword") || name_has (column, "mesh")) && has_text (column))
      g_ptr_array_add (columns, column);
  }
  if (columns->len == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the records have no keywords; name a list column in the parameter "
                      "'columns', or use the plugin 'noun-phrases' on their titles");
  return g_steal_pointer (&columns);
}

/* A comma separates only where semicolons are rare: MeSH has "Neoplasms, Experimental". */
static List
describe_list (SmapColumn *column)
{
  List list = { column, ";", name_has (column, "mesh") };
  guint n_semicolons = 0;
  guint n_bars = 0;
  guint n_commas = 0;

  for (guint row = 0; row < smap_column_length (column); row++) {
    const char *text = smap_column_text (column, row);

    if (text == NULL)
      continue;
    n_semicolons += strchr (text, ';') != NULL;
    n_bars += strchr (text, '|') != NULL;
    n_commas += strchr (text, ',') != NULL;
    list.is_mesh |= strstr (text, "/*") != NULL;
  }
  if (n_bars > n_semicolons && 2 * n_bars > n_commas)
    list.separators[1] = '|';
  else if (n_commas > 2 * n_semicolons)
    list.separators[1] = ',';
  return list;
}

static gboolean
is_shouted (const char *text)
{
  guint run = 0;
  guint longest = 0;

  for (; *text != '\0'; text++) {
    if (g_ascii_islower (*text))
      return FALSE;
    run = g_ascii_isupper (*text) ? run + 1 : 0;
    longest = MAX (longest, run);
  }
  return longest > MAX_ACRONYM_LENGTH;
}

static void
lower_capitals (GString *text)
{
  g_autofree char *original = g_strdup (text->str);
  g_autoptr (GArray) tokens = g_array_new (FALSE, FALSE, sizeof (Token));
  const char *done = original;

  tokenise ((Span){ original, text->len }, tokens);

  Sentence sentence = { (Token *) tokens->data, tokens->len, STYLE_CAPITALS, TRUE };
  g_string_truncate (text, 0);
  for (guint i = 0; i < sentence.n_tokens; i++) {
    g_string_append_len (text, done, sentence.tokens[i].text - done);
    append_in_natural_case (text, &sentence, i);
    done = sentence.tokens[i].text + sentence.tokens[i].length;
  }
}

/* A comma inside brackets separates nothing. */
static char *
find_end (char *text, const char *separators)
{
  for (; *text != '\0' && *text != '\n' && strchr (separators, *text) == NULL; text++)
    if (*text == '(' && text[1 + strcspn (text + 1, "();")] == ')')
      text = strchr (text, ')');
  return text;
}

/* PubMed stars a record's major headings, and adds qualifiers after a slash. */
static char *
trim_keyword (char *keyword, gboolean is_mesh)
{
  if (is_mesh)
    keyword[strcspn (keyword, "/")] = '\0';
  keyword += strspn (keyword, " *");

  gsize length = strlen (g_strchomp (keyword));
  if (is_mesh && length > 0 && keyword[length - 1] == '*')
    keyword[--length] = '\0';
  /* The list's full stop, but not that of "U.S." */
  if (length > 0 && strchr (keyword, '.') == keyword + length - 1)
    keyword[length - 1] = '\0';
  return keyword;
}

static void
add_keywords (Tally *tally, const List *list, const char *separators, guint row, GString *plain)
{
  const char *text = smap_column_text (list->column, row);

  strip_markup (text != NULL ? text : "", plain);

  gboolean case_is_known = !is_shouted (plain->str);
  if (!case_is_known)
    lower_capitals (plain);
  for (char *start = plain->str, *end; start < plain->str + plain->len; start = end + 1) {
    end = find_end (start, separators != NULL ? separators : list->separators);
    *end = '\0';
    /* Many authors start every keyword with a capital. */
    const char *keyword = trim_keyword (start, list->is_mesh);
    tally_add (tally, keyword, label_votes (case_is_known && !g_ascii_isupper (*keyword)));
  }
}

static SmapDataset *
find_terms (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  SmapTable *records = smap_dataset_records (data);
  g_autoptr (GPtrArray) columns = p->columns != NULL
                                      ? choose_text_columns (records, p->columns, job, error)
                                      : find_keyword_columns (records, error);
  if (columns == NULL)
    return NULL;

  g_autofree List *lists = g_new (List, columns->len);
  g_autoptr (Tally) tally = tally_new (term_key);
  g_autoptr (GString) plain = g_string_new (NULL);
  for (guint i = 0; i < columns->len; i++)
    lists[i] = describe_list (columns->pdata[i]);
  for (guint row = 0; row < smap_table_n_rows (records); row++) {
    if (row % 4096 == 0 &&
        !smap_job_continue (job, (double) row / smap_table_n_rows (records), error))
      return NULL;
    for (guint i = 0; i < columns->len; i++)
      add_keywords (tally, &lists[i], p->separators, row, plain);
    tally_drop_repeats (tally);
    tally_end_record (tally);
  }

  g_autoptr (SmapTerms) terms = tally_finish (g_steal_pointer (&tally), job, error);
  if (terms == NULL)
    return NULL;
  if (smap_terms_length (terms) == 0)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "the columns hold no keywords; name others in the parameter 'columns'");
  return dataset_with_new_terms (data, terms, "keywords");
}

SMAP_DEFINE_PREPROCESSOR (Params, params, find_terms, .needs = SMAP_RECORDS, .adds = SMAP_TERMS,
                          .summary = "Takes the entries of a keyword or MeSH column as terms",
                          .reference = "Skupin, Biberstine and Börner 2013")
