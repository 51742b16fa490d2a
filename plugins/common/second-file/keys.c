#include "keys.h"

static char *
loosen (const char *text)
{
  char *loose = g_strstrip (g_utf8_casefold (text, -1));
  const char *address = strstr (loose, "doi.org/10.");
  const char *doi = address                               ? strchr (address, '/') + 1
                    : g_str_has_prefix (loose, "doi:10.") ? loose + strlen ("doi:")
                                                          : loose;
  memmove (loose, doi, strlen (doi) + 1);
  gsize n_digits = strspn (loose, "0123456789"), n_zeros = strspn (loose, "0");
  /* pandas writes whole numbers as 1001.0 in a column that has gaps. */
  if (n_digits > 0 && (!loose[n_digits] || g_str_equal (loose + n_digits, ".0"))) {
    loose[n_digits] = '\0';
    n_zeros = MIN (n_zeros, n_digits - 1);
    memmove (loose, loose + n_zeros, n_digits - n_zeros + 1);
  }
  return loose;
}

char *
key_of (GPtrArray *columns, guint row, gboolean loosely)
{
  g_autoptr (GString) key = g_string_new (NULL);
  for (guint i = 0; i < columns->len; i++) {
    g_autofree char *text = smap_column_format (columns->pdata[i], row);
    g_autofree char *loose = loosen (text);
    if (!*loose)
      return NULL;
    g_string_append (key, i > 0 ? "\x1f" : "");
    g_string_append (key, loosely ? loose : text);
  }
  return g_string_free (g_steal_pointer (&key), FALSE);
}

guint
key_look_up (GHashTable *index, GPtrArray *columns, guint row, gboolean loosely)
{
  g_autofree char *key = key_of (columns, row, loosely);
  return key ? GPOINTER_TO_UINT (g_hash_table_lookup (index, key)) - 1 : NO_ROW;
}

GHashTable *
key_index_new (GPtrArray *columns, gboolean loosely)
{
  GHashTable *index = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = smap_column_length (columns->pdata[0]); row > 0; row--) {
    char *key = key_of (columns, row - 1, loosely);
    if (key)
      g_hash_table_insert (index, key, GUINT_TO_POINTER (row));
  }
  return index;
}

GPtrArray *
find_key (SmapTable *table, char **names, GError **error)
{
  g_autoptr (GPtrArray) columns = g_ptr_array_new ();
  for (; *names; names++) {
    SmapColumn *column = smap_table_require (table, *names, error);
    if (!column)
      return NULL;
    g_ptr_array_add (columns, column);
  }
  return g_steal_pointer (&columns);
}

GPtrArray *
find_file_key (SmapTable *table, char **names, const GPtrArray *key, const char *file,
               GError **error)
{
  g_autoptr (GPtrArray) file_key = find_key (table, names, error);
  if (!file_key) {
    g_prefix_error (error, "%s: ", file);
    return NULL;
  }
  if (key->len != file_key->len)
    return smap_fail (error, SMAP_ERROR_USAGE,
                      "`columns` names %u and `file-columns` %u; give as many of each", key->len,
                      file_key->len);
  return g_steal_pointer (&file_key);
}
