/* Any delimited table. Headings that name a common field are given that field's name. */
#include "common/exports/tidy.h"
#include "common/reading/choice.h"
#include "common/reading/table-reader.h"
#include "common/reading/table-shape.h"

static const SmapParam params[] = { TABLE_PARAMS };

static int
probe (SmapSource *source)
{
  g_auto (GStrv) headings = table_peek_headings (source);
  if (!headings)
    return 0;
  if (source_is_sheet (source) ||
      g_regex_match_simple ("\\.(csv|tsv|tab)(\\.\\w+)?$", smap_source_name (source),
                            G_REGEX_CASELESS, 0))
    return 10;
  const char *head = smap_source_head (source);
  TableShape shape = table_shape_detect (head, 0);
  guint n_known = 0, n_words = 0, n_filled = 0, n_columns = 0;
  for (; headings[n_columns]; n_columns++) {
    n_known += common_field_for (headings[n_columns]) != NULL;
    n_filled += *headings[n_columns] != '\0';
    for (const char *c = headings[n_columns]; *c; c++)
      n_words += *c == ' ';
  }
  char spaced[] = { shape.separator, ' ', '\0' };
  gboolean is_prose =
      shape.n_rows < 10 ? strstr (head, spaced) && (n_words > 0 || strstr (head, ".\n") ||
                                                    (n_known == 0 && !strpbrk (head, "0123456789")))
                        : n_words >= 3 * n_columns;
  /* Paragraphs that are indented by a tab, or lines that end in a comma, are no two columns. */
  gboolean has_one_heading = n_filled == 1 && (n_words > 0 || shape.separator != '\t');
  gboolean is_regular =
      !has_one_heading && shape.n_agreeing >= 2 && shape.n_agreeing * 10 >= shape.n_rows * 7;
  if (n_known >= MIN (n_columns, 2) || (is_regular && (shape.separator == '\t' || !is_prose)))
    return 10;
  /* Lines of prose can have their commas in step, so a loader of plain text gets the first say. */
  return is_regular ? 5 : 0;
}

/* A common field goes to the heading that spells it, else to the first that means it. */
static const char **
name_fields (TableReader *table, gboolean has_record, SmapSink *sink)
{
  char *const *headings = table_reader_headings (table);
  guint n_columns = g_strv_length ((char **) headings);
  const char **fields = g_new0 (const char *, n_columns + 1);
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  for (guint i = 0; i < n_columns; i++) {
    const char *field = common_field_for (headings[i]);
    if (field && g_ascii_strcasecmp (field, headings[i]) == 0)
      g_hash_table_add (taken, (gpointer) (fields[i] = field));
  }
  for (guint i = 0; i < n_columns; i++) {
    const char *field = fields[i] ? NULL : common_field_for (headings[i]);
    if (field && g_hash_table_add (taken, (gpointer) field)) {
      g_autofree char *change = g_strdup_printf ("'%s' as %s", headings[i], field);
      smap_sink_set_note (sink, "renamed", change);
      fields[i] = field;
    }
    fields[i] = fields[i] ? fields[i] : headings[i];
    if (table_reader_is_named (table, i) || (has_record && *table_reader_cell (table, i)))
      smap_sink_declare (sink, fields[i], FALSE);
  }
  return fields;
}

/* Under the heading `authors` itself, the cell is taken to be as Smap wrote it. */
static void
set_cell (SmapSink *sink, const char *field, const char *heading, const char *cell)
{
  g_autoptr (GString) names = NULL;
  if (g_str_equal (field, "authors") && !g_str_equal (field, heading) &&
      is_comma_list_of_names (cell))
    tidy_names (names = g_string_new (cell));
  set_table_field (sink, field, heading, names ? names->str : cell);
}

static gboolean
load (SmapSource *source, SmapSink *sink, const TableOptions *p, SmapJob *job, GError **error)
{
  g_autoptr (TableReader) table = table_reader_open (source, sink, p, job, error);
  if (!table)
    return FALSE;
  char separator = table_reader_separator (table);
  if (!source_is_sheet (source))
    smap_sink_set_note (sink, "format",
                        separator == '\t'  ? "TSV"
                        : separator == ';' ? "CSV with semicolons"
                                           : "CSV");
  char *const *headings = table_reader_headings (table);
  gboolean has_record = table_reader_next (table);
  g_autofree const char **fields = name_fields (table, has_record, sink);
  for (; has_record; has_record = table_reader_next (table)) {
    smap_sink_begin_record (sink);
    for (int i = 0; fields[i] && i < (int) table_reader_n_cells (table); i++)
      set_cell (sink, fields[i], headings[i], table_reader_cell (table, i));
  }
  return table_reader_finish (table, error);
}

SMAP_DEFINE_LOADER (TableOptions, params, load, .probe = probe,
                    .summary = "Reads a table with commas, semicolons or tabs between its cells")
