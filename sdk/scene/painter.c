/* Decides what is drawn where, and in which order, for every device. */
#include "painter-private.h"

SmapSize
smap_figure_size (SmapDataset *data)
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

static void
draw_text (SmapMark *mark, SmapProjection projection, const SmapDevice *calls, gpointer device)
{
  static const double left_of_point[] = { 0.5, 0, 1 };
  SmapPlacedText text = {
    .point = project (projection, mark->wedge.centre),
    .scale = mark->style.font_size * projection.scale / SMAP_TEXT_REFERENCE_SIZE,
  };
  /* A scale near zero cannot be inverted, which would end all drawing in Cairo. */
  if (!mark->label || !(text.scale > 1e-5))
    return;
  text.layout = smap_text_set (mark->label, mark->style.font, mark->style.align);
  int width, height;
  pango_layout_get_size (text.layout, &width, &height);
  text.corner = (SmapPoint){ -left_of_point[mark->style.align] * width / PANGO_SCALE,
                             -0.5 * height / PANGO_SCALE };
  calls->text (device, mark, &text);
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
    g_autofree SmapPoint *on_page = g_new (SmapPoint, n_points);
    for (guint i = 0; i < n_points; i++)
      on_page[i] = project (projection, points[i]);
    calls->line (device, on_page, n_points, mark->shape != SMAP_SHAPE_PATH);
  }
  calls->finish_shape (device, mark);
}

static int
lower_layer_first (gconstpointer a, gconstpointer b)
{
  int first = (*(SmapMark *const *) a)->style.layer, second = (*(SmapMark *const *) b)->style.layer;
  return (first > second) - (first < second);
}

static void
draw_scene (SmapScene *scene, const SmapDevice *calls, gpointer device)
{
  g_autoptr (GPtrArray) marks = g_ptr_array_new ();
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    g_ptr_array_add (marks, smap_scene_mark (scene, i));
  g_ptr_array_sort (marks, lower_layer_first); /* stable */

  SmapProjection seen = smap_scene_projection_through (scene, smap_scene_camera (scene));
  gboolean on_page = TRUE;
  calls->begin_clip (device, smap_scene_page (scene));
  for (guint i = 0; i < marks->len; i++) {
    SmapMark *mark = marks->pdata[i];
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
smap_figure_draw (SmapDataset *data, const SmapDevice *calls, gpointer device)
{
  for (guint index = 0; index < smap_dataset_n_scenes (data); index++)
    draw_scene (smap_dataset_nth_scene (data, index), calls, device);
}
