#include "base/shared-private.h"
#include "mark-private.h"

struct _SmapScene {
  char *id;
  SmapBox page, frame;
  SmapProjection projection;
  SmapCamera camera;
  SmapFollows follows;
  GPtrArray *marks, *controls;
};

static void
clear (SmapScene *self)
{
  g_free (self->id);
  g_ptr_array_unref (self->marks);
  g_ptr_array_unref (self->controls);
}

SMAP_DEFINE_SHARED (SmapScene, smap_scene, clear)

static void
free_control (gpointer data)
{
  SmapControl *control = data;
  g_free ((char *) control->id);
  g_free ((char *) control->group);
  g_free ((char *) control->label);
  g_strfreev ((char **) control->names);
  g_free (control);
}

static SmapScene *
empty_like (SmapScene *model)
{
  SmapScene *self = g_atomic_rc_box_dup (sizeof *model, model);
  self->id = g_strdup (model->id);
  self->marks = g_ptr_array_new_with_free_func ((GDestroyNotify) smap_mark_free);
  self->controls = g_ptr_array_new_with_free_func (free_control);
  return self;
}

SmapScene *
smap_scene_new (SmapView *view)
{
  return empty_like (&(SmapScene){ .id = (char *) smap_view_id (view),
                                   .page = smap_view_page (view),
                                   .frame = smap_view_page (view),
                                   .projection.scale = 1,
                                   .camera = smap_view_camera (view) });
}

SmapScene *
smap_scene_copy (SmapScene *self)
{
  SmapScene *copy = empty_like (self);
  for (guint i = 0; i < self->marks->len; i++)
    g_ptr_array_add (copy->marks, smap_mark_copy (self->marks->pdata[i]));
  for (guint i = 0; i < self->controls->len; i++)
    smap_scene_add_control (copy, self->controls->pdata[i]);
  return copy;
}

SmapScene *
smap_scene_with_camera (SmapScene *self, SmapCamera camera)
{
  SmapScene *other = g_atomic_rc_box_dup (sizeof *self, self);
  other->id = g_strdup (self->id);
  other->camera = camera;
  g_ptr_array_ref (other->marks);
  g_ptr_array_ref (other->controls);
  return other;
}

void
smap_scene_set_frame (SmapScene *self, SmapBox frame)
{
  self->frame = frame;
}

void
smap_scene_follow (SmapScene *self, SmapFollows follows)
{
  self->follows |= follows;
}

void
smap_scene_add_control (SmapScene *self, const SmapControl *control)
{
  SmapControl *copy = g_memdup2 (control, sizeof *control);
  copy->id = g_strdup (control->id);
  copy->group = g_strdup (control->group);
  copy->label = g_strdup (control->label);
  copy->names = (const char *const *) g_strdupv ((char **) control->names);
  g_ptr_array_add (self->controls, copy);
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

SmapProjection
smap_scene_projection_through (SmapScene *self, SmapCamera camera)
{
  SmapBox frame = self->frame;
  SmapProjection fitted = self->projection;
  double width = frame.right - frame.left, height = frame.bottom - frame.top;
  /* Written so that a camera at rest gives the fitted projection to the last bit. */
  SmapPoint shift = {
    (1 - camera.zoom) * frame.left + width * (0.5 - camera.zoom * camera.centre.x),
    (1 - camera.zoom) * frame.top + height * (0.5 - camera.zoom * camera.centre.y)
  };
  return (SmapProjection){ camera.zoom * fitted.scale,
                           { camera.zoom * fitted.offset.x + shift.x,
                             camera.zoom * fitted.offset.y + shift.y } };
}

SmapBox
smap_scene_frame (SmapScene *self)
{
  return self->frame;
}

SmapFollows
smap_scene_follows (SmapScene *self)
{
  return self->follows;
}

SmapCamera
smap_scene_camera (SmapScene *self)
{
  return self->camera;
}

guint
smap_scene_n_controls (SmapScene *self)
{
  return self->controls->len;
}

const SmapControl *
smap_scene_control (SmapScene *self, guint index)
{
  g_return_val_if_fail (index < self->controls->len, NULL);
  return self->controls->pdata[index];
}
