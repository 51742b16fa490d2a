#include "drawing.h"
#include "common/chart/chart.h"
#include "common/hierarchy/colouring.h"
#include "lettering.h"

/* In a fan of more slices than this, neighbours that are too thin to see are drawn as one. The
 * fisheye still parts them. */
enum {
  MOST_SLICES = 5000
};
static const double invisible_width = 0.5;

typedef struct {
  const Fan *fan;
  const Hierarchy *tree;
  const Colours *colours;
  SmapScene *scene;
  double text_size, pixel;
  SmapBox seen; /* the part of the scene that is in the frame */
} Drawing;

/* At its rim, in pixels. */
static double
width_of (const Drawing *self, SmapWedge wedge)
{
  return (wedge.end_angle - wedge.start_angle) * wedge.outer_radius / self->pixel;
}

/* The path from the root to each focus has a heavy border (section 4.4.2). */
static SmapStyle
style_of (const Drawing *self, guint index)
{
  const Slice *slice = fan_slice (self->fan, index);
  double width = MIN (width_of (self, slice->wedge), slice->thickness / self->pixel);
  SmapStyle style = { .fill = colours_of_slice (self->colours, self->fan, index),
                      .stroke = width > 1.5 ? 0xffffffff : 0,
                      .stroke_width = MIN (width / 8, 1) };
  if (slice->is_on_path || index == self->fan->picked) {
    style.stroke = INK;
    style.stroke_width = slice->is_on_path ? 0.16 * self->text_size : 1;
    style.layer = slice->is_on_path ? 2 : 4;
  }
  return style;
}

/* An arrowhead on the rim of a slice that can be expanded (section 4.4.2). */
static void
add_cue (const Drawing *self, const Slice *slice)
{
  SmapWedge wedge = slice->wedge;
  double size = 0.36 * self->text_size * self->pixel, foot = wedge.outer_radius + self->pixel;
  double middle = (wedge.start_angle + wedge.end_angle) / 2;
  double half = MIN (size / foot, 0.42 * (wedge.end_angle - wedge.start_angle));
  SmapPoint corners[] = { polar (wedge.centre, foot, middle - half),
                          polar (wedge.centre, foot + 1.2 * size, middle),
                          polar (wedge.centre, foot, middle + half) };
  SmapMark *cue = smap_scene_add_polygon (self->scene, &(SmapStyle){ .fill = FAINT_INK });
  smap_mark_add_line (cue, corners, G_N_ELEMENTS (corners));
  g_autofree char *id = g_strconcat ("/cue/", slice->id, NULL);
  smap_mark_identify (cue, "cue", id, slice->id);
  smap_mark_set_behaviour (cue, SMAP_MARK_EXPANDS, slice->id);
}

/* However thin the parent, what the fisheye has picked can be read in the corner. */
static void
add_readout (const Drawing *self, SmapMark *picked)
{
  SmapBox frame = smap_scene_frame (self->scene);
  g_autofree char *value = format_value (smap_mark_value (picked));
  g_autofree char *text = g_strdup_printf ("%s: %s", smap_mark_label (picked), value);
  SmapStyle style = { .fill = INK,
                      .stroke = 0xffffffe0,
                      .stroke_width = 3,
                      .font = "Lato Bold",
                      .font_size = self->text_size,
                      .align = SMAP_ALIGN_LEFT };
  page_add_text (self->scene, "readout", (SmapPoint){ frame.left, frame.top + self->text_size },
                 text, frame.right - frame.left, style);
}

static gboolean
is_seen (const Drawing *self, SmapMark *mark)
{
  SmapBox box = smap_mark_bounds (mark);
  return box.right >= self->seen.left && box.left <= self->seen.right &&
         box.bottom >= self->seen.top && box.top <= self->seen.bottom;
}

/* The click that opens a branch also selects it, and a highlight over all of it would hide the very
 * colours that it was opened for. Its foot alone is highlighted then. */
static SmapBehaviour
share_behaviour (const Drawing *self, guint index)
{
  const Slice *slice = fan_slice (self->fan, index);
  if (slice->depth == 0 || hierarchy_colouring (self->tree) == COLOUR_BY_BRANCH)
    return SMAP_MARK_SHOWS_SHARE;
  const Slice *parent = fan_slice (self->fan, slice->parent);
  Sums sums = tally_sums (self->fan->tally, parent->node);
  return parent->is_on_path && parent->depth > 0 && sums.n_selected == sums.n_records
             ? 0
             : SMAP_MARK_SHOWS_SHARE;
}

static void
add_slice (const Drawing *self, guint index)
{
  const Slice *slice = fan_slice (self->fan, index);
  const char *parent = index ? fan_slice (self->fan, slice->parent)->id : NULL;
  g_autofree char *id =
      slice->id ? g_strdup (slice->id) : hierarchy_child_id (self->tree, parent, slice->node);
  SmapStyle style = style_of (self, index);
  SmapMark *mark =
      index ? smap_scene_add_wedge (self->scene, slice->wedge, &style)
            : smap_scene_add_circle (self->scene, slice->wedge.centre, slice->thickness, &style);
  smap_mark_identify (mark, "datum", id, parent);
  tally_describe (self->fan->tally, slice->node, mark);
  smap_mark_set_behaviour (mark,
                           share_behaviour (self, index) | SMAP_MARK_SHOWS_MATCH |
                               (slice->id ? SMAP_MARK_ZOOMS : SMAP_MARK_OPENS) |
                               (slice->is_expandable ? SMAP_MARK_EXPANDS : 0),
                           NULL);
  if (slice->is_expandable && slice->n_children == 0)
    add_cue (self, slice);
  double room = MIN (slice->thickness / self->pixel, width_of (self, slice->wedge));
  double size =
      CLAMP (room / 5, self->text_size, (slice->depth < 2 ? 1.45 : 1.25) * self->text_size);
  if (is_seen (self, mark))
    letter_wedge (self->scene, mark, slice->wedge, size * self->pixel, self->pixel);
  if (index == self->fan->picked)
    add_readout (self, mark);
}

/* One mark for the siblings from @first to before @last. */
static void
add_run (const Drawing *self, guint first, guint last)
{
  const Slice *slice = fan_slice (self->fan, first);
  SmapWedge wedge = slice->wedge;
  wedge.end_angle = fan_slice (self->fan, last - 1)->wedge.end_angle;
  g_autoptr (GArray) rows = g_array_new (FALSE, FALSE, sizeof (guint));
  double size = 0, selected = 0;
  for (guint i = first, n_rows; i < last; i++) {
    guint node = fan_slice (self->fan, i)->node;
    const guint *own = tally_rows (self->fan->tally, node, &n_rows);
    g_array_append_vals (rows, own, n_rows);
    size += fan_slice (self->fan, i)->size;
    selected += tally_sums (self->fan->tally, node).selected;
  }
  const char *parent = fan_slice (self->fan, slice->parent)->id;
  g_autofree char *id = g_strdup_printf (
      "/thin/%u/%s", first - fan_slice (self->fan, slice->parent)->first_child, parent);
  g_autofree char *count = format_count (last - first);
  g_autofree char *label = g_strdup_printf ("%s thin slices", count);
  SmapStyle style = { .fill = colours_of_slice (self->colours, self->fan, (first + last) / 2) };
  SmapMark *mark = smap_scene_add_wedge (self->scene, wedge, &style);
  smap_mark_identify (mark, "datum", id, parent);
  smap_mark_describe (mark, label, size);
  smap_mark_set_selected (mark, selected);
  smap_mark_set_records (mark, (const guint *) rows->data, rows->len);
  smap_mark_set_behaviour (mark, share_behaviour (self, first) | SMAP_MARK_SHOWS_MATCH, NULL);
  if (width_of (self, wedge) > 4 * self->text_size)
    letter_wedge (self->scene, mark, wedge, self->text_size * self->pixel, self->pixel);
}

static gboolean
is_merged (const Drawing *self, guint index)
{
  const Slice *slice = fan_slice (self->fan, index);
  return self->fan->slices->len > MOST_SLICES && !slice->is_on_path && index != self->fan->picked &&
         width_of (self, slice->wedge) < invisible_width;
}

static void
add_stem (const Drawing *self)
{
  const Slice *slice = fan_slice (self->fan, self->fan->zoomed);
  SmapStyle style = style_of (self, self->fan->zoomed);
  SmapMark *stem = smap_scene_add_wedge (self->scene, self->fan->stem, &style);
  smap_mark_identify (stem, "stem", "/stem", fan_slice (self->fan, slice->parent)->id);
  tally_describe (self->fan->tally, slice->node, stem);
  smap_mark_set_behaviour (stem, SMAP_MARK_SHOWS_MATCH, NULL);
}

void
fan_draw (const Fan *fan, const Colours *colours, SmapScene *scene, double text_size, double pixel)
{
  Drawing self = { fan,   tally_hierarchy (fan->tally), colours, scene, text_size,
                   pixel, chart_seen_part (scene) };
  g_autofree gboolean *is_drawn = g_new0 (gboolean, fan->slices->len);
  add_slice (&self, 0);
  is_drawn[0] = TRUE;
  for (guint parent = 0; parent < fan->slices->len; parent++) {
    guint first = fan_slice (fan, parent)->first_child;
    guint end = is_drawn[parent] ? first + fan_slice (fan, parent)->n_children : first;
    for (guint next; first < end; first = next) {
      next = first + 1;
      while (next < end && is_merged (&self, first) && is_merged (&self, next))
        next++;
      is_drawn[first] = next == first + 1;
      if (is_drawn[first])
        add_slice (&self, first);
      else
        add_run (&self, first, next);
    }
  }
  if (fan->zoomed != NO_SLICE)
    add_stem (&self);
}
