#include "names.h"

#include "common/reading/row-reader.h"
#include "common/reading/table-reader.h"
#include "common/reading/table-shape.h"

static const char *
cell_at (const Row *row, int column)
{
  return (guint) column < row->n_cells ? row->cells[column] : "";
}

/* What is wrong with the row, or NULL once it is taken. */
static char *
take_name (const char *id, const char *label, GPtrArray *names)
{
  guint64 number;
  const char *digits = g_str_has_prefix (id, "topic-") ? id + strlen ("topic-") : id;
  if (!g_ascii_string_to_unsigned (digits, 10, 1, names->len, &number, NULL))
    return g_strdup_printf ("there is no topic '%s'; the ids are topic-1 to topic-%u", id,
                            names->len);
  if (names->pdata[number - 1])
    return g_strdup_printf ("'%s' already has a name; keep one of its rows", id);
  names->pdata[number - 1] = *label ? g_strdup (label) : NULL;
  return NULL;
}

/* What is wrong with the line that was read last, or NULL. */
static char *
read_rows (RowReader *rows, GPtrArray *names)
{
  const Row *row = row_reader_next (rows);
  int id = row ? headings_find (row->cells, "id") : -1;
  int label = row ? headings_find (row->cells, "label") : -1;
  if (id < 0 || label < 0)
    return g_strdup ("the first line must name the columns 'id' and 'label'");
  guint n_columns = row->n_cells;
  row_reader_expect (rows, n_columns);
  char *fault = NULL;
  while (!fault && (row = row_reader_next (rows)))
    if (row->extent > n_columns || row->has_stray_quote)
      fault = g_strdup ("the row does not fit the columns; put a name with a comma between quotes");
    else if (row->n_filled > 0)
      fault = take_name (cell_at (row, id), cell_at (row, label), names);
  return fault;
}

GPtrArray *
read_topic_names (const char *path, guint n_topics, SmapJob *job, GError **error)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);
  g_autoptr (GFileInputStream) stream = g_file_read (file, NULL, error);
  g_autoptr (SmapSource) source =
      stream ? smap_source_new (path, NULL, G_INPUT_STREAM (stream), error) : NULL;
  if (!source)
    return NULL;
  if (!smap_source_head (source))
    return smap_fail (error, SMAP_ERROR_INPUT, "%s is not text; save the names as CSV", path);

  char separator = table_shape_detect (smap_source_head (source), 0).separator;
  g_autoptr (LineReader) lines = line_reader_new (source, job);
  g_autoptr (RowReader) rows = row_reader_new (lines, separator);
  g_autoptr (GPtrArray) names = g_ptr_array_new_with_free_func (g_free);
  g_ptr_array_set_size (names, (int) n_topics);
  g_autofree char *fault = read_rows (rows, names);
  if (!line_reader_finish (lines, error))
    return NULL;
  if (fault)
    return smap_fail (error, SMAP_ERROR_INPUT, "%s:%u: %s", path,
                      MAX (line_reader_number (lines), 1), fault);
  return g_steal_pointer (&names);
}

void
apply_topic_names (SmapTable *table, const GPtrArray *names, SmapJob *job)
{
  SmapColumn *own = smap_table_find (table, "label");
  g_autoptr (SmapColumn) labels = smap_column_new ("label", SMAP_COLUMN_TEXT);
  for (guint topic = 0; topic < names->len; topic++) {
    const char *name = names->pdata[topic];
    if (topic < smap_table_n_rows (table))
      smap_column_append_text (labels, name ? name : smap_column_text (own, topic));
    else if (name)
      smap_job_warn (job, "topic-%u is empty, so its name '%s' is not used", topic + 1, name);
  }
  smap_table_add (table, labels);
}
