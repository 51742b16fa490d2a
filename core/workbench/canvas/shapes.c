#include "shapes.h"

static gboolean
wedge_holds (SmapWedge wedge, SmapPoint point)
{
  double x = point.x - wedge.centre.x, y = point.y - wedge.centre.y, radius = hypot (x, y);
  double turn = atan2 (y, x) - wedge.start_angle;
  turn -= 2 * G_PI * floor (turn / (2 * G_PI));
  return radius >= wedge.inner_radius && radius < wedge.outer_radius &&
         turn <= wedge.end_angle - wedge.start_angle;
}

static void
find_text_corners (SmapMark *mark, SmapPoint corners[4])
{
  static const double left_of_point[] = { 0.5, 0, 1 };
  const SmapStyle *style = smap_mark_style (mark);
  const char *text = smap_mark_label (mark);
  SmapSize size = smap_text_measure (text ? text : "", style->font, style->font_size);
  SmapPoint point = smap_mark_wedge (mark).centre;
  for (int i = 0; i < 4; i++) {
    double x = size.width * ((i == 1 || i == 2) - left_of_point[style->align]),
           y = size.height * (i < 2 ? -0.5 : 0.5);
    corners[i] = (SmapPoint){ point.x + x * cos (style->angle) - y * sin (style->angle),
                              point.y + x * sin (style->angle) + y * cos (style->angle) };
  }
}

gboolean
shape_holds (SmapMark *mark, SmapPoint point)
{
  SmapShape shape = smap_mark_shape (mark);
  if (shape == SMAP_SHAPE_CIRCLE || shape == SMAP_SHAPE_WEDGE)
    return wedge_holds (smap_mark_wedge (mark), point);
  if (shape == SMAP_SHAPE_TEXT) {
    SmapPoint corners[4];
    find_text_corners (mark, corners);
    return ring_holds (corners, 4, point);
  }
  gboolean inside = FALSE;
  for (guint line = 0, n_points; shape != SMAP_SHAPE_PATH && line < smap_mark_n_lines (mark);
       line++) {
    const SmapPoint *points = smap_mark_line (mark, line, &n_points);
    inside ^= ring_holds (points, n_points, point);
  }
  return inside;
}

static double
squared_distance_to_segment (SmapPoint a, SmapPoint b, SmapPoint point)
{
  double x = b.x - a.x, y = b.y - a.y;
  double along = ((point.x - a.x) * x + (point.y - a.y) * y) / MAX (x * x + y * y, G_MINDOUBLE);
  along = CLAMP (along, 0, 1);
  return pow (a.x + along * x - point.x, 2) + pow (a.y + along * y - point.y, 2);
}

double
shape_distance (SmapMark *mark, SmapPoint point)
{
  SmapWedge disc = smap_mark_wedge (mark);
  if (smap_mark_shape (mark) == SMAP_SHAPE_CIRCLE)
    return hypot (point.x - disc.centre.x, point.y - disc.centre.y) - disc.outer_radius;
  gboolean closed = smap_mark_shape (mark) != SMAP_SHAPE_PATH;
  double least = INFINITY;
  for (guint line = 0, n_points; line < smap_mark_n_lines (mark); line++) {
    const SmapPoint *points = smap_mark_line (mark, line, &n_points);
    for (guint i = 0, before = closed ? n_points - 1 : 0; i < n_points; before = i++)
      least = fmin (least, squared_distance_to_segment (points[before], points[i], point));
  }
  return sqrt (least);
}

SmapPoint
shape_middle (SmapMark *mark)
{
  if (smap_mark_shape (mark) == SMAP_SHAPE_WEDGE)
    return point_on_wedge (smap_mark_wedge (mark), 0.5, 0.5);
  if (smap_mark_shape (mark) == SMAP_SHAPE_CIRCLE)
    return smap_mark_wedge (mark).centre;
  return box_middle (smap_mark_bounds (mark));
}

static void
trace_points (const SmapPoint *points, guint n_points, gboolean closed, SmapProjection projection,
              cairo_t *cairo)
{
  cairo_new_sub_path (cairo);
  for (guint i = 0; i < n_points; i++) {
    SmapPoint point = project (projection, points[i]);
    cairo_line_to (cairo, point.x, point.y);
  }
  if (closed)
    cairo_close_path (cairo);
}

static void
trace_wedge (SmapWedge wedge, SmapProjection projection, cairo_t *cairo)
{
  SmapPoint centre = project (projection, wedge.centre);
  cairo_new_sub_path (cairo);
  cairo_arc (cairo, centre.x, centre.y, projection.scale * wedge.outer_radius, wedge.start_angle,
             wedge.end_angle);
  if (wedge.end_angle - wedge.start_angle >= 2 * G_PI - 1e-9)
    return;
  cairo_arc_negative (cairo, centre.x, centre.y, projection.scale * wedge.inner_radius,
                      wedge.end_angle, wedge.start_angle);
  cairo_close_path (cairo);
}

void
shape_trace (SmapMark *mark, SmapProjection projection, cairo_t *cairo)
{
  SmapShape shape = smap_mark_shape (mark);
  if (shape == SMAP_SHAPE_CIRCLE || shape == SMAP_SHAPE_WEDGE)
    trace_wedge (smap_mark_wedge (mark), projection, cairo);
  if (shape == SMAP_SHAPE_TEXT) {
    SmapPoint corners[4];
    find_text_corners (mark, corners);
    trace_points (corners, 4, TRUE, projection, cairo);
  }
  for (guint line = 0, n_points; line < smap_mark_n_lines (mark); line++) {
    const SmapPoint *points = smap_mark_line (mark, line, &n_points);
    trace_points (points, n_points, shape != SMAP_SHAPE_PATH, projection, cairo);
  }
}
