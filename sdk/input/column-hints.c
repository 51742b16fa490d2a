#include "column-hints-private.h"

gboolean
smap_column_name_is_code (const char *name)
{
  static const char *const codes[] = { "id",   "ids",  "zip",   "zipcode", "zcta", "postcode",
                                       "fips", "code", "doi",   "isbn",    "issn", "pmid",
                                       "duns", "ein",  "geoid", "phone",   NULL };
  /* The last word says what a column is: "TEAM_ID", "CensusId" and "zip5", but not "ZIP area". */
  const char *end = name + strlen (name);
  while (end > name && !g_ascii_isalpha (end[-1]))
    end--;
  const char *word = end;
  while (word > name && g_ascii_isalpha (word[-1]) &&
         !(word < end && g_ascii_isupper (*word) && g_ascii_islower (word[-1])))
    word--;
  g_autofree char *lower = g_ascii_strdown (word, end - word);
  return g_strv_contains (codes, lower);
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
