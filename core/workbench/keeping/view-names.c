#include "view-names.h"

const char *
session_focus_label (Session *session, const Pane *pane)
{
  SmapDataset *figure = session_figure (session);
  for (guint i = 0; pane->focus && figure && i < smap_dataset_n_scenes (figure); i++) {
    SmapScene *scene = smap_dataset_nth_scene (figure, i);
    for (guint j = 0;
         g_str_equal (smap_scene_id (scene), pane->step) && j < smap_scene_n_marks (scene); j++) {
      SmapMark *mark = smap_scene_mark (scene, j);
      if (g_strcmp0 (smap_mark_id (mark), pane->focus) == 0 && smap_mark_label (mark))
        return smap_mark_label (mark);
    }
  }
  return pane->focus;
}

char *
session_name_view (Session *session)
{
  const ViewState *state = session_view (session);
  if (state->select || state->picked)
    return session_name_selection (session);
  if (state->search)
    return g_strdup_printf ("“%s”", state->search);
  for (guint i = 0; i < state->panes->len; i++)
    if (((Pane *) state->panes->pdata[i])->focus)
      return g_strdup (session_focus_label (session, state->panes->pdata[i]));
  char *shown = narrowing_describe_shown (state);
  const Workflow *workflow = session_workflow (session);
  return shown ? shown : g_strdup (workflow->title ? workflow->title : workflow->name);
}

const char *
session_view_title (Session *session, const char *step)
{
  const Pane *pane = view_state_find_pane (session_view (session), step);
  if (pane && pane->title)
    return pane->title;
  SmapDataset *figure = session_figure (session);
  for (guint i = 0; figure && i < smap_dataset_n_scenes (figure); i++) {
    SmapScene *scene = smap_dataset_nth_scene (figure, i);
    for (guint j = 0; g_str_equal (smap_scene_id (scene), step) && j < smap_scene_n_marks (scene);
         j++) {
      SmapMark *mark = smap_scene_mark (scene, j);
      if (g_strcmp0 (smap_mark_role (mark), "page") == 0)
        return smap_mark_note (mark);
    }
  }
  return NULL;
}
