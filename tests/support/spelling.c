#include "spelling.h"

char *
spell_column (SmapColumn *column)
{
  GString *spelt = g_string_new (NULL);
  for (guint row = 0; row < smap_column_length (column); row++) {
    g_autofree char *text = smap_column_format (column, row);
    g_string_append_printf (spelt, "%s%s", row ? "|" : "", text);
  }
  return g_string_free (spelt, FALSE);
}

void
assert_column (SmapDataset *data, const char *name, const char *expected)
{
  g_assert_nonnull (data);
  g_autoptr (GError) error = NULL;
  SmapColumn *column = smap_table_require (smap_dataset_records (data), name, &error);
  g_assert_no_error (error);
  g_autofree char *spelt = spell_column (column);
  g_assert_cmpstr (spelt, ==, expected);
}

void
assert_links (SmapDataset *data, const char *expected)
{
  g_assert_nonnull (data);
  SmapNetwork *network = smap_dataset_links (data);
  guint n_links = 0;
  const SmapLink *links = network ? smap_network_links (network, &n_links) : NULL;
  g_autoptr (GString) spelt = g_string_new (NULL);
  for (guint i = 0; i < n_links; i++) {
    g_autofree char *source = smap_table_dup_row_id (smap_dataset_records (data), links[i].source);
    g_autofree char *target = smap_table_dup_row_id (smap_dataset_records (data), links[i].target);
    char weight[SMAP_NUMBER_SIZE];
    g_string_append_printf (spelt, "%s%s%c%s", i ? " " : "", source,
                            smap_network_is_directed (network) ? '>' : '-', target);
    if (links[i].weight != 1)
      g_string_append_printf (spelt, ":%s", smap_format_number (weight, links[i].weight));
  }
  g_assert_cmpstr (spelt->str, ==, expected);
}

void
assert_contains (const char *text, const char *part)
{
  if (!strstr (text, part))
    g_error ("\"%s\" is not in \"%s\"", part, text);
}
