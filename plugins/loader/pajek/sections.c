#include "sections.h"

#include "common/network-reading/references.h"
#include "common/network-reading/words.h"

typedef struct {
  char text[12];
} Id;

static Id
id_of (guint number)
{
  Id id;
  g_snprintf (id.text, sizeof id.text, "%u", number);
  return id;
}

/* 0, with a warning, if @word is not a vertex's number. */
static guint
parse_vertex (Pajek *self, const char *word)
{
  guint64 number;
  if (self->n_vertices && g_ascii_string_to_unsigned (word, 10, 1, self->n_vertices, &number, NULL))
    return number;
  smap_sink_warn (self->sink, self->line,
                  "'%.40s' is not a vertex from 1 to %u, as *Vertices says, and is left out", word,
                  self->n_vertices);
  return 0;
}

Node *
vertex_numbered (Pajek *self, guint number)
{
  Id id = id_of (number);
  Node *node = draft_find_node (self->draft, id.text);
  if (node)
    return node;
  node = draft_add_node (self->draft, id.text, self->line);
  if (self->n_in_first_mode)
    node_set (node, "mode", number <= self->n_in_first_mode ? "1" : "2");
  return node;
}

/* What follows the coordinates: a shape, a time in brackets, and pairs of a name and a value. Some
 * programs end each line with a 0. */
static void
read_vertex_options (Pajek *self, Node *node, char **words, guint n_words)
{
  static const char *const shapes[] = { "ellipse", "box",   "diamond", "triangle", "cross",
                                        "empty",   "house", "man",     "woman",    NULL };
  for (guint i = 0; i < n_words; i++) {
    if (g_strv_contains (shapes, words[i])) {
      node_set (node, "shape", words[i]);
    } else if (words[i][0] == '[') {
      node_set (node, "time", words[i]);
    } else if (i + 1 < n_words) {
      const char *name = g_str_equal (words[i], "ic")       ? "colour"
                         : g_str_equal (words[i], "x_fact") ? "size"
                                                            : words[i];
      node_set (node, name, words[++i]);
    } else if (!g_str_equal (words[i], "0")) {
      smap_sink_warn (self->sink, self->line,
                      "'%.40s' has no value and is left out; if it belongs to the label, put that "
                      "in quotes, and write each quote within it as &quot;",
                      words[i]);
    }
  }
}

void
read_vertex (Pajek *self, char **words, guint n_words)
{
  static const char *const axes[] = { "x", "y", "z" };
  guint number = parse_vertex (self, words[0]), next = 2;
  if (!number)
    return;
  if (draft_find_node (self->draft, id_of (number).text))
    smap_sink_warn (self->sink, self->line, "vertex %u has a line already", number);
  Node *node = vertex_numbered (self, number);
  g_autofree char *label = decode_references (n_words > 1 ? words[1] : NULL);
  node_set (node, "label", label);
  for (; next < MIN (n_words, 2 + G_N_ELEMENTS (axes)) && is_number (words[next]); next++)
    node_set (node, axes[next - 2], words[next]);
  if (next < n_words)
    read_vertex_options (self, node, words + next, n_words - next);
}

static void
add_link (Pajek *self, guint source, guint target, const char *weight)
{
  if (source && target)
    draft_add_link (self->draft, id_of (source).text, id_of (target).text, weight, self->directed,
                    self->line);
}

void
read_link (Pajek *self, char **words, guint n_words)
{
  /* Several relations can share a section, each line naming its own: "2: 1 3". */
  if (n_words > 1 && g_str_has_suffix (words[0], ":")) {
    words++;
    n_words--;
  }
  gboolean has_weight = n_words > 2 && !g_ascii_isalpha (words[2][0]) && words[2][0] != '[';
  guint source = parse_vertex (self, words[0]);
  if (source)
    add_link (self, source, parse_vertex (self, n_words > 1 ? words[1] : ""),
              has_weight ? words[2] : NULL);
}

void
read_neighbours (Pajek *self, char **words, guint n_words)
{
  guint source = parse_vertex (self, words[0]);
  for (guint i = 1; source && i < n_words; i++)
    add_link (self, source, parse_vertex (self, words[i]), NULL);
}

/* With two modes, the rows are the first and the columns the second. */
void
read_matrix_row (Pajek *self, char **words, guint n_words)
{
  guint n_columns = self->n_vertices - self->n_in_first_mode;
  guint n_rows = self->n_in_first_mode ? self->n_in_first_mode : self->n_vertices;
  for (guint i = 0; i < n_words; i++, self->n_values++) {
    if (self->n_values >= (guint64) n_rows * n_columns) {
      smap_sink_warn (self->sink, self->line,
                      "the matrix is longer than %u by %u; the rest is left out", n_rows,
                      n_columns);
      return;
    }
    double value;
    if (!smap_parse_number (words[i], &value) || value != 0)
      add_link (self, self->n_values / n_columns + 1,
                self->n_in_first_mode + self->n_values % n_columns + 1, words[i]);
  }
}

void
read_vertex_values (Pajek *self, char **words, guint n_words)
{
  for (guint i = 0; i < n_words; i++) {
    if (self->n_values >= self->n_vertices) {
      smap_sink_warn (self->sink, self->line, "there are more values than the %u vertices",
                      self->n_vertices);
      return;
    }
    Node *node = vertex_numbered (self, ++self->n_values);
    node_suggest (node, self->meaning, words[i]);
    if (self->field->len > 0)
      node_suggest (node, self->field->str, words[i]);
  }
}
