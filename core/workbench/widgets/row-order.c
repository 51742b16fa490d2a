#include "row-order.h"

/* A key for the whole of an abstract would cost much and decide nothing. */
#define KEY_LENGTH 100

typedef struct {
  guint row;
  gboolean missing;
  double number;
  const char *text;
} Key;

static int
compare_keys (gconstpointer first, gconstpointer second, gpointer descending)
{
  const Key *a = first, *b = second;
  if (a->missing || b->missing)
    return a->missing - b->missing;
  int order =
      a->text ? strcmp (a->text, b->text) : (a->number > b->number) - (a->number < b->number);
  return descending ? -order : order;
}

static const char *
text_key (const char *text, GHashTable *keys)
{
  char *key = g_hash_table_lookup (keys, text);
  if (key)
    return key;
  const char *end = text;
  for (guint i = 0; i < KEY_LENGTH && *end; i++)
    end = g_utf8_next_char (end);
  g_autofree char *folded = g_utf8_casefold (text, end - text);
  /* This kind of key puts "item 9" before "item 10". */
  key = g_utf8_collate_key_for_filename (folded, -1);
  g_hash_table_insert (keys, (gpointer) text, key);
  return key;
}

void
rows_sort (GArray *rows, SmapColumn *column, gboolean descending)
{
  g_autoptr (GHashTable) texts = g_hash_table_new_full (g_str_hash, g_str_equal, NULL, g_free);
  g_autofree Key *keys = g_new (Key, rows->len + 1);
  for (guint i = 0; i < rows->len; i++) {
    guint row = g_array_index (rows, guint, i);
    const char *text = smap_column_text (column, row);
    keys[i] = (Key){ row, smap_column_is_missing (column, row), smap_column_number (column, row),
                     text ? text_key (text, texts) : NULL };
  }
  g_qsort_with_data (keys, (int) rows->len, sizeof *keys, compare_keys,
                     GINT_TO_POINTER (descending));
  for (guint i = 0; i < rows->len; i++)
    g_array_index (rows, guint, i) = keys[i].row;
}

GArray *
rows_of_set (SmapRecordSet *set, guint n_rows)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (guint));
  for (guint row = 0; row < n_rows; row++)
    if (!set || smap_record_set_contains (set, row))
      g_array_append_val (rows, row);
  return rows;
}
