#include "distinct-ids.h"

guint *
id_occurrences (SmapTable *records)
{
  guint *occurrences = g_new (guint, smap_table_n_rows (records) + 1);
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = 0; row < smap_table_n_rows (records); row++) {
    char *id = smap_table_dup_row_id (records, row);
    occurrences[row] = GPOINTER_TO_UINT (g_hash_table_lookup (seen, id)) + 1;
    g_hash_table_insert (seen, id, GUINT_TO_POINTER (occurrences[row]));
  }
  return occurrences;
}

char *
record_key (SmapTable *records, guint row, guint occurrence)
{
  g_autofree char *id = smap_table_dup_row_id (records, row);
  g_autofree char *word = g_uri_escape_string (id, "/:", TRUE);
  return occurrence > 1 ? g_strdup_printf ("%s#%u", word, occurrence) : g_steal_pointer (&word);
}
