#include "term-lists.h"

#include "samples.h"

static guint
find_or_add (SmapColumn *keys, const char *key)
{
  guint term = 0;
  while (term < smap_column_length (keys) && !g_str_equal (smap_column_text (keys, term), key))
    term++;
  if (term == smap_column_length (keys))
    smap_column_append_text (keys, key);
  return term;
}

SmapDataset *
sample_term_lists (const char *text)
{
  g_autoptr (SmapDataset) data = sample_records (text);
  SmapColumn *lists = smap_table_find (smap_dataset_records (data), "terms");
  g_autoptr (SmapColumn) keys = smap_column_new ("key", SMAP_COLUMN_TEXT);
  guint most_terms = strlen (text);
  g_autoptr (SmapMatrix) wide = smap_matrix_new (most_terms);
  g_autofree guint *used = g_new0 (guint, most_terms);
  for (guint record = 0; record < smap_column_length (lists); record++) {
    g_autofree char *list = smap_column_format (lists, record);
    g_auto (GStrv) members = g_strsplit (list, ",", -1);
    for (guint i = 0; members[i]; i++)
      used[i] = find_or_add (keys, members[i]);
    smap_matrix_append_row (wide, used, NULL, g_strv_length (members));
  }
  for (guint term = 0; term < most_terms; term++)
    used[term] = term;
  g_autoptr (SmapMatrix) counts = smap_matrix_map_columns (wide, used, smap_column_length (keys));
  g_autoptr (SmapTerms) terms = smap_terms_new (keys, keys, counts);
  return smap_dataset_with_terms (data, terms);
}
