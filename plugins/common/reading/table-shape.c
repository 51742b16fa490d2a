/* The separator is the one that gives the most rows the same number of cells. The header is the
 * first row that reaches as far as most rows do, which a title above it does not. */
#include "table-shape.h"
#include "fields.h"
#include "row-reader.h"

enum {
  ROWS_SAMPLED = 60
};

typedef struct {
  guint n_cells, extent, n_filled, n_numbers, n_known, line;
  gboolean has_stray_quote, is_before_blank;
  gboolean is_spaced; /* a space follows its first separator, as in a sentence */
} Outline;

typedef struct {
  char separator;
  Outline rows[ROWS_SAMPLED];
  guint n_rows;
  guint width, n_agreeing; /* the usual number of cells, and the rows that have it */
  guint extent;
} Sample;

static Outline
outline_of (const Row *row)
{
  Outline outline = { row->n_cells, row->extent, row->n_filled, .line = row->line,
                      .has_stray_quote = row->has_stray_quote };
  for (guint i = 0; i < MIN (row->extent, 100); i++) {
    const char *cell = row->cells[i];
    outline.n_numbers += *cell && cell[strspn (cell, "0123456789.,-/$% ")] == '\0';
    /* Quotes that are left over show that the cell was split in the wrong place. */
    outline.has_stray_quote |= *cell == '"' && row->n_cells > 1;
  }
  return outline;
}

/* The commonest value above 1, and of those that are as common the greatest. */
static guint
commonest (const guint *values, guint n_values, guint *count)
{
  guint best = 1;
  *count = 0;
  for (guint i = 0; i < n_values; i++) {
    guint n = 0;
    for (guint k = 0; k < n_values && values[i] > 1; k++)
      n += values[k] == values[i];
    if (n > *count || (n == *count && values[i] > best)) {
      best = values[i];
      *count = n;
    }
  }
  return best;
}

static void
take_sample (Sample *sample, const char *head, char separator)
{
  g_autoptr (LineReader) lines = line_reader_new_for_text (head);
  g_autoptr (RowReader) rows = row_reader_new (lines, separator);
  guint widths[ROWS_SAMPLED], extents[ROWS_SAMPLED], n = 0, n_reaching;
  sample->separator = separator;
  while (n < ROWS_SAMPLED) {
    const char *text = line_reader_ahead (lines);
    const Row *row = row_reader_next (rows);
    if (!row)
      break;
    if (row->n_filled == 0) {
      if (n > 0)
        sample->rows[n - 1].is_before_blank = TRUE;
      continue;
    }
    Outline *outline = sample->rows + n;
    *outline = outline_of (row);
    outline->is_spaced = row->n_cells > 1 && strchr (text, separator)[1] == ' ';
    /* Headings are looked up only where a header can be. */
    for (guint i = 0; n < 8 && i < MIN (row->extent, 8); i++)
      outline->n_known += strnlen (row->cells[i], 24) < 24 && common_field_for (row->cells[i]);
    widths[n] = outline->has_stray_quote ? 0 : row->n_cells;
    extents[n++] = row->extent;
    /* The head may end within a quoted cell, whose lines are then no rows. */
    if (row->has_stray_quote && n > 1 && !strchr (line_reader_ahead (lines), '"'))
      break;
  }
  sample->n_rows = n;
  sample->width = commonest (widths, n, &sample->n_agreeing);
  sample->extent = commonest (extents, n, &n_reaching);
}

static gboolean
may_be_header (const Sample *sample, const Outline *row)
{
  /* A header that lacks a name is still one if it has several that are known. */
  return (row->extent >= sample->extent && row->n_filled * 2 >= row->extent &&
          row->n_cells + 1 >= sample->width) ||
         row->n_known >= 2;
}

/* A title may happen to hold as many separators as the header below it. */
static gboolean
is_title (const Sample *sample, const Outline *row, const Outline *next)
{
  if (row->n_known > 0 || next->n_numbers > 0 || !may_be_header (sample, next))
    return FALSE;
  return (row->is_spaced && !next->is_spaced) || (row->n_numbers > 0 && next->n_known >= 2) ||
         (row->is_before_blank && !next->is_before_blank && next[1].n_numbers > 0);
}

static guint
find_header_of_one_column (const Sample *sample)
{
  for (guint i = 0; i < MIN (sample->n_rows, 4); i++)
    if (sample->rows[i].n_known > 0)
      return i;
  return 0;
}

static guint
find_header (const Sample *sample)
{
  if (sample->separator == NO_SEPARATOR)
    return find_header_of_one_column (sample);
  const Outline *rows = sample->rows;
  guint i = 0;
  while (i < sample->n_rows && !may_be_header (sample, rows + i))
    i++;
  if (i == sample->n_rows)
    return 0;
  /* Notes scattered over the columns leave gaps, where the last row of words has none. */
  guint last = i;
  while (last + 1 < sample->n_rows && rows[last + 1].n_numbers == 0)
    last++;
  if (rows[i].n_known == 0 && rows[i].n_filled < rows[i].extent && last + 1 < sample->n_rows &&
      last <= i + 4 && rows[last].n_filled > rows[i].n_filled &&
      rows[last].n_filled >= sample->extent)
    return last;
  guint next = i + 1;
  while (next < sample->n_rows && rows[next].extent == 1)
    next++;
  if (next + 1 < sample->n_rows && is_title (sample, rows + i, rows + next))
    return next;
  /* A row of numbers below a row of words is data, even if some columns have no name. */
  if (i > 0 && rows[i].n_numbers > 0 && rows[i].n_known == 0 && rows[i - 1].n_numbers == 0 &&
      rows[i - 1].n_filled >= 2 && rows[i - 1].n_filled * 2 > sample->extent)
    return i - 1;
  return i;
}

/* A list of titles has commas too, but not in step, and none in its header. */
static gboolean
is_one_column (const Sample *sample)
{
  if (sample->n_agreeing == 0)
    return TRUE;
  const Outline *first = sample->rows, *header = sample->rows + find_header (sample);
  if (first->n_cells > 1 || header->n_known >= 2)
    return FALSE;
  /* One word above pairs of numbers heads decimal commas. */
  if (sample->separator == ',' && header == first + 1 && sample->width == 2 &&
      header->n_numbers == 2)
    return TRUE;
  guint n_single = 0;
  for (const Outline *row = header; row < first + sample->n_rows; row++)
    n_single += row->n_cells == 1;
  return first->n_known == 1 || sample->n_agreeing < 2 || n_single > sample->n_agreeing + 4;
}

/* The header counts for more, since decimal commas give every row but that one as many commas. */
static guint
score (const Sample *sample)
{
  if (is_one_column (sample))
    return 0;
  const Outline *header = sample->rows + find_header (sample);
  return sample->n_agreeing + (header == sample->rows) + 2 * (header->n_numbers == 0) +
         (header->n_known >= 2 ? ROWS_SAMPLED : 2 * header->n_known);
}

static gboolean
has_row_names (const Sample *sample, guint header)
{
  guint n_below = sample->n_rows - header - 1;
  return sample->n_agreeing >= 2 && sample->n_agreeing == n_below &&
         sample->extent == sample->width && sample->rows[header].n_cells + 1 == sample->width;
}

TableShape
table_shape_detect (const char *head, char separator)
{
  /* Excel's own way to name the separator. */
  const char *stated = head + (*head == '"');
  if (!separator && g_ascii_strncasecmp (stated, "sep=", 4) == 0 && stated[4] != '"' &&
      (g_ascii_ispunct (stated[4]) || stated[4] == '\t'))
    separator = stated[4];
  Sample best = { .separator = separator }, other;
  guint best_score = 0;
  for (const char *candidate = "\t;,|"; *candidate && !separator; candidate++) {
    if (!strchr (head, *candidate))
      continue;
    take_sample (&other, head, *candidate);
    guint points = score (&other);
    if (points > best_score || (points > 0 && points == best_score && other.width > best.width)) {
      best = other;
      best_score = points;
    }
  }
  if (best_score == 0)
    take_sample (&best, head, separator ? separator : NO_SEPARATOR);
  guint header = find_header (&best);
  return (TableShape){ best.separator, best.n_rows > 0 ? best.rows[header].line : 0,
                       best.n_rows - header, best.n_agreeing, has_row_names (&best, header) };
}
