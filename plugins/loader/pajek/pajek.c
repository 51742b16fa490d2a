/* Pajek's networks (.net) and projects (.paj): Batagelj and Mrvar 1998. igraph's reader is not used
 * because it refuses partitions and vectors, and names no line for a link to an unknown vertex. */
#include "common/network-reading/words.h"
#include "common/reading/line-reader.h"
#include "sections.h"

enum {
  /* Vertices need no line of their own, so a short file could claim any number. */
  FREE_VERTICES = 100000,
  VERTICES_PER_WORD = 10,
};

static guint
count_in (const char *word)
{
  guint64 count;
  return g_ascii_string_to_unsigned (word, 10, 0, G_MAXINT32, &count, NULL) ? count : 0;
}

static void
pass_over (Pajek *self, char **words, guint n_words)
{
}

static ReadLine
begin_vertices (Pajek *self, char **words, guint n_words)
{
  self->n_vertices = n_words > 1 ? count_in (words[1]) : 0;
  self->n_in_first_mode = n_words > 2 ? count_in (words[2]) : 0;
  if (self->n_in_first_mode >= self->n_vertices)
    self->n_in_first_mode = 0;
  return read_vertex;
}

static ReadLine
begin_values (Pajek *self, const char *meaning, char **words, guint n_words)
{
  self->meaning = meaning;
  g_string_truncate (self->field, 0);
  for (guint i = 1; i < n_words; i++)
    g_string_append_printf (self->field, "%s%s", i > 1 ? " " : "", words[i]);
  return read_vertex_values;
}

/* Returns how to read the lines below a heading. @before read those above it. */
static ReadLine
begin_section (Pajek *self, ReadLine before, char **words, guint n_words)
{
  g_autofree char *name = g_ascii_strdown (words[0] + 1, (gssize) strcspn (words[0] + 1, ":"));
  gboolean is_vertices = g_str_equal (name, "vertices");
  /* A partition or a vector has a *Vertices of its own. */
  if (is_vertices && before == read_vertex_values && self->n_values == 0) {
    if (n_words > 1 && count_in (words[1]) == self->n_vertices)
      return before;
    smap_sink_warn (self->sink, self->line, "'%s' is not for the %u vertices, and is left out",
                    self->field->str, self->n_vertices);
    return pass_over;
  }
  self->n_values = 0;
  self->directed = g_str_has_prefix (name, "arcs") || g_str_equal (name, "matrix");
  if (g_str_equal (name, "partition") || g_str_equal (name, "vector"))
    return begin_values (self, name[0] == 'p' ? "cluster" : "weight", words, n_words);
  /* A heading that was left out has been reported, with the sections that belong to it. */
  if (self->is_past_network && !g_str_equal (name, "network") && before == pass_over)
    return before;
  if (self->n_vertices == 0 && (is_vertices || g_str_equal (name, "network")))
    return is_vertices ? begin_vertices (self, words, n_words) : pass_over;
  if (g_str_equal (name, "arcs") || g_str_equal (name, "edges"))
    return read_link;
  if (g_str_equal (name, "arcslist") || g_str_equal (name, "edgeslist"))
    return read_neighbours;
  if (g_str_equal (name, "matrix"))
    return read_matrix_row;
  smap_sink_warn (self->sink, self->line,
                  "this %.40s is left out: only the first network is read, with the partitions and "
                  "vectors that fit it",
                  words[0]);
  self->is_past_network |= is_vertices || g_str_equal (name, "network");
  return pass_over;
}

static gboolean
read_lines (Pajek *self, SmapSource *source, LineReader *lines, GError **error)
{
  g_autoptr (GPtrArray) words = g_ptr_array_new ();
  ReadLine read_line = pass_over;
  for (char *line; (line = line_reader_next (lines));) {
    gboolean is_closed = split_words (line, words);
    char **word = (char **) words->pdata;
    if (words->len == 0 || word[0][0] == '%')
      continue;
    self->line = line_reader_number (lines);
    self->n_words += words->len;
    if (word[0][0] == '*') {
      read_line = begin_section (self, read_line, word, words->len);
    } else if (is_closed || read_line != read_vertex) {
      read_line (self, word, words->len);
    } else {
      smap_fail (error, SMAP_ERROR_INPUT,
                 "%s:%u: a quote is not closed; end the label with a quote and a space",
                 smap_source_name (source), self->line);
      return FALSE;
    }
  }
  return line_reader_finish (lines, error);
}

static int
probe (SmapSource *source)
{
  const char *head = source ? smap_source_head (source) : NULL;
  while (head && *(head += strspn (head, " \t\n")) == '%')
    head = strchr (head, '\n');
  return head && (g_ascii_strncasecmp (head, "*vertices", strlen ("*vertices")) == 0 ||
                  g_ascii_strncasecmp (head, "*network", strlen ("*network")) == 0)
             ? 90
             : 0;
}

static gboolean
check_count (SmapSource *source, const Pajek *self, GError **error)
{
  if (self->n_vertices <= FREE_VERTICES + VERTICES_PER_WORD * self->n_words)
    return TRUE;
  smap_fail (error, SMAP_ERROR_INPUT,
             "%s: *Vertices says %u, but the file tells of hardly any of them; correct the number",
             smap_source_name (source), self->n_vertices);
  return FALSE;
}

static gboolean
read_pajek (SmapSource *source, SmapSink *sink, const SmapNoParams *p, SmapJob *job, GError **error)
{
  if (!expect_format (source, probe (source) > 0, "a Pajek file", error))
    return FALSE;
  /* These begin as a network does, and their values would pass for vertices. */
  if (g_regex_match_simple ("\\.(clu|vec|per)$", smap_source_name (source), G_REGEX_CASELESS, 0)) {
    smap_fail (error, SMAP_ERROR_INPUT,
               "%s: this is only a list of values; save it with its network as a Pajek project",
               smap_source_name (source));
    return FALSE;
  }
  g_autoptr (LineReader) lines = line_reader_new (source, job);
  g_autoptr (Draft) draft = draft_new (sink, "Pajek", SMAP_NOTATION_POINT);
  g_autoptr (GString) field = g_string_new (NULL);
  Pajek pajek = { sink, draft, .field = field };
  if (!read_lines (&pajek, source, lines, error) || !check_count (source, &pajek, error))
    return FALSE;
  for (guint number = 1; number <= pajek.n_vertices; number++)
    vertex_numbered (&pajek, number);
  draft_finish (draft);
  return TRUE;
}

SMAP_DEFINE_LOADER (SmapNoParams, smap_no_params, read_pajek, .probe = probe,
                    .summary = "Reads a Pajek network or project",
                    .reference = "Batagelj and Mrvar 1998")
