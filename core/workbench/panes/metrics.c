/* The figures of the last run, and whether each of the workflow's guarantees holds. */
#include "pages.h"
#include "widgets/stock.h"
#include "widgets/wording.h"

typedef struct {
  Part part;
  GtkWidget *stale, *results, *warnings, *again;
  gboolean is_new; /* the run, since it was shown */
  char *view;      /* signs the view state that it was measured in */
  char *said;      /* the warnings that are shown */
} Metrics;

static void
add_heading (GtkWidget *box, const char *text)
{
  g_autoptr (GList) before = gtk_container_get_children (GTK_CONTAINER (box));
  gtk_widget_set_margin_top (widget_append (box, heading_label_new (text)), before ? 10 : 0);
}

static void
add_guarantee (GtkWidget *box, const Run *run, const Requirement *requirement)
{
  g_autofree char *shortfall = run_shortfall (run, requirement);
  g_autofree char *rule = requirement_in_words (requirement);
  gboolean holds = !shortfall && run_measures (run, requirement);
  g_autofree char *text =
      g_strconcat (holds       ? "Holds: "
                   : shortfall ? "Fails: "
                               : "Does not apply: ",
                   rule, requirement->step ? " in " : NULL, requirement->step, NULL);
  GtkWidget *row = widget_append (box, row_box_new (6));
  GtkWidget *icon = gtk_image_new_from_icon_name (holds       ? "emblem-ok-symbolic"
                                                  : shortfall ? "dialog-error-symbolic"
                                                              : "list-remove-symbolic",
                                                  GTK_ICON_SIZE_MENU);
  widget_set_class (icon, holds ? "holds" : shortfall ? "fails" : GTK_STYLE_CLASS_DIM_LABEL, TRUE);
  gtk_widget_set_valign (widget_append (row, icon), GTK_ALIGN_START);
  GtkWidget *lines = widget_append_filling (row, column_box_new (0));
  widget_append (lines, wrapped_label_new (text));
  if (shortfall)
    label_set_or_hide (widget_append (lines, complaint_label_new ()),
                       shortfall + strlen (requirement->origin) + strlen (": "));
}

static char *
explain (const Remark *figure)
{
  static const char *const ways[] = { [SMAP_NEITHER_IS_BETTER] = "",
                                      [SMAP_HIGHER_IS_BETTER] = "\nHigher is better.",
                                      [SMAP_LOWER_IS_BETTER] = "\nLower is better." };
  const GArray *known = figure->step->manifest->figures;
  for (guint i = 0; i < known->len; i++) {
    const SmapFigure *each = &g_array_index (known, SmapFigure, i);
    if (g_str_equal (each->name, figure->text) && each->help)
      return g_strconcat (each->help, ways[each->better], NULL);
  }
  return NULL;
}

static void
add_figure (GtkWidget *box, const Remark *figure)
{
  GtkWidget *row = widget_append (box, row_box_new (6));
  g_autofree char *help = explain (figure), *value = word_number (figure->value);
  gtk_widget_set_tooltip_text (row, help);
  widget_append_filling (row, wrapped_label_new (figure->text));
  GtkWidget *label = widget_append (row, gtk_label_new (*value ? value : "not defined"));
  g_object_set (label, "selectable", TRUE, "valign", GTK_ALIGN_START, NULL);
  g_autofree char *spoken = g_strconcat (figure->text, " ", *value ? value : "not defined", NULL);
  widget_set_spoken_name (label, spoken);
}

/* Those of the metrics, or else what the other steps counted. */
static void
add_figures (GtkWidget *box, const Run *run, gboolean of_metrics)
{
  const PlanStep *last = NULL;
  for (guint i = 0; i < run->figures->len; i++) {
    const Remark *figure = &g_array_index (run->figures, Remark, i);
    if ((figure->step->manifest->stage == SMAP_STAGE_METRIC) != of_metrics)
      continue;
    if (figure->step != last)
      add_heading (box, figure->step->id);
    last = figure->step;
    add_figure (box, figure);
  }
}

static void
show_run (Metrics *self)
{
  const Run *run = session_run (self->part.session);
  GtkWidget *box = self->results;
  widget_empty (box);
  if (!run)
    return;
  const GPtrArray *requirements = session_plan (self->part.session)->workflow->requirements;
  if (requirements->len > 0)
    add_heading (box, "Guarantees");
  for (guint i = 0; i < requirements->len; i++)
    add_guarantee (box, run, requirements->pdata[i]);
  add_figures (box, run, TRUE);
  add_figures (box, run, FALSE);
  if (run->figures->len == 0)
    widget_append (box, note_label_new ("Nothing is measured. Add a metric to the steps."));
}

static void
show_warnings (Metrics *self)
{
  const GPtrArray *warnings = session_figure_warnings (self->part.session);
  g_autoptr (GString) all = g_string_new (NULL);
  for (guint i = 0; i < warnings->len; i++)
    g_string_append_printf (all, "%s%s", i ? "\n\n" : "", (char *) warnings->pdata[i]);
  if (!text_changes (&self->said, all->str))
    return;
  widget_empty (self->warnings);
  if (all->len == 0)
    return;
  gtk_widget_set_margin_top (
      widget_append (self->warnings, heading_label_new ("About this figure")), 10);
  widget_append (self->warnings, wrapped_label_new (all->str));
}

static void
refresh (gpointer data)
{
  Metrics *self = data;
  Session *session = self->part.session;
  if (self->is_new)
    show_run (self);
  self->is_new = FALSE;
  show_warnings (self);
  g_autofree char *view = view_state_signature (session_view (session));
  gboolean is_running = session_is_running (session),
           has_failed = session_failure (session, NULL) != NULL;
  gboolean has_moved = !is_running && !has_failed && g_strcmp0 (view, self->view) != 0;
  label_set_or_hide (self->stale, !session_run (session) ? "Nothing has been measured yet."
                                  : is_running || has_failed
                                      ? "These are the figures of an earlier run."
                                  : has_moved ? "The view has changed since these were measured."
                                              : NULL);
  gtk_widget_set_visible (self->again, has_moved && session_run (session));
}

static void
note_run (Metrics *self)
{
  const Plan *plan = session_plan (self->part.session);
  self->is_new = TRUE;
  g_free (self->view);
  self->view = plan ? view_state_signature (plan->workflow->view) : NULL;
}

static void
clear (gpointer data)
{
  g_free (((Metrics *) data)->view);
  g_free (((Metrics *) data)->said);
}

GtkWidget *
metrics_pane_new (Session *session)
{
  Metrics *self = part_new (sizeof *self, session, refresh, clear);
  GtkWidget *box = self->part.box;
  note_run (self);
  g_signal_connect_swapped (session, "finished", G_CALLBACK (note_run), self);
  self->stale = widget_append (box, widget_hold_back (note_label_new (NULL)));
  self->again = widget_append (box, widget_hold_back (text_button_new (
                                        "Measure Again", G_CALLBACK (session_rerun), session)));
  self->results = widget_append (box, column_box_new (4));
  self->warnings = widget_append (box, column_box_new (4));
  return box;
}
