/* What clicks do. A click waits its turn until the figure is the one that it was aimed at: a scene
 * that follows the pointer must first be drawn for that very point. */
#include "canvas-private.h"

enum {
  WAIT_MILLISECONDS = 4
};

typedef struct {
  SmapPoint point;
  GdkModifierType modifiers;
  gboolean is_second;
} Click;

static gboolean
is_all_selected (Canvas *self, SmapMark *mark)
{
  SmapRecordSet *selection = session_narrowed (self->session)->selection;
  guint n_rows;
  const guint *rows = smap_mark_records (mark, &n_rows);
  for (guint i = 0; selection && i < n_rows; i++)
    if (!smap_record_set_contains (selection, rows[i]))
      return FALSE;
  return selection != NULL;
}

static void
zoom_to (Canvas *self, SmapScene *scene, SmapMark *mark, const ViewState *restored)
{
  g_autoptr (ViewState) state = steering_begin_change (self);
  const char *view = smap_scene_id (scene);
  if (restored) {
    view_state_set_text (&state->select, restored->select);
    picks_unref (state->picked);
    state->picked = picks_ref (restored->picked);
    Pane *pane = view_state_pane (state, view);
    const Pane *before = view_state_find_pane (restored, view);
    g_ptr_array_set_size (pane->expanded, 0);
    for (guint i = 0; before && i < before->expanded->len; i++)
      pane_toggle_expanded (pane, before->expanded->pdata[i]);
  }
  if (smap_mark_behaviour (mark) & SMAP_MARK_ZOOMS)
    steering_focus (state, view, smap_mark_target (mark));
  else
    view_state_pane (state, view)->camera = camera_on (scene, smap_mark_bounds (mark));
  self->wants_transition = TRUE;
  session_set_view (self->session, state, NULL);
}

void
clicks_select (Canvas *self, SmapScene *scene, SmapMark *mark, GdkModifierType modifiers)
{
  gboolean adds = (modifiers & (GDK_CONTROL_MASK | GDK_SHIFT_MASK)) != 0;
  const ViewState *view = session_view (self->session);
  if (!mark) {
    if (!adds && (view->select || view->picked))
      session_select (self->session, NULL, SELECT_REPLACE);
    return;
  }
  if (mark_has_records (mark))
    session_select_mark (self->session, smap_scene_id (scene), mark,
                         !adds ? SELECT_REPLACE
                         : modifiers & GDK_CONTROL_MASK && is_all_selected (self, mark)
                             ? SELECT_REMOVE
                             : SELECT_ADD);
  else if (smap_mark_behaviour (mark) & SMAP_MARK_ZOOMS)
    zoom_to (self, scene, mark, NULL);
  if (!adds && smap_mark_behaviour (mark) & SMAP_MARK_EXPANDS && smap_mark_target (mark)) {
    g_autoptr (ViewState) state = steering_begin_change (self);
    pane_toggle_expanded (view_state_pane (state, smap_scene_id (scene)), smap_mark_target (mark));
    session_set_view (self->session, state, NULL);
  }
}

/* A zoom takes back what the first of its two clicks selected and expanded, if @restored is given:
 * otherwise all that came into view would be highlighted. The camera goes to a mark that has no
 * behaviour of its own for this. */
void
clicks_activate (Canvas *self, SmapScene *scene, SmapMark *mark, const ViewState *restored)
{
  const Pane *pane = view_state_find_pane (session_view (self->session), smap_scene_id (scene));
  gboolean is_focus = pane && pane->focus && g_strcmp0 (pane->focus, smap_mark_target (mark)) == 0;
  SmapBehaviour behaviour = smap_mark_behaviour (mark);
  gboolean is_plain = !(behaviour & (SMAP_MARK_ZOOMS | SMAP_MARK_OPENS | SMAP_MARK_EXPANDS));
  if (is_plain ? !smap_mark_style (mark)->on_page : behaviour & SMAP_MARK_ZOOMS && !is_focus)
    zoom_to (self, scene, mark, restored);
  else if (behaviour & SMAP_MARK_OPENS)
    g_signal_emit_by_name (self, "mark-opened", scene, mark, restored != NULL);
}

static void
click_again (Canvas *self, const Click *click)
{
  SmapScene *scene;
  SmapMark *mark = canvas_find (self, &self->first_clicked, &scene);
  if (!self->first_clicked.id)
    mark = canvas_mark_at (self, click->point, &scene);
  SmapBehaviour behaviour = mark ? smap_mark_behaviour (mark) : 0;
  if ((behaviour & (SMAP_MARK_ZOOMS | SMAP_MARK_OPENS | SMAP_MARK_EXPANDS)) == SMAP_MARK_EXPANDS)
    clicks_select (self, scene, mark, click->modifiers);
  else if (mark && mark_has_records (mark))
    clicks_activate (self, scene, mark, self->before_click);
}

static void
click_once (Canvas *self, const Click *click)
{
  SmapScene *scene;
  SmapMark *mark = canvas_mark_at (self, click->point, &scene);
  mark_name_set (&self->first_clicked, scene, mark);
  g_clear_pointer (&self->before_click, view_state_free);
  self->before_click = view_state_copy (session_view (self->session));
  clicks_select (self, scene, mark, click->modifiers);
}

static gboolean
must_wait (Canvas *self, const Click *click)
{
  SmapScene *scene = figure_view_at (self->figure, click->point);
  gboolean follows = scene && smap_scene_follows (scene) & SMAP_FOLLOWS_POINTER;
  if (follows)
    pointer_tell_views (self, click->point);
  return (follows || click->is_second || click->modifiers & GDK_CONTROL_MASK) &&
         session_is_drawing (self->session);
}

static gboolean
serve_clicks (gpointer canvas)
{
  Canvas *self = canvas;
  self->click_timer = 0;
  while (!g_queue_is_empty (&self->clicks)) {
    if (must_wait (self, g_queue_peek_head (&self->clicks))) {
      self->click_timer = g_timeout_add (WAIT_MILLISECONDS, serve_clicks, self);
      return G_SOURCE_REMOVE;
    }
    g_autofree Click *click = g_queue_pop_head (&self->clicks);
    (click->is_second ? click_again : click_once) (self, click);
  }
  pointer_tell_views (self, self->pointer);
  return G_SOURCE_REMOVE;
}

void
clicks_add (Canvas *self, SmapPoint point, GdkModifierType modifiers, gboolean is_second)
{
  Click click = { point, modifiers, is_second };
  g_queue_push_tail (&self->clicks, g_memdup2 (&click, sizeof click));
  if (!self->click_timer)
    serve_clicks (self);
}
