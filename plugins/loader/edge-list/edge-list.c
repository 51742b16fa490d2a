/* A link on each line: two ids and perhaps a weight. That covers plain edge lists, the edge table
 * that goes with a table of nodes, and VOSviewer's network files. */
#include "common/network-reading/draft.h"
#include "common/network-reading/words.h"
#include "common/reading/fields.h"
#include "common/reading/table-options.h"
#include "rows.h"
#include "shape.h"

typedef enum {
  AS_THE_FILE_SAYS,
  DIRECTED,
  UNDIRECTED,
} Direction;

typedef struct {
  TableOptions table; /* first, so that its parameters fit this struct too */
  Direction direction;
} Params;

static const SmapParam params[] = {
  ENCODING_PARAM,
  SEPARATOR_PARAM,
  HEADER_PARAM,
  DECIMAL_PARAM,
  SMAP_CHOICE (Params, direction, "Whether a link leads from its first end to its second",
               .choices = "auto|directed|undirected"),
};

/* Whether the comma in @text, which has no point, is its decimal mark. */
static gboolean
is_decimal_comma (const char *text, const Params *p, const EdgeShape *shape, SmapSink *sink,
                  guint line)
{
  static const gboolean is_comma[] = { FALSE, FALSE, TRUE };
  if (p->table.decimal)
    return is_comma[p->table.decimal];
  const char *comma = strchr (text, ',');
  if (comma != strrchr (text, ','))
    return FALSE;
  if (strlen (comma) != 4 || comma - text > 3 || text[*text == '-'] == '0')
    return TRUE;
  smap_sink_warn (sink, line,
                  "the weight '%s' is ambiguous, and its comma is read as %s; to settle it, set "
                  "the loader's parameter decimal=point or decimal=comma",
                  text, shape->separator == ';' ? "a decimal mark" : "a mark of thousands");
  return shape->separator == ';';
}

static double
weight_in (const EdgeRows *rows, const Params *p, const EdgeShape *shape, SmapSink *sink)
{
  const char *text = edge_rows_cell (rows, shape->weight);
  const char *comma = strrchr (text, ','), *point = strrchr (text, '.');
  if (!comma)
    return read_link_weight (sink, text, rows->line);
  gboolean is_decimal = point ? comma > point : is_decimal_comma (text, p, shape, sink, rows->line);
  g_autoptr (GString) plain = g_string_new (text);
  g_string_replace (plain, is_decimal ? "." : ",", "", 0);
  return read_link_weight (sink, g_strdelimit (plain->str, ",", '.'), rows->line);
}

static void
report_header (const EdgeRows *rows, const EdgeShape *shape, SmapSink *sink)
{
  if (shape->is_header_doubtful)
    smap_sink_warn (sink, rows->line,
                    "this line is taken for the header; if it is a link, set the loader's "
                    "parameter header=-1");
  g_autoptr (GString) unused = g_string_new (NULL);
  for (int i = 0; i < (int) rows->n_cells; i++)
    if (i != shape->source && i != shape->target && i != shape->weight && i != shape->type &&
        *rows->cells[i] && !headings_match (rows->cells[i], "id"))
      g_string_append_printf (unused, "%s%s", unused->len ? ", " : "", rows->cells[i]);
  if (unused->len > 0)
    smap_sink_warn (sink, rows->line,
                    "links keep only their ends and a column named weight, not: %.200s; `--use "
                    "load=csv` reads the rows as records",
                    unused->str);
}

/* "12.0" is the node 12. */
static char *
id_in (const EdgeRows *rows, int column)
{
  const char *text = edge_rows_cell (rows, column);
  return strchr (text, '.') && is_node_number (text)
             ? g_strdup_printf ("%" G_GINT64_FORMAT, (gint64) g_ascii_strtod (text, NULL))
             : g_strdup (text);
}

static void
read_link (const EdgeRows *rows, const Params *p, const EdgeShape *shape, SmapSink *sink)
{
  g_autofree char *source = id_in (rows, shape->source), *target = id_in (rows, shape->target);
  const char *type = edge_rows_cell (rows, shape->type);
  if (!*source || !*target || rows->n_cells > MAX (shape->n_columns, shape->header_line ? 0 : 3)) {
    smap_sink_warn (sink, rows->line,
                    "this line is not a link like the others, and is left out; it needs two ends, "
                    "in quotes if they hold the separator");
    return;
  }
  gboolean directed = p->direction != AS_THE_FILE_SAYS ? p->direction == DIRECTED
                      : headings_match (type, "undirected")
                          ? FALSE
                          : headings_match (type, "directed") || shape->directed;
  smap_sink_add_link (sink, source, target, weight_in (rows, p, shape, sink), directed);
}

static gboolean
read_edge_list (SmapSource *source, SmapSink *sink, const Params *p, SmapJob *job, GError **error)
{
  if (!table_options_apply (&p->table, source, sink, error))
    return FALSE;
  const char *head = smap_source_head (source);
  EdgeShape shape =
      edge_shape_detect (head ? head : "", table_options_separator (&p->table), p->table.header);
  if (!expect_format (source, shape.likeness != NO_LIST, "a list of links", error))
    return FALSE;
  smap_sink_set_note (sink, "format", shape.is_vosviewers ? "VOSviewer network" : "edge list");
  g_autoptr (LineReader) lines = line_reader_new (source, job);
  g_auto (EdgeRows) rows = edge_rows_open (lines, head, shape.separator);
  g_autofree char *source_heading = NULL, *target_heading = NULL;
  while (edge_rows_next (&rows)) {
    if (rows.line < shape.header_line) {
      if (p->table.header == 0 && !g_str_has_prefix (rows.cells[0], "sep="))
        smap_sink_warn (sink, rows.line, "this line is above the header, and is left out");
    } else if (rows.line == shape.header_line) {
      report_header (&rows, &shape, sink);
      source_heading = g_strdup (edge_rows_cell (&rows, shape.source));
      target_heading = g_strdup (edge_rows_cell (&rows, shape.target));
    } else if (g_strcmp0 (source_heading, edge_rows_cell (&rows, shape.source)) != 0 ||
               g_strcmp0 (target_heading, edge_rows_cell (&rows, shape.target)) != 0) {
      /* Files that were joined with `cat` repeat their header. */
      read_link (&rows, p, &shape, sink);
    }
  }
  return line_reader_finish (lines, error);
}

static int
probe (SmapSource *source)
{
  const char *head = source ? smap_source_head (source) : NULL;
  /* Matrix Market's first row is a size, which would pass for a link. */
  if (!head || strchr ("<{[", head[strspn (head, " \t\n")]) ||
      g_str_has_prefix (head, "%%MatrixMarket"))
    return 0;
  Likeness likeness = edge_shape_detect (head, 0, 0).likeness;
  if (likeness == COULD_BE_A_LIST &&
      g_regex_match_simple ("\\.(edges?|edgelist|el|ncol)(\\.gz)?$", smap_source_name (source),
                            G_REGEX_CASELESS, 0))
    return 20;
  return likeness == NAMED_AS_A_LIST ? 30 : likeness == VALUES_LIKE_A_LIST ? 20 : 0;
}

SMAP_DEFINE_LOADER (Params, params, read_edge_list, .probe = probe,
                    .summary = "Reads a list or table of links, alone or with a table of nodes")
