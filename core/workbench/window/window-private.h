/* What the files of the window share. */
#pragma once

#include "document/recovery.h"
#include "window.h"

G_DECLARE_FINAL_TYPE (Window, window, WORKBENCH, WINDOW, GtkApplicationWindow)

struct _Window {
  GtkApplicationWindow parent;
  GtkApplication *application; /* owns the registry, which must outlive the session */
  Session *session;
  GtkWidget *welcome, *steps; /* the first until there is a workflow, and then the second */
  GtkWidget *canvas;
  guint notice_timer;
  gboolean had_failed;

  char *file, *stamp; /* as in Opening */
  gboolean is_unsaved, closes_when_saved;
  Recovery *recovery;
  guint recovery_timer;
  gboolean recovery_fails;

  int width, height; /* when it is not maximised; 0 until it has been shown */

  /* From resources/window.ui. */
  GtkWidget *header, *bars, *pages, *menu_button, *work_start, *work_end, *spinner;
  GtkWidget *outer_split, *inner_split, *steps_place, *figure_place, *panes_place;
  GtkWidget *notice, *notice_label;
};

/* actions.c */
void window_add_actions (Window *self);
void window_update_actions (Window *self);

/* Makes what is half typed in a form take effect. */
void window_commit_typing (Window *self);

/* arrivals.c */
void window_accept_drops (Window *self);
void window_ask_for_files (Window *self);

/* Offers the latest work that a crash left behind, if there is any. */
void window_offer_recovery (Window *self);

/* saving.c */
void window_guard_work (Window *self, const Opening *opening);
void window_release_work (Window *self);
void window_save (Window *self);
void window_save_as (Window *self);

/* A path for what is made of the work, without an ending. */
char *window_stem (Window *self);

/* remembered.c */
void window_recall_size (Window *self);
void window_recall_sides (Window *self);
void window_remember (Window *self);
