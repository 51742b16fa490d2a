#include "emphasis.h"
#include "rings.h"

/* The part of a ring at or below @level, by Sutherland and Hodgman's clipping. */
static void
clip_ring (SmapMark *mark, guint line, double level, GArray *part)
{
  guint n_points;
  const SmapPoint *points = smap_mark_line (mark, line, &n_points);
  g_array_set_size (part, 0);
  for (guint i = 0; i < n_points; i++) {
    SmapPoint from = points[i], to = points[(i + 1) % n_points];
    if (from.y >= level)
      g_array_append_val (part, from);
    if ((from.y >= level) != (to.y >= level)) {
      SmapPoint crossing = { from.x + (to.x - from.x) * (level - from.y) / (to.y - from.y), level };
      g_array_append_val (part, crossing);
    }
  }
}

static gboolean *
find_holes (SmapMark *mark)
{
  guint n_lines = smap_mark_n_lines (mark), n_points;
  gboolean *is_hole = g_new0 (gboolean, n_lines + 1);
  for (guint line = 0; line < n_lines; line++) {
    /* The middle of an edge, since rings may touch at a corner. */
    const SmapPoint *points = smap_mark_line (mark, line, &n_points);
    SmapPoint next = points[1 % n_points];
    SmapPoint probe = { (points[0].x + next.x) / 2, (points[0].y + next.y) / 2 };
    for (guint other = 0; other < n_lines; other++) {
      const SmapPoint *ring = smap_mark_line (mark, other, &n_points);
      is_hole[line] ^= other != line && ring_holds (ring, n_points, probe);
    }
  }
  return is_hole;
}

static double
area_below (SmapMark *mark, const gboolean *is_hole, double level, GArray *part)
{
  double area = 0;
  for (guint line = 0; line < smap_mark_n_lines (mark); line++) {
    clip_ring (mark, line, level, part);
    const SmapPoint *points = (const SmapPoint *) part->data;
    double twice = 0;
    for (guint i = 0, before = part->len - 1; i < part->len; before = i++)
      twice += (points[i].x - points[before].x) * (points[i].y + points[before].y - 2 * level);
    area += (is_hole[line] ? -0.5 : 0.5) * fabs (twice);
  }
  return area;
}

/* No smaller copy of a polygon need fit inside it, so it is filled from the bottom like a vessel.
 */
static SmapMark *
fill_polygon (SmapScene *scene, SmapMark *mark, double share, SmapStyle style)
{
  g_autofree gboolean *is_hole = find_holes (mark);
  g_autoptr (GArray) part = g_array_new (FALSE, FALSE, sizeof (SmapPoint));
  SmapBox bounds = smap_mark_bounds (mark);
  double wanted = share * area_below (mark, is_hole, bounds.top, part);
  for (int round = 0; round < 32 && share < 1; round++) {
    double level = (bounds.top + bounds.bottom) / 2;
    *(area_below (mark, is_hole, level, part) > wanted ? &bounds.top : &bounds.bottom) = level;
  }
  style.stroke = 0;
  SmapMark *highlight = smap_scene_add_polygon (scene, &style);
  for (guint line = 0; line < smap_mark_n_lines (mark); line++) {
    clip_ring (mark, line, bounds.top, part);
    smap_mark_add_line (highlight, (const SmapPoint *) part->data, part->len);
  }
  return highlight;
}

static SmapMark *
add_highlight (SmapScene *scene, SmapMark *mark, double share, const SmapStyle *style)
{
  SmapWedge wedge = smap_mark_wedge (mark);
  switch (smap_mark_shape (mark)) {
  case SMAP_SHAPE_BOX: {
    SmapBox box = smap_mark_bounds (mark);
    double across = (box.right - box.left) * (1 - sqrt (share)) / 2,
           down = (box.bottom - box.top) * (1 - sqrt (share)) / 2;
    return smap_scene_add_box (
        scene,
        (SmapBox){ box.left + across, box.top + down, box.right - across, box.bottom - down },
        style);
  }
  case SMAP_SHAPE_CIRCLE:
    return smap_scene_add_circle (scene, wedge.centre, wedge.outer_radius * sqrt (share), style);
  case SMAP_SHAPE_WEDGE:
    wedge.outer_radius =
        sqrt ((1 - share) * pow (wedge.inner_radius, 2) + share * pow (wedge.outer_radius, 2));
    return smap_scene_add_wedge (scene, wedge, style);
  case SMAP_SHAPE_POLYGON:
    return fill_polygon (scene, mark, share, *style);
  default:
    return NULL;
  }
}

void
highlight_selection (SmapScene *scene, const ViewState *state)
{
  SmapColour edge = smap_colour_mix (state->highlight_colour, 0x000000ff, 0.4);
  for (guint i = 0, n_marks = smap_scene_n_marks (scene); i < n_marks; i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    double share = state->highlight_scale * smap_mark_selected (mark) / smap_mark_value (mark);
    if (!(smap_mark_behaviour (mark) & SMAP_MARK_SHOWS_SHARE) || !(share > 0))
      continue;
    SmapStyle style = {
      .fill = smap_colour_with_opacity (state->highlight_colour, state->highlight_opacity),
      .stroke = smap_colour_with_opacity (edge, state->highlight_opacity),
      .stroke_width = 0.6,
      .layer = smap_mark_style (mark)->layer + 1,
      .on_page = smap_mark_style (mark)->on_page,
    };
    SmapMark *highlight = add_highlight (scene, mark, MIN (share, 1), &style);
    g_autofree char *id =
        smap_mark_id (mark) ? g_strconcat ("highlight:", smap_mark_id (mark), NULL) : NULL;
    if (highlight)
      smap_mark_identify (highlight, "highlight", id, smap_mark_id (mark));
  }
}
