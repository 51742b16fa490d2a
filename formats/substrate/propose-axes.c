/* "Favor attributes with uniform distributions", transformed by log or sqrt if need be, and "avoid
 * outliers" by setting a maximum. Uniformity is the entropy of the bins' counts. */
#include "proposal.h"
#include "ruler.h"

enum {
  TRIAL_BINS = 12,
  MOST_NAMES = 30,
};

static double
spread_over (const Axis *axis, SmapColumn *column)
{
  g_autoptr (Ruler) ruler = ruler_new (axis, column, FALSE, NULL, NULL);
  guint counts[BIN_MISSING + 1] = { 0 }, n_nodes = smap_column_length (column);
  for (guint node = 0; node < n_nodes; node++)
    counts[ruler_bin (ruler, node)]++;
  double placed = 1 - (double) (counts[BIN_BELOW] + counts[BIN_MISSING]) / MAX (n_nodes, 1);
  /* A few bins spread little, however equal they are. */
  return placed * placed * evenness (counts, MAX (ruler->n_bins, TRIAL_BINS / 2));
}

static gboolean
is_time (SmapColumn *column)
{
  g_autofree char *name = g_ascii_strdown (smap_column_name (column), -1);
  return smap_column_type (column) == SMAP_COLUMN_DATE ||
         (smap_column_type (column) == SMAP_COLUMN_INTEGER && strstr (name, "year"));
}

/* The greatest value, unless a few outliers would take half of the axis. */
static double
greatest_usual (const GArray *sorted, AxisScale scale)
{
  const double *values = (const double *) sorted->data;
  double least = axis_scale_apply (scale, values[0]), greatest = values[sorted->len - 1];
  double usual = values[sorted->len - 1 - sorted->len / 200];
  double reach = axis_scale_apply (scale, usual) - least;
  return reach > 0 && 1.8 * reach < axis_scale_apply (scale, greatest) - least ? usual : greatest;
}

double
propose_axis (Axis *axis, SmapColumn *column, guint wanted_bins)
{
  axis_reset (axis);
  axis->attribute = g_strdup (smap_column_name (column));
  g_autoptr (GArray) sorted = attribute_numbers (column, NULL);
  if (sorted->len == 0)
    return spread_over (axis, column);
  double least = g_array_index (sorted, double, 0), best = -1, best_spread = 0;
  Axis open = *axis;
  for (AxisScale scale = SCALE_LINEAR; scale <= (is_time (column) ? SCALE_LINEAR : SCALE_SQRT);
       scale++) {
    if (!isfinite (axis_scale_apply (scale, least)))
      continue;
    Axis trial = open;
    trial.scale = scale;
    axis_complete (&trial, smap_column_type (column), least, greatest_usual (sorted, scale),
                   wanted_bins);
    /* A transformed axis is harder to read, so it must be clearly better. */
    double spread = spread_over (&trial, column);
    double worth = spread - (scale == SCALE_LINEAR ? 0 : scale == SCALE_LOG ? 0.08 : 0.12);
    if (worth > best) {
      *axis = trial;
      best = worth;
      best_spread = spread;
    }
  }
  return best_spread;
}

/* Serial numbers, ranks and a former layout's coordinates are uniform, and mean little. */
static gboolean
is_bookkeeping (SmapColumn *column)
{
  if (g_regex_match_simple ("^(x|y|z|id|key|index|width|height|colou?r|parent)$|[ _.]id$|rank$|"
                            "\\b(page|number|volume|issue|zip|code)\\b",
                            smap_column_name (column), G_REGEX_CASELESS, 0))
    return TRUE;
  if (smap_column_type (column) != SMAP_COLUMN_INTEGER || is_time (column))
    return FALSE;
  guint n_rows = smap_column_length (column), n_serial = 0;
  for (guint row = 1; row < n_rows; row++)
    n_serial += smap_column_number (column, row) == smap_column_number (column, row - 1) + 1;
  return n_rows > 10 && 2 * n_serial > n_rows;
}

static double
worth_as_axis (SmapColumn *column, SmapColumn *other_axis)
{
  gboolean is_text = smap_column_type (column) == SMAP_COLUMN_TEXT;
  g_autoptr (GArray) names = is_text ? attribute_categories (column, MOST_NAMES) : NULL;
  if (is_bookkeeping (column) ||
      (is_text && (!names || names->len == smap_column_length (column))) ||
      (other_axis && is_time (other_axis) && is_time (column)))
    return 0;
  Axis axis = { 0 };
  double spread = propose_axis (&axis, column, TRIAL_BINS);
  axis_reset (&axis);
  if (is_time (column) && spread > 0.3)
    return spread + (smap_column_type (column) == SMAP_COLUMN_DATE ? 1 : 1.2);
  return is_text ? 0.55 * spread : spread;
}

SmapColumn *
propose_placing (const NodeData *nodes, SmapColumn *group, SmapColumn *other_axis)
{
  SmapColumn *best = NULL;
  double most = other_axis ? 0.6 : 0.05;
  for (guint i = 0; i < smap_table_n_columns (nodes->attributes); i++) {
    SmapColumn *column = smap_table_column (nodes->attributes, i);
    if (column == group || column == other_axis)
      continue;
    /* What the data says of a node comes before what its links do. */
    double worth = worth_as_axis (column, other_axis) * (i < nodes->n_own_columns ? 1 : 0.55);
    if (worth > most + (best ? 0.06 : 0)) {
      best = column;
      most = worth;
    }
  }
  return best;
}
