/* A link bends to its right, so that it misses the nodes of its own row and the link that comes
 * back, and ends in an arrowhead. */
#include "drawing.h"

#define BEND 0.12      /* how far the curve's control point is off the line, in lengths */
#define INK_SHARE 0.16 /* of the frame, which the links may cover before they turn pale */

#define PASSING 0.3 /* of their opacity is left to links that have no end in sight */

enum {
  MOST_SEGMENTS = 24,
  LOOP_SEGMENTS = 12,
  HEAVY_LINE = 100, /* links; no line of fewer gets the greatest width */
};

typedef struct {
  const Placing *placing;
  guint heaviest;
  double opacity;
  gboolean has_selection;
} Pen;

static double
line_width (const Pen *pen, const Line *line)
{
  return 0.8 + 3.5 * sqrt ((line->n_links - 1.0) / pen->heaviest);
}

static SmapPoint
towards (SmapPoint from, SmapPoint to, double distance)
{
  double share = MIN (distance / hypot (to.x - from.x, to.y - from.y), 0.9);
  return (SmapPoint){ from.x + share * (to.x - from.x), from.y + share * (to.y - from.y) };
}

static guint
trace_curve (const Placing *placing, const Line *line, SmapPoint *points)
{
  SmapPoint a = placing->centres[line->source], c = placing->centres[line->target];
  SmapPoint b = { (a.x + c.x) / 2 - BEND * (c.y - a.y), (a.y + c.y) / 2 + BEND * (c.x - a.x) };
  double length = hypot (c.x - a.x, c.y - a.y) / placing->pixel;
  if (!(length > 0))
    return 0;
  a = towards (a, b, placing->radii[line->source]);
  c = towards (c, b, placing->radii[line->target] + 0.6 * placing->pixel);
  guint n_segments = (guint) MIN (2 + 0.45 * sqrt (length), MOST_SEGMENTS);
  for (guint i = 0; i <= n_segments; i++) {
    double t = (double) i / n_segments, s = 1 - t;
    points[i] = (SmapPoint){ s * s * a.x + 2 * s * t * b.x + t * t * c.x,
                             s * s * a.y + 2 * s * t * b.y + t * t * c.y };
  }
  return n_segments + 1;
}

/* Three quarters of a circle on the glyph's upper right. */
static guint
trace_loop (const Placing *placing, guint glyph, SmapPoint *points)
{
  double radius = placing->radii[glyph], own = MAX (0.4 * radius, 3.5 * placing->pixel);
  double off = hypot (radius, own) * G_SQRT2 / 2, hidden = atan2 (radius, own);
  for (guint i = 0; i <= LOOP_SEGMENTS; i++) {
    double angle = 0.75 * G_PI + hidden + 2 * (G_PI - hidden) * i / LOOP_SEGMENTS;
    points[i] = (SmapPoint){ placing->centres[glyph].x + off + own * cos (angle),
                             placing->centres[glyph].y - off + own * sin (angle) };
  }
  return LOOP_SEGMENTS + 1;
}

static guint
add_arrowhead (SmapPoint *points, guint n_points, double length)
{
  SmapPoint tip = points[n_points - 1], before = points[n_points - 2];
  double scale = length / hypot (before.x - tip.x, before.y - tip.y);
  if (!isfinite (scale))
    return n_points;
  SmapPoint back = { scale * (before.x - tip.x), scale * (before.y - tip.y) };
  points[n_points++] =
      (SmapPoint){ tip.x + back.x - 0.35 * back.y, tip.y + back.y + 0.35 * back.x };
  points[n_points++] =
      (SmapPoint){ tip.x + back.x + 0.35 * back.y, tip.y + back.y - 0.35 * back.x };
  points[n_points++] = tip;
  return n_points;
}

static const char *
glyph_id (const Grid *grid, guint glyph)
{
  return glyph < grid->n_nodes ? grid->ids[glyph]
                               : g_array_index (grid->cells, Cell, glyph - grid->n_nodes).id;
}

static char *
glyph_label (const Grid *grid, guint glyph)
{
  return glyph < grid->n_nodes
             ? grid_node_label (grid, glyph)
             : g_strdup (g_array_index (grid->cells, Cell, glyph - grid->n_nodes).label);
}

static void
describe_line (const Grid *grid, const Line *line, SmapMark *mark)
{
  g_autofree char *id =
      g_strconcat (glyph_id (grid, line->source), ">", glyph_id (grid, line->target), NULL);
  g_autofree char *from = glyph_label (grid, line->source), *to = glyph_label (grid, line->target);
  g_autofree char *label = g_strconcat (from, grid->is_directed ? " → " : " – ", to, NULL);
  smap_mark_identify (mark, "link", id, NULL);
  smap_mark_describe (mark, label, line->n_links > 1 ? (double) line->n_links : NAN);
  if (line->n_links > 1)
    smap_mark_set_note (mark, "links in this line");
}

static void
draw_line (const Pen *pen, const Line *line)
{
  const Placing *placing = pen->placing;
  SmapPoint points[MOST_SEGMENTS + 4];
  guint n_points = line->source == line->target ? trace_loop (placing, line->source, points)
                                                : trace_curve (placing, line, points);
  if (n_points == 0)
    return;
  double width = line_width (pen, line);
  if (placing->grid->is_directed && line->source != line->target)
    n_points = add_arrowhead (points, n_points, (3.5 + 2 * width) * placing->pixel);
  double weight = sqrt ((line->n_links - 1.0) / pen->heaviest);
  double opacity = pen->has_selection && !line->is_selected
                       ? MIN (0.3 * pen->opacity, 0.07)
                       : pen->opacity + weight * (MIN (5 * pen->opacity, 0.75) - pen->opacity);
  opacity *= line->ends_in_sight ? 1 : PASSING;
  SmapColour colour = g_array_index (placing->grid->pairs, Pair, line->pair).colour;
  SmapStyle style = { .stroke = smap_colour_with_opacity (colour, opacity * (colour & 0xff) / 255),
                      .stroke_width = width,
                      .layer = SMAP_LAYER_LINES };
  SmapMark *mark = smap_scene_add_path (placing->scene, &style);
  smap_mark_add_line (mark, points, n_points);
  describe_line (placing->grid, line, mark);
}

void
draw_links (const Placing *placing, const Links *links)
{
  const Line *lines = (const Line *) links->lines->data;
  guint n_lines = links->lines->len;
  Pen pen = { placing, HEAVY_LINE, .has_selection = n_lines > 0 && lines[n_lines - 1].is_selected };
  double width = placing->seen.right - placing->seen.left, ink = 0;
  double height = placing->seen.bottom - placing->seen.top;
  for (guint i = 0; i < n_lines; i++)
    pen.heaviest = MAX (pen.heaviest, lines[i].n_links);
  for (guint i = 0; i < n_lines; i++) {
    SmapPoint a = placing->centres[lines[i].source], b = placing->centres[lines[i].target];
    if (lines[i].is_selected == pen.has_selection)
      ink += (lines[i].ends_in_sight ? 1 : PASSING * PASSING) *
             MIN (hypot (b.x - a.x, b.y - a.y), height) * line_width (&pen, lines + i) *
             placing->pixel;
  }
  pen.opacity = CLAMP (INK_SHARE * width * height / (ink + 0.15 * width * height), 0.035, 0.75);
  for (guint i = 0; i < n_lines; i++)
    draw_line (&pen, lines + i);
}
