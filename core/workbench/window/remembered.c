/* The window's size and sides, from one start to the next. */
#include "window-private.h"

#include "document/preferences.h"

enum {
  USUAL_WIDTH = 1400,
  USUAL_HEIGHT = 900,
  USUAL_STEPS_WIDTH = 280,
  USUAL_PANES_WIDTH = 320,
  /* What the frame and the header bar add to a window's size. */
  FRAME_WIDTH = 10,
  FRAME_HEIGHT = 60,
};

static void
note_size (Window *self)
{
  if (!gtk_window_is_maximized (GTK_WINDOW (self)))
    gtk_window_get_size (GTK_WINDOW (self), &self->width, &self->height);
}

void
window_recall_size (Window *self)
{
  g_autoptr (GKeyFile) keys = preferences_read ();
  GdkDisplay *display = gtk_widget_get_display (GTK_WIDGET (self));
  GdkRectangle room = { 0, 0, G_MAXINT, G_MAXINT };
  if (gdk_display_get_n_monitors (display) > 0)
    gdk_monitor_get_workarea (gdk_display_get_monitor_at_point (display, 0, 0), &room);
  gtk_window_set_default_size (
      GTK_WINDOW (self),
      MIN (preferences_number (keys, "width", USUAL_WIDTH), room.width - FRAME_WIDTH),
      MIN (preferences_number (keys, "height", USUAL_HEIGHT), room.height - FRAME_HEIGHT));
  if (preferences_flag (keys, "maximised", FALSE))
    gtk_window_maximize (GTK_WINDOW (self));
  g_signal_connect_after (self, "size-allocate", G_CALLBACK (note_size), NULL);
}

void
window_recall_sides (Window *self)
{
  g_autoptr (GKeyFile) keys = preferences_read ();
  gboolean shows_steps = preferences_flag (keys, "show-steps", TRUE);
  int width, steps = preferences_number (keys, "steps-width", USUAL_STEPS_WIDTH);
  gtk_window_get_size (GTK_WINDOW (self), &width, NULL);
  gtk_widget_set_visible (self->steps_place, shows_steps);
  gtk_widget_set_visible (self->panes_place, preferences_flag (keys, "show-panes", TRUE));
  gtk_paned_set_position (GTK_PANED (self->outer_split), steps);
  /* Each handle takes a pixel. */
  gtk_paned_set_position (GTK_PANED (self->inner_split),
                          MAX (1, width - (shows_steps ? steps + 1 : 0) - 1 -
                                      preferences_number (keys, "panes-width", USUAL_PANES_WIDTH)));
}

static void
remember_side (GKeyFile *keys, GtkWidget *side, const char *shown, const char *width)
{
  g_key_file_set_boolean (keys, STATE_GROUP, shown, gtk_widget_get_visible (side));
  if (gtk_widget_get_visible (side) && gtk_widget_get_allocated_width (side) > 1)
    g_key_file_set_integer (keys, STATE_GROUP, width, gtk_widget_get_allocated_width (side));
}

void
window_remember (Window *self)
{
  g_autoptr (GKeyFile) keys = preferences_read ();
  g_key_file_set_boolean (keys, STATE_GROUP, "maximised",
                          gtk_window_is_maximized (GTK_WINDOW (self)));
  if (self->width > 0) {
    g_key_file_set_integer (keys, STATE_GROUP, "width", self->width);
    g_key_file_set_integer (keys, STATE_GROUP, "height", self->height);
  }
  if (self->steps) {
    remember_side (keys, self->steps_place, "show-steps", "steps-width");
    remember_side (keys, self->panes_place, "show-panes", "panes-width");
  }
  preferences_write (keys);
}
