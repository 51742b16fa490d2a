#include "rows.h"

#include "common/network-reading/words.h"

const char *
end_of_comments (const char *head)
{
  while (*(head += strspn (head, " \t\n")) == '#' || *head == '%')
    head += strcspn (head, "\n");
  return head;
}

EdgeRows
edge_rows_open (LineReader *lines, const char *head, char separator)
{
  return (EdgeRows){
    .lines = lines,
    .delimited = separator == BLANK_SEPARATOR ? NULL : row_reader_new (lines, separator),
    .words = g_ptr_array_new (),
    .has_numbered_nodes = g_ascii_isdigit (*end_of_comments (head)),
  };
}

void
edge_rows_clear (EdgeRows *self)
{
  g_clear_pointer (&self->delimited, row_reader_free);
  g_ptr_array_unref (self->words);
}

/* NetworkX ends each line with a dictionary: "a b {'weight': 2}". */
static void
reduce_dictionary (GPtrArray *words)
{
  char **word = (char **) words->pdata;
  if (words->len < 3 || word[2][0] != '{')
    return;
  guint key = 2;
  while (key + 1 < words->len && !g_str_equal (word[key] + (key == 2), "'weight':"))
    key++;
  gboolean has_weight = key + 1 < words->len;
  if (has_weight) {
    word[2] = word[key + 1];
    word[2][strcspn (word[2], ",}")] = '\0';
  }
  g_ptr_array_set_size (words, has_weight ? 3 : 2);
}

static gboolean
read_any_row (EdgeRows *self)
{
  if (self->delimited) {
    const Row *row = row_reader_next (self->delimited);
    if (!row)
      return FALSE;
    self->cells = row->cells;
    self->n_cells = row->extent;
    self->line = row->line;
    return TRUE;
  }
  char *line = line_reader_next (self->lines);
  if (!line)
    return FALSE;
  split_words (line, self->words);
  reduce_dictionary (self->words);
  self->cells = (char **) self->words->pdata;
  self->n_cells = self->words->len;
  self->line = line_reader_number (self->lines);
  return TRUE;
}

/* Among names, "#science" is a node. */
static gboolean
is_comment (const EdgeRows *self)
{
  const char *first = self->cells[0];
  return (*first == '#' || *first == '%') &&
         (self->has_numbered_nodes || !g_unichar_isalnum (g_utf8_get_char (first + 1)));
}

gboolean
edge_rows_next (EdgeRows *self)
{
  while (read_any_row (self))
    if (self->n_cells > 0 && !is_comment (self))
      return TRUE;
  return FALSE;
}

const char *
edge_rows_cell (const EdgeRows *self, int column)
{
  return column >= 0 && (guint) column < self->n_cells ? self->cells[column] : "";
}
