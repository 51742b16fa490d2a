/* The side panes, and the parts that several of them have. */
#pragma once

#include "part.h"

GtkWidget *details_pane_new (Session *session);
GtkWidget *search_pane_new (Session *session);
GtkWidget *filters_pane_new (Session *session);
GtkWidget *groups_pane_new (Session *session);
GtkWidget *metrics_pane_new (Session *session);
GtkWidget *visited_pane_new (Session *session);
GtkWidget *bookmarks_pane_new (Session *session);
GtkWidget *shoebox_pane_new (Session *session);
GtkWidget *settings_pane_new (Session *session);

/* As their first buttons do. */
void bookmarks_pane_add (GtkWidget *pane);
void shoebox_pane_take (GtkWidget *pane);

/* How much of the whole is shown. */
GtkWidget *share_meter_new (Session *session);

/* The slider or list of one of the view's limits. */
GtkWidget *limit_editor_new (Session *session, const char *column);

/* Widgets for the controls that the figure's scenes offer. */
GtkWidget *scene_controls_new (Session *session);
