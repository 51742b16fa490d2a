/* Writes labels.txt: the label of each item, one a line. */
#include <smap.h>

static gboolean
write_labels (SmapDataset *data, const SmapNoParams *p, SmapJob *job, GError **error)
{
  SmapItems *items = smap_dataset_items (data);
  g_autoptr (GString) text = g_string_new (NULL);
  for (guint item = 0; item < smap_items_length (items); item++) {
    g_autofree char *line = g_strdelimit (g_strdup (smap_items_label (items, item)), "\n", ' ');
    g_string_append_printf (text, "%s\n", line);
  }
  return smap_job_write_file (job, "labels.txt", text, error);
}

SMAP_DEFINE_EXPORTER (SmapNoParams, smap_no_params, write_labels, .needs = SMAP_ITEMS,
                      .summary = "Writes the items' labels, one a line")
