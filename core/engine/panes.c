#include "panes.h"

gboolean
step_is_hidden (const ViewState *state, const PlanStep *step)
{
  const Pane *pane = view_state_find_pane (state, step->id);
  return pane && pane->hidden;
}

static SmapBox
find_place (const ViewState *state, const GPtrArray *steps, const PlanStep *layout)
{
  int count = 0, from_left = -1;
  gboolean all_placed = TRUE;
  for (guint i = 0; i < steps->len; i++) {
    const PlanStep *step = steps->pdata[i];
    const Pane *pane = view_state_find_pane (state, step->id);
    if (step->manifest->stage != SMAP_STAGE_LAYOUT)
      continue;
    /* Places are an arrangement of all the views, which would have a gap without one of them. */
    all_placed &= pane && !pane->hidden && pane->place.right > pane->place.left;
    from_left = step == layout && !step_is_hidden (state, step) ? count : from_left;
    count += !step_is_hidden (state, step);
  }
  if (from_left < 0 || count == 1)
    return (SmapBox){ 0, 0, 1, 1 };
  if (all_placed)
    return view_state_find_pane (state, layout->id)->place;
  return (SmapBox){ (double) from_left / count, 0, (from_left + 1.0) / count, 1 };
}

SmapView *
pane_make_view (const ViewState *state, SmapSize page, const GPtrArray *steps,
                const PlanStep *layout)
{
  SmapBox place = find_place (state, steps, layout);
  SmapBox box = { round (place.left * page.width), round (place.top * page.height),
                  round (place.right * page.width), round (place.bottom * page.height) };
  SmapView *view = smap_view_new (layout->id, box);
  smap_view_set_highlight_colour (view, state->highlight_colour);
  const Pane *pane = view_state_find_pane (state, layout->id);
  if (!pane)
    return view;
  smap_view_set_title (view, pane->title);
  smap_view_set_focus (view, pane->focus);
  smap_view_set_camera (view, pane->camera);
  smap_view_set_pointer (view, (SmapPoint){ box.left + pane->pointer.x * (box.right - box.left),
                                            box.top + pane->pointer.y * (box.bottom - box.top) });
  for (guint i = 0; i < pane->expanded->len; i++)
    smap_view_expand (view, pane->expanded->pdata[i]);
  for (guint i = 0; i < pane->controls->len; i++) {
    const ControlState *control = pane->controls->pdata[i];
    smap_view_set_control (view, control->id, control->low, control->high);
  }
  return view;
}

void
pane_check_controls (const ViewState *state, SmapScene *scene, SmapJob *job)
{
  const Pane *pane = view_state_find_pane (state, smap_scene_id (scene));
  guint n_offered = smap_scene_n_controls (scene);
  g_autofree const char **offered = g_new0 (const char *, n_offered + 1);
  for (guint i = 0; i < n_offered; i++)
    offered[i] = smap_scene_control (scene, i)->id;
  for (guint i = 0; pane && i < pane->controls->len; i++) {
    const char *id = ((ControlState *) pane->controls->pdata[i])->id;
    g_autofree char *cure = g_strv_contains (offered, id) ? NULL : smap_suggest (id, offered);
    if (cure)
      smap_job_warn (job, "this view has no control '%s', so that is ignored; %s", id, cure);
  }
}
