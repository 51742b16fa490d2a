#include "table-notes.h"

const char *
row_first_text (const Row *row)
{
  guint i = 0;
  while (i + 1 < row->n_cells && row->cells[i][0] == '\0')
    i++;
  return row->cells[i];
}

static gboolean
starts_as_note (const Row *row)
{
  static const char *const starts[] = { "source:", "sources:", "note:", "notes:", "footnote",
                                        "* ",      "** ",      "# ",    "©",      "†" };
  for (guint i = 0; i < G_N_ELEMENTS (starts); i++)
    if (g_ascii_strncasecmp (row->cells[0], starts[i], strlen (starts[i])) == 0)
      return TRUE;
  return FALSE;
}

static guint64
columns_starting (const Row *row, GAsciiType type)
{
  guint64 columns = 0;
  for (guint i = 0; i < MIN (row->extent, 64); i++)
    columns |= (guint64) ((g_ascii_table[(guchar) row->cells[i][0]] & type) != 0) << i;
  return columns;
}

/* Notes may be scattered over the columns, but then they have none of the table's numbers. */
static gboolean
lacks_the_numbers (const TableNotes *self, const Row *row)
{
  return self->n_records >= 3 && self->digit_columns && row->n_filled * 2 <= self->n_columns &&
         !(columns_starting (row, G_ASCII_DIGIT) & self->digit_columns);
}

/* Its only word is "Total". Kept as a record, it would double every sum. */
static gboolean
is_total (const TableNotes *self, const Row *row)
{
  static const char *const words[] = { "total", "totals", "total:", "grand total", "sum" };
  gboolean is_named = FALSE;
  for (guint i = 0; i < G_N_ELEMENTS (words); i++)
    is_named |= g_ascii_strcasecmp (row_first_text (row), words[i]) == 0;
  guint64 with_words = is_named ? columns_starting (row, G_ASCII_ALPHA) : 0;
  return is_named && self->n_records >= 2 && (with_words & (with_words - 1)) == 0;
}

gboolean
row_gives_units (const Row *row)
{
  static const char *const units[] = { "$",   "€",   "£",     "%",    "USD", "EUR",
                                       "GBP", "US$", "years", "days", "-",   NULL };
  guint n_units = 0;
  for (guint i = 0; i < row->extent; i++) {
    const char *cell = row->cells[i];
    gboolean is_bracketed = (*cell == '(' && g_str_has_suffix (cell, ")")) ||
                            (*cell == '[' && g_str_has_suffix (cell, "]"));
    if (g_strv_contains (units, cell) ||
        (is_bracketed && strlen (cell) < 20 && !g_ascii_isdigit (cell[1])))
      n_units++;
    else if (*cell)
      return FALSE;
  }
  return n_units > 0 && row->n_cells > 1;
}

gboolean
table_notes_doubt (TableNotes *self, const Row *row)
{
  if (row->n_filled == 0)
    return self->is_after_blank = TRUE;
  if (self->n_columns > 1 &&
      (row->extent == 1 || row->n_cells < self->n_columns || lacks_the_numbers (self, row) ||
       is_total (self, row) || (self->is_after_blank && starts_as_note (row)))) {
    self->has_words_for_numbers |=
        (columns_starting (row, G_ASCII_ALPHA) & self->digit_columns) != 0;
    return TRUE;
  }
  guint64 digits = columns_starting (row, G_ASCII_DIGIT);
  self->digit_columns = self->n_records++ == 0 ? digits : self->digit_columns & digits;
  self->first_column_has_spaces |= strchr (row->cells[0], ' ') != NULL;
  return self->is_after_blank = self->has_words_for_numbers = FALSE;
}

gboolean
table_notes_is_note (const TableNotes *self, const Row *row, gboolean is_after_blank,
                     gboolean is_at_end)
{
  if (row->n_cells < self->n_columns && (row->extent == 1 || starts_as_note (row)))
    return TRUE;
  gboolean is_prose = row->extent == 1 && strchr (row->cells[0], ' ') && self->n_columns > 2 &&
                      self->n_records >= 3 && !self->first_column_has_spaces;
  const char *first = row_first_text (row);
  gboolean may_be_id = !strchr (first, ' ') && strpbrk (first, "0123456789");
  return is_at_end &&
         ((is_after_blank && !may_be_id) || is_prose || starts_as_note (row) ||
          is_total (self, row) || (self->has_words_for_numbers && lacks_the_numbers (self, row)));
}
