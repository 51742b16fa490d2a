/* Decides what is drawn where, and in which order, for every device. */
#include "painter-private.h"

SmapSize
smap_picture_size (SmapDataset *data)
{
  SmapSize size = { 1, 1 };
  for (guint i = 0; i < smap_dataset_n_scenes (data); i++) {
    SmapBox page = smap_scene_page (smap_dataset_nth_scene (data, i));
    size = (SmapSize){ MAX (size.width, page.right), MAX (size.height, page.bottom) };
  }
  return size;
}

static SmapPoint
project (SmapProjection projection, SmapPoint point)
{
  return (SmapPoint){ projection.offset.x + projection.scale * point.x,
                      projection.offset.y + projection.scale * point.y };
}

SmapPoint
smap_text_corner (SmapAlign align, int width, int height)
{
  static const double left_of_point[] = { 0.5, 0, 1 };
  return (SmapPoint){ -left_of_point[align] * width / PANGO_SCALE, -0.5 * height / PANGO_SCALE };
}

SmapPlacedText
smap_text_place (const SmapMark *mark, SmapPoint point, double scale)
{
  PangoLayout *layout = smap_text_set (mark->label, mark->style.font, mark->style.align);
  int width, height;
  pango_layout_get_size (layout, &width, &height);
  return (SmapPlacedText){ layout, point, smap_text_corner (mark->style.align, width, height),
                           scale };
}

static void
draw_text (SmapMark *mark, SmapProjection projection, const SmapDevice *calls, gpointer device)
{
  double scale = mark->style.font_size * projection.scale / SMAP_TEXT_REFERENCE_SIZE;
  /* A scale near zero cannot be inverted, which would end all drawing in Cairo. */
  if (mark->label && scale > 1e-5)
    calls->text (device, mark, project (projection, mark->wedge.centre), scale);
}

static void
draw_shape (SmapMark *mark, SmapProjection projection, const SmapDevice *calls, gpointer device)
{
  if (mark->shape == SMAP_SHAPE_CIRCLE || mark->shape == SMAP_SHAPE_WEDGE) {
    SmapWedge wedge = mark->wedge;
    wedge.centre = project (projection, wedge.centre);
    wedge.inner_radius *= projection.scale;
    wedge.outer_radius *= projection.scale;
    calls->wedge (device, wedge);
  }
  for (guint line = 0; line < mark->n_lines; line++) {
    guint n_points;
    const SmapPoint *points = smap_mark_line (mark, line, &n_points);
    SmapPoint few[32];
    g_autofree SmapPoint *many = n_points > G_N_ELEMENTS (few) ? g_new (SmapPoint, n_points) : NULL;
    SmapPoint *on_page = many ? many : few;
    for (guint i = 0; i < n_points; i++)
      on_page[i] = project (projection, points[i]);
    calls->line (device, on_page, n_points, mark->shape != SMAP_SHAPE_PATH);
  }
  calls->finish_shape (device, mark);
}

/* Scenes have few layers and many marks, so a pass for each layer is quicker than sorting. */
static GPtrArray *
marks_by_layer (SmapScene *scene)
{
  guint n_marks = smap_scene_n_marks (scene);
  g_autofree int *layers = g_new (int, n_marks + 1);
  for (guint i = 0; i < n_marks; i++)
    layers[i] = smap_scene_mark (scene, i)->style.layer;
  GPtrArray *marks = g_ptr_array_sized_new (n_marks);
  for (int layer = G_MININT, next; marks->len < n_marks; layer = next) {
    next = G_MAXINT;
    for (guint i = 0; i < n_marks; i++)
      if (layers[i] == layer)
        g_ptr_array_add (marks, smap_scene_mark (scene, i));
      else if (layers[i] > layer)
        next = MIN (next, layers[i]);
  }
  return marks;
}

/* Marks lie all over the heap, and waiting for them takes as long as drawing the small ones. */
static inline void
fetch_ahead (const GPtrArray *marks, guint index)
{
  if (index + 16 >= marks->len)
    return;
  const SmapMark *far = marks->pdata[index + 16], *near = marks->pdata[index + 8];
  __builtin_prefetch (&far->style);
  __builtin_prefetch (&far->wedge);
  __builtin_prefetch (&far->n_lines);
  __builtin_prefetch (near->points);
  __builtin_prefetch (near->line_ends);
}

static void
draw_scene (SmapScene *scene, const SmapDevice *calls, gpointer device)
{
  g_autoptr (GPtrArray) marks = marks_by_layer (scene);
  SmapProjection seen = smap_scene_projection_through (scene, smap_scene_camera (scene));
  gboolean on_page = TRUE;
  calls->begin_clip (device, smap_scene_page (scene));
  for (guint i = 0; i < marks->len; i++) {
    SmapMark *mark = marks->pdata[i];
    fetch_ahead (marks, i);
    if (((mark->style.fill | mark->style.stroke) & 0xff) == 0 ||
        (mark->shape == SMAP_SHAPE_CIRCLE && mark->wedge.outer_radius <= 0))
      continue;
    if (!mark->style.on_page != !on_page) {
      on_page = mark->style.on_page;
      calls->end_clip (device);
      calls->begin_clip (device, on_page ? smap_scene_page (scene) : smap_scene_frame (scene));
    }
    SmapProjection projection = on_page ? (SmapProjection){ .scale = 1 } : seen;
    if (mark->shape == SMAP_SHAPE_TEXT)
      draw_text (mark, projection, calls, device);
    else
      draw_shape (mark, projection, calls, device);
  }
  calls->end_clip (device);
}

void
smap_picture_draw (SmapDataset *data, const SmapDevice *calls, gpointer device)
{
  for (guint index = 0; index < smap_dataset_n_scenes (data); index++)
    draw_scene (smap_dataset_nth_scene (data, index), calls, device);
}
