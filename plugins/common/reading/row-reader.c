#include "row-reader.h"
#include "csv/formula-guard.h"
#include "fields.h"

/* A row is read in the first of these ways that gives it the expected number of cells. */
typedef enum {
  QUOTES_STRICT,  /* "" is a quote, and a quoted cell may have several lines */
  QUOTES_LENIENT, /* within one line, a quote after \ or before no separator is text */
  QUOTES_LITERAL, /* within one line, a cell that is not strictly quoted is taken as it stands */
  QUOTES_IGNORED,
} Quoting;

enum {
  MOST_CELLS = 1 << 20,     /* the rest of a longer row becomes its last cell */
  SEARCH_ALLOWED = 1 << 28, /* bytes searched in vain for closing quotes, beyond those read */
};

struct RowReader {
  LineReader *lines;
  char stops[3]; /* the separator and the line feed */
  guint n_expected;
  gboolean ignores_quotes;
  gboolean has_wrapped_header;
  gint64 search_left;
  GString *text; /* the cells, each ended by a zero */
  GPtrArray *cells;
  Row row;
};

RowReader *
row_reader_new (LineReader *lines, char separator)
{
  RowReader *self = g_new (RowReader, 1);
  *self = (RowReader){ .lines = lines,
                       .stops = { separator, '\n' },
                       .search_left = SEARCH_ALLOWED,
                       .text = g_string_new (NULL),
                       .cells = g_ptr_array_new () };
  return self;
}

void
row_reader_free (RowReader *self)
{
  g_string_free (self->text, TRUE);
  g_ptr_array_unref (self->cells);
  g_free (self);
}

void
row_reader_expect (RowReader *self, guint n_cells)
{
  self->n_expected = n_cells;
}

void
row_reader_ignore_quotes (RowReader *self)
{
  self->ignores_quotes = TRUE;
}

static const char *
skip_padding (const RowReader *self, const char *at)
{
  while ((*at == ' ' || *at == '\t') && *at != self->stops[0])
    at++;
  return at;
}

static gboolean
ends_cell (const RowReader *self, const char *at)
{
  return *at == self->stops[0] || *at == '\n' || *at == '\0';
}

/* Moves @at from the opening quote to the end of the cell, or to where it proved not to be one. */
static gboolean
read_quoted (RowReader *self, const char **at, Quoting quoting)
{
  gboolean is_doubled = FALSE;
  for (const char *from = *at + 1;; from = *at + 1 + is_doubled) {
    *at = quoting == QUOTES_STRICT ? strchrnul (from, '"') : from + strcspn (from, "\"\n");
    g_string_append_len (self->text, from, *at - from);
    if (**at != '"')
      return FALSE;
    if (quoting == QUOTES_LENIENT && (*at)[-1] == '\\' && (*at)[1] != '\n' && (*at)[1] != '\0') {
      self->text->str[self->text->len - 1] = '"';
      is_doubled = FALSE;
      continue;
    }
    const char *after = skip_padding (self, *at + 1);
    is_doubled = (*at)[1] == '"';
    if (!is_doubled && ends_cell (self, after)) {
      *at = after;
      return TRUE;
    }
    if (!is_doubled && quoting != QUOTES_LENIENT)
      return FALSE;
    g_string_append_c (self->text, '"');
  }
}

static const char *
read_plain (RowReader *self, const char *at)
{
  const char *stop = at + strcspn (at, self->row.n_cells < MOST_CELLS ? self->stops : "\n");
  const char *end = stop;
  while (end > at && g_ascii_isspace (end[-1]))
    end--;
  g_string_append_len (self->text, at, end - at);
  return stop;
}

/* Undoes the two ways in which text is kept from a spreadsheet's eye: '=1+1 and ="007". */
static void
end_cell (RowReader *self, gsize start)
{
  const char *cell = self->text->str + start;
  gsize length = self->text->len - start;
  if (cell[0] == '\'' && needs_formula_guard (cell))
    g_string_erase (self->text, start, 1);
  else if (cell[0] == '=' && cell[1] == '"' && strchr (cell + 2, '"') == cell + length - 1)
    g_string_erase (g_string_truncate (self->text, self->text->len - 1), start, 2);
  self->row.n_cells++;
  if (self->text->len > start) {
    self->row.n_filled++;
    self->row.extent = self->row.n_cells;
  }
  g_string_append_c (self->text, '\0');
}

/* Returns where it stopped: at the end of the row, unless strict quoting failed. */
static const char *
split (RowReader *self, const char *at, Quoting quoting)
{
  self->row = (Row){ .line = line_reader_number (self->lines) + 1 };
  g_string_truncate (self->text, 0);
  if (strncmp (at, "\ufeff", 3) == 0)
    at += 3;
  for (;; at++) {
    gsize start = self->text->len;
    const char *cell = at = skip_padding (self, at);
    gboolean is_quoted = *at == '"' && quoting != QUOTES_IGNORED && self->row.n_cells < MOST_CELLS;
    if (is_quoted && !read_quoted (self, &at, quoting)) {
      self->row.has_stray_quote |= *at != '"';
      if (quoting == QUOTES_STRICT) {
        self->row.n_cells = 0;
        return at;
      }
      /* Searching the same line again from each later quote would take quadratic time. */
      quoting = quoting == QUOTES_LENIENT ? QUOTES_LITERAL : quoting;
      g_string_truncate (self->text, start);
      is_quoted = FALSE;
    }
    if (!is_quoted)
      at = read_plain (self, cell);
    end_cell (self, start);
    if (*at == '\n' || *at == '\0')
      return at;
  }
}

static gsize
split_ahead (RowReader *self, Quoting quoting)
{
  for (;;) {
    const char *start = line_reader_ahead (self->lines), *end = split (self, start, quoting);
    gsize length = end - start + (*end == '\n');
    if (*end != '\0' || !line_reader_look_further (self->lines))
      return length;
  }
}

static gboolean
fits (const RowReader *self)
{
  const Row *row = &self->row;
  return row->n_cells > 0 && (self->n_expected == 0 || (row->n_cells >= self->n_expected &&
                                                        row->extent <= self->n_expected));
}

static gsize
split_somehow (RowReader *self)
{
  if (self->ignores_quotes)
    return split_ahead (self, QUOTES_IGNORED);
  gboolean may_search = self->search_left > 0;
  gsize length = split_ahead (self, may_search ? QUOTES_STRICT : QUOTES_LITERAL);
  gboolean is_well_formed = self->row.n_cells > 0;
  if (fits (self) ||
      (is_well_formed && !memchr (line_reader_ahead (self->lines), '\n', MAX (length, 1) - 1)))
    return length;
  self->search_left -= length;
  length = split_ahead (self, QUOTES_LENIENT);
  if (fits (self))
    return length;
  length = split_ahead (self, QUOTES_LITERAL);
  return fits (self) || !is_well_formed ? length : split_ahead (self, QUOTES_STRICT);
}

static guint
count_common_fields (const RowReader *self)
{
  guint n_known = 0;
  const char *cell = self->text->str;
  for (guint i = 0; i < MIN (self->row.n_cells, 100); i++, cell += strlen (cell) + 1)
    n_known += common_field_for (cell) != NULL;
  return n_known;
}

/* A spreadsheet that did not know the separator holds each line in one cell, and saves it within
 * quotes: every line, or those that have quotes of their own. */
static void
unwrap_row (RowReader *self)
{
  if (self->row.n_cells != 1 || self->stops[0] == NO_SEPARATOR ||
      !strchr (self->text->str, self->stops[0]))
    return;
  Row whole = self->row;
  g_autofree char *line = g_strdup (self->text->str);
  gboolean is_split = *split (self, line, QUOTES_STRICT) == '\0' && self->row.n_cells > 1;
  if (is_split && whole.line == 1 && count_common_fields (self) >= 2)
    self->has_wrapped_header = TRUE;
  if (is_split &&
      (self->has_wrapped_header || (self->n_expected > 1 && fits (self) && strchr (line, '"'))))
    return;
  self->row = whole;
  g_string_append_c (g_string_assign (self->text, line), '\0');
}

const Row *
row_reader_next (RowReader *self)
{
  gsize length = split_somehow (self);
  if (length == 0)
    return NULL;
  unwrap_row (self);
  line_reader_skip (self->lines, length);
  self->search_left += length;
  g_ptr_array_set_size (self->cells, self->row.n_cells + 1);
  char *cell = self->text->str;
  for (guint i = 0; i < self->row.n_cells; i++, cell += strlen (cell) + 1)
    self->cells->pdata[i] = cell;
  self->cells->pdata[self->row.n_cells] = NULL;
  self->row.cells = (char **) self->cells->pdata;
  return &self->row;
}
