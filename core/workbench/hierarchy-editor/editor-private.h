#pragma once

#include "hierarchy-editor.h"
#include "hierarchy/suggestion.h"
#include "widgets/histogram.h"
#include "widgets/stock.h"

typedef struct {
  Session *session;
  char *step, *parameter;
  SmapDataset *data; /* that reaches the step; NULL until a run has come so far */

  GPtrArray *levels;
  char *written;       /* the parameter that they stand for */
  guint current;       /* the level whose ranges are shown */
  gboolean is_showing; /* so the widgets' signals are not the reader's doing */

  GtkWidget *window, *list, *add, *suggest, *complaint;
  GtkGesture *drag;
  gboolean is_dragging;

  GtkWidget *ranges, *no_ranges, *grouping, *count, *histogram, *holds_upper, *names;
  SmapColumn *plotted; /* what the histogram shows */
} Editor;

/* NULL if there are no levels. */
Level *editor_level (const Editor *self);

/* The column of numbers or dates that a level can cut into ranges, or NULL. */
SmapColumn *editor_quantity (const Editor *self, const Level *level);

/* Shows the levels as they now are, and writes them into the workflow. */
void editor_commit (Editor *self);

/* Each half of the window is made once, and shown after every change. */
GtkWidget *level_list_new (Editor *self);
void level_list_show (Editor *self);
GtkWidget *ranges_panel_new (Editor *self);
void ranges_panel_show (Editor *self);

/* The lines of the ranges panel: a name for each range, and the edge at which it ends. */
void range_names_show (Editor *self, const Level *level, const Bins *bins);

/* Turns automatic ranges into fixed ones with the same edges. */
void editor_fix_ranges (Editor *self);

void level_menu_pop_up (Editor *self);
