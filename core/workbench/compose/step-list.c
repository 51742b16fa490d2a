#include "step-list.h"

#include "card.h"
#include "editing/placement.h"
#include "editing/session-edit.h"
#include "field.h"
#include "form.h"
#include "plugin-chooser.h"
#include "window/dressing.h"

typedef struct {
  Session *session;
  GtkWidget *column, *problem, *add, *cancel, *resume;
  Card *data, *settings;
  gboolean had_failed;
} StepList;

static StepList *
list_of (GtkWidget *widget)
{
  return g_object_get_data (G_OBJECT (widget), "step-list");
}

static Card *
find_card (const StepList *self, const char *step)
{
  g_autoptr (GList) widgets = gtk_container_get_children (GTK_CONTAINER (self->column));
  for (GList *widget = widgets; step && widget; widget = widget->next)
    if (g_strcmp0 (card_of (widget->data)->step, step) == 0)
      return card_of (widget->data);
  return NULL;
}

static Card *
find_open_card (const StepList *self)
{
  g_autoptr (GList) widgets = gtk_container_get_children (GTK_CONTAINER (self->column));
  for (GList *widget = widgets; widget; widget = widget->next)
    if (card_is_open (card_of (widget->data)))
      return card_of (widget->data);
  return NULL;
}

/* The cure is usually in the step's form. A form that is in use is left open. */
static void
lead_to_failure (StepList *self, gboolean has_failed, const char *culprit)
{
  Card *card = has_failed && !self->had_failed ? find_card (self, culprit) : NULL;
  self->had_failed = has_failed;
  if (card && !find_open_card (self))
    card_set_open (card, TRUE);
  else if (card)
    card_scroll_into_view (card);
}

static void
show_state (GtkWidget *widget)
{
  StepList *self = list_of (widget);
  const char *culprit, *running = session_running_step (self->session, NULL);
  const GError *failure = session_failure (self->session, &culprit);
  const GPtrArray *steps = session_workflow (self->session)->steps;
  gboolean is_cancelled = failure && failure->code == SMAP_ERROR_CANCELLED, behind = FALSE;
  for (guint i = 0; i < steps->len; i++) {
    const char *id = ((Step *) steps->pdata[i])->id;
    /* The run's first news comes before that of the change which began it. */
    Card *card = find_card (self, id);
    if (card)
      step_card_show_state (card, behind);
    behind |= g_strcmp0 (id, running) == 0 || (failure && g_strcmp0 (id, culprit) == 0);
  }
  gboolean is_homeless = failure && !is_cancelled && !session_find_step (self->session, culprit);
  label_say (self->problem,
             is_homeless ? message_in_place (self->session, failure->message, NULL) : NULL);
  lead_to_failure (self, failure && !is_cancelled, culprit);
  gtk_widget_set_visible (self->cancel, session_is_running (self->session));
  gtk_widget_set_visible (self->resume, failure && !session_is_running (self->session));
}

static void
drop_if_removed (GtkWidget *widget, gpointer data)
{
  const StepList *self = data;
  const Card *card = card_of (widget);
  if (!card->step || session_find_step (self->session, card->step))
    return;
  if (gtk_container_get_focus_child (GTK_CONTAINER (self->column)) == widget) {
    gtk_widget_grab_focus (card->header);
    g_autoptr (GList) widgets = gtk_container_get_children (GTK_CONTAINER (self->column));
    gtk_widget_grab_focus (card_of (g_list_find (widgets, widget)->next->data)->header);
  }
  gtk_widget_destroy (widget);
}

static void
refresh_form (GtkWidget *widget, gpointer unused)
{
  if (card_of (widget)->form)
    gtk_container_foreach (GTK_CONTAINER (card_of (widget)->form), field_refresh, NULL);
}

/* Cards are kept from one text to the next, so the focus and what is half typed are too. */
static void
follow_workflow (GtkWidget *widget)
{
  StepList *self = list_of (widget);
  const Workflow *workflow = session_workflow (self->session);
  g_autofree Placement *trace = placement_trace (workflow, session_registry (self->session));
  gtk_container_foreach (GTK_CONTAINER (self->column), drop_if_removed, self);
  for (guint i = 0; i < workflow->steps->len; i++) {
    const Step *step = workflow->steps->pdata[i];
    Card *card = find_card (self, step->id);
    if (!card) {
      card = step_card_new (self->session, step->id);
      widget_append (self->column, card->widget);
    }
    gtk_box_reorder_child (GTK_BOX (self->column), card->widget, (int) i + 1);
    card->draws_in_vain = placement_draws_in_vain (trace, workflow->steps->len, i);
    step_card_follow (card, step, trace[i].manifest);
  }
  g_autofree char *inputs = inputs_in_words (workflow);
  g_autofree char *seed = g_strdup_printf ("seed %" G_GUINT64_FORMAT, workflow->seed);
  label_say (self->data->title, inputs);
  label_say (self->data->yield, workflow->filter ? "filtered" : NULL);
  label_say (self->settings->title, workflow->title ? workflow->title : workflow->name);
  label_say (self->settings->yield, seed);
  gtk_container_foreach (GTK_CONTAINER (self->column), refresh_form, NULL);
  show_state (widget);
}

static void
add_step (const Manifest *manifest, gpointer data)
{
  StepList *self = data;
  g_autofree char *id = session_add_step (
      self->session, manifest,
      placement_find (session_workflow (self->session), session_registry (self->session), manifest),
      NULL);
  Card *card = find_card (self, id);
  if (card) {
    card_set_open (card, TRUE);
    gtk_widget_grab_focus (card->header);
  }
}

void
step_list_offer_step (GtkWidget *list)
{
  StepList *self = list_of (list);
  plugin_chooser_show (self->add, &(PluginChoice){ session_registry (self->session),
                                                   .chosen = add_step, .data = self });
}

void
step_list_focus (GtkWidget *list)
{
  const StepList *self = list_of (list);
  const Card *open = find_open_card (self);
  gtk_widget_grab_focus ((open ? open : self->data)->header);
}

static void
fill_data (Card *card)
{
  card->form = widget_append (card->body, form_new_for_data (card->session));
}

static void
fill_settings (Card *card)
{
  card->form = widget_append (card->body, form_new_for_settings (card->session));
}

static GtkWidget *
add_action (GtkWidget *bar, const char *label, const char *action, GtkPackType end)
{
  GtkWidget *button = g_object_new (GTK_TYPE_BUTTON, "label", label, "action-name", action,
                                    "visible", TRUE, "no-show-all", TRUE, NULL);
  gtk_container_add_with_properties (GTK_CONTAINER (bar), button, "pack-type", end, NULL);
  return button;
}

GtkWidget *
step_list_new (Session *session)
{
  GtkWidget *widget = styled (column_box_new (0), "steps");
  StepList *self = g_new0 (StepList, 1);
  g_object_set_data_full (G_OBJECT (widget), "step-list", self, g_free);
  widget_set_spoken_name (widget, "Steps");
  gtk_widget_set_size_request (widget, 250, -1);
  self->session = session;
  self->column = column_box_new (0);
  self->data = card_new (session, "Data", fill_data);
  self->settings = card_new (session, "Settings", fill_settings);
  widget_set_class (widget_append (self->column, self->data->widget), "whole", TRUE);
  widget_set_class (widget_append (self->column, self->settings->widget), "whole", TRUE);
  widget_append_filling (widget, upright_scroller_new (self->column));
  self->problem = widget_append (widget, styled (wrapped_label_new (NULL), "failure small"));
  gtk_label_set_selectable (GTK_LABEL (widget_hold_back (self->problem)), TRUE);

  GtkWidget *bar = widget_append (widget, styled (row_box_new (6), "foot-bar"));
  self->add = add_action (bar, "Add Step…", "win.add-step", GTK_PACK_START);
  self->cancel = add_action (bar, "Cancel Run", "win.cancel", GTK_PACK_END);
  self->resume = add_action (bar, "Run Again", "win.run", GTK_PACK_END);

  g_signal_connect_object (session, "workflow-changed", G_CALLBACK (follow_workflow), widget,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (session, "progress", G_CALLBACK (show_state), widget, G_CONNECT_SWAPPED);
  follow_workflow (widget);
  return widget;
}
