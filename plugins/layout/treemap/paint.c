/* With a colour column the leaves show it and the groups are grey. Without one, each branch has a
 * hue, its sub-branches shades of it, and the deeper a tile lies the paler it is. */
#include "paint.h"
#include "common/chart/hues.h"
#include "values/values.h"

static const Hierarchy *
hierarchy_of (const Paint *self)
{
  return tally_hierarchy (self->policy->tally);
}

static GArray *
members_of (const Paint *self, const Subject *bundle)
{
  return subject_members (bundle, self->policy->ranking, self->policy->tally);
}

static double
mean_of (const Paint *self, const Subject *subject)
{
  if (!subject_is_bundle (subject))
    return tally_sums (self->policy->tally, subject->node).mean;
  g_autoptr (GArray) members = members_of (self, subject);
  double sum = 0, count = 0;
  for (guint i = 0; i < members->len; i++) {
    Sums sums = tally_sums (self->policy->tally, g_array_index (members, Member, i).node);
    sum += isnan (sums.mean) ? 0 : sums.mean * sums.n_records;
    count += isnan (sums.mean) ? 0 : sums.n_records;
  }
  return count > 0 ? sum / count : NAN;
}

/* Rounded to 32 bits, or the means of equal values could fall on both sides of a class's edge. */
static double
quantity_of (const Paint *self, const Subject *subject)
{
  int exponent = 0;
  double fraction = frexp (mean_of (self, subject), &exponent);
  return ldexp (round (fraction * 0x1p32) / 0x1p32, exponent);
}

/* The category with the most size. */
static guint
category_of (const Paint *self, const Subject *subject)
{
  const Tally *tally = self->policy->tally;
  if (!subject_is_bundle (subject))
    return tally_category (tally, subject->node, NULL);
  g_autoptr (GArray) members = members_of (self, subject);
  g_autofree guint *nodes = g_new (guint, members->len + 1);
  for (guint i = 0; i < members->len; i++)
    nodes[i] = g_array_index (members, Member, i).node;
  return tally_category_of_all (tally, nodes, members->len, NULL);
}

static SmapColour
class_colour (const Paint *self, guint band)
{
  static const double hues[] = {
    [PALETTE_BLUES] = 255, [PALETTE_GREENS] = 150, [PALETTE_ORANGES] = 50, [PALETTE_GREYS] = 0
  };
  double place = self->scale.n_classes > 1 ? (double) band / (self->scale.n_classes - 1) : 0.5;
  if (self->ramp == PALETTE_SEQUENTIAL)
    return scale_class_colour (&self->scale, band);
  if (self->ramp == PALETTE_DIVERGING)
    return smap_colour_diverging (0.08 + 0.84 * place);
  /* None is so dark that its label turns white, which could not be read on a highlight. */
  return smap_colour_new (0.935 - 0.28 * place,
                          self->ramp == PALETTE_GREYS ? 0 : 0.025 + 0.115 * place,
                          hues[self->ramp] + 35 * (place - 0.7));
}

static char *
format_edge (SmapColumn *column, double value, double precision)
{
  if (smap_column_type (column) != SMAP_COLUMN_DATE)
    return fabs (value) >= 1e4 && precision >= fabs (value) / 500
               ? format_short (value)
               : format_amount (value, precision, FALSE);
  return value_format (value, TRUE);
}

static void
add_ramp (Paint *self, const Outline *outline, Chart *chart)
{
  g_autoptr (GArray) values = g_array_new (FALSE, FALSE, sizeof (double));
  gboolean any_mean = FALSE;
  for (guint i = 0; i < outline->tiles->len; i++) {
    const Subject *subject = &g_array_index (outline->entries, Entry, i).subject;
    if (g_array_index (outline->tiles, Tile, i).n_children > 0)
      continue;
    double value = quantity_of (self, subject);
    g_array_append_val (values, value);
    any_mean |= hierarchy_row (hierarchy_of (self), subject->node) == NO_NODE;
  }
  self->scale = scale_fit (self->spacing, (const double *) values->data, values->len, 0, FALSE);
  SmapColumn *column = hierarchy_colour_column (hierarchy_of (self));
  guint n_classes = self->scale.n_classes;
  SmapColour colours[MOST_CLASSES + 1];
  ChartTick ticks[MOST_CLASSES + 1];
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  const double *edges = self->scale.edges;
  for (guint i = 0; n_classes > 0 && i <= n_classes; i++) {
    double gap =
        MIN (i > 0 && edges[i] > edges[i - 1] ? edges[i] - edges[i - 1] : INFINITY,
             i < n_classes && edges[i + 1] > edges[i] ? edges[i + 1] - edges[i] : INFINITY);
    g_ptr_array_add (
        texts, format_edge (column, edges[i], (isinf (gap) ? fabs (edges[i]) / 10 : gap) / 10));
    colours[i] = class_colour (self, MIN (i, n_classes - 1));
    ticks[i] = (ChartTick){ (double) i / n_classes, texts->pdata[i] };
  }
  g_autofree char *heading =
      g_strconcat (smap_column_name (column), any_mean ? " (mean)" : "", NULL);
  chart_add_ramp (chart, heading, colours, n_classes, ticks, texts->len,
                  self->scale.any_missing ? NO_VALUE_COLOUR : 0);
}

static void
add_categories (const Paint *self, const Outline *outline, Chart *chart)
{
  const Hierarchy *tree = hierarchy_of (self);
  guint n_categories = hierarchy_n_categories (tree);
  g_autofree guint8 *is_drawn = g_malloc0 (n_categories + 1);
  gboolean any_group = FALSE;
  for (guint i = 0; i < outline->tiles->len; i++) {
    const Subject *subject = &g_array_index (outline->entries, Entry, i).subject;
    if (g_array_index (outline->tiles, Tile, i).n_children > 0)
      continue;
    guint category = category_of (self, subject);
    is_drawn[MIN (category, n_categories)] = TRUE;
    any_group |= hierarchy_row (tree, subject->node) == NO_NODE;
  }
  g_autoptr (GArray) swatches = g_array_new (FALSE, FALSE, sizeof (ChartSwatch));
  for (guint category = 0; category <= n_categories; category++) {
    ChartSwatch swatch = { NO_VALUE_COLOUR, "no data" };
    if (category < n_categories)
      swatch =
          (ChartSwatch){ category_colour (category), hierarchy_category_name (tree, category) };
    if (is_drawn[category])
      g_array_append_val (swatches, swatch);
  }
  g_autofree char *heading = g_strconcat (smap_column_name (hierarchy_colour_column (tree)),
                                          any_group ? " (largest)" : "", NULL);
  chart_add_categories (chart, heading, (const ChartSwatch *) swatches->data, swatches->len);
}

void
paint_add_legend (Paint *self, const Outline *outline, Chart *chart)
{
  Colouring colouring = hierarchy_colouring (hierarchy_of (self));
  if (colouring == COLOUR_BY_QUANTITY && !self->is_searching)
    add_ramp (self, outline, chart);
  else if (colouring == COLOUR_BY_CATEGORY && !self->is_searching)
    add_categories (self, outline, chart);
}

/* The hue comes from the node's ancestor at the top, and the shade from the one below that. */
static SmapColour
branch_colour (const Paint *self, guint node, double lightness, double chroma)
{
  const Hierarchy *tree = hierarchy_of (self);
  guint below = NO_NODE;
  for (; hierarchy_depth (tree, node) > 1; node = hierarchy_parent (tree, node))
    below = node;
  if (node != HIERARCHY_ROOT && hierarchy_is_missing (tree, node))
    return smap_colour_new (lightness, 0.008, 260);
  gboolean is_branch = hierarchy_row (tree, node) == NO_NODE || hierarchy_n_levels (tree) > 0;
  double hue =
      category_hue (node != HIERARCHY_ROOT && is_branch ? hierarchy_branch (tree, node) : 0);
  double shade = below != NO_NODE && hierarchy_row (tree, below) == NO_NODE
                     ? remainder (0.382 * hierarchy_branch (tree, below), 1)
                     : 0;
  return smap_colour_new (lightness + 0.06 * shade, chroma, hue + 22 * shade);
}

static SmapColour
leaf_colour_by_branch (Paint *self, const Subject *subject)
{
  /* Hues that only tell branches apart must not compete with a highlight. */
  double chroma = self->is_selecting ? 0.025 : 0.06;
  if (subject_is_bundle (subject))
    return branch_colour (self, subject->node, 0.91, subject->node ? chroma / 2 : 0.008);
  guint group = hierarchy_parent (hierarchy_of (self), subject->node);
  if (group == HIERARCHY_ROOT || hierarchy_row (hierarchy_of (self), subject->node) == NO_NODE)
    return branch_colour (self, subject->node, 0.86, chroma);
  if (group != self->last_group)
    self->last_colour = branch_colour (self, subject->node, 0.86, chroma);
  self->last_group = group;
  return self->last_colour;
}

SmapColour
paint_leaf (Paint *self, const Subject *subject)
{
  Colouring colouring = hierarchy_colouring (hierarchy_of (self));
  if (colouring == COLOUR_BY_BRANCH || self->is_searching)
    return leaf_colour_by_branch (self, subject);
  if (colouring == COLOUR_BY_CATEGORY) {
    guint category = category_of (self, subject);
    return category == NO_CATEGORY ? NO_VALUE_COLOUR : category_colour (category);
  }
  double value = quantity_of (self, subject);
  guint band = 0;
  while (band + 1 < self->scale.n_classes && value >= self->scale.edges[band + 1])
    band++;
  return isnan (value) ? NO_VALUE_COLOUR : class_colour (self, band);
}

SmapColour
paint_group (const Paint *self, const Entry *entry)
{
  if (entry->level < self->policy->first_level)
    return self->background;
  guint step = MIN (entry->level - self->policy->first_level, 3);
  if (hierarchy_colouring (hierarchy_of (self)) != COLOUR_BY_BRANCH || self->is_searching)
    return smap_colour_new ((double[]){ 0.40, 0.58, 0.76, 0.66 }[step], 0.015, 260);
  return branch_colour (self, entry->subject.node, (double[]){ 0.50, 0.70, 0.79, 0.72 }[step],
                        (double[]){ 0.10, 0.095, 0.08, 0.08 }[step]);
}
