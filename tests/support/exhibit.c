#include "exhibit.h"

#include "canvas/camera.h"
#include "trial.h"

Exhibit
exhibit_open (const char *text, int width, int height)
{
  Exhibit self = { session_new (trial_registry ()) };
  self.area = figure_area_new (self.session);
  self.canvas = figure_area_canvas (self.area);
  self.window = desk_show (self.area, width, height);
  g_autoptr (GError) error = NULL;
  session_open (self.session, text, "exhibit.xml", &error);
  g_assert_no_error (error);
  exhibit_wait (&self);
  g_assert_no_error (session_failure (self.session, NULL));
  return self;
}

void
exhibit_close (Exhibit *self)
{
  gtk_widget_destroy (self->window);
  session_close (self->session);
  g_object_unref (self->session);
}

void
exhibit_wait (Exhibit *self)
{
  do {
    DESK_WAIT (canvas_is_at_rest (self->canvas));
    desk_settle ();
  } while (!canvas_is_at_rest (self->canvas));
}

SmapScene *
exhibit_scene (Exhibit *self, const char *view)
{
  SmapScene *scene = figure_view (session_figure (self->session), view);
  g_assert_nonnull (scene);
  return scene;
}

SmapMark *
scene_look_for_mark (SmapScene *scene, const char *id)
{
  for (guint i = 0; i < smap_scene_n_marks (scene); i++)
    if (g_strcmp0 (smap_mark_id (smap_scene_mark (scene, i)), id) == 0)
      return smap_scene_mark (scene, i);
  return NULL;
}

SmapMark *
exhibit_mark (Exhibit *self, const char *view, const char *id)
{
  SmapMark *mark = scene_look_for_mark (exhibit_scene (self, view), id);
  if (!mark)
    g_error ("the view '%s' has no mark '%s'", view, id);
  return mark;
}

DeskPoint
exhibit_point (Exhibit *self, const char *view, const char *id)
{
  SmapPoint point;
  if (!canvas_locate (self->canvas, view, id, &point))
    g_error ("the mark '%s' of the view '%s' cannot be hit", id, view);
  return desk_point (GTK_WIDGET (self->canvas), point.x, point.y);
}

guint
exhibit_n_selected (Exhibit *self)
{
  SmapRecordSet *selection = session_narrowed (self->session)->selection;
  return selection ? smap_record_set_size (selection) : 0;
}
