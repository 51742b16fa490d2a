/* Records that say where they belong: by their journal, or by an item's id. */
#include "matching.h"

#include "common/neighbours/rows.h"
#include "common/second-file/second-file.h"

/* The same for "J. Comput. & Graph." and "j comput and graph". */
static char *
name_key (const char *name)
{
  g_auto (GStrv) words = g_str_tokenize_and_fold (name, NULL, NULL);
  GString *key = g_string_new (NULL);
  for (char **word = words; *word; word++)
    if (!g_str_equal (*word, "and") && !g_str_equal (*word, "the"))
      g_string_append (key, *word);
  return g_string_free (key, FALSE);
}

static void
append_keys (SmapColumn *keys, SmapColumn *names)
{
  for (guint row = 0; row < smap_column_length (names); row++) {
    g_autofree char *name = smap_column_format (names, row), *key = name_key (name);
    smap_column_append_text (keys, key);
  }
}

/* Rows of @column by @keys: 1 wherever they agree. */
static SmapMatrix *
find_names (SmapColumn *column, SmapColumn *keys)
{
  guint n_keys = smap_column_length (keys);
  g_autoptr (GHashTable) index = index_new (keys);
  g_autoptr (SmapMatrix) first_alike = smap_matrix_new (n_keys),
                         first_found = smap_matrix_new (n_keys);
  for (guint row = 0; row < n_keys; row++) {
    guint first = smap_column_is_missing (keys, row)
                      ? NO_ROW
                      : index_find (index, smap_column_text (keys, row));
    smap_matrix_append_row (first_alike, &first, NULL, first != NO_ROW);
  }
  for (guint row = 0; row < smap_column_length (column); row++) {
    g_autofree char *name = smap_column_format (column, row), *key = name_key (name);
    guint first = index_find (index, key);
    smap_matrix_append_row (first_found, &first, NULL, first != NO_ROW);
  }
  g_autoptr (SmapMatrix) all_alike = smap_matrix_transpose (first_alike);
  return rows_combined (first_found, all_alike);
}

/* Rows of the table by items: the fraction. Appends each row's journal to @keys. */
static SmapMatrix *
read_journals (const Base *base, const char *path, SmapColumn *keys, SmapJob *job, GError **error)
{
  g_autoptr (SmapTable) table = read_second_table (path, job, error);
  g_autoptr (Listing) listing = table ? listing_new (path, table) : NULL;
  SmapColumn *names =
      listing ? listing_column (listing, "journal|source|journal_name|formal_name", error) : NULL;
  g_autofree guint *items =
      names ? listing_references (listing, "item|subd_id", base->ids, error) : NULL;
  g_autofree double *fractions =
      items ? listing_numbers (listing, "fraction|jfraction", 1, error) : NULL;
  if (!fractions)
    return NULL;
  append_keys (keys, names);
  g_autoptr (SmapMatrix) shares = smap_matrix_new (base->n_items);
  for (guint row = 0; row < listing_length (listing); row++) {
    if (fractions[row] < 0 || fractions[row] > 1e9)
      return listing_fail (listing, row, error,
                           "the fraction is negative or huge; give one from 0 to 1");
    smap_matrix_append_row (shares, items + row, &(float){ (float) fractions[row] }, 1);
  }
  return g_steal_pointer (&shares);
}

/* VOSviewer gives a journal's short name as its label, and often the full one as its description.
 */
static SmapMatrix *
items_as_journals (const Base *base, SmapColumn *keys)
{
  SmapColumn *names[] = { base->names, smap_table_find (base->items, "description") };
  SmapMatrix *shares = smap_matrix_new (base->n_items);
  for (guint i = 0; i < G_N_ELEMENTS (names) && names[i]; i++) {
    append_keys (keys, names[i]);
    for (guint item = 0; item < base->n_items; item++)
      smap_matrix_append_row (shares, &item, NULL, 1);
  }
  return shares;
}

SmapMatrix *
match_by_journal (const Base *base, SmapColumn *column, const char *table, SmapJob *job,
                  GError **error)
{
  g_autoptr (SmapColumn) keys = smap_column_new ("key", SMAP_COLUMN_TEXT);
  g_autoptr (SmapMatrix) shares =
      table ? read_journals (base, table, keys, job, error) : items_as_journals (base, keys);
  g_autoptr (SmapMatrix) found = shares ? find_names (column, keys) : NULL;
  return found ? rows_combined (found, shares) : NULL;
}

static gboolean
has_title (SmapColumn *titles, guint record, const char *label)
{
  g_autofree char *title = smap_column_format (titles, record), *own = name_key (title),
                  *other = name_key (label ? label : "");
  return g_str_equal (own, other);
}

SmapMatrix *
match_by_id (const Base *base, SmapTable *records, gboolean same_title)
{
  SmapColumn *ids = smap_table_find (records, "id"), *titles = smap_table_find (records, "title");
  g_autoptr (GHashTable) index = index_new (base->ids);
  SmapMatrix *matches = smap_matrix_new (base->n_items);
  for (guint record = 0; record < smap_table_n_rows (records); record++) {
    g_autofree char *id = ids ? smap_column_format (ids, record) : NULL;
    guint item = id ? index_find (index, id) : NO_ROW;
    /* Two files may well number different documents alike. */
    if (item != NO_ROW && same_title &&
        !(titles && has_title (titles, record, smap_column_text (base->names, item))))
      item = NO_ROW;
    smap_matrix_append_row (matches, &item, NULL, item != NO_ROW);
  }
  return matches;
}
