/* Moves the cameras and the focus. While a gesture lasts its camera is the canvas's own; the
 * session hears of it when it has come to rest, and only then do the layouts that follow it run
 * again. */
#include "canvas-private.h"

enum {
  REST_MILLISECONDS = 90
};

ViewState *
steering_begin_change (Canvas *self)
{
  ViewState *state = view_state_copy (session_view (self->session));
  GHashTableIter cameras;
  gpointer view, camera;
  g_hash_table_iter_init (&cameras, self->cameras);
  while (self->camera_timer && g_hash_table_iter_next (&cameras, &view, &camera))
    view_state_pane (state, view)->camera = *(SmapCamera *) camera;
  g_clear_handle_id (&self->camera_timer, g_source_remove);
  return state;
}

static gboolean
come_to_rest (gpointer canvas)
{
  Canvas *self = canvas;
  /* What a layout adds for the closer view unfolds, and does not jump out. */
  for (guint i = 0; self->figure && i < smap_dataset_n_scenes (self->figure); i++) {
    SmapScene *scene = smap_dataset_nth_scene (self->figure, i);
    const Pane *pane = view_state_find_pane (session_view (self->session), smap_scene_id (scene));
    self->wants_transition |= smap_scene_follows (scene) & SMAP_FOLLOWS_CAMERA &&
                              smap_scene_camera (scene).zoom != (pane ? pane->camera.zoom : 1);
  }
  g_autoptr (ViewState) state = steering_begin_change (self);
  session_set_view (self->session, state, NULL);
  return G_SOURCE_REMOVE;
}

void
steering_move (Canvas *self, SmapScene *scene, SmapCamera camera)
{
  if (camera_equal (camera, smap_scene_camera (scene)))
    return;
  g_hash_table_insert (self->cameras, g_strdup (smap_scene_id (scene)),
                       g_memdup2 (&camera, sizeof camera));
  g_clear_handle_id (&self->camera_timer, g_source_remove);
  self->camera_timer = g_timeout_add (REST_MILLISECONDS, come_to_rest, self);
  g_clear_pointer (&self->from, smap_dataset_unref);
  showing_update_figure (self);
}

void
steering_focus (ViewState *state, const char *view, const char *mark)
{
  Pane *pane = view_state_pane (state, view);
  view_state_set_text (&pane->focus, mark);
  pane->camera = SMAP_CAMERA_AT_REST;
}

void
canvas_zoom (Canvas *self, double factor)
{
  SmapScene *scene = canvas_current_view (self);
  if (scene)
    steering_move (self, scene,
                   camera_zoomed (scene, factor, box_middle (smap_scene_frame (scene))));
}

void
canvas_fit (Canvas *self)
{
  g_autoptr (ViewState) state = steering_begin_change (self);
  for (guint i = 0; i < state->panes->len; i++) {
    Pane *pane = state->panes->pdata[i];
    self->wants_transition |= !camera_equal (pane->camera, SMAP_CAMERA_AT_REST);
    pane->camera = SMAP_CAMERA_AT_REST;
  }
  session_set_view (self->session, state, NULL);
}

/* A focus on the root, the one mark with records and no parent, is as good as none. */
static gboolean
has_focus (Canvas *self, SmapScene *scene)
{
  const Pane *pane = view_state_find_pane (session_view (self->session), smap_scene_id (scene));
  if (!pane || !pane->focus)
    return FALSE;
  guint n_tops = 0;
  gboolean is_top = FALSE;
  for (guint i = 0; i < smap_scene_n_marks (scene) && n_tops < 2; i++) {
    SmapMark *mark = smap_scene_mark (scene, i);
    if (smap_mark_parent (mark) || !mark_has_records (mark))
      continue;
    n_tops++;
    is_top = g_strcmp0 (smap_mark_id (mark), pane->focus) == 0;
  }
  return !(n_tops == 1 && is_top);
}

static gboolean
is_zoomed (Canvas *self, SmapScene *scene)
{
  return has_focus (self, scene) || !camera_equal (smap_scene_camera (scene), SMAP_CAMERA_AT_REST);
}

/* The current view if it is zoomed, or else the first that is. */
static SmapScene *
find_zoomed_view (Canvas *self)
{
  SmapScene *scene = canvas_current_view (self);
  if (!scene || is_zoomed (self, scene))
    return scene;
  for (guint i = 0; i < smap_dataset_n_scenes (self->figure); i++)
    if (is_zoomed (self, smap_dataset_nth_scene (self->figure, i)))
      return smap_dataset_nth_scene (self->figure, i);
  return NULL;
}

SmapCamera
canvas_camera (Canvas *self)
{
  SmapScene *scene = find_zoomed_view (self);
  return scene ? smap_scene_camera (scene) : SMAP_CAMERA_AT_REST;
}

gboolean
canvas_can_zoom_out (Canvas *self)
{
  return find_zoomed_view (self) != NULL;
}

void
steering_zoom_out (Canvas *self, SmapScene *scene)
{
  if (!scene || !is_zoomed (self, scene))
    return;
  g_autoptr (ViewState) state = steering_begin_change (self);
  const Pane *pane = view_state_pane (state, smap_scene_id (scene));
  SmapMark *focus = targets_find (canvas_targets (self, scene), pane->focus);
  const char *next = !camera_equal (pane->camera, SMAP_CAMERA_AT_REST) ? pane->focus
                     : focus                                           ? smap_mark_parent (focus)
                                                                       : NULL;
  steering_focus (state, smap_scene_id (scene), next);
  self->wants_transition = TRUE;
  session_set_view (self->session, state, NULL);
}

void
canvas_zoom_out (Canvas *self)
{
  steering_zoom_out (self, find_zoomed_view (self));
}
