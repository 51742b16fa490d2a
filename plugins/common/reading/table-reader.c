#include "table-reader.h"
#include "choice.h"
#include "table-notes.h"
#include "table-shape.h"

enum {
  MOST_COLUMNS = 20000,
  MOST_FOOTNOTES = 1000,
};

/* A row that is a footnote or a record depending on what follows it. */
typedef struct {
  Row row;
  gboolean is_after_blank;
} HeldRow;

struct TableReader {
  SmapSink *sink;
  LineReader *lines;
  RowReader *rows;
  char separator;
  Row header; /* as the file has it */
  GPtrArray *headings;
  const Row *current, *waiting;
  GQueue held;
  HeldRow *released;
  TableNotes notes;
  gboolean ended;
};

static Row
copy_row (const Row *row)
{
  Row copy = *row;
  copy.cells = g_strdupv (row->cells);
  return copy;
}

static void
held_row_free (HeldRow *held)
{
  g_strfreev (held->row.cells);
  g_free (held);
}

void
table_reader_free (TableReader *self)
{
  g_clear_pointer (&self->rows, row_reader_free);
  g_clear_pointer (&self->lines, line_reader_free);
  g_clear_pointer (&self->released, held_row_free);
  g_queue_clear_full (&self->held, (GDestroyNotify) held_row_free);
  g_strfreev (self->header.cells);
  g_ptr_array_unref (self->headings);
  g_free (self);
}

char **
table_peek_headings (SmapSource *source)
{
  const char *head = source ? smap_source_head (source) : NULL;
  if (!head || (!source_is_sheet (source) && strchr ("<{", head[strspn (head, " \t\n")])))
    return NULL;
  TableShape shape = table_shape_detect (head, source_is_sheet (source) ? ',' : 0);
  g_autoptr (LineReader) lines = line_reader_new_for_text (head);
  g_autoptr (RowReader) rows = row_reader_new (lines, shape.separator);
  const Row *row = row_reader_next (rows);
  while (row && row->line < shape.header_line)
    row = row_reader_next (rows);
  return row ? g_strdupv (row->cells) : NULL;
}

int
headings_find (char *const *headings, const char *name)
{
  for (int i = 0; headings && headings[i]; i++)
    if (headings_match (headings[i], name))
      return i;
  return -1;
}

/* A heading that is wrapped within its cell becomes one line. */
static char *
tidy_heading (const char *cell)
{
  GString *heading = g_string_new (NULL);
  for (const char *c = cell; *c; c++)
    if (!g_ascii_isspace (*c))
      g_string_append_c (heading, *c);
    else if (heading->len > 0 && c[1] && !g_ascii_isspace (c[1]))
      g_string_append_c (heading, ' ');
  return g_string_free (heading, FALSE);
}

static void
name_columns (TableReader *self, guint n_columns)
{
  g_autoptr (GHashTable) uses = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < n_columns; i++) {
    g_autofree char *base = table_reader_is_named (self, i) ? tidy_heading (self->header.cells[i])
                                                            : g_strdup_printf ("column %u", i + 1);
    char *heading = g_strdup (base), *key = g_ascii_strdown (base, -1);
    guint count = GPOINTER_TO_UINT (g_hash_table_lookup (uses, key));
    for (gboolean is_new = count++ == 0; !is_new; count += !is_new) {
      g_free (heading);
      heading = g_strdup_printf ("%s %u", base, count);
      char *numbered = g_ascii_strdown (heading, -1);
      is_new = !g_hash_table_contains (uses, numbered);
      if (is_new)
        g_hash_table_insert (uses, numbered, GUINT_TO_POINTER (1));
      else
        g_free (numbered);
    }
    g_hash_table_insert (uses, key, GUINT_TO_POINTER (count));
    g_ptr_array_add (self->headings, heading);
  }
  g_ptr_array_add (self->headings, NULL);
}

static gboolean
is_all_numbers (const Row *row)
{
  double value;
  for (guint i = 0; i < row->extent; i++)
    if (!smap_parse_number (row->cells[i], &value))
      return FALSE;
  return TRUE;
}

static void
make_room_for_row_names (TableReader *self)
{
  Row *header = &self->header;
  smap_sink_warn (
      self->sink, header->line,
      "the header is one cell shorter than the rows, so the first column is taken to have no name");
  header->cells = g_renew (char *, header->cells, header->n_cells + 2);
  memmove (header->cells + 1, header->cells, ++header->n_cells * sizeof (char *));
  header->cells[0] = g_strdup ("");
  header->extent++;
}

static void
read_header (TableReader *self, const TableShape *shape, int stated)
{
  guint line = stated ? (guint) MAX (stated, 0) : shape->header_line;
  const Row *row;
  guint first_left_out = 0;
  while ((row = row_reader_next (self->rows)) && (row->line < line || row->n_filled == 0))
    if (row->n_filled > 0 && !first_left_out && g_ascii_strncasecmp (row->cells[0], "sep=", 4) != 0)
      first_left_out = row->line;
  if (!row) {
    name_columns (self, 0);
    return;
  }
  if (first_left_out && stated == 0)
    smap_sink_warn (self->sink, row->line,
                    "this line is taken for the header, and the text above it is left out; the "
                    "loader's parameter `header` names another line");
  if (stated < 0 || (stated == 0 && is_all_numbers (row))) {
    if (stated == 0)
      smap_sink_warn (self->sink, row->line,
                      "this line has only numbers, so it is read as a record; if it is the header, "
                      "set the loader's parameter header=%u",
                      row->line);
    self->waiting = row;
  } else {
    if (stated == 0 && *row->cells[0] && !row->cells[0][strspn (row->cells[0], "0123456789")])
      smap_sink_warn (self->sink, row->line,
                      "this line starts with a number, but is taken for the header; if it is a "
                      "record, set the loader's parameter header=-1");
    self->header = copy_row (row);
    if (shape->has_row_names && stated == 0)
      make_room_for_row_names (self);
    row = &self->header;
  }
  self->notes.n_columns = self->header.extent;
  name_columns (self, row->n_cells);
  row_reader_expect (self->rows, row->extent);
}

TableReader *
table_reader_open (SmapSource *source, SmapSink *sink, const TableOptions *options, SmapJob *job,
                   GError **error)
{
  static const TableOptions detect_all;
  options = options ? options : &detect_all;
  if (!table_options_apply (options, source, sink, error))
    return NULL;
  const char *head = smap_source_head (source);
  if (!head)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%s: this is not text; if it is, set the loader's parameter `encoding`",
                      smap_source_name (source));
  for (int line = 1; line < options->header && strchr (head, '\n'); line++)
    head = strchr (head, '\n') + 1;
  TableShape shape =
      table_shape_detect (head, source_is_sheet (source) ? ',' : table_options_separator (options));
  if (shape.separator == ';')
    smap_sink_set_notation (sink, SMAP_NOTATION_LIKELY_COMMA);
  g_autoptr (TableReader) self = g_new (TableReader, 1);
  *self = (TableReader){ sink, line_reader_new (source, job), .separator = shape.separator,
                         .headings = g_ptr_array_new_with_free_func (g_free) };
  self->rows = row_reader_new (self->lines, shape.separator);
  read_header (self, &shape, options->header);
  if (!line_reader_finish (self->lines, error))
    return NULL;
  if (self->headings->len - 1 > MOST_COLUMNS)
    return smap_fail (error, SMAP_ERROR_INPUT,
                      "%s: the table has over %d columns; are its lines ended?",
                      smap_source_name (source), MOST_COLUMNS);
  if (options->header > 0 && !self->header.cells)
    return smap_fail (error, SMAP_ERROR_INPUT, "%s: the file ends before the header's line %d",
                      smap_source_name (source), options->header);
  return g_steal_pointer (&self);
}

void
table_reader_ignore_quotes (TableReader *self)
{
  row_reader_ignore_quotes (self->rows);
}

char
table_reader_separator (const TableReader *self)
{
  return self->separator;
}

char *const *
table_reader_headings (const TableReader *self)
{
  return (char **) self->headings->pdata;
}

gboolean
table_reader_is_named (const TableReader *self, guint column)
{
  const char *cell = column < self->header.extent ? self->header.cells[column] : "";
  return cell[strspn (cell, " \t\n\f")] != '\0';
}

/* Files that were joined with `cat` repeat their header. */
static gboolean
repeats_header (const TableReader *self, const Row *row)
{
  if (row->extent != self->header.extent || row->extent < 2)
    return FALSE;
  for (guint i = 0; i < row->extent; i++)
    if (!g_str_equal (row->cells[i], self->header.cells[i]))
      return FALSE;
  return TRUE;
}

/* Reads on to a row that is surely a record, and holds back the doubtful ones before it. */
static void
read_ahead (TableReader *self)
{
  while (self->held.length < MOST_FOOTNOTES) {
    const Row *row = row_reader_next (self->rows);
    self->ended = !row;
    if (!row)
      return;
    if (repeats_header (self, row))
      continue;
    if (self->notes.n_records == 0 && self->held.length == 0 && row_gives_units (row)) {
      smap_sink_warn (self->sink, row->line, "the row is taken for units, and is left out");
    } else if (!table_notes_doubt (&self->notes, row)) {
      self->waiting = row;
      return;
    } else if (row->n_filled > 0) {
      HeldRow *held = g_new (HeldRow, 1);
      *held = (HeldRow){ copy_row (row), self->notes.is_after_blank };
      g_queue_push_tail (&self->held, held);
    }
  }
}

/* A row with too many cells has them in the wrong columns. One with too few may just stop early. */
static gboolean
check_row (TableReader *self, const Row *row)
{
  guint n_columns = self->headings->len - 1, n_named = self->header.extent;
  if (row->n_cells > n_columns && row->extent > (n_named ? n_named : n_columns)) {
    smap_sink_warn (self->sink, row->line,
                    "the row has %u cells where %u are expected, and is left out; put quotes "
                    "around a cell that holds the separator",
                    row->extent, n_named ? n_named : n_columns);
    return FALSE;
  }
  if (row->has_stray_quote)
    smap_sink_warn (self->sink, row->line, "a quote is not closed, and is read as text");
  else if (row->n_cells < n_named)
    smap_sink_warn (
        self->sink, row->line,
        "the row has %u cells where %u are expected; the last ones are taken as missing",
        row->n_cells, n_named);
  return TRUE;
}

gboolean
table_reader_next (TableReader *self)
{
  for (;;) {
    g_clear_pointer (&self->released, held_row_free);
    if (!self->waiting && !self->ended && self->held.length == 0)
      read_ahead (self);
    self->released = g_queue_pop_head (&self->held);
    self->current = self->released ? &self->released->row : g_steal_pointer (&self->waiting);
    if (!self->current)
      return FALSE;
    if (self->released && table_notes_is_note (&self->notes, self->current,
                                               self->released->is_after_blank, self->ended))
      smap_sink_warn (self->sink, self->current->line,
                      "'%.40s' is taken for a note or a total, and is left out",
                      row_first_text (self->current));
    else if (check_row (self, self->current))
      return TRUE;
  }
}

const char *
table_reader_cell (const TableReader *self, int column)
{
  return column >= 0 && (guint) column < self->current->n_cells ? self->current->cells[column] : "";
}

guint
table_reader_n_cells (const TableReader *self)
{
  return self->current->n_cells;
}

guint
table_reader_line (const TableReader *self)
{
  return self->current->line;
}

gboolean
table_reader_finish (TableReader *self, GError **error)
{
  return line_reader_finish (self->lines, error);
}
