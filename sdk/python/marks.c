/* The scene's functions that pass a struct by value, which introspection cannot. */
#include "binding.h"

GBytes *
smap_python_page (SmapView *view)
{
  SmapBox page = smap_view_page (view);
  return g_bytes_new (&page, sizeof page);
}

GBytes *
smap_python_bounds (SmapMark *mark)
{
  SmapBox bounds = smap_mark_bounds (mark);
  return g_bytes_new (&bounds, sizeof bounds);
}

GBytes *
smap_python_measure (const char *text, const char *font, double size)
{
  SmapSize measured = smap_text_measure (text, font, size);
  return g_bytes_new (&measured, sizeof measured);
}

void
smap_python_fit (SmapScene *scene, GBytes *content, GBytes *frame)
{
  smap_scene_fit (scene, *(const SmapBox *) g_bytes_get_data (content, NULL),
                  *(const SmapBox *) g_bytes_get_data (frame, NULL));
}

SmapMark *
smap_python_add_mark (SmapScene *scene, SmapShape shape, GBytes *geometry, const SmapStyle *style,
                      const char *text, const char *font)
{
  gsize size;
  gconstpointer numbers = g_bytes_get_data (geometry, &size);
  const SmapPoint *points = numbers;
  SmapStyle lettered = *style;
  lettered.font = g_intern_string (font);
  if (shape == SMAP_SHAPE_BOX)
    return smap_scene_add_box (scene, *(const SmapBox *) numbers, style);
  if (shape == SMAP_SHAPE_CIRCLE)
    return smap_scene_add_circle (scene, points[0], ((const double *) numbers)[2], style);
  if (shape == SMAP_SHAPE_WEDGE)
    return smap_scene_add_wedge (scene, *(const SmapWedge *) numbers, style);
  if (shape == SMAP_SHAPE_TEXT)
    return smap_scene_add_text (scene, points[0], text, &lettered);
  SmapMark *mark = shape == SMAP_SHAPE_POLYGON ? smap_scene_add_polygon (scene, style)
                                               : smap_scene_add_path (scene, style);
  smap_mark_add_line (mark, points, size / sizeof *points);
  return mark;
}

GBytes *
smap_python_mark_records (SmapMark *mark)
{
  guint n_rows;
  const guint *rows = smap_mark_records (mark, &n_rows);
  return g_bytes_new (rows, n_rows * sizeof *rows);
}

void
smap_python_set_mark_records (SmapMark *mark, GBytes *rows)
{
  smap_mark_set_records (mark, g_bytes_get_data (rows, NULL),
                         g_bytes_get_size (rows) / sizeof (guint));
}
