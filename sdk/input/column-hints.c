#include "column-hints-private.h"

static const char *const words_for_number[] = { "number", "num", "no", "nr", NULL };

/* The word before @end, in lower case. @end moves to its start. */
static char *
previous_word (const char *name, const char **end)
{
  while (*end > name && !g_ascii_isalpha ((*end)[-1]))
    --*end;
  const char *after = *end, *word = after;
  while (word > name && g_ascii_isalpha (word[-1]) &&
         !(word < after && g_ascii_isupper (*word) && g_ascii_islower (word[-1])))
    word--;
  *end = word;
  return g_ascii_strdown (word, after - word);
}

gboolean
smap_column_name_is_code (const char *name)
{
  static const char *const codes[] = {
    "id",     "ids",   "identifier", "code", "codes",   "zip",    "zipcode",   "zcta",  "postcode",
    "postal", "fips",  "geoid",      "doi",  "isbn",    "issn",   "pmid",      "duns",  "ein",
    "cfda",   "naics", "icd",        "sku",  "barcode", "serial", "accession", "phone", NULL
  };
  if (g_ascii_strncasecmp (name, "id", 2) == 0 && (name[2] == '_' || name[2] == ' '))
    return TRUE;
  /* The last word says what a column is: "TEAM_ID", "zip5" and "CFDA No.", but not "ZIP area". */
  const char *end = name + strlen (name);
  g_autofree char *last = previous_word (name, &end), *before = previous_word (name, &end);
  return g_strv_contains (codes, g_strv_contains (words_for_number, last) ? before : last);
}

gboolean
column_name_may_be_code (const char *name)
{
  const char *end = name + strlen (name);
  g_autofree char *last = previous_word (name, &end);
  return g_strv_contains (words_for_number, last) || g_str_equal (last, "version");
}

gboolean
number_may_be_code (const char *text, gboolean name_may_be_code)
{
  gsize n_first = strspn (text, G_CSET_DIGITS);
  if (n_first == 0 || text[n_first] == '\0')
    return FALSE;
  const char *second = text + n_first + 1;
  gsize n_second = strspn (second, G_CSET_DIGITS);
  if (n_second == 0 || second[n_second] != '\0')
    return FALSE;
  if (text[n_first] == '.')
    return name_may_be_code && second[n_second - 1] == '0' && strspn (second, "0") < n_second;
  /* Programs write 2E+03 or 2.0E3, and people 2e3. */
  return text[n_first] == 'E' || (text[n_first] == 'e' && (n_first > 1 || name_may_be_code));
}

gboolean
column_name_implies_text (const char *name)
{
  static const char *const fields[] = { "title",   "abstract",     "keywords", "authors",
                                        "source",  "references",   "state",    "directorate",
                                        "program", "organization", "division", "label",
                                        NULL };
  return g_strv_contains (fields, name) || smap_column_name_is_code (name);
}

gboolean
text_means_missing (const char *text)
{
  static const char *const marks[] = { "",        "*",      "**",     "NA",     "N/A",    "N.A.",
                                       "#N/A",    "NaN",    "null",   "none",   "nil",    "-",
                                       "--",      "\u2013", "\u2014", ".",      "..",     "...",
                                       "?",       "n.d.",   "(NA)",   "<NA>",   "NaT",    "#DIV/0!",
                                       "#VALUE!", "#REF!",  "#NUM!",  "#NULL!", "#NAME?", "\\N" };
  text += strspn (text, " \t");
  gsize length = strnlen (text, 16);
  while (length > 0 && text[length - 1] == ' ')
    length--;
  for (guint i = 0; i < G_N_ELEMENTS (marks); i++)
    if (strlen (marks[i]) == length && g_ascii_strncasecmp (text, marks[i], length) == 0)
      return TRUE;
  return FALSE;
}

void
column_clear_missing_marks (SmapColumn **column)
{
  static const char *const fields[] = {
    "abstract", "keywords", "authors", "doi", "references", NULL
  };
  static const char *const marks[] = { "*",   "NA",  "N/A",  "n/a",  "#N/A", "<NA>",
                                       "NaN", "nan", "null", "NULL", NULL };
  if (!g_strv_contains (fields, smap_column_name (*column)))
    return;
  guint n_rows = smap_column_length (*column), n_marks = 0;
  g_autofree guint *rows = g_new (guint, n_rows + 1);
  for (guint row = 0; row < n_rows; row++) {
    const char *text = smap_column_text (*column, row);
    rows[row] = text && g_strv_contains (marks, text) ? G_MAXUINT : row;
    n_marks += rows[row] != row;
  }
  if (n_marks == 0)
    return;
  g_autoptr (SmapColumn) marked = *column;
  *column = smap_column_take (marked, NULL, rows, n_rows);
}
