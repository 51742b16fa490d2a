#include "window-private.h"

#include "application.h"
#include "canvas/figure-area.h"
#include "compose/step-list.h"
#include "document/preferences.h"
#include "panes/side-panes.h"
#include "vacancy.h"
#include "welcome/welcome-page.h"

enum {
  NOTICE_SECONDS = 6
};

G_DEFINE_FINAL_TYPE (Window, window, GTK_TYPE_APPLICATION_WINDOW)

static void
place (GtkWidget *box, GtkWidget *part)
{
  gtk_box_pack_start (GTK_BOX (box), part, TRUE, TRUE, 0);
  gtk_widget_show (part);
}

/* The parts are made once there is a workflow, so they never meet an empty session. */
static void
add_parts (Window *self)
{
  self->steps = step_list_new (self->session);
  place (self->steps_place, self->steps);
  GtkWidget *area = figure_area_new (self->session);
  place (self->figure_place, vacancy_cover (area, self->session));
  self->canvas = GTK_WIDGET (figure_area_canvas (area));
  place (self->panes_place, side_panes_new (self->session, G_ACTION_MAP (self)));
}

static void
show_welcome (Window *self, const char *const *inputs)
{
  if (!self->welcome) {
    self->welcome = welcome_page_new (self->session);
    gtk_container_add (GTK_CONTAINER (self->pages), self->welcome);
    gtk_stack_set_visible_child (GTK_STACK (self->pages), self->welcome);
  }
  welcome_page_set_inputs (self->welcome, inputs);
}

/* An error is shown at its step, so that must be in sight. */
static void
show_steps_on_failure (Window *self)
{
  const GError *failure = session_failure (self->session, NULL);
  gboolean has_failed = failure && failure->code != SMAP_ERROR_CANCELLED;
  if (has_failed && !self->had_failed)
    gtk_widget_show (self->steps_place);
  self->had_failed = has_failed;
}

static void
add_to_recent (const Opening *opening)
{
  gboolean is_result = opening->text && !opening->file && !is_shipped (opening->path);
  g_autofree char *folder = is_result ? g_path_get_dirname (opening->path) : NULL;
  const char *only_input = opening->inputs && !opening->inputs[1] ? opening->inputs[0] : NULL;
  if (only_input)
    recent_add (only_input);
  if (opening->file || folder)
    recent_add (opening->file ? opening->file : folder);
}

gboolean
window_open (GtkWindow *window, const Opening *opening, GError **error)
{
  Window *self = WORKBENCH_WINDOW (window);
  if (opening->text && !session_open (self->session, opening->text, opening->path, error))
    return FALSE;
  if (opening->is_paused) {
    session_cancel (self->session);
    window_notify (
        GTK_WIDGET (self),
        "Smap ended while this was running. Change what may be at fault, or press Run Again.");
  }
  add_to_recent (opening);
  if (!opening->text) {
    show_welcome (self, (const char *const *) opening->inputs);
    return TRUE;
  }
  add_parts (self);
  window_recall_sides (self);
  window_guard_work (self, opening);
  g_signal_connect_swapped (self->session, "progress", G_CALLBACK (show_steps_on_failure), self);
  gtk_widget_show (self->work_start);
  gtk_widget_show (self->work_end);
  gtk_widget_show (self->outer_split);
  gtk_stack_set_visible_child (GTK_STACK (self->pages), self->outer_split);
  gtk_widget_grab_focus (self->canvas);
  g_clear_pointer (&self->welcome, gtk_widget_destroy);
  window_update_actions (self);
  return TRUE;
}

Session *
window_session (GtkWindow *window)
{
  return WORKBENCH_WINDOW (window)->session;
}

static void
hide_notice (gpointer data)
{
  Window *self = data;
  self->notice_timer = 0;
  gtk_revealer_set_reveal_child (GTK_REVEALER (self->notice), FALSE);
}

static Window *
window_of (GtkWidget *widget)
{
  GtkWidget *top = gtk_widget_get_toplevel (widget);
  while (GTK_IS_WINDOW (top) && !WORKBENCH_IS_WINDOW (top))
    top = (GtkWidget *) gtk_window_get_transient_for (GTK_WINDOW (top));
  return top && WORKBENCH_IS_WINDOW (top) && WORKBENCH_WINDOW (top)->session &&
                 !gtk_widget_in_destruction (top)
             ? WORKBENCH_WINDOW (top)
             : NULL;
}

void
window_notify (GtkWidget *widget, const char *text)
{
  Window *self = window_of (widget);
  if (!self)
    return;
  g_clear_handle_id (&self->notice_timer, g_source_remove);
  gtk_revealer_set_reveal_child (GTK_REVEALER (self->notice), text != NULL);
  if (!text)
    return;
  g_autofree char *valid = g_utf8_make_valid (text, -1);
  gtk_label_set_text (GTK_LABEL (self->notice_label), valid);

  self->notice_timer = g_timeout_add_once (NOTICE_SECONDS * 1000, hide_notice, self);
}

void
window_complain (GtkWidget *widget, const char *what, const GError *error)
{
  GtkWidget *top = gtk_widget_get_toplevel (widget);
  g_autofree char *why = g_utf8_make_valid (error->message, -1);
  GtkWidget *dialog = gtk_message_dialog_new (GTK_IS_WINDOW (top) ? GTK_WINDOW (top) : NULL,
                                              GTK_DIALOG_MODAL | GTK_DIALOG_DESTROY_WITH_PARENT,
                                              GTK_MESSAGE_ERROR, GTK_BUTTONS_CLOSE, "%s", what);
  gtk_message_dialog_format_secondary_text (GTK_MESSAGE_DIALOG (dialog), "%s", why);
  g_signal_connect (dialog, "response", G_CALLBACK (gtk_widget_destroy), NULL);
  gtk_widget_show (dialog);
}

static void
destroy (GtkWidget *widget)
{
  Window *self = WORKBENCH_WINDOW (widget);
  g_clear_handle_id (&self->notice_timer, g_source_remove);
  if (self->session) {
    g_signal_handlers_disconnect_by_data (self->session, self);
    window_remember (self);
    window_release_work (self);
  }
  GTK_WIDGET_CLASS (window_parent_class)->destroy (widget);
  if (self->session)
    session_close (self->session);
  g_clear_object (&self->session);
  g_clear_object (&self->application);
}

static void
window_class_init (WindowClass *class)
{
  GtkWidgetClass *widget = GTK_WIDGET_CLASS (class);
  widget->destroy = destroy;
  gtk_widget_class_set_template_from_resource (widget, "/org/smap/Smap/window.ui");
  gtk_widget_class_bind_template_child (widget, Window, header);
  gtk_widget_class_bind_template_child (widget, Window, bars);
  gtk_widget_class_bind_template_child (widget, Window, pages);
  gtk_widget_class_bind_template_child (widget, Window, spinner);
  gtk_widget_class_bind_template_child (widget, Window, menu_button);
  gtk_widget_class_bind_template_child (widget, Window, work_start);
  gtk_widget_class_bind_template_child (widget, Window, work_end);
  gtk_widget_class_bind_template_child (widget, Window, outer_split);
  gtk_widget_class_bind_template_child (widget, Window, inner_split);
  gtk_widget_class_bind_template_child (widget, Window, steps_place);
  gtk_widget_class_bind_template_child (widget, Window, figure_place);
  gtk_widget_class_bind_template_child (widget, Window, panes_place);
  gtk_widget_class_bind_template_child (widget, Window, notice);
  gtk_widget_class_bind_template_child (widget, Window, notice_label);
}

static void
window_init (Window *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_window_set_title (GTK_WINDOW (self), "Smap");
}

GtkWindow *
window_new (GtkApplication *application)
{
  Window *self = g_object_new (window_get_type (), "application", application, NULL);
  self->application = g_object_ref (application);
  self->session = session_new (workbench_registry (application));
  window_add_actions (self);
  window_accept_drops (self);
  window_recall_size (self);
  window_offer_recovery (self);
  return GTK_WINDOW (self);
}
