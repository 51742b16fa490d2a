/* What a window's buttons, menus and keys do. */
#include "window-private.h"

#include "compose/step-list.h"
#include "export/command.h"
#include "export/dialogs.h"
#include "studies/study-window.h"

void
window_commit_typing (Window *self)
{
  GtkWidget *focus = gtk_window_get_focus (GTK_WINDOW (self));
  if (GTK_IS_ENTRY (focus) && gtk_widget_is_ancestor (focus, self->steps_place) &&
      !gtk_widget_get_ancestor (focus, GTK_TYPE_POPOVER))
    gtk_widget_activate (focus);
}

static void
undo (Window *self)
{
  session_undo (self->session);
}

static void
redo (Window *self)
{
  session_redo (self->session);
}

static void
run (Window *self)
{
  session_rerun (self->session);
}

static void
cancel (Window *self)
{
  session_cancel (self->session);
}

static void
close_window (Window *self)
{
  gtk_window_close (GTK_WINDOW (self));
}

static void
show_menu (Window *self)
{
  gtk_button_clicked (GTK_BUTTON (self->menu_button));
}

static void
focus_steps (Window *self)
{
  gtk_widget_show (self->steps_place);
  step_list_focus (self->steps);
}

static void
focus_figure (Window *self)
{
  gtk_widget_grab_focus (self->canvas);
}

static void
add_step (Window *self)
{
  gtk_widget_show (self->steps_place);
  step_list_offer_step (self->steps);
}

static void
export_figure (Window *self)
{
  g_autofree char *stem = window_stem (self);
  export_ask_for_figure (GTK_WINDOW (self), self->session, stem);
}

static void
export_result (Window *self)
{
  g_autofree char *stem = window_stem (self);
  export_ask_for_result (GTK_WINDOW (self), stem);
}

static void
copy_command (Window *self)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *copy = NULL,
                  *line = command_for_session (self->session, self->file, &copy, &error);
  if (!line) {
    window_complain (GTK_WIDGET (self), "Could not make the command", error);
    return;
  }
  g_autofree char *valid = g_utf8_make_valid (line, -1);
  g_autofree char *news = g_strconcat (
      "Copied: ", valid,
      copy ? "\nThat is a copy of the workflow, as no option says what has changed." : "", NULL);
  gtk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self), GDK_SELECTION_CLIPBOARD),
                          valid, -1);
  window_notify (GTK_WIDGET (self), news);
}

static void
compare_methods (Window *self)
{
  study_window_present (GTK_WINDOW (self));
}

static gboolean
has_figure (Session *session)
{
  return session_figure (session) != NULL;
}

static gboolean
has_result (Session *session)
{
  return !session_is_running (session) && !session_failure (session, NULL);
}

typedef struct {
  const char *name;
  void (*act) (Window *self);
  gboolean (*is_possible) (Session *session);
  gboolean needs_workflow;
  gboolean takes_typing; /* what is half typed in a form counts */
} Command;

static const Command commands[] = {
  { "open", window_ask_for_files },
  { "close", close_window },
  { "menu", show_menu },
  { "save", window_save, NULL, TRUE, .takes_typing = TRUE },
  { "save-as", window_save_as, NULL, TRUE, .takes_typing = TRUE },
  { "undo", undo, session_can_undo, TRUE },
  { "redo", redo, session_can_redo, TRUE },
  { "run", run, NULL, TRUE, .takes_typing = TRUE },
  { "cancel", cancel, session_is_running, TRUE },
  { "add-step", add_step, NULL, TRUE },
  { "focus-steps", focus_steps, NULL, TRUE },
  { "focus-figure", focus_figure, NULL, TRUE },
  { "export", export_figure, has_figure, TRUE },
  { "export-result", export_result, has_result, TRUE },
  { "compare-methods", compare_methods, .takes_typing = TRUE },
  { "copy-command", copy_command, NULL, TRUE, .takes_typing = TRUE },
};

static void
activate (GObject *action, GVariant *unused, Window *self)
{
  const Command *command = g_object_get_data (action, "command");
  if (command->takes_typing)
    window_commit_typing (self);
  command->act (self);
}

void
window_update_actions (Window *self)
{
  for (const Command *command = commands; command < commands + G_N_ELEMENTS (commands); command++)
    g_simple_action_set_enabled (
        G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), command->name)),
        !command->needs_workflow ||
            (self->steps && (!command->is_possible || command->is_possible (self->session))));
  g_object_set (self->spinner, "active", session_is_running (self->session), NULL);
}

static void
add_switch (Window *self, const char *name, GtkWidget *side)
{
  g_autoptr (GPropertyAction) action = g_property_action_new (name, side, "visible");
  g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
}

void
window_add_actions (Window *self)
{
  static const char *const signals[] = { "workflow-changed", "view-changed", "progress", "finished",
                                         "figure-changed" };
  for (guint i = 0; i < G_N_ELEMENTS (commands); i++) {
    g_autoptr (GSimpleAction) action = g_simple_action_new (commands[i].name, NULL);
    g_object_set_data (G_OBJECT (action), "command", (gpointer) &commands[i]);
    g_signal_connect (action, "activate", G_CALLBACK (activate), self);
    g_action_map_add_action (G_ACTION_MAP (self), G_ACTION (action));
  }
  add_switch (self, "show-steps", self->steps_place);
  add_switch (self, "show-panes", self->panes_place);
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_swapped (self->session, signals[i], G_CALLBACK (window_update_actions), self);
  window_update_actions (self);
}
