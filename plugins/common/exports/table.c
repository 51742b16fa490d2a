#include "table.h"

#include <string.h>

#include "common/reading/table-reader.h"

#define MAX_HEADER_LINE 40

static gboolean
has_headings (Entry *headings, const char *wanted)
{
  g_auto (GStrv) names = g_strsplit (wanted, "&", -1);
  for (char **name = names; *name; name++)
    if (!entry_find (headings, *name))
      return FALSE;
  return TRUE;
}

static gboolean
is_header (const Export *export, const char *line, const char *separator)
{
  g_auto (GStrv) cells = g_strsplit (line, separator, -1);
  g_autoptr (Entry) headings = entry_new ();
  for (char **cell = cells; *cell; cell++)
    entry_add (headings, *cell, *cell);
  /* A table that Smap wrote keeps many of a vendor's headings, but has the common names already. */
  if (g_str_has_prefix (line, "id,") && entry_find (headings, "year|authors") &&
      !entry_find (headings, "display_name|abstract_inverted_index"))
    return FALSE;
  for (const char *const *wanted = export->headers; *wanted; wanted++)
    if (has_headings (headings, *wanted))
      return TRUE;
  return FALSE;
}

/* Every loader probes every file of a folder, so most lines are turned down by one word. */
static gboolean
may_be_header (const Export *export, const char *line)
{
  for (const char *const *wanted = export->headers; *wanted; wanted++) {
    g_autofree char *word = g_strndup (*wanted, strcspn (*wanted, " &"));
    if (strcasestr (line, word))
      return TRUE;
  }
  return FALSE;
}

/* Vendors write notes above the header, so it is known by its names and not by its shape. Sets the
 * header's line and separator in @options, where the user has not. */
static gboolean
find_header (const Export *export, const char *head, TableOptions *options)
{
  /* In the order of the parameter's choices. */
  static const char *const separators[] = { NULL, ",", ";", "\t", "|" };
  for (int number = 1; number <= MAX_HEADER_LINE && *head; number++) {
    gsize length = strcspn (head, "\n");
    g_autofree char *line = g_strndup (head, length);
    head += length + (head[length] == '\n');
    if (!may_be_header (export, line))
      continue;
    for (guint i = 1; i < G_N_ELEMENTS (separators); i++)
      if (strstr (line, separators[i]) && is_header (export, line, separators[i])) {
        options->header = options->header ?: number;
        options->separator = options->separator ?: i;
        return TRUE;
      }
  }
  return FALSE;
}

gboolean
export_table_probe (const Export *export, SmapSource *source)
{
  const char *head = smap_source_head (source);
  return head[strspn (head, " \t\n")] != '<' && find_header (export, head, &(TableOptions){ 0 });
}

/* A spreadsheet that saves the file again puts quotes around every cell that holds one. */
static gboolean
was_quoted_later (const char *head)
{
  gboolean has_quotes = FALSE;
  for (const char *cell = head, *end; (end = strpbrk (cell, "\t\n")); cell = end + 1) {
    if (!memchr (cell, '"', end - cell))
      continue;
    if (end - cell < 2 || *cell != '"' || end[-1] != '"')
      return FALSE;
    for (const char *at = cell + 1; at < end - 1; at++)
      if (*at == '"' && *++at != '"')
        return FALSE;
    has_quotes = TRUE;
  }
  return has_quotes;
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
  for (guint i = 0; i < names->len; i++)
    if (table_reader_is_named (table, i))
      entry_add (entry, names->pdata[i], names->pdata[i]);
  if (export->prepare)
    export->prepare (entry);
  declare_columns (export->fields, entry, sink);

  gboolean is_turned = FALSE;
  while (table_reader_next (table)) {
    entry_reset (entry, table_reader_line (table));
    for (guint i = 0; i < names->len; i++) {
      const char *cell = table_reader_cell (table, (int) i);
      entry_add (entry, names->pdata[i], cell);
      is_turned |= has_day_first (cell);
    }
    if (describes_a_work (export->fields, entry))
      store (entry, export, sink);
    else
      smap_sink_warn (sink, entry->line,
                      "the row has no id, title, abstract or authors, and is left out");
  }
  if (export->has_month_first && !is_turned)
    smap_sink_set_notation (sink, SMAP_NOTATION_MONTH_FIRST);
  return table_reader_finish (table, error);
}

gboolean
export_table_read (const Export *export, SmapSource *source, SmapSink *sink, EntryFunc store,
                   const TableOptions *options, SmapJob *job, GError **error)
{
  const char *head = smap_source_head (source);
  TableOptions settled = *options;
  find_header (export, head, &settled);
  g_autoptr (TableReader) table = table_reader_open (source, sink, &settled, job, error);
  if (!table)
    return FALSE;
  if (export->is_unquoted && table_reader_separator (table) == '\t' && !was_quoted_later (head))
    table_reader_ignore_quotes (table);
  return read_rows (export, table, sink, store, error);
}
