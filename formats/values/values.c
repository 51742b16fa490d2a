#include "values.h"

gboolean
value_parse (const char *text, double *value, gboolean *is_date)
{
  if (smap_parse_number (text, value))
    return TRUE;
  g_autofree char *midnight = g_strconcat (text, "T00:00:00Z", NULL);
  g_autoptr (GDateTime) date = g_date_time_new_from_iso8601 (midnight, NULL);
  if (date) {
    *value = (double) g_date_time_to_unix (date) / 86400;
    *is_date = TRUE;
  }
  return date != NULL;
}

char *
value_format (double value, gboolean is_date)
{
  g_autoptr (SmapColumn) one =
      smap_column_new_numbers ("", is_date ? SMAP_COLUMN_DATE : SMAP_COLUMN_NUMBER, &value, 1);
  return smap_column_format (one, 0);
}

char *
mark_thousands (const char *plain)
{
  GString *text = g_string_new (plain);
  gssize first = *plain == '-';
  for (gssize at = first + (gssize) strspn (plain + first, "0123456789") - 3; at > first; at -= 3)
    g_string_insert_c (text, at, ',');
  return g_string_free (text, FALSE);
}

char **
split_at_blanks (const char *text)
{
  g_auto (GStrv) pieces = g_strsplit_set (text ? text : "", " \t\r\n", -1);
  g_autoptr (GStrvBuilder) words = g_strv_builder_new ();
  for (guint i = 0; pieces[i]; i++)
    if (*pieces[i])
      g_strv_builder_add (words, pieces[i]);
  return g_strv_builder_end (words);
}

char *
quote_with (const char *text, const char *mark)
{
  g_autoptr (GString) inner = g_string_new (text);
  g_autofree char *twice = g_strconcat (mark, mark, NULL);
  g_string_replace (inner, mark, twice, 0);
  return g_strconcat (mark, inner->str, mark, NULL);
}
