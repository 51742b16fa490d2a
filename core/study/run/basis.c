#include "basis.h"

#include "study/store/parts.h"
#include "study/store/tables.h"

static void
put_data (GString *bytes, SmapDataset *data, const char *loaded, Sameness sameness)
{
  SmapTable *records = smap_dataset_records (data);
  SmapItems *items = smap_dataset_items (data);
  packed_put_text (bytes, loaded);
  for (guint row = 0; row < smap_table_n_rows (records); row++) {
    g_autofree char *id = smap_table_dup_row_id (records, row);
    packed_put_text (bytes, id);
  }
  if (items && sameness >= SAME_KIND)
    packed_put_number (bytes, smap_items_kind (items));
  if (!items || sameness < SAME_ITEMS)
    return;
  for (guint item = 0; item < smap_items_length (items); item++)
    packed_put_text (bytes, smap_items_id (items, item));
  packed_put_matrix (bytes, smap_items_occurrences (items));
}

char *
basis_of_data (SmapDataset *data, const char *loaded, Sameness sameness)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  put_data (bytes, data, loaded, sameness);
  return packed_digest (bytes);
}

static void
put_named_columns (GString *bytes, GObject *plugin, SmapTable *records)
{
  guint n_properties;
  g_autofree GParamSpec **properties =
      g_object_class_list_properties (G_OBJECT_GET_CLASS (plugin), &n_properties);
  for (guint i = 0; i < n_properties; i++) {
    g_autofree char *name = smap_param_get (plugin, properties[i]);
    if (smap_param_kind (properties[i]) == SMAP_PARAM_COLUMN)
      packed_put_column (bytes, smap_table_find (records, name));
  }
}

char *
basis_of_figure (SmapDataset *data, const char *loaded, Sameness sameness,
                 const Instrument *reporter)
{
  g_autoptr (GString) bytes = g_string_new (NULL);
  put_data (bytes, data, loaded, sameness);
  if (reporter->manifest->stage == SMAP_STAGE_METRIC) {
    g_autofree char *settings = instrument_describe (reporter);
    packed_put_text (bytes, settings);
    put_named_columns (bytes, reporter->plugin, smap_dataset_records (data));
    SmapParts read = sameness == SAME_ITEMS ? smap_dataset_parts (data) : 0;
    read &= reporter->manifest->needs | reporter->manifest->needs_any;
    if (read & SMAP_FEATURES)
      packed_put_matrix (bytes, smap_dataset_features (data));
    if (read & SMAP_NETWORK)
      part_put (bytes, PART_NETWORK, smap_dataset_network (data));
  }
  return packed_digest (bytes);
}
