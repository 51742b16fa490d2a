#include "camera.h"

#define MOST_ZOOM 512.0
#define MOST_ZOOM_TO_MARK 16.0

gboolean
camera_equal (SmapCamera a, SmapCamera b)
{
  return a.zoom == b.zoom && a.centre.x == b.centre.x && a.centre.y == b.centre.y;
}

/* One coordinate of the centre. @pivot is from the middle of the frame, in fractions of it. */
static double
zoomed_centre (double centre, double pivot, double from, double to)
{
  double wanted = centre + pivot / from - pivot / to;
  if (to > from)
    return CLAMP (wanted, 0, 1);
  /* A margin that a drag has brought into view closes little by little. */
  double margin = MAX (0, fabs (centre - 0.5) - (0.5 - 0.5 / from));
  double reach = 0.5 - 0.5 / to + (from > 1 ? margin * (to - 1) / (from - 1) : 0);
  return CLAMP (wanted, 0.5 - reach, 0.5 + reach);
}

SmapCamera
camera_zoomed (SmapScene *scene, double factor, SmapPoint pivot)
{
  SmapCamera from = smap_scene_camera (scene);
  SmapBox frame = smap_scene_frame (scene);
  double zoom = MIN (from.zoom * factor, MOST_ZOOM);
  if (zoom < 1 + 1e-6)
    return SMAP_CAMERA_AT_REST;
  double across = (pivot.x - frame.left) / MAX (frame.right - frame.left, 1),
         down = (pivot.y - frame.top) / MAX (frame.bottom - frame.top, 1);
  return (
      SmapCamera){ zoom,
                   { zoomed_centre (from.centre.x, CLAMP (across, 0, 1) - 0.5, from.zoom, zoom),
                     zoomed_centre (from.centre.y, CLAMP (down, 0, 1) - 0.5, from.zoom, zoom) } };
}

SmapCamera
camera_panned (SmapScene *scene, SmapPoint shift)
{
  SmapCamera from = smap_scene_camera (scene);
  SmapBox frame = smap_scene_frame (scene);
  double x = from.centre.x - shift.x / from.zoom / MAX (frame.right - frame.left, 1),
         y = from.centre.y - shift.y / from.zoom / MAX (frame.bottom - frame.top, 1);
  return (SmapCamera){ from.zoom, { CLAMP (x, 0, 1), CLAMP (y, 0, 1) } };
}

SmapCamera
camera_on (SmapScene *scene, SmapBox box)
{
  SmapBox frame = smap_scene_frame (scene);
  box = project_box (smap_scene_projection (scene), box);
  double width = MAX (frame.right - frame.left, 1), height = MAX (frame.bottom - frame.top, 1);
  double zoom = 0.9 * fmin (width / (box.right - box.left), height / (box.bottom - box.top));
  if (!(zoom > 1))
    return SMAP_CAMERA_AT_REST;
  return (SmapCamera){ MIN (zoom, MOST_ZOOM_TO_MARK),
                       { CLAMP ((box_middle (box).x - frame.left) / width, 0, 1),
                         CLAMP ((box_middle (box).y - frame.top) / height, 0, 1) } };
}

SmapProjection
camera_projection (SmapScene *scene, SmapMark *mark)
{
  if (mark && smap_mark_style (mark)->on_page)
    return (SmapProjection){ .scale = 1 };
  return smap_scene_projection_through (scene, smap_scene_camera (scene));
}

SmapScene *
figure_view (SmapDataset *figure, const char *id)
{
  for (guint i = 0; figure && i < smap_dataset_n_scenes (figure); i++)
    if (g_strcmp0 (smap_scene_id (smap_dataset_nth_scene (figure, i)), id) == 0)
      return smap_dataset_nth_scene (figure, i);
  return NULL;
}

SmapScene *
figure_view_at (SmapDataset *figure, SmapPoint point)
{
  for (guint i = figure ? smap_dataset_n_scenes (figure) : 0; i-- > 0;)
    if (box_holds (smap_scene_page (smap_dataset_nth_scene (figure, i)), point))
      return smap_dataset_nth_scene (figure, i);
  return NULL;
}

gboolean
scenes_share_marks (SmapScene *a, SmapScene *b)
{
  return a && b && smap_scene_n_marks (a) > 0 && smap_scene_n_marks (b) > 0 &&
         smap_scene_mark (a, 0) == smap_scene_mark (b, 0);
}
