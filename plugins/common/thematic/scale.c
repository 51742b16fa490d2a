#include "scale.h"
#include "order/comparators.h"

enum {
  USUAL_CLASSES = 6
};

/* The palest class must stand out from bare land, and labels must be legible on the darkest. */
static const double palest = 0.05, darkest = 0.72;

double
round_number_below (double value)
{
  double power = pow (10, floor (log10 (value) + 1e-9)), leading = value / power + 1e-9;
  return power * (leading >= 5 ? 5 : leading >= 2 ? 2 : 1);
}

char *
format_amount (double value, double precision, gboolean is_share)
{
  static const struct {
    double factor;
    const char *suffix;
  } units[] = { { 0.01, "%" }, { 1e9, " bn" }, { 1e6, " M" }, { 1, "" } };
  guint unit = is_share ? 0 : 1;
  while (!is_share && unit + 1 < G_N_ELEMENTS (units) &&
         (fabs (value) < units[unit].factor || precision < units[unit].factor / 1000))
    unit++;
  double step = pow (10, CLAMP (floor (log10 (precision / units[unit].factor) + 1e-9), -12, 0));
  double shown = round (value / units[unit].factor / step) * step;
  /* No comma in four digits, which may be a year. */
  if (fabs (shown) >= 1e4 && fabs (shown) < 1e15 && step == 1) {
    g_autofree char *digits = format_count (shown);
    return g_strconcat (digits, units[unit].suffix, NULL);
  }
  char digits[SMAP_NUMBER_SIZE];
  return g_strconcat (g_ascii_formatd (digits, sizeof digits, "%.12g", shown + 0.0),
                      units[unit].suffix, NULL);
}

static void
cut_evenly (Scale *self, double least, double most)
{
  double step = round_number_below ((most - least) / 5);
  while (ceil (most / step - 1e-9) - floor (least / step + 1e-9) > MOST_CLASSES)
    step = round_number_below (2.6 * step);
  double first = floor (least / step + 1e-9);
  self->n_classes = (guint) MAX (1, ceil (most / step - 1e-9) - first);
  for (guint i = 0; i <= self->n_classes; i++)
    self->edges[i] = (first + i) * step;
}

/* By 1, 2, 5 or by powers of ten. What is too small for the classes joins the first. */
static void
cut_by_ratio (Scale *self, double least, double most)
{
  gboolean by_powers = most / least > 300;
  double edges[MOST_CLASSES + 1],
      edge = by_powers ? pow (10, ceil (log10 (most))) : round_number_below (most);
  edges[0] = edge = edge < most ? round_number_below (2.6 * edge) : edge;
  for (self->n_classes = 0;
       self->n_classes < MOST_CLASSES - 1 && (edge > least || self->n_classes == 0);)
    edges[++self->n_classes] = edge = by_powers ? edge / 10 : round_number_below (0.9 * edge);
  for (guint i = 0; i <= self->n_classes; i++)
    self->edges[i] = edges[self->n_classes - i];
}

static void
cut_by_rank (Scale *self, const double *sorted, gsize length, double most)
{
  self->edges[0] = sorted[0];
  self->n_classes = 1;
  for (gsize i = 1; i < USUAL_CLASSES; i++) {
    double edge = sorted[i * length / USUAL_CLASSES];
    if (edge > self->edges[self->n_classes - 1] && edge <= most)
      self->edges[self->n_classes++] = edge;
  }
  self->edges[self->n_classes] = most;
}

Scale
scale_fit (ScaleKind kind, const double *values, gsize n_values, double maximum, gboolean is_share)
{
  g_autoptr (GArray) known = g_array_new (FALSE, FALSE, sizeof (double));
  for (gsize i = 0; i < n_values; i++)
    if (!isnan (values[i]))
      g_array_append_val (known, values[i]);
  Scale self = { .is_share = is_share, .any_missing = known->len < n_values };
  if (known->len == 0)
    return self;
  g_array_sort (known, compare_doubles);
  const double *sorted = (const double *) known->data;
  double least = sorted[0], most = maximum > MAX (least, 0) ? maximum : sorted[known->len - 1],
         least_positive = most;
  for (guint i = known->len; i-- > 0 && sorted[i] > 0;)
    least_positive = MIN (sorted[i], most);

  if (!(most - least > 1e-9 * fabs (most)))
    self = (Scale){ 1, { least, most }, is_share, self.any_missing };
  else if (kind == SCALE_QUANTILE)
    cut_by_rank (&self, sorted, known->len, most);
  else if (kind == SCALE_LOG && most > 0)
    cut_by_ratio (&self, maximum > 0 ? most / 100 : least_positive, most);
  else
    cut_evenly (&self, maximum > 0 ? MIN (least, 0) : least, most);
  double slack = 1e-9 * (most - least);
  self.any_below = least < self.edges[0] - slack;
  self.any_above = sorted[known->len - 1] > self.edges[self.n_classes] + slack;
  return self;
}

SmapColour
scale_class_colour (const Scale *self, guint band)
{
  return smap_colour_sequential (
      palest +
      (darkest - palest) * (self->n_classes > 1 ? (double) band / (self->n_classes - 1) : 0.5));
}

SmapColour
scale_colour (const Scale *self, double value)
{
  guint band = 0;
  while (band + 1 < self->n_classes && value >= self->edges[band + 1])
    band += 1;
  return isnan (value) ? MISSING_COLOUR : scale_class_colour (self, band);
}

void
scale_add_legend (const Scale *self, Legend *legend)
{
  for (guint band = self->n_classes; band-- > 0;) {
    double low = self->edges[band], high = self->edges[band + 1];
    double below = band > 0 ? low - self->edges[band - 1] : INFINITY;
    double above = band + 1 < self->n_classes ? self->edges[band + 2] - high : INFINITY;
    double width = high > low ? high - low : fabs (high) / 10;
    g_autofree char *from = format_amount (low, MIN (width, below) / 10, self->is_share);
    g_autofree char *to = format_amount (high, MIN (width, above) / 10, self->is_share);
    g_autofree char *text = band == 0 && self->any_below ? g_strconcat ("under ", to, NULL)
                            : band + 1 == self->n_classes && self->any_above
                                ? g_strconcat (from, " or more", NULL)
                            : high > low ? g_strconcat (from, " to ", to, NULL)
                                         : g_strdup (from);
    legend_add_swatch (legend, scale_class_colour (self, band), text, NULL, 1);
  }
  if (self->any_missing)
    legend_add_swatch (legend, MISSING_COLOUR, "no data", NULL, 1);
}
