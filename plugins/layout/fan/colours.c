/* A quantity is the lightness of one hue, and a parent's lightness is the average of its
 * children's. A category is a hue, and a parent has that of most of its size. With no column, each
 * branch has a hue, within which neighbours differ in lightness. */
#include "colours.h"
#include "common/chart/hues.h"
#include "common/hierarchy/colouring.h"
#include "common/thematic/scale.h"
#include "values/values.h"

enum {
  RAMP_STEPS = 48
};

struct Colours {
  const Hierarchy *tree;
  SmapRecordSet *filter;
  double low, high; /* of the ramp */
  gboolean is_logarithmic, any_missing;
  GArray *places; /* by group: its place along the ramp */
};

static void
free_colours (gpointer data)
{
  Colours *self = data;
  smap_record_set_unref (self->filter);
  g_array_unref (self->places);
  g_free (self);
}

static double
place_of_value (const Colours *self, double value)
{
  if (isnan (value) || !(self->high > self->low))
    return isnan (value) ? NAN : 0.5;
  value = CLAMP (value, self->low, self->high);
  return self->is_logarithmic ? log (value / self->low) / log (self->high / self->low)
                              : (value - self->low) / (self->high - self->low);
}

static double
place_of_node (const Colours *self, guint node)
{
  guint row = hierarchy_row (self->tree, node);
  if (row == NO_NODE)
    return g_array_index (self->places, double, node);
  return place_of_value (self, smap_column_number (hierarchy_colour_column (self->tree), row));
}

/* A few extreme records must not leave all the others one colour. */
static void
fit_ramp (Colours *self)
{
  self->low = hierarchy_quantile (self->tree, 0.01);
  self->high = hierarchy_quantile (self->tree, 0.99);
  if (!(self->high > self->low)) {
    self->low = hierarchy_quantile (self->tree, 0);
    self->high = hierarchy_quantile (self->tree, 1);
  }
  self->is_logarithmic =
      smap_column_type (hierarchy_colour_column (self->tree)) != SMAP_COLUMN_DATE &&
      self->low > 0 && self->high > 8 * hierarchy_quantile (self->tree, 0.5);
}

/* Groups are numbered from the top, so going backwards meets children before their parents. */
static void
average_groups (Colours *self, const Tally *tally)
{
  guint n_groups = 1;
  for (guint node = 0; node < n_groups; node++)
    for (guint i = 0; i < hierarchy_n_children (self->tree, node) &&
                      hierarchy_row (self->tree, hierarchy_child (self->tree, node, i)) == NO_NODE;
         i++)
      n_groups++;
  g_array_set_size (self->places, n_groups);
  self->any_missing = FALSE;
  for (guint node = n_groups; node-- > 0;) {
    g_autoptr (GArray) children = tally_children (tally, node, CHILDREN_IN_ORDER);
    double sum = 0, count = 0;
    for (guint i = 0; i < children->len; i++) {
      double place = place_of_node (self, g_array_index (children, Child, i).node);
      sum += isnan (place) ? 0 : place;
      count += !isnan (place);
    }
    self->any_missing |= count < children->len;
    g_array_index (self->places, double, node) = count > 0 ? sum / count : NAN;
  }
}

const Colours *
colours_get (Hierarchy *tree, SmapJob *job)
{
  SmapView *view = smap_job_view (job);
  Colours *self = smap_job_recall (job, "colours");
  if (self && self->filter == smap_view_shown (view))
    return self;
  if (!self) {
    self = g_new (Colours, 1);
    *self = (Colours){ tree, .places = g_array_new (FALSE, FALSE, sizeof (double)) };
    smap_job_remember (job, "colours", self, free_colours);
  }
  smap_record_set_unref (self->filter);
  self->filter = smap_record_set_ref (smap_view_shown (view));
  if (hierarchy_colouring (tree) == COLOUR_BY_QUANTITY) {
    g_autoptr (Tally) tally = tally_new (tree, self->filter, smap_view_selection (view));
    fit_ramp (self);
    average_groups (self, tally);
  }
  return self;
}

static SmapColour
ramp_colour (double place)
{
  return isnan (place)
             ? NO_VALUE_COLOUR
             : smap_colour_new (0.95 - 0.6 * place, 0.025 + 0.105 * sin (0.6 * G_PI * place), 250);
}

static SmapColour
branch_colour (const Colours *self, const Fan *fan, guint index)
{
  static const double lightnesses[2][3] = { { 0.86, 0.78, 0.82 }, { 0.92, 0.84, 0.89 } };
  const Slice *slice = fan_slice (fan, index), *top = NULL;
  /* The hues begin where the tree first forks. */
  for (const Slice *step = slice; step->depth > 0; step = fan_slice (fan, step->parent))
    top = fan_slice (fan, step->parent)->n_children > 1 ? step : top;
  if (!top)
    return slice->depth % 2 ? 0xdde1e6ffU : 0xeef0f3ffU;
  guint branch = hierarchy_branch (self->tree, top->node);
  if (slice == top)
    return hierarchy_is_missing (self->tree, top->node) ? NO_VALUE_COLOUR
                                                        : category_colour (branch);
  const Slice *parent = fan_slice (fan, slice->parent);
  guint rank = index - parent->first_child;
  /* The last of an odd number may meet the first, or a cousin. */
  guint shade = rank + 1 == parent->n_children && rank % 2 == 0 ? 2 : rank % 2;
  return smap_colour_new (lightnesses[(slice->depth - top->depth + 1) % 2][shade],
                          hierarchy_is_missing (self->tree, top->node) ? 0 : 0.075,
                          category_hue (branch) + (shade == 1 ? 8 : -8));
}

SmapColour
colours_of_slice (const Colours *self, const Fan *fan, guint index)
{
  guint node = fan_slice (fan, index)->node;
  if (hierarchy_colouring (self->tree) == COLOUR_BY_QUANTITY)
    return ramp_colour (place_of_node (self, node));
  if (hierarchy_colouring (self->tree) == COLOUR_BY_BRANCH)
    return branch_colour (self, fan, index);
  double share;
  guint category = tally_category (fan->tally, node, &share);
  return category == NO_CATEGORY ? NO_VALUE_COLOUR
                                 : smap_colour_mix (0xf4f5f7ff, category_colour (category), share);
}

static char *
name_tick (const Colours *self, double value, double step)
{
  SmapColumn *column = hierarchy_colour_column (self->tree);
  if (smap_column_type (column) != SMAP_COLUMN_DATE)
    return fabs (value) >= 1e4 && step >= fabs (value) / 100 ? format_short (value)
                                                             : format_amount (value, step, FALSE);
  return value_format (value, TRUE);
}

static void
add_ramp (const Colours *self, Chart *chart, const char *heading)
{
  SmapColour colours[RAMP_STEPS];
  for (guint i = 0; i < RAMP_STEPS; i++)
    colours[i] = ramp_colour (i / (RAMP_STEPS - 1.0));
  ChartTick ticks[RAMP_STEPS];
  g_autoptr (GPtrArray) labels = g_ptr_array_new_with_free_func (g_free);
  double step = self->high > self->low ? round_number_below ((self->high - self->low) / 3) : 1;
  double value = self->is_logarithmic     ? round_number_below (self->low)
                 : self->high > self->low ? ceil (self->low / step) * step
                                          : self->low;
  for (guint n_tried = 0; value <= self->high && n_tried < RAMP_STEPS; n_tried++) {
    if (value >= self->low) {
      char *label = name_tick (self, value, self->is_logarithmic ? value : step);
      ticks[labels->len] = (ChartTick){ place_of_value (self, value), label };
      g_ptr_array_add (labels, label);
    }
    value = self->is_logarithmic ? round_number_below (2.6 * value) : value + step;
  }
  chart_add_ramp (chart, heading, colours, RAMP_STEPS, ticks, labels->len,
                  self->any_missing ? NO_VALUE_COLOUR : 0);
}

void
colours_add_legend (const Colours *self, Chart *chart)
{
  if (hierarchy_colouring (self->tree) == COLOUR_BY_BRANCH)
    return;
  const char *heading = smap_column_name (hierarchy_colour_column (self->tree));
  if (hierarchy_colouring (self->tree) == COLOUR_BY_QUANTITY) {
    add_ramp (self, chart, heading);
    return;
  }
  guint count = hierarchy_n_categories (self->tree);
  g_autofree ChartSwatch *swatches = g_new (ChartSwatch, count + 1);
  for (guint i = 0; i < count; i++)
    swatches[i] = (ChartSwatch){ category_colour (i), hierarchy_category_name (self->tree, i) };
  chart_add_categories (chart, heading, swatches, count);
}
