/* A header that names two ends settles it. Otherwise the first two columns must look like nodes:
 * whole numbers under no header, or names of which many stand in both. */
#include "shape.h"

#include "common/network-reading/words.h"
#include "common/reading/fields.h"
#include "rows.h"

enum {
  MOST_TITLE_ROWS = 6,
  ROWS_SAMPLED = 1000,
};

/* What the rows below the first are like. */
typedef struct {
  guint n_rows, n_regular, n_numbered, n_numeric, n_dated, n_weighted, n_rising;
  guint n_distinct[2], n_shared; /* values of the two ends */
  gboolean first_recurs;
} Sample;

static gboolean
is_weight (const char *text)
{
  g_autofree char *with_point = g_strdelimit (g_strdup (text), ",", '.');
  return is_number (with_point);
}

static gboolean
looks_like_date (const char *text)
{
  const char *mark = text + strspn (text, "0123456789");
  return mark > text && *mark && strchr ("-/.", *mark) && g_ascii_isdigit (mark[1]) &&
         mark[1 + strspn (mark + 1, "0123456789")] == *mark && strcspn (text, " T") <= 10 &&
         strspn (text, "0123456789") % 3 > 0 && (*mark != '.' || strlen (strrchr (text, '.')) == 5);
}

static void
note_end (Sample *sample, GHashTable *sides, const char *node, guint side)
{
  guint seen = GPOINTER_TO_UINT (g_hash_table_lookup (sides, node));
  if (seen & 1U << side)
    return;
  sample->n_distinct[side]++;
  sample->n_shared += seen != 0;
  g_hash_table_insert (sides, g_strdup (node), GUINT_TO_POINTER (seen | 1U << side));
}

static Sample
take_sample (EdgeRows *rows, const EdgeShape *shape, char **first)
{
  Sample sample = { 0 };
  g_autoptr (GHashTable) sides = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  while (sample.n_rows < ROWS_SAMPLED && sample.n_rows < 2 * sample.n_regular + 10 &&
         edge_rows_next (rows)) {
    const char *source = edge_rows_cell (rows, shape->source);
    const char *target = edge_rows_cell (rows, shape->target), *third = edge_rows_cell (rows, 2);
    sample.n_rows++;
    if (!*source || !*target || rows->n_cells > MAX (shape->n_columns, 3))
      continue;
    sample.n_regular++;
    sample.n_numbered += is_node_number (source) && is_node_number (target);
    sample.n_numeric += is_weight (source) || is_weight (target);
    sample.n_dated += looks_like_date (source);
    sample.n_weighted += !*third || is_weight (third);
    sample.n_rising += g_ascii_strtod (source, NULL) < g_ascii_strtod (target, NULL);
    note_end (&sample, sides, source, 0);
    note_end (&sample, sides, target, 1);
  }
  sample.first_recurs =
      g_hash_table_contains (sides, first[0]) || g_hash_table_contains (sides, first[1]);
  return sample;
}

/* All but a damaged tenth. */
static gboolean
is_most (guint count, guint total)
{
  return count * 10 >= total * 9;
}

static gboolean
has_header (const Sample *sample, char **first, EdgeShape *shape)
{
  if (is_node_number (first[0]) && is_node_number (first[1]))
    return FALSE;
  if (first[2] && is_most (sample->n_weighted, sample->n_regular))
    return !is_weight (first[2]);
  if (sample->n_regular > 0 && is_most (sample->n_numbered, sample->n_regular))
    return TRUE;
  shape->is_header_doubtful = !sample->first_recurs && shape->separator != BLANK_SEPARATOR;
  return shape->is_header_doubtful;
}

static gboolean
has_values_of_a_list (const Sample *sample, char **first, const EdgeShape *shape)
{
  gboolean is_spaced = shape->separator == BLANK_SEPARATOR;
  guint n_regular = sample->n_regular;
  if (!is_most (n_regular + (n_regular > 2), sample->n_rows) ||
      !is_most (sample->n_weighted, n_regular) || shape->n_columns > (is_spaced ? 4 : 3))
    return FALSE;
  gboolean recurs =
      sample->first_recurs || sample->n_shared > 0 || sample->n_distinct[0] < n_regular;
  /* Under a header, whole numbers are as likely to be measurements, but no table is spaced. */
  if (is_most (sample->n_numbered, n_regular) && (!shape->header_line || (is_spaced && recurs)))
    return is_spaced || recurs || (shape->separator == '\t' && sample->n_rising == n_regular);
  /* A row for each thing, one of whose columns names another, is a hierarchy. */
  if (shape->header_line &&
      (sample->n_distinct[0] == n_regular || headings_match (first[0], "parent") ||
       headings_match (first[1], "parent")))
    return FALSE;
  guint n_shared = sample->n_shared + sample->first_recurs * (n_regular < 10);
  return n_shared > 0 && n_shared * 4 >= MIN (sample->n_distinct[0], sample->n_distinct[1]) &&
         sample->n_numeric * 2 < n_regular && sample->n_dated * 2 < n_regular;
}

static char **
copy_cells (const EdgeRows *rows)
{
  char **cells = g_new0 (char *, MAX (rows->n_cells, 2) + 1);
  for (guint i = 0; i < MAX (rows->n_cells, 2); i++)
    cells[i] = g_strdup (edge_rows_cell (rows, (int) i));
  return cells;
}

/* The row that names the ends, which may have a title above it; else the first. */
static guint
find_named_header (const char *head, int header, EdgeShape *shape)
{
  g_autoptr (LineReader) lines = line_reader_new_for_text (head);
  g_auto (EdgeRows) rows = edge_rows_open (lines, head, shape->separator);
  for (guint n = 0; header >= 0 && n < MOST_TITLE_ROWS + (guint) header && edge_rows_next (&rows);
       n++)
    if ((header == 0 || rows.line == (guint) header) &&
        find_named_ends (rows.cells, rows.n_cells, shape))
      return rows.line;
  return 0;
}

static EdgeShape
try_separator (const char *head, char separator, int header)
{
  EdgeShape shape = { NO_LIST,      separator,  .source = 0,     .target = 1,
                      .weight = -1, .type = -1, .directed = TRUE };
  guint named_line = find_named_header (head, header, &shape);
  g_autoptr (LineReader) lines = line_reader_new_for_text (head);
  g_auto (EdgeRows) rows = edge_rows_open (lines, head, separator);
  guint n_title_rows = 0;
  do {
    if (!edge_rows_next (&rows))
      return shape;
  } while (rows.line < MAX (named_line, (guint) MAX (header, 0)) ||
           (rows.n_cells < 2 && n_title_rows++ < MOST_TITLE_ROWS));
  /* Above names, a lone cell is rather the header of a table with one column. */
  if (rows.n_cells < 2 ||
      (n_title_rows > 0 && !(is_node_number (rows.cells[0]) && is_node_number (rows.cells[1]))))
    return shape;
  g_auto (GStrv) first = copy_cells (&rows);
  guint first_line = rows.line;
  shape.n_columns = rows.n_cells;
  Sample sample = take_sample (&rows, &shape, first);
  if (named_line || header > 0 || (header == 0 && has_header (&sample, first, &shape))) {
    shape.header_line = first_line;
    find_weight_and_type (first, shape.n_columns, &shape);
  }
  gboolean third_is_number = shape.n_columns == 3 && MAX (shape.source, shape.target) == 1 &&
                             is_most (sample.n_weighted, sample.n_regular);
  if (!shape.header_line || (shape.weight < 0 && third_is_number && !named_line))
    shape.weight = 2;
  /* "From here to there" begins no table. */
  gboolean is_table =
      sample.n_regular * 2 >= sample.n_rows && sample.n_dated * 2 <= sample.n_regular;
  shape.likeness = named_line && is_table                          ? NAMED_AS_A_LIST
                   : has_values_of_a_list (&sample, first, &shape) ? VALUES_LIKE_A_LIST
                                                                   : COULD_BE_A_LIST;
  shape.is_vosviewers = !shape.header_line && separator == '\t' && shape.n_columns == 3 &&
                        sample.n_numbered == sample.n_regular &&
                        sample.n_rising + (sample.n_rows >= 100) >= sample.n_regular &&
                        g_ascii_strtod (first[0], NULL) < g_ascii_strtod (first[1], NULL);
  return shape;
}

/* As the SNAP and KONECT collections do. */
static gboolean
comments_say_undirected (const char *head)
{
  g_autofree char *comments = g_ascii_strdown (head, end_of_comments (head) - head);
  return strstr (comments, "undirected") || g_str_has_prefix (comments, "% sym");
}

EdgeShape
edge_shape_detect (const char *head, char separator, int header)
{
  EdgeShape best = { NO_LIST };
  for (const char *candidate = "\t;,| "; *candidate; candidate++) {
    if (separator ? *candidate != separator : !strchr (head, *candidate))
      continue;
    EdgeShape shape = try_separator (head, *candidate, header);
    if (shape.likeness > best.likeness)
      best = shape;
  }
  best.directed &= !best.is_vosviewers && !comments_say_undirected (head);
  return best;
}
