/* Adds the column `length`: how many characters each record has in another column. */
#include <smap.h>

typedef struct {
  char *column;
} Params;

static const SmapParam params[] = {
  SMAP_COLUMN (Params, column, "The column to measure", .text = "title", .required = TRUE),
};

static SmapDataset *
transform (SmapDataset *data, const Params *p, SmapJob *job, GError **error)
{
  g_autoptr (SmapTable) records = smap_table_copy (smap_dataset_records (data));
  SmapColumn *texts = smap_table_require (records, p->column, error);
  if (!texts)
    return NULL;
  if (smap_column_type (texts) != SMAP_COLUMN_TEXT)
    return smap_fail (error, SMAP_ERROR_USAGE, "'%s' is not text; name another column", p->column);
  g_autoptr (SmapColumn) lengths = smap_column_new ("length", SMAP_COLUMN_INTEGER);
  for (guint row = 0; row < smap_table_n_rows (records); row++) {
    const char *text = smap_column_text (texts, row);
    smap_column_append_number (lengths, text ? (double) g_utf8_strlen (text, -1) : 0);
  }
  smap_table_add (records, lengths);
  return smap_dataset_with_records (data, records);
}

SMAP_DEFINE_TRANSFORM (Params, params, transform, .summary = "Adds the length of a text column")
