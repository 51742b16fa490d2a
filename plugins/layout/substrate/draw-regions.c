/* Words keep their size at any zoom, and stay at the frame's edge while their region is in sight.
 */
#include "drawing.h"

#define RULE 0x22262b16U

enum {
  LAYER_STRIPS = SMAP_LAYER_LABELS + 10
};

typedef struct {
  const Placing *placing;
  guint index;
  const Region *region;
  double em;
  SmapBox box, plot; /* as far as they are seen */
} Panel;

static void
add_patch (const Panel *self, const char *role, SmapBox box, SmapColour fill, int layer)
{
  SmapStyle style = { .fill = fill, .layer = layer };
  if (box.right > box.left && box.bottom > box.top)
    smap_mark_identify (smap_scene_add_box (self->placing->scene, box, &style), role, NULL, NULL);
}

/* NULL if too little of it has room. */
static SmapMark *
add_words (const Panel *self, SmapPoint at, const char *text, double room, SmapStyle style)
{
  style.fill = style.fill                                 ? style.fill
               : ink_on (self->region->background) == INK ? FAINT_INK
                                                          : 0xffffffff;
  style.font_size = style.font_size > 0 ? style.font_size : self->em;
  style.layer = LAYER_STRIPS + 1;
  style.stroke = smap_colour_with_opacity (self->region->background, 0.8);
  style.stroke_width = 3;
  g_autofree char *fitted = fit_label (text, style.font, style.font_size, room, NULL);
  SmapMark *mark = fitted ? smap_scene_add_text (self->placing->scene, at, fitted, &style) : NULL;
  if (mark)
    smap_mark_identify (mark, "axis", NULL, NULL);
  return mark;
}

/* The part of the plot between two places along an axis. */
static SmapBox
band (const Panel *self, guint direction, double from, double to)
{
  double a = placing_coordinate (self->placing, self->index, direction, MIN (from, to));
  double b = placing_coordinate (self->placing, self->index, direction, MAX (from, to));
  SmapBox plot = self->placing->plots[self->index];
  return direction == AXIS_X ? (SmapBox){ a, plot.top, b, plot.bottom }
                             : (SmapBox){ plot.left, a, plot.right, b };
}

static void
draw_rules (const Panel *self, const Track *track, double slot)
{
  double half = self->placing->pixel / slot / 2;
  for (guint edge = 0; edge <= track->n_slots; edge++)
    if (slot > 5 * self->placing->pixel || edge == 0 || edge == track->n_slots)
      add_patch (self, "axis", band (self, track->direction, edge - half, edge + half), RULE,
                 SMAP_LAYER_AREAS + 2);
  for (guint i = 0; i < track->outer_ticks->len; i++) {
    double place = g_array_index (track->outer_ticks, Tick, i).place;
    add_patch (self, "axis", band (self, track->direction, place - 0.5, place + 0.5), 0x22262b10,
               SMAP_LAYER_AREAS + 1);
  }
}

/* @taken holds the boxes of the ticks so far. */
static void
draw_tick (const Panel *self, const Track *track, const Tick *tick, double room, GArray *taken)
{
  double at = placing_coordinate (self->placing, self->index, track->direction, tick->place);
  gboolean is_x = track->direction == AXIS_X;
  room = is_x ? room : self->plot.left - self->box.left - 2.1 * self->em;
  double width = MIN (tick->width * self->em, room), slack = 0.01 * self->em;
  SmapPoint point = is_x ? (SmapPoint){ CLAMP (at, self->box.left + width / 2 + self->em / 5,
                                               self->box.right - width / 2 - self->em / 5),
                                        self->plot.bottom + 0.9 * self->em }
                         : (SmapPoint){ self->plot.left - 0.4 * self->em, at };
  SmapBox box = box_about (point, is_x ? width / 2 + 0.15 * self->em : 0.5 * self->em);
  if (is_x ? at < self->plot.left - slack || at > self->plot.right + slack
           : at < self->plot.top - slack || at > self->plot.bottom + slack)
    return;
  for (guint i = 0; i < taken->len; i++)
    if (boxes_meet (box, g_array_index (taken, SmapBox, i)))
      return;
  g_array_append_val (taken, box);
  add_words (self, point, tick->text, room,
             (SmapStyle){ .align = is_x ? SMAP_ALIGN_CENTRE : SMAP_ALIGN_RIGHT });
}

static void
draw_axis (const Panel *self, const Track *track)
{
  SmapBox one = band (self, track->direction, 0, 1);
  double slot = track->direction == AXIS_X ? one.right - one.left : one.bottom - one.top;
  draw_rules (self, track, slot);
  guint first, stride;
  track_thin_ticks (track, slot / self->em, &first, &stride);
  g_autoptr (GArray) taken = g_array_new (FALSE, FALSE, sizeof (SmapBox));
  for (guint i = 0; i < track->outer_ticks->len; i++)
    draw_tick (self, track, &g_array_index (track->outer_ticks, Tick, i), MAX (slot, 8 * self->em),
               taken);
  for (guint i = first; i < track->ticks->len; i += stride)
    draw_tick (self, track, &g_array_index (track->ticks, Tick, i), stride * slot - 0.35 * self->em,
               taken);
}

/* NULL for a free axis. */
static char *
word_axis (const Axis *axis)
{
  static const char *const notes[] = { "", " (log)", " (square root)" };
  return axis->attribute
             ? g_strconcat (axis->label ? axis->label : axis->attribute, notes[axis->scale], NULL)
             : NULL;
}

static void
draw_titles (const Panel *self, double heading_end)
{
  SmapBox plot = self->plot;
  g_autofree char *x = word_axis (self->region->axes + AXIS_X);
  g_autofree char *y = word_axis (self->region->axes + AXIS_Y);
  g_autofree char *pointed = g_strconcat (x, " →", NULL);
  SmapStyle style = { .font = "Lato Italic" };
  if (x && self->placing->has_x_titles)
    add_words (self, (SmapPoint){ (plot.left + plot.right) / 2, plot.bottom + 2.2 * self->em }, x,
               plot.right - plot.left, style);
  style.align = SMAP_ALIGN_RIGHT;
  if (x && !self->placing->has_x_titles)
    add_words (self, (SmapPoint){ plot.right, (self->box.top + plot.top) / 2 }, pointed,
               plot.right - heading_end - self->em, style);
  style = (SmapStyle){ .font = style.font, .angle = -G_PI_2 };
  if (y)
    add_words (self, (SmapPoint){ self->box.left + 1.0 * self->em, (plot.top + plot.bottom) / 2 },
               y, plot.bottom - plot.top + self->em, style);
}

/* A click on it selects the region's nodes. Returns where it ends. */
static double
draw_heading (const Panel *self, const guint *nodes, guint n_nodes)
{
  SmapPoint at = { self->box.left + 0.6 * self->em, (self->box.top + self->plot.top) / 2 };
  g_autofree char *count = format_count (n_nodes);
  g_autofree char *id = g_strconcat ("heading:", self->region->id, NULL);
  SmapStyle style = { .fill = ink_on (self->region->background),
                      .font = "Lato Bold",
                      .font_size = 1.15 * self->em,
                      .align = SMAP_ALIGN_LEFT };
  double right = self->box.right - 0.5 * self->em;
  double spared = smap_text_measure (count, NULL, self->em).width + 0.7 * self->em;
  SmapMark *mark = add_words (self, at, self->region->label, right - at.x - spared, style);
  if (mark) {
    smap_mark_identify (mark, "legend", id, NULL);
    smap_mark_set_records (mark, nodes, n_nodes);
    at.x = smap_mark_bounds (mark).right + 0.6 * self->em;
  }
  add_words (self, at, count, right - at.x, (SmapStyle){ .align = SMAP_ALIGN_LEFT });
  return at.x + spared;
}

/* The margins of a region that runs out of the frame come in with its edge, and cover the plot. */
static void
hold_margins (Panel *self)
{
  const Placing *placing = self->placing;
  SmapBox box = placing->boxes[self->index], plot = placing->plots[self->index];
  SmapBox seen = box_overlap (box, placing->seen);
  double zoomed = MIN (placing->pixel, 1);
  SmapBox margins = { zoomed * (plot.left - box.left), zoomed * (plot.top - box.top), 0,
                      zoomed * (box.bottom - plot.bottom) };
  self->plot = box_overlap (plot, (SmapBox){ seen.left + margins.left, seen.top + margins.top,
                                             seen.right, seen.bottom - margins.bottom });
  self->box = (SmapBox){ self->plot.left - margins.left, self->plot.top - margins.top, seen.right,
                         self->plot.bottom + margins.bottom };
  SmapColour fill = smap_colour_with_opacity (self->region->background, 0.92);
  double slack = placing->pixel;
  if (self->plot.top > plot.top + slack)
    add_patch (self, "axis",
               (SmapBox){ seen.left, seen.top, seen.right, MIN (self->plot.top, seen.bottom) },
               fill, LAYER_STRIPS);
  if (self->plot.bottom < plot.bottom - slack)
    add_patch (self, "axis",
               (SmapBox){ seen.left, MAX (self->plot.bottom, seen.top), seen.right, seen.bottom },
               fill, LAYER_STRIPS);
  if (self->plot.left > plot.left + slack && placing->grid->tracks[self->index][AXIS_Y])
    add_patch (self, "axis",
               (SmapBox){ seen.left, seen.top, MIN (self->plot.left, seen.right), seen.bottom },
               fill, LAYER_STRIPS);
}

static void
draw_filter (const Panel *self, const Filter *filter)
{
  const Track *track = filter->track;
  double end = filter->high + (track->ruler->type != SMAP_COLUMN_NUMBER);
  add_patch (self, "filter",
             band (self, track->direction, track_place_value (track, filter->low),
                   track_place_value (track, end)),
             smap_colour_with_opacity (self->region->colour, 0.14), SMAP_LAYER_AREAS + 1);
}

static void
draw_region (const Placing *placing, const Links *links, guint index, const guint *nodes,
             guint n_nodes)
{
  const Grid *grid = placing->grid;
  Panel self = { placing, index, grid_region (grid, index), placing->text * placing->pixel };
  SmapStyle style = { .fill = self.region->background,
                      .stroke = smap_colour_with_opacity (self.region->colour, 0.35),
                      .stroke_width = 1 };
  SmapMark *mark = smap_scene_add_box (placing->scene, placing->boxes[index], &style);
  g_autofree char *id = grid_region_id (grid, index);
  smap_mark_identify (mark, "datum", id, NULL);
  describe_count (placing, mark, self.region->label, nodes, n_nodes);
  if (!boxes_meet (placing->boxes[index], placing->seen))
    return;
  for (guint i = 0; i < links->filters->len; i++)
    if (g_array_index (links->filters, Filter, i).region == index)
      draw_filter (&self, &g_array_index (links->filters, Filter, i));
  hold_margins (&self);
  if (self.plot.left >= self.plot.right || self.plot.top >= self.plot.bottom)
    return;
  for (guint direction = 0; direction < N_AXES; direction++)
    if (grid->tracks[index][direction])
      draw_axis (&self, grid->tracks[index][direction]);
  draw_titles (&self, draw_heading (&self, nodes, n_nodes));
}

void
draw_regions (const Placing *placing, const Links *links)
{
  const GArray *cells = placing->grid->cells;
  const guint *nodes = placing->shown;
  for (guint index = 0, cell = 0; index < placing->grid->n_regions; index++) {
    guint n_nodes = 0;
    for (; cell < cells->len && g_array_index (cells, Cell, cell).region == index; cell++)
      n_nodes += placing->heaps[cell].n_nodes;
    draw_region (placing, links, index, nodes, n_nodes);
    nodes += n_nodes;
  }
}
