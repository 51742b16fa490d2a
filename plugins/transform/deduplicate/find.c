/* Two records are the same work if they have the same DOI or, where one has none, the same title
 * and year. Different DOIs are always different works; so a record whose title and year fit
 * several DOIs joins none of them. No rule looks at the order of the rows. O(n). */
#include "common/exports/tidy.h"
#include "duplicates.h"

#define SEVERAL G_MAXUINT

/* "https://doi.org/10.1/AB" gives "10.1/ab". Text such as "n/a" is no DOI. */
static char *
doi_key (SmapColumn *dois, guint row)
{
  const char *text = dois ? smap_column_text (dois, row) : NULL;
  const char *start = text ? strstr (text, "10.") : NULL;
  if (!start)
    return NULL;
  g_autofree char *unescaped = g_uri_unescape_string (start, NULL);
  g_autofree char *doi = g_strchomp (g_ascii_strdown (unescaped ? unescaped : start, -1));
  /* A DOI that was copied from a sentence may have taken its end along. */
  for (char *end = doi + strlen (doi); end > doi && strchr (".,;", end[-1]);)
    *--end = '\0';
  const char *slash = strchr (doi, '/');
  return slash && slash[1] ? g_steal_pointer (&doi) : NULL;
}

/* Databases differ in case, accents, markup, punctuation and spacing, so only letters and digits
 * count, and the signs that tell C from C++ and C#. */
static char *
title_key (SmapColumn *titles, SmapColumn *years, guint row)
{
  if (!titles || !years || !smap_column_text (titles, row) || smap_column_is_missing (years, row))
    return NULL;
  g_autoptr (GString) title = g_string_new (smap_column_text (titles, row));
  tidy_prose (title);
  g_autofree char *plain = g_utf8_normalize (title->str, -1, G_NORMALIZE_NFKD);
  g_autofree char *folded = g_utf8_casefold (plain ? plain : "", -1);
  g_autoptr (GString) letters = g_string_new (NULL);
  for (const char *at = folded; *at; at = g_utf8_next_char (at)) {
    gunichar character = g_utf8_get_char (at);
    gboolean is_sign = at > folded && at[-1] == 'c' && (*at == '#' || g_str_has_prefix (at, "++"));
    /* Beyond the Latin accents, marks are vowels and tell words apart. */
    if (is_sign || g_unichar_isalnum (character) ||
        (g_unichar_ismark (character) && character > 0x36f))
      g_string_append_unichar (letters, character);
  }
  g_autofree char *year = smap_column_format (years, row);
  return letters->len ? g_strconcat (letters->str, " ", year, NULL) : NULL;
}

/* The value that @key was first given. */
static guint
remember (GHashTable *table, const char *key, guint value)
{
  gpointer known;
  if (g_hash_table_lookup_extended (table, key, NULL, &known))
    return GPOINTER_TO_UINT (known);
  g_hash_table_insert (table, g_strdup (key), GUINT_TO_POINTER (value));
  return value;
}

static GHashTable *
new_key_table (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
}

guint *
find_duplicates (SmapTable *records)
{
  SmapColumn *dois = smap_table_find (records, "doi"), *years = smap_table_find (records, "year");
  SmapColumn *titles = smap_table_find (records, "title");
  guint n_rows = smap_table_n_rows (records), *group_of = g_new (guint, n_rows + 1);
  g_autoptr (GHashTable) by_doi = new_key_table ();
  g_autoptr (GHashTable) by_title = new_key_table ();
  g_autoptr (GHashTable) undecided = new_key_table ();
  for (guint row = 0; row < n_rows; row++) {
    g_autofree char *doi = doi_key (dois, row);
    g_autofree char *title = doi ? title_key (titles, years, row) : NULL;
    group_of[row] = doi ? remember (by_doi, doi, row) : G_MAXUINT;
    if (title && remember (by_title, title, group_of[row]) != group_of[row])
      g_hash_table_insert (by_title, g_strdup (title), GUINT_TO_POINTER (SEVERAL));
  }
  for (guint row = 0; row < n_rows; row++) {
    if (group_of[row] != G_MAXUINT)
      continue;
    g_autofree char *title = title_key (titles, years, row);
    group_of[row] = title ? remember (by_title, title, row) : row;
    if (group_of[row] == SEVERAL)
      group_of[row] = remember (undecided, title, row);
  }
  return group_of;
}
