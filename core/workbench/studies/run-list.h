/* The runs in a study's folder, as a tree view. */
#pragma once

#include <gtk/gtk.h>

GtkWidget *run_list_new (void);

/* Shows the runs of the study in @folder as they are now; none if there is no study. */
void run_list_show (GtkWidget *list, const char *folder);

/* The result folder of the selected run; NULL if there is none, or it has none. */
char *run_list_selected_result (GtkWidget *list);
