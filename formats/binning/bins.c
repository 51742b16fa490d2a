/* Equal-width and equal-frequency discretisation (Dougherty, Kohavi and Sahami 1995).
 * O(n log n) for n values. */
#include "bins.h"

#include "order/comparators.h"

struct Bins {
  SmapColumnType type;
  double least, greatest; /* infinite where the outer ranges are open; NaN if there are none */
  GArray *edges;          /* of double: where each range but the first begins */
  gboolean holds_upper;
};

static GArray *
sorted_values (SmapColumn *column)
{
  GArray *values = g_array_new (FALSE, FALSE, sizeof (double));
  for (guint row = 0; row < smap_column_length (column); row++) {
    double value = smap_column_number (column, row);
    if (isfinite (value))
      g_array_append_val (values, value);
  }
  g_array_sort (values, compare_doubles);
  return values;
}

/* One range, around all the @sorted values of @column. */
static Bins *
bins_new (SmapColumn *column, const GArray *sorted, GError **error)
{
  for (guint row = 0; row < smap_column_length (column); row++)
    if (smap_column_text (column, row))
      return smap_fail (error, SMAP_ERROR_INPUT,
                        "the column '%s' is text, such as \"%.40s\"; ranges need numbers or dates, "
                        "which a `derive` step can make",
                        smap_column_name (column), smap_column_text (column, row));
  Bins *self = g_new0 (Bins, 1);
  SmapColumnType type = smap_column_type (column);
  self->type = type == SMAP_COLUMN_TEXT ? SMAP_COLUMN_NUMBER : type;
  self->least = sorted->len ? g_array_index (sorted, double, 0) : NAN;
  self->greatest = sorted->len ? g_array_index (sorted, double, sorted->len - 1) : NAN;
  self->edges = g_array_new (FALSE, FALSE, sizeof (double));
  return self;
}

void
bins_free (Bins *self)
{
  g_array_unref (self->edges);
  g_free (self);
}

double
bins_lower_edge (const Bins *self, guint bin)
{
  return bin == 0 ? self->least : g_array_index (self->edges, double, bin - 1);
}

/* Refuses an edge that would make a range of no width. */
static gboolean
add_edge (Bins *self, double edge)
{
  if (self->type != SMAP_COLUMN_NUMBER)
    edge = ceil (edge);
  if (!(edge > bins_lower_edge (self, self->edges->len) && edge <= self->greatest))
    return FALSE;
  g_array_append_val (self->edges, edge);
  return TRUE;
}

/* To a thousandth of @width or better, so that a name can give an edge exactly and be short. */
static double
round_edge (double edge, double width)
{
  double digits = floor (log10 (fabs (edge))) - floor (log10 (width)) + 3;
  if (!(digits >= 0))
    return 0;
  char format[8], text[G_ASCII_DTOSTR_BUF_SIZE];
  g_snprintf (format, sizeof format, "%%.%de", (int) MIN (digits, 16));
  return g_ascii_strtod (g_ascii_formatd (text, sizeof text, format, edge), NULL);
}

/* The same, but down where @direction is -1 and up where it is 1. */
static double
round_towards (double edge, double width, int direction)
{
  if (!(width > 0 && isfinite (width)))
    return edge;
  double rounded = round_edge (edge, width);
  if ((rounded - edge) * direction < 0)
    rounded = round_edge (rounded + direction * pow (10, floor (log10 (width)) - 3), width);
  return (rounded - edge) * direction >= 0 && isfinite (rounded) ? rounded : edge;
}

/* Widens the outer ranges a little, so that their names are short too. */
static Bins *
round_ends (Bins *self)
{
  if (!self || self->type != SMAP_COLUMN_NUMBER)
    return self;
  guint last = self->edges->len;
  double first_width = (last ? bins_lower_edge (self, 1) : self->greatest) - self->least;
  double last_width = self->greatest - bins_lower_edge (self, last);
  self->least = round_towards (self->least, first_width, -1);
  self->greatest = round_towards (self->greatest, last_width, 1);
  return self;
}

/* A short number that is over @previous and at most @value, and so cuts where @value would. */
static double
edge_before (const Bins *self, double value, double previous)
{
  double edge = round_towards (value, MIN (fabs (value), 1000 * (value - previous)), -1);
  return self->type == SMAP_COLUMN_NUMBER && edge > previous ? edge : value;
}

Bins *
bins_new_equal_width (SmapColumn *column, guint count, GError **error)
{
  g_autoptr (GArray) values = sorted_values (column);
  Bins *self = bins_new (column, values, error);
  if (!self)
    return NULL;
  /* 1990 to 2019 is thirty years, not twenty-nine. */
  gboolean whole = self->type != SMAP_COLUMN_NUMBER;
  double span = self->greatest - self->least + whole;
  for (guint i = 1; i < count && span > 0; i++) {
    double edge = self->least + span * i / count;
    add_edge (self, whole ? edge : round_edge (edge, span / count));
  }
  return round_ends (self);
}

Bins *
bins_new_quantiles (SmapColumn *column, guint count, GError **error)
{
  g_autoptr (GArray) values = sorted_values (column);
  Bins *self = bins_new (column, values, error);
  const double *sorted = (const double *) values->data;
  /* Each range takes its share of what is left. Equal values stay together, so a value that is
   * very common takes one range rather than the place of several. */
  for (guint begin = 0, n_left = count; self && n_left > 1; n_left--) {
    guint end = begin + MAX (1, (values->len - begin + n_left / 2) / n_left);
    if (end >= values->len)
      break;
    guint before = end, after = end;
    while (before > begin && sorted[before - 1] == sorted[end])
      before--;
    while (after < values->len && sorted[after] == sorted[end])
      after++;
    begin =
        before > begin && (end - before <= after - end || after == values->len) ? before : after;
    if (begin < values->len)
      add_edge (self, edge_before (self, sorted[begin], sorted[begin - 1]));
  }
  return round_ends (self);
}

gboolean
bins_parse_edge (SmapColumnType type, const char *text, double *edge)
{
  if (type != SMAP_COLUMN_DATE)
    return smap_parse_number (text, edge);
  g_autofree char *midnight = g_strconcat (text, "T00:00:00Z", NULL);
  g_autoptr (GDateTime) date = g_date_time_new_from_iso8601 (midnight, NULL);
  if (date)
    *edge = (double) g_date_time_to_unix (date) / (24 * 60 * 60);
  return date != NULL;
}

Bins *
bins_new_at (SmapColumn *column, const GArray *edges, gboolean holds_upper, GError **error)
{
  g_autoptr (GArray) none = g_array_new (FALSE, FALSE, sizeof (double));
  Bins *self = bins_new (column, none, error);
  if (!self)
    return NULL;
  self->least = -INFINITY;
  self->greatest = INFINITY;
  self->holds_upper = holds_upper;
  g_array_append_vals (self->edges, edges->data, edges->len);
  for (guint i = 0; i < edges->len; i++)
    if (fmod (g_array_index (edges, double, i), 1) != 0)
      self->type = SMAP_COLUMN_NUMBER;
  return self;
}

Bins *
bins_new_from_edges (SmapColumn *column, const char *edges, GError **error)
{
  g_autoptr (GArray) none = g_array_new (FALSE, FALSE, sizeof (double));
  g_autoptr (Bins) self = bins_new_at (column, none, FALSE, error);
  if (!self)
    return NULL;
  g_auto (GStrv) words = g_strsplit_set (edges, ",; \t\n", -1);
  for (char **word = words; *word; word++) {
    double edge;
    if (**word && !(bins_parse_edge (self->type, *word, &edge) && add_edge (self, edge)))
      return smap_fail (error, SMAP_ERROR_USAGE,
                        "'%s' cannot be the next edge in \"%s\"; give rising %s", *word, edges,
                        self->type == SMAP_COLUMN_DATE      ? "dates, as in 2020-01-01, 2021-01-01"
                        : self->type == SMAP_COLUMN_INTEGER ? "whole numbers, as in 10, 100, 1000"
                                                            : "numbers, as in 0.5, 10, 1000");
  }
  if (self->edges->len == 0)
    return smap_fail (error, SMAP_ERROR_USAGE, "\"%s\" holds no edge; write 10, 100, 1000", edges);
  return g_steal_pointer (&self);
}

guint
bins_count (const Bins *self)
{
  return isnan (self->least) ? 0 : self->edges->len + 1;
}

guint
bins_find (const Bins *self, double value)
{
  if (isnan (value) || bins_count (self) == 0)
    return G_MAXUINT;
  guint low = 0, high = self->edges->len;
  while (low < high) {
    guint middle = (low + high + 1) / 2;
    double edge = bins_lower_edge (self, middle);
    if (self->holds_upper ? value > edge : value >= edge)
      low = middle;
    else
      high = middle - 1;
  }
  return low;
}

static char *
format_edge (const Bins *self, double edge)
{
  g_autoptr (SmapColumn) column = smap_column_new_numbers ("edge", self->type, &edge, 1);
  return smap_column_format (column, 0);
}

static char *
name_by_upper_edge (const Bins *self, guint bin)
{
  gboolean dates = self->type == SMAP_COLUMN_DATE;
  g_autofree char *first = format_edge (self, bins_lower_edge (self, bin));
  if (bin == self->edges->len)
    return g_strconcat (dates ? "after " : "over ", first, NULL);
  g_autofree char *last = format_edge (self, bins_lower_edge (self, bin + 1));
  if (bin == 0)
    return g_strconcat ("up to ", last, NULL);
  return g_strconcat (dates ? "after " : "over ", first, " to ", last, NULL);
}

char *
bins_name (const Bins *self, guint bin)
{
  if (self->holds_upper)
    return name_by_upper_edge (self, bin);
  gboolean is_last = bin == self->edges->len, dates = self->type == SMAP_COLUMN_DATE;
  double from = bins_lower_edge (self, bin),
         to = is_last ? self->greatest : bins_lower_edge (self, bin + 1);
  gboolean holds_end = is_last || (self->type != SMAP_COLUMN_NUMBER && isfinite (from));
  if (holds_end && !is_last)
    to--;
  g_autofree char *first = format_edge (self, from), *last = format_edge (self, to);
  if (isinf (from))
    return g_strconcat (dates ? "before " : "under ", last, NULL);
  if (isinf (to))
    return g_strconcat (first, dates ? " or later" : " or more", NULL);
  if (from == to)
    return g_steal_pointer (&first);
  return g_strconcat (first, holds_end ? " to " : " to under ", last, NULL);
}
