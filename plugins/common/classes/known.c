#include "known.h"

#include "order/comparators.h"

const char *
classes_default_column (SmapDataset *data)
{
  static const char *const usual[] = { "class",    "cluster", "topic", "category",
                                       "division", "venue",   "source" };
  for (guint i = 0; i < G_N_ELEMENTS (usual); i++)
    if (smap_table_find (smap_dataset_records (data), usual[i]))
      return usual[i];
  return NULL;
}

SmapMatrix *
classes_votes (SmapItems *items)
{
  SmapMatrix *occurrences = smap_items_occurrences (items);
  if (smap_items_kind (items) == SMAP_ITEMS_TOPICS)
    return smap_matrix_ref (occurrences);
  SmapMatrix *votes = smap_matrix_new (smap_matrix_n_columns (occurrences));
  for (guint item = 0; item < smap_items_length (items); item++) {
    SmapRow row = smap_matrix_row (occurrences, item);
    smap_matrix_append_row (votes, row.columns, NULL, row.length);
  }
  return votes;
}

/* The names are sorted so that a tie between classes does not depend on the order of the rows. */
static void
number_values (SmapColumn *column, GPtrArray *names, guint *classes)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint row = 0; row < smap_column_length (column); row++) {
    g_autofree char *name = smap_column_format (column, row);
    if (*name && !g_hash_table_contains (seen, name)) {
      g_hash_table_add (seen, name);
      g_ptr_array_add (names, g_steal_pointer (&name));
    }
  }
  g_ptr_array_sort (names, compare_strings);
  for (guint row = 0; row < smap_column_length (column) && names->len > 0; row++) {
    g_autofree char *name = smap_column_format (column, row);
    gpointer *found = bsearch (&name, names->pdata, names->len, sizeof (gpointer), compare_strings);
    if (found)
      classes[row] = found - names->pdata;
  }
}

static void
elect_classes (Classes *self, SmapItems *items)
{
  g_autoptr (SmapMatrix) votes = classes_votes (items);
  g_autoptr (SmapMatrix) tally = smap_matrix_map_columns (votes, self->of_record, self->names->len);
  for (guint item = 0; item < smap_items_length (items); item++)
    self->of_item[item] = heaviest_column (smap_matrix_row (tally, item));
}

static guint *
all_unknown (guint length)
{
  guint *classes = g_new (guint, length + 1);
  for (guint i = 0; i < length; i++)
    classes[i] = NO_CLASS;
  return classes;
}

Classes *
classes_read (SmapDataset *data, const char *column, SmapJob *job, GError **error)
{
  SmapTable *records = smap_dataset_records (data);
  SmapItems *items = smap_dataset_items (data);
  g_autoptr (Classes) self = g_new0 (Classes, 1);
  self->names = g_ptr_array_new_with_free_func (g_free);
  self->of_record = all_unknown (smap_table_n_rows (records));
  self->of_item = all_unknown (smap_items_length (items));

  const char *name = column ? column : classes_default_column (data);
  if (!name) {
    smap_job_warn (job, "no classes are known: set 'column' to the column that holds them");
    return g_steal_pointer (&self);
  }
  SmapColumn *of_items = smap_table_find (smap_items_table (items), name);
  if (of_items && !smap_table_find (records, name)) {
    number_values (of_items, self->names, self->of_item);
  } else {
    SmapColumn *of_records = smap_table_require (records, name, error);
    if (!of_records)
      return NULL;
    number_values (of_records, self->names, self->of_record);
    elect_classes (self, items);
  }
  if (self->names->len == 0)
    smap_job_warn (job, "no classes are known: the column '%s' is empty", name);
  return g_steal_pointer (&self);
}

void
classes_free (Classes *self)
{
  g_ptr_array_unref (self->names);
  g_free (self->of_record);
  g_free (self->of_item);
  g_free (self);
}
