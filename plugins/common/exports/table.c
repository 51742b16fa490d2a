#include "table.h"

#include <string.h>

#include "common/reading/table-reader.h"
#include "common/reading/table-shape.h"

static gboolean
has_headings (Entry *headings, const char *wanted)
{
  g_auto (GStrv) names = g_strsplit (wanted, "&", -1);
  for (char **name = names; *name; name++)
    if (!entry_find (headings, *name))
      return FALSE;
  return TRUE;
}

/* A table that Smap wrote keeps many of a vendor's headings, but has the common names already. */
static gboolean
has_common_names (const char *const *headings)
{
  return g_strv_contains (headings, "id") &&
         (g_strv_contains (headings, "year") || g_strv_contains (headings, "authors"));
}

gboolean
export_table_probe (const Export *export, SmapSource *source)
{
  g_auto (GStrv) headings = table_peek_headings (source);
  if (!headings || has_common_names ((const char *const *) headings))
    return FALSE;
  g_autoptr (Entry) entry = entry_new ();
  for (char **heading = headings; *heading; heading++)
    entry_add (entry, *heading, *heading);
  for (const char *const *wanted = export->headers; *wanted; wanted++)
    if (has_headings (entry, *wanted))
      return TRUE;
  return FALSE;
}

/* A spreadsheet that saves the file again quotes some cell of nearly every row. */
static gboolean
was_quoted_later (const char *head)
{
  guint n_lines = 0, n_quoted = 0;
  for (const char *at = head; *at; at++) {
    n_lines += *at == '\n';
    n_quoted += at[0] == '"' && (at[1] == '\t' || at[1] == '"');
  }
  return n_quoted > 0 && 2 * n_quoted >= n_lines;
}

/* "31/12/2020" shows that a spreadsheet has turned the vendor's dates round. */
static gboolean
has_day_first (const char *cell)
{
  return g_ascii_isdigit (cell[0]) && g_ascii_isdigit (cell[1]) &&
         (cell[2] == '/' || cell[2] == '-') && strncmp (cell, "12", 2) > 0 &&
         strlen (cell) <= strlen ("31/12/2020") && strchr (cell + 3, cell[2]);
}

/* Headings that differ only in punctuation would be one field of an entry, so they are numbered. */
static GPtrArray *
name_columns (char *const *headings)
{
  GPtrArray *names = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (Entry) seen = entry_new ();
  for (guint i = 0; headings[i]; i++) {
    char *name = entry_find (seen, headings[i])
                     ? g_strdup_printf ("%s (column %u)", headings[i], i + 1)
                     : g_strdup (headings[i]);
    entry_add (seen, name, name);
    g_ptr_array_add (names, name);
  }
  return names;
}

static gboolean
read_rows (const Export *export, TableReader *table, SmapSink *sink, EntryFunc store,
           GError **error)
{
  g_autoptr (GPtrArray) names = name_columns (table_reader_headings (table));
  g_autoptr (Entry) entry = entry_new ();
  g_autofree gboolean *is_filled = g_new0 (gboolean, names->len);
  gboolean is_turned = FALSE;
  while (table_reader_next (table)) {
    entry_reset (entry, table_reader_line (table));
    for (guint i = 0; i < names->len; i++) {
      const char *cell = table_reader_cell (table, (int) i);
      entry_add (entry, names->pdata[i], cell);
      is_filled[i] |= *cell != '\0';
      is_turned |= has_day_first (cell);
    }
    store (entry, export, sink);
  }
  for (guint i = 0; i < names->len; i++)
    if (!is_filled[i] && table_reader_is_named (table, i))
      declare_empty_field (export->fields, names->pdata[i], sink);
  if (export->has_month_first && !is_turned)
    smap_sink_set_notation (sink, SMAP_NOTATION_MONTH_FIRST);
  return table_reader_finish (table, error);
}

gboolean
export_table_read (const Export *export, SmapSource *source, SmapSink *sink, EntryFunc store,
                   const TableOptions *options, SmapJob *job, GError **error)
{
  const char *head = smap_source_head (source);
  /* A known header is sure, so the vendor's note above it needs no warning. */
  TableOptions settled = *options;
  if (settled.header == 0 && export_table_probe (export, source))
    settled.header = (int) table_shape_detect (head, table_options_separator (options)).header_line;
  g_autoptr (TableReader) table = table_reader_open (source, sink, &settled, job, error);
  if (!table)
    return FALSE;
  if (export->is_unquoted && table_reader_separator (table) == '\t' && !was_quoted_later (head))
    table_reader_ignore_quotes (table);
  return read_rows (export, table, sink, store, error);
}
