#include "drawing.h"
#include "common/chart/hues.h"
#include "common/hierarchy/colouring.h"
#include "lettering.h"

/* A border has a height at the graph's left end, at the middle of each step, at its right end, and
 * in the column of undated records. The area under straight lines through these points is exactly
 * that of the steps. */
typedef struct {
  const Stack *stack;
  const Chart *chart;
  Plot plot;
  guint n_points; /* without the column's */
  double *x, *floor;
  GArray *unseen; /* of SmapBox: what is to either side of the camera's view */
} Drawing;

/* A stripe is named in the column of undated records if more than this of it is there. */
static const double mostly = 0.7;

static SmapColour
group_colour (const Hierarchy *tree, guint group)
{
  return group == NO_NODE || hierarchy_is_missing (tree, group)
             ? NO_VALUE_COLOUR
             : category_colour (hierarchy_branch (tree, group));
}

static SmapColour
stripe_colour (const Hierarchy *tree, const Stripe *stripe)
{
  static const double palenesses[] = { 0, 0.45, 0.15, 0.6 };
  return smap_colour_mix (group_colour (tree, stripe->group), 0xffffffff,
                          palenesses[stripe->rank % G_N_ELEMENTS (palenesses)]);
}

void
stack_add_legend (const Stack *stack, Chart *chart)
{
  const Hierarchy *tree = tally_hierarchy (stack->tally);
  g_autoptr (GArray) swatches = g_array_new (FALSE, FALSE, sizeof (ChartSwatch));
  g_autoptr (GPtrArray) labels = g_ptr_array_new_with_free_func (g_free);
  guint depth = 0;
  for (guint i = 0; i < stack->stripes->len; i++) {
    const Stripe *stripe = stack_stripe (stack, i);
    if (stripe->rank > 0 || stripe->node == NO_NODE)
      continue;
    char *label = hierarchy_label (tree, stripe->group);
    g_ptr_array_add (labels, label);
    g_array_append_vals (swatches, &((ChartSwatch){ group_colour (tree, stripe->group), label }),
                         1);
    depth = MAX (depth, hierarchy_depth (tree, stripe->group));
  }
  /* A low graph needs the room more. */
  gboolean has_room = chart->frame.bottom - chart->frame.top > 22 * chart->unit;
  if (has_room && depth > 0 && depth < stack->depth)
    chart_add_categories (chart, hierarchy_level_name (tree, depth),
                          (const ChartSwatch *) swatches->data, swatches->len);
}

/* The border that lies @amounts above the floor. */
static double *
raise_border (const Drawing *self, const double *amounts)
{
  guint n_steps = self->stack->n_steps;
  double *border = g_new0 (double, self->n_points + 1);
  for (guint i = 0; i < self->n_points; i++)
    border[i] = self->floor[i] -
                amounts[CLAMP (i, 1, n_steps) - 1] * self->plot.scale / self->plot.step_width;
  double width = self->plot.undated.right - self->plot.undated.left;
  border[self->n_points] =
      self->floor[self->n_points] - (width > 0 ? amounts[n_steps] * self->plot.scale / width : 0);
  return border;
}

static SmapMark *
add_band (const Drawing *self, const double *top, SmapStyle style)
{
  SmapMark *mark = smap_scene_add_polygon (self->chart->scene, &style);
  /* Points are repeated to make up one number, so that a graph can turn into any other. */
  guint count = self->n_points;
  guint n_drawn = count == 0 || self->stack->periods->is_stepped ? count : MOST_STEPS + 2;
  g_autofree SmapPoint *points = g_new (SmapPoint, 2 * (gsize) n_drawn + 1);
  for (guint drawn = 0; drawn < n_drawn; drawn++) {
    guint i = drawn * count / n_drawn;
    points[drawn] = (SmapPoint){ self->x[i], top[i] };
    points[2 * n_drawn - 1 - drawn] = (SmapPoint){ self->x[i], self->floor[i] };
  }
  smap_mark_add_line (mark, points, 2 * n_drawn);
  SmapBox column = self->plot.undated;
  SmapPoint corners[] = { { column.left, top[count] },
                          { column.right, top[count] },
                          { column.right, self->floor[count] },
                          { column.left, self->floor[count] } };
  if (self->stack->periods->any_undated)
    smap_mark_add_line (mark, corners, G_N_ELEMENTS (corners));
  return mark;
}

static void
identify_node (const Stack *stack, guint node, const char *role, SmapMark *mark)
{
  const Hierarchy *tree = tally_hierarchy (stack->tally);
  g_autofree char *id = hierarchy_id (tree, node);
  g_autofree char *parent =
      node == HIERARCHY_ROOT ? NULL : hierarchy_id (tree, hierarchy_parent (tree, node));
  smap_mark_identify (mark, role, id, parent);
}

static void
describe_stripe (const Stack *stack, const Stripe *stripe, double selected, SmapMark *mark)
{
  const Hierarchy *tree = tally_hierarchy (stack->tally);
  if (stripe->node == NO_NODE) {
    g_autofree char *focus = hierarchy_id (tree, stack->focus);
    g_autofree char *count = format_count (stripe->n_merged);
    g_autofree char *label = g_strdup_printf ("%s smaller ones", count);
    smap_mark_identify (mark, "datum", "/others", focus);
    smap_mark_describe (mark, label, stripe->size);
    smap_mark_set_records (mark, (const guint *) stripe->rows->data, stripe->rows->len);
    smap_mark_set_selected (mark, selected);
    smap_mark_set_behaviour (mark, SMAP_MARK_SHOWS_MATCH | SMAP_MARK_OPENS, NULL);
    return;
  }
  identify_node (stack, stripe->node, "datum", mark);
  tally_describe (stack->tally, stripe->node, mark);
  gboolean zooms = hierarchy_n_children (tree, stripe->group) > 0;
  g_autofree char *target = zooms ? hierarchy_id (tree, stripe->group) : NULL;
  smap_mark_set_behaviour (
      mark, SMAP_MARK_SHOWS_MATCH | (zooms ? SMAP_MARK_ZOOMS : SMAP_MARK_OPENS), target);
}

/* NaN if there is no selection. */
static double
selected_amount (const Stack *stack, const Stripe *stripe)
{
  if (isnan (tally_sums (stack->tally, HIERARCHY_ROOT).selected))
    return NAN;
  double sum = 0;
  for (guint step = 0; step <= stack->n_steps; step++)
    sum += stripe->selected[step];
  return sum;
}

/* The host could show how much of a stripe is selected, but not when. */
static void
add_selected_part (const Drawing *self, const Stripe *stripe, SmapMark *mark)
{
  SmapColour colour = group_colour (tally_hierarchy (self->stack->tally), stripe->group);
  g_autofree double *top = raise_border (self, stripe->selected);
  SmapStyle style = { .fill = smap_colour_mix (colour, 0x000000ff, 0.2), .layer = 1 };
  g_autofree char *id = g_strconcat ("highlight:", smap_mark_id (mark), NULL);
  smap_mark_identify (add_band (self, top, style), "highlight", id, smap_mark_id (mark));
}

/* Names the band between two borders, and returns the label or NULL. */
static SmapMark *
add_label (const Drawing *self, Band band, gboolean is_undated, const char *name, const char *id,
           SmapStyle style)
{
  SmapScene *scene = self->chart->scene;
  double pixel = 1 / smap_scene_projection_through (scene, smap_scene_camera (scene)).scale;
  guint last = self->n_points;
  Band column = { (double[]){ self->plot.undated.left, self->plot.undated.right },
                  (double[]){ band.top[last], band.top[last] },
                  (double[]){ band.bottom[last], band.bottom[last] }, 2, band.taken };
  style.font_size = 1.5 * self->chart->unit * pixel;
  SmapMark *label = letter_band (scene, is_undated ? column : band, name, style, pixel);
  g_autofree char *own_id = g_strconcat ("/label/", id, NULL);
  if (label)
    smap_mark_identify (label, "label", own_id, id);
  return label;
}

/* Returns its label, or NULL. */
static SmapMark *
add_stripe (Drawing *self, guint index)
{
  const Stripe *stripe = stack_stripe (self->stack, index);
  double selected = selected_amount (self->stack, stripe);
  SmapStyle style = { .fill = stripe_colour (tally_hierarchy (self->stack->tally), stripe) };
  if (selected == 0)
    style.fill = index % 2 ? 0xe6e7e9ffU : 0xd6d8dbffU;
  else if (selected > 0)
    style.fill =
        smap_colour_mix (group_colour (tally_hierarchy (self->stack->tally), stripe->group),
                         0xffffffff, index % 2 ? 0.5 : 0.4);
  double *top = raise_border (self, stripe->amounts);
  SmapMark *mark = add_band (self, top, style);
  describe_stripe (self->stack, stripe, selected, mark);
  if (selected > 0)
    add_selected_part (self, stripe, mark);
  SmapMark *label = add_label (
      self, (Band){ self->x, top, self->floor, self->n_points, self->unseen },
      stripe->amounts[self->stack->n_steps] > mostly * stripe->size, smap_mark_label (mark),
      smap_mark_id (mark), (SmapStyle){ .fill = ink_on (style.fill) });
  g_free (self->floor);
  self->floor = top;
  return label;
}

/* A click on the name is meant for the group, and not for the thin stripe that lies under it. */
static void
name_group (const Drawing *self, guint group, Band band, gboolean is_undated)
{
  const Tally *tally = self->stack->tally;
  g_autofree char *name = hierarchy_label (tally_hierarchy (tally), group);
  g_autofree char *id = hierarchy_id (tally_hierarchy (tally), group);
  SmapStyle style = { .fill = INK, .stroke = 0xffffffb0, .stroke_width = 3, .font = "Lato Bold" };
  SmapMark *label = add_label (self, band, is_undated, name, id, style);
  if (!label)
    return;
  guint n_rows;
  const guint *rows = tally_rows (tally, group, &n_rows);
  smap_mark_set_records (label, rows, n_rows);
  smap_mark_set_behaviour (label, SMAP_MARK_ZOOMS, id);
}

/* Draws the stripes of one group, from @first, and returns the next. Where they are too thin for
 * names of their own, the group's name lies across them. */
static guint
add_group (Drawing *self, guint first)
{
  const Stack *stack = self->stack;
  g_autofree double *bottom = g_memdup2 (self->floor, (self->n_points + 1) * sizeof (double));
  g_autoptr (GArray) taken = g_array_copy (self->unseen);
  double size = 0, named = 0, undated = 0;
  guint next = first, group = stack_stripe (stack, first)->group;
  for (; next < stack->stripes->len && stack_stripe (stack, next)->group == group; next++) {
    const Stripe *stripe = stack_stripe (stack, next);
    SmapMark *label = add_stripe (self, next);
    if (label)
      g_array_append_vals (taken, (SmapBox[]){ smap_mark_bounds (label) }, 1);
    size += stripe->size;
    named += label ? stripe->size : 0;
    undated += stripe->amounts[stack->n_steps];
  }
  if (next > first + 1 && named < size / 2)
    name_group (self, group, (Band){ self->x, self->floor, bottom, self->n_points, taken },
                undated > mostly * size);
  return next;
}

void
stack_draw (const Stack *stack, const Chart *chart, Plot plot)
{
  guint n_points = stack->n_steps > 0 ? stack->n_steps + 2 : 0;
  g_autofree double *x = g_new (double, n_points + 1);
  g_autofree double *ground = g_new (double, n_points + 1);
  for (guint i = 0; i <= n_points; i++) {
    x[i] = plot.dated.left + plot.step_width * CLAMP (i - 0.5, 0, stack->n_steps);
    ground[i] = plot.dated.bottom;
  }
  SmapBox seen = chart_seen_part (chart->scene);
  g_autoptr (GArray) unseen = g_array_new (FALSE, FALSE, sizeof (SmapBox));
  g_array_append_vals (unseen,
                       (SmapBox[]){ { .left = -INFINITY, .right = seen.left },
                                    { .left = seen.right, .right = INFINITY } },
                       2);
  Drawing self = { stack,    chart, plot,
                   n_points, x,     g_memdup2 (ground, (n_points + 1) * sizeof (double)),
                   unseen };
  for (guint i = 0; i < stack->stripes->len;)
    i = add_group (&self, i);

  /* An unseen outline of the whole, into which the stripe that was drilled into grows. */
  g_autofree double *top = self.floor;
  self.floor = ground;
  if (stack_stripe (stack, 0)->node != stack->focus)
    identify_node (stack, stack->focus, "focus",
                   add_band (&self, top, (SmapStyle){ .layer = SMAP_LAYER_GROUND }));
}
