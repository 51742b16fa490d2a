#include "viewer.h"

#include "emphasis.h"
#include "panes.h"
#include "provenance.h"
#include "step.h"

/* One layout, with the overlays that follow it. */
typedef struct {
  const PlanStep *layout;
  guint begin, end; /* of its steps, among the viewer's */
  char *focus;
  SmapRecordSet *focused; /* the records behind that focus */
  SmapView *view;         /* for the present state */
  char *signature;        /* of that view, but for camera and pointer */

  SmapScene *scene; /* the last that was drawn, */
  SmapView *drawn_view;
  char *drawn_signature;
  GPtrArray *warnings; /* and what its steps said */
} Panel;

struct Viewer {
  const Plan *plan;
  SmapDataset *base;
  guint n_threads;
  GPtrArray *steps;
  GPtrArray *panels;
  GHashTable *memories; /* PlanStep -> GObject */
  Narrowing *narrowing;
  ViewState *state;
  SmapSize page;
  Narrowed narrowed;
  SmapDataset *noted; /* the base, with the state's notes */
};

static void
free_panel (gpointer data)
{
  Panel *panel = data;
  g_free (panel->focus);
  smap_record_set_unref (panel->focused);
  smap_view_unref (panel->view);
  g_free (panel->signature);
  smap_scene_unref (panel->scene);
  smap_view_unref (panel->drawn_view);
  g_free (panel->drawn_signature);
  g_ptr_array_unref (panel->warnings);
  g_free (panel);
}

/* The last step that still has the scene of @first. */
static const PlanStep *
find_tip (const Plan *plan, const PlanStep *first)
{
  for (guint i = plan->steps->len; i-- > 0;)
    for (const PlanStep *step = plan->steps->pdata[i]; step && step->parts & SMAP_SCENE;
         step = step->from)
      if (step == first)
        return plan->steps->pdata[i];
  return NULL;
}

Viewer *
viewer_new (const Plan *plan, const PlanStep *first, SmapDataset *base, guint n_threads)
{
  Viewer *self = g_new (Viewer, 1);
  *self = (Viewer){ plan,
                    smap_dataset_ref (base),
                    n_threads,
                    g_ptr_array_new (),
                    g_ptr_array_new_with_free_func (free_panel),
                    g_hash_table_new_full (NULL, NULL, NULL, g_object_unref),
                    narrowing_new (smap_dataset_records (base)),
                    view_state_new () };
  for (const PlanStep *step = find_tip (plan, first); step && step != first->from;
       step = step->from)
    if (step->manifest->adds & SMAP_SCENE)
      g_ptr_array_insert (self->steps, 0, (gpointer) step);
  for (guint i = 0; i < self->steps->len; i++) {
    const PlanStep *step = self->steps->pdata[i];
    Panel panel = { step, i, .warnings = NULL };
    if (step->manifest->stage == SMAP_STAGE_LAYOUT) {
      panel.warnings = g_ptr_array_new_with_free_func (g_free);
      g_ptr_array_add (self->panels, g_memdup2 (&panel, sizeof panel));
    }
    ((Panel *) self->panels->pdata[self->panels->len - 1])->end = i + 1;
  }
  return self;
}

void
viewer_free (Viewer *self)
{
  smap_dataset_unref (self->base);
  g_ptr_array_unref (self->steps);
  g_ptr_array_unref (self->panels);
  g_hash_table_unref (self->memories);
  narrowing_free (self->narrowing);
  view_state_free (self->state);
  narrowed_clear (&self->narrowed);
  smap_dataset_unref (self->noted);
  g_free (self);
}

const GPtrArray *
viewer_steps (const Viewer *self)
{
  return self->steps;
}

const Narrowed *
viewer_narrowed (const Viewer *self)
{
  return &self->narrowed;
}

static Panel *
find_panel (const Viewer *self, const char *id)
{
  for (guint i = 0; i < self->panels->len; i++)
    if (g_strcmp0 (((Panel *) self->panels->pdata[i])->layout->id, id) == 0)
      return self->panels->pdata[i];
  return NULL;
}

static SmapJob *
job_for (Viewer *self, const PlanStep *step, SmapView *view, GCancellable *cancellable,
         const char *folder)
{
  SmapJob *job =
      smap_job_new (self->plan->workflow->seed, self->n_threads, cancellable, view, folder);
  if (!g_hash_table_contains (self->memories, step))
    g_hash_table_insert (self->memories, (gpointer) step, g_object_new (G_TYPE_OBJECT, NULL));
  smap_job_set_memory (job, g_hash_table_lookup (self->memories, step));
  return job;
}

SmapRecordSet *
viewer_locate (Viewer *self, const char *step, const char *mark, GError **error)
{
  const Panel *panel = find_panel (self, step);
  if (!panel || !mark)
    return NULL;
  g_autoptr (SmapView) view = pane_make_view (self->state, self->page, self->steps, panel->layout);
  g_autoptr (SmapJob) job = job_for (self, panel->layout, view, NULL, NULL);
  return smap_layout_locate (SMAP_LAYOUT (panel->layout->plugin), self->base, mark, job, error);
}

/* A layout that fails here fails again when it runs, and is blamed then. */
static void
follow_focus (Viewer *self, Panel *panel)
{
  const Pane *pane = view_state_find_pane (self->state, panel->layout->id);
  const char *focus = pane && !pane->hidden ? pane->focus : NULL;
  if (g_strcmp0 (focus, panel->focus) == 0)
    return;
  view_state_set_text (&panel->focus, focus);
  smap_record_set_unref (panel->focused);
  panel->focused = viewer_locate (self, panel->layout->id, focus, NULL);
}

/* What is shown once the focus of every panel but @spared has narrowed it. */
static SmapRecordSet *
narrow_by_foci (const Viewer *self, const Panel *spared)
{
  SmapRecordSet *shown = smap_record_set_ref (self->narrowed.shown);
  for (guint i = 0; i < self->panels->len; i++) {
    const Panel *panel = self->panels->pdata[i];
    g_autoptr (SmapRecordSet) before = shown;
    shown = smap_record_set_intersect (before, panel == spared ? NULL : panel->focused);
  }
  return shown;
}

/* The state, less what the other views keep to themselves. */
static char *
sign_panel (const Viewer *self, const Panel *panel)
{
  g_autoptr (ViewState) relevant = view_state_copy (self->state);
  for (guint i = 0; i < relevant->panes->len; i++) {
    Pane *pane = relevant->panes->pdata[i];
    if (!g_str_equal (pane->step, panel->layout->id)) {
      g_ptr_array_set_size (pane->expanded, 0);
      g_ptr_array_set_size (pane->controls, 0);
    }
  }
  g_autofree char *signature = view_state_signature (relevant);
  return g_strdup_printf ("%a %a %s", self->page.width, self->page.height, signature);
}

gboolean
viewer_set_state (Viewer *self, const ViewState *state, SmapSize page, GCancellable *cancellable,
                  GError **error)
{
  view_state_free (self->state);
  self->state = view_state_copy (state);
  self->page = page;
  if (!narrowing_apply (self->narrowing, state, &self->narrowed, cancellable, error))
    return FALSE;
  smap_dataset_unref (self->noted);
  self->noted = provenance_of_view (self->base, state);
  for (guint i = 0; i < self->panels->len; i++)
    follow_focus (self, self->panels->pdata[i]);
  for (guint i = 0; i < self->panels->len; i++) {
    Panel *panel = self->panels->pdata[i];
    g_autoptr (SmapRecordSet) filter = narrow_by_foci (self, panel);
    smap_view_unref (panel->view);
    panel->view = pane_make_view (state, page, self->steps, panel->layout);
    smap_view_set_shown (panel->view, filter);
    smap_view_set_selection (panel->view, self->narrowed.selection);
    smap_view_set_scores (panel->view, self->narrowed.scores);
    g_free (panel->signature);
    panel->signature = sign_panel (self, panel);
  }
  SmapRecordSet *shown = narrow_by_foci (self, NULL);
  smap_record_set_unref (self->narrowed.shown);
  self->narrowed.shown = shown;
  return TRUE;
}

static Panel *
panel_of (const Viewer *self, const PlanStep *step, SmapDataset *data)
{
  if (step->manifest->stage == SMAP_STAGE_LAYOUT)
    return find_panel (self, step->id);
  return smap_dataset_scene (data) ? find_panel (self, smap_scene_id (smap_dataset_scene (data)))
                                   : NULL;
}

SmapJob *
viewer_make_job (Viewer *self, const PlanStep *step, SmapDataset *data, GCancellable *cancellable,
                 const char *folder)
{
  const Panel *panel = panel_of (self, step, data);
  g_autoptr (SmapView) view = panel ? smap_view_ref (panel->view)
                                    : pane_make_view (self->state, self->page, self->steps, step);
  if (!panel) {
    smap_view_set_shown (view, self->narrowed.shown);
    smap_view_set_selection (view, self->narrowed.selection);
    smap_view_set_scores (view, self->narrowed.scores);
  }
  return job_for (self, step, view, cancellable, folder);
}

static const PlanStep *
last_shown_step (const Viewer *self, const Panel *panel)
{
  guint last = panel->end - 1;
  while (last > panel->begin && step_is_hidden (self->state, self->steps->pdata[last]))
    last--;
  return self->steps->pdata[last];
}

/* In a window the ids come from clicks, and a branch of an earlier hierarchy is no mistake. */
static void
check_expanded (Viewer *self, const Panel *panel, SmapJob *job)
{
  const Pane *pane = view_state_find_pane (self->state, panel->layout->id);
  if (!pane || smap_dataset_note (self->noted, "live") ||
      !SMAP_LAYOUT_GET_IFACE (panel->layout->plugin)->locate)
    return;
  for (guint i = 0; i < pane->expanded->len; i++) {
    g_autoptr (SmapRecordSet) rows =
        viewer_locate (self, pane->step, pane->expanded->pdata[i], NULL);
    if (!rows)
      smap_job_warn (job, "there is no mark '%s' to expand; take an id from marks.csv",
                     (const char *) pane->expanded->pdata[i]);
  }
}

SmapDataset *
viewer_run_step (Viewer *self, const PlanStep *step, SmapDataset *data, SmapJob *job,
                 GError **error)
{
  SmapStage stage = step->manifest->stage;
  if (stage == SMAP_STAGE_OVERLAY && step_is_hidden (self->state, step))
    return smap_dataset_ref (data);
  g_autoptr (SmapDataset) noted = provenance_of_view (data, self->state);
  /* A layout's caption should not list the other views' methods. */
  g_autoptr (SmapDataset) input = stage == SMAP_STAGE_LAYOUT     ? smap_dataset_ref (self->noted)
                                  : stage == SMAP_STAGE_EXPORTER ? viewer_visible (self, noted)
                                                                 : smap_dataset_ref (noted);
  g_autoptr (SmapDataset) result =
      step_run (self->plan->registry, step->manifest, step->plugin, input, NULL, job, error);
  if (!result || stage > SMAP_STAGE_OVERLAY)
    return result ? g_steal_pointer (&noted) : NULL;
  SmapScene *scene = smap_dataset_scene (result);
  const Panel *panel = panel_of (self, step, data);
  if (panel && step == last_shown_step (self, panel)) {
    pane_check_controls (self->state, scene, job);
    check_expanded (self, panel, job);
    if (self->narrowed.scores)
      colour_by_match (scene, self->narrowed.scores, self->state);
    if (self->narrowed.selection)
      highlight_selection (scene, self->state);
  }
  g_autoptr (SmapDataset) drawn = smap_dataset_with_scene (noted, scene);
  return provenance_of_step (drawn, self->plan->workflow, step);
}

SmapDataset *
viewer_visible (const Viewer *self, SmapDataset *data)
{
  static const char *const later_notes[] = { "methods", "figures", "guarantees" };
  g_autoptr (SmapDataset) visible = smap_dataset_ref (self->noted);
  for (guint i = 0; i < G_N_ELEMENTS (later_notes); i++) {
    g_autoptr (SmapDataset) before = g_steal_pointer (&visible);
    visible =
        smap_dataset_with_note (before, later_notes[i], smap_dataset_note (data, later_notes[i]));
  }
  guint n_hidden = 0;
  for (guint i = 0; i < smap_dataset_n_scenes (data); i++) {
    SmapScene *scene = smap_dataset_nth_scene (data, i);
    const Pane *pane = view_state_find_pane (self->state, smap_scene_id (scene));
    g_autoptr (SmapDataset) before = g_steal_pointer (&visible);
    n_hidden += pane && pane->hidden;
    visible =
        pane && pane->hidden ? smap_dataset_ref (before) : smap_dataset_with_scene (before, scene);
  }
  return smap_dataset_ref (n_hidden == smap_dataset_n_scenes (data) ? data : visible);
}

static gboolean
is_same_point (SmapPoint a, SmapPoint b)
{
  return (a.x == b.x && a.y == b.y) || (isnan (a.x) && isnan (b.x));
}

static gboolean
is_drawn (const Panel *panel)
{
  if (!panel->scene || !g_str_equal (panel->signature, panel->drawn_signature))
    return FALSE;
  SmapFollows follows = smap_scene_follows (panel->scene);
  SmapCamera now = smap_view_camera (panel->view), then = smap_view_camera (panel->drawn_view);
  return (!(follows & SMAP_FOLLOWS_CAMERA) ||
          (now.zoom == then.zoom && is_same_point (now.centre, then.centre))) &&
         (!(follows & SMAP_FOLLOWS_POINTER) ||
          is_same_point (smap_view_pointer (panel->view), smap_view_pointer (panel->drawn_view)));
}

static void
keep_warning (SmapJob *job, const char *message, GPtrArray *warnings)
{
  static GMutex lock;
  G_GNUC_UNUSED g_autoptr (GMutexLocker) locked = g_mutex_locker_new (&lock);
  g_ptr_array_add (warnings, g_strdup (message));
}

static gboolean
draw_panel (Viewer *self, Panel *panel, GCancellable *cancellable, const PlanStep **culprit,
            GError **error)
{
  g_clear_pointer (&panel->scene, smap_scene_unref);
  g_ptr_array_set_size (panel->warnings, 0);
  g_autoptr (SmapDataset) data = smap_dataset_ref (self->noted);
  for (guint i = panel->begin; i < panel->end; i++) {
    const PlanStep *step = self->steps->pdata[i];
    g_autoptr (SmapDataset) before = g_steal_pointer (&data);
    g_autoptr (SmapJob) job = viewer_make_job (self, step, before, cancellable, NULL);
    g_signal_connect (job, "warning", G_CALLBACK (keep_warning), panel->warnings);
    data = viewer_run_step (self, step, before, job, error);
    if (!data) {
      g_prefix_error (error, "step '%s' (%s): ", step->id, step->manifest->name);
      if (culprit)
        *culprit = step;
      return FALSE;
    }
  }
  panel->scene = smap_scene_ref (smap_dataset_scene (data));
  smap_view_unref (panel->drawn_view);
  panel->drawn_view = smap_view_ref (panel->view);
  view_state_set_text (&panel->drawn_signature, panel->signature);
  return TRUE;
}

SmapDataset *
viewer_draw (Viewer *self, const ViewState *state, SmapSize page, GCancellable *cancellable,
             GPtrArray *warnings, const PlanStep **culprit, GError **error)
{
  if (!viewer_set_state (self, state, page, cancellable, error))
    return NULL;
  g_autoptr (SmapDataset) still = self->noted;
  self->noted = smap_dataset_with_note (still, "live", "true");
  g_autoptr (SmapDataset) figure = smap_dataset_ref (self->noted);
  for (guint i = 0; i < self->panels->len; i++) {
    Panel *panel = self->panels->pdata[i];
    if (step_is_hidden (state, panel->layout))
      continue;
    if (!is_drawn (panel) && !draw_panel (self, panel, cancellable, culprit, error))
      return NULL;
    for (guint j = 0; warnings && j < panel->warnings->len; j++)
      g_ptr_array_add (warnings, g_strdup (panel->warnings->pdata[j]));
    g_autoptr (SmapScene) seen =
        smap_scene_with_camera (panel->scene, smap_view_camera (panel->view));
    g_autoptr (SmapDataset) before = g_steal_pointer (&figure);
    figure = smap_dataset_with_scene (before, seen);
  }
  return g_steal_pointer (&figure);
}
