#include "grouping.h"

#include "values/values.h"
#include "widgets/row-order.h"
#include "widgets/wording.h"

#include <sqlite3.h>

static void
clear_group (gpointer data)
{
  Group *group = data;
  g_free (group->value);
  g_array_unref (group->rows);
}

GArray *
groups_new (SmapColumn *column, GArray *rows)
{
  g_autoptr (GHashTable) members = g_hash_table_new (g_str_hash, g_str_equal);
  g_autoptr (GArray) firsts = rows_of_set (NULL, 0);
  g_autoptr (GHashTable) values = g_hash_table_new (NULL, NULL); /* first row -> value */
  for (guint i = 0, n_rows = rows ? rows->len : smap_column_length (column); i < n_rows; i++) {
    guint row = rows ? g_array_index (rows, guint, i) : i;
    const char *text = smap_column_text (column, row);
    g_autofree char *formatted = text ? NULL : smap_column_format (column, row);
    GArray *group = g_hash_table_lookup (members, text ? text : formatted);
    if (!group) {
      char *value = text ? g_strdup (text) : g_steal_pointer (&formatted);
      group = rows_of_set (NULL, 0);
      g_hash_table_insert (members, value, group);
      g_hash_table_insert (values, GUINT_TO_POINTER (row), value);
      g_array_append_val (firsts, row);
    }
    g_array_append_val (group, row);
  }
  rows_sort (firsts, column, FALSE);
  GArray *groups = g_array_sized_new (FALSE, FALSE, sizeof (Group), firsts->len);
  g_array_set_clear_func (groups, clear_group);
  for (guint i = 0; i < firsts->len; i++) {
    char *value = g_hash_table_lookup (values, GUINT_TO_POINTER (g_array_index (firsts, guint, i)));
    Group group = { value, g_hash_table_lookup (members, value) };
    g_array_append_val (groups, group);
  }
  return groups;
}

static int
larger_first (gconstpointer first, gconstpointer second)
{
  guint a = ((const Group *) first)->rows->len, b = ((const Group *) second)->rows->len;
  return (a < b) - (a > b);
}

void
groups_sort_by_size (GArray *groups)
{
  g_array_sort (groups, larger_first);
}

char *
group_name (const Group *self, SmapColumn *column)
{
  return *self->value ? word_cell_briefly (column, g_array_index (self->rows, guint, 0))
                      : g_strdup ("(no value)");
}

char *
column_in_expression (const char *name)
{
  return g_regex_match_simple ("^[A-Za-z_][A-Za-z0-9_]*\\z", name, 0, 0) &&
                 !sqlite3_keyword_check (name, (int) strlen (name))
             ? g_strdup (name)
             : quote_with (name, "\"");
}

char *
group_expression (const Group *self, SmapColumn *column)
{
  g_autofree char *name = column_in_expression (smap_column_name (column));
  SmapColumnType type = smap_column_type (column);
  if (!*self->value)
    return g_strconcat (name, " IS NULL", NULL);
  if (type == SMAP_COLUMN_INTEGER)
    return g_strconcat (name, " = ", self->value, NULL);
  /* A workflow file would not give control characters back. */
  if (type == SMAP_COLUMN_NUMBER || g_regex_match_simple ("^\\d+\\z|\\p{Cc}", self->value, 0, 0))
    return NULL;
  g_autofree char *text = quote_with (self->value, "'");
  return g_strconcat (name, " = ", text, NULL);
}
