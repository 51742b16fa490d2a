#include "base/shared-private.h"
#include "mark-private.h"

struct _SmapScene {
  char *id;
  SmapBox page;
  SmapProjection projection;
  GPtrArray *marks;
};

static void
clear (SmapScene *self)
{
  g_free (self->id);
  g_ptr_array_unref (self->marks);
}

SMAP_DEFINE_SHARED (SmapScene, smap_scene, clear)

static SmapScene *
empty_scene (const char *id, SmapBox page, SmapProjection projection)
{
  SmapScene *self = g_atomic_rc_box_new0 (SmapScene);
  *self = (SmapScene){ g_strdup (id), page, projection,
                       g_ptr_array_new_with_free_func ((GDestroyNotify) smap_mark_free) };
  return self;
}

SmapScene *
smap_scene_new (SmapView *view)
{
  return empty_scene (smap_view_id (view), smap_view_page (view), (SmapProjection){ .scale = 1 });
}

SmapScene *
smap_scene_copy (SmapScene *self)
{
  SmapScene *copy = empty_scene (self->id, self->page, self->projection);
  for (guint i = 0; i < self->marks->len; i++)
    g_ptr_array_add (copy->marks, smap_mark_copy (self->marks->pdata[i]));
  return copy;
}

void
smap_scene_fit (SmapScene *self, SmapBox content, SmapBox frame)
{
  double scale = fmin ((frame.right - frame.left) / (content.right - content.left),
                       (frame.bottom - frame.top) / (content.bottom - content.top));
  if (!(isfinite (scale) && scale > 0))
    scale = 1;
  self->projection = (SmapProjection){
    scale,
    { (frame.left + frame.right - scale * (content.left + content.right)) / 2,
      (frame.top + frame.bottom - scale * (content.top + content.bottom)) / 2 },
  };
}

static SmapMark *
add (SmapScene *self, SmapShape shape, SmapWedge wedge, const SmapStyle *style)
{
  SmapMark *mark = smap_mark_new (shape, style);
  mark->wedge = wedge;
  g_ptr_array_add (self->marks, mark);
  return mark;
}

SmapMark *
smap_scene_add_box (SmapScene *self, SmapBox box, const SmapStyle *style)
{
  SmapMark *mark = add (self, SMAP_SHAPE_BOX, (SmapWedge){ 0 }, style);
  SmapPoint corners[] = { { box.left, box.top },
                          { box.right, box.top },
                          { box.right, box.bottom },
                          { box.left, box.bottom } };
  smap_mark_add_line (mark, corners, G_N_ELEMENTS (corners));
  return mark;
}

SmapMark *
smap_scene_add_circle (SmapScene *self, SmapPoint centre, double radius, const SmapStyle *style)
{
  return add (self, SMAP_SHAPE_CIRCLE, (SmapWedge){ centre, 0, radius, 0, 2 * G_PI }, style);
}

SmapMark *
smap_scene_add_wedge (SmapScene *self, SmapWedge wedge, const SmapStyle *style)
{
  return add (self, SMAP_SHAPE_WEDGE, wedge, style);
}

SmapMark *
smap_scene_add_polygon (SmapScene *self, const SmapStyle *style)
{
  return add (self, SMAP_SHAPE_POLYGON, (SmapWedge){ 0 }, style);
}

SmapMark *
smap_scene_add_path (SmapScene *self, const SmapStyle *style)
{
  return add (self, SMAP_SHAPE_PATH, (SmapWedge){ 0 }, style);
}

SmapMark *
smap_scene_add_text (SmapScene *self, SmapPoint point, const char *text, const SmapStyle *style)
{
  SmapMark *mark = add (self, SMAP_SHAPE_TEXT, (SmapWedge){ .centre = point }, style);
  smap_mark_describe (mark, text ? text : "", NAN);
  return mark;
}

void
smap_scene_remove (SmapScene *self, const char *role)
{
  gsize n_marks;
  g_autofree SmapMark **marks = (SmapMark **) g_ptr_array_steal (self->marks, &n_marks);
  for (gsize i = 0; i < n_marks; i++)
    if (g_str_equal (marks[i]->role, role))
      smap_mark_free (marks[i]);
    else
      g_ptr_array_add (self->marks, marks[i]);
}

guint
smap_scene_n_marks (SmapScene *self)
{
  return self->marks->len;
}

SmapMark *
smap_scene_mark (SmapScene *self, guint index)
{
  g_return_val_if_fail (index < self->marks->len, NULL);
  return self->marks->pdata[index];
}

const char *
smap_scene_id (SmapScene *self)
{
  return self->id;
}

SmapBox
smap_scene_page (SmapScene *self)
{
  return self->page;
}

SmapProjection
smap_scene_projection (SmapScene *self)
{
  return self->projection;
}
