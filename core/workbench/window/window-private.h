/* What the files of the window share. */
#pragma once

#include "window.h"

G_DECLARE_FINAL_TYPE (Window, window, WORKBENCH, WINDOW, GtkApplicationWindow)

struct _Window {
  GtkApplicationWindow parent;
  GtkApplication *application; /* owns the registry, which must outlive the session */
  Session *session;
  gboolean has_workflow;
  guint notice_timer;

  /* From resources/window.ui. */
  GtkWidget *header, *pages, *menu_button, *work_start, *work_end;
  GtkWidget *outer_split, *inner_split, *steps_place, *figure_place, *panes_place;
  GtkWidget *notice, *notice_label;
};

void window_add_actions (Window *self);
void window_update_actions (Window *self);
