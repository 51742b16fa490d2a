/* What a window's buttons, menus and keys do. */
#include "window-private.h"

static void
undo (GSimpleAction *action, GVariant *unused, gpointer self)
{
  session_undo (window_session (self));
}

static void
redo (GSimpleAction *action, GVariant *unused, gpointer self)
{
  session_redo (window_session (self));
}

static void
run (GSimpleAction *action, GVariant *unused, gpointer self)
{
  session_rerun (window_session (self));
}

static void
cancel (GSimpleAction *action, GVariant *unused, gpointer self)
{
  session_cancel (window_session (self));
}

static void
close_window (GSimpleAction *action, GVariant *unused, gpointer self)
{
  gtk_window_close (self);
}

static void
show_menu (GSimpleAction *action, GVariant *unused, gpointer self)
{
  gtk_button_clicked (GTK_BUTTON (WORKBENCH_WINDOW (self)->menu_button));
}

static const GActionEntry actions[] = {
  { "undo", undo },     { "redo", redo },          { "run", run },
  { "cancel", cancel }, { "close", close_window }, { "menu", show_menu },
};

static void
enable (Window *self, const char *name, gboolean enabled)
{
  g_simple_action_set_enabled (
      G_SIMPLE_ACTION (g_action_map_lookup_action (G_ACTION_MAP (self), name)), enabled);
}

void
window_update_actions (Window *self)
{
  Session *session = self->session;
  enable (self, "undo", self->has_workflow && session_can_undo (session));
  enable (self, "redo", self->has_workflow && session_can_redo (session));
  enable (self, "run", self->has_workflow);
  enable (self, "cancel", session_is_running (session));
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
  g_action_map_add_action_entries (G_ACTION_MAP (self), actions, G_N_ELEMENTS (actions), self);
  add_switch (self, "show-steps", self->steps_place);
  add_switch (self, "show-panes", self->panes_place);
  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_signal_connect_swapped (self->session, signals[i], G_CALLBACK (window_update_actions), self);
  window_update_actions (self);
}
