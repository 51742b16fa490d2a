#include "sheet.h"
#include "common/writing/csv-writer.h"

enum {
  MOST_COLUMNS = 1 << 14, /* a spreadsheet's own limits */
  MOST_ROWS = 1 << 20,
};

/* The filled stretch of a row, as CSV. */
typedef struct {
  guint row, first_column, end_column;
  gsize end; /* in the text */
} Stretch;

typedef struct {
  Package *package;
  Cells *cells;
  GString *text;
  GArray *stretches;
  guint n_rows, first_column, end_column;
} Sheet;

/* Of a reference such as "AB12". A cell that has none follows the one before. */
static guint
column_of (const char *reference, guint next)
{
  guint number = 0;
  for (; reference && g_ascii_isalpha (*reference) && number <= MOST_COLUMNS; reference++)
    number = number * 26 + (g_ascii_toupper (*reference) - 'A' + 1);
  return number > next && number <= MOST_COLUMNS ? number - 1 : next;
}

static void
repeat (GString *text, char character, gsize count)
{
  gsize start = text->len;
  memset (g_string_set_size (text, start + count)->str + start, character, count);
}

static gboolean
add_row (Element *row, gpointer data, GError **error)
{
  Sheet *self = data;
  const char *stated = element_get (row, "@r");
  guint64 number = stated ? g_ascii_strtoull (stated, NULL, 10) : 0;
  self->n_rows = number > self->n_rows && number <= MOST_ROWS ? number : self->n_rows + 1;
  Stretch stretch = { .row = self->n_rows - 1 };
  guint next = 0;
  for (Element *cell = row->first; cell; cell = cell->next) {
    if (!element_is (cell, "c"))
      continue;
    guint column = column_of (element_get (cell, "@r"), next);
    const char *text = cells_text (self->cells, cell);
    next = column + 1;
    if (*text == '\0')
      continue;
    if (stretch.end_column == 0)
      stretch.first_column = stretch.end_column = column;
    repeat (self->text, ',', column - stretch.end_column);
    csv_add_text (self->text, text);
    stretch.end_column = column + 1;
    if (!package_allows (self->package, self->text->len, error))
      return FALSE;
  }
  if (stretch.end_column > 0) {
    stretch.end = self->text->len;
    g_array_append_val (self->stretches, stretch);
    self->first_column = MIN (self->first_column, stretch.first_column);
    self->end_column = MAX (self->end_column, stretch.end_column);
  }
  return TRUE;
}

GBytes *
sheet_as_csv (Package *package, const char *part, Cells *cells, GError **error)
{
  static const char *const rows[] = { "row", NULL };
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GArray) stretches = g_array_new (FALSE, FALSE, sizeof (Stretch));
  Sheet sheet = { package, cells, text, stretches, .first_column = G_MAXUINT };
  if (!package_read (package, part, rows, add_row, &sheet, error) ||
      !package_allows (package, (guint64) stretches->len * sheet.end_column, error))
    return NULL;
  GString *csv = g_string_sized_new (text->len);
  Stretch before = { .row = G_MAXUINT };
  for (guint i = 0; i < stretches->len; before = g_array_index (stretches, Stretch, i++)) {
    const Stretch *stretch = &g_array_index (stretches, Stretch, i);
    repeat (csv, '\n', stretch->row - (before.row + 1));
    repeat (csv, ',', stretch->first_column - sheet.first_column);
    g_string_append_len (csv, text->str + before.end, stretch->end - before.end);
    repeat (csv, ',', sheet.end_column - stretch->end_column);
    csv_end_row (csv);
  }
  return g_string_free_to_bytes (csv);
}
