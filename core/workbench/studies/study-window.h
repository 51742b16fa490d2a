/* Launches a study on a window's data, and opens its runs. */
#pragma once

#include <gtk/gtk.h>

/* Each window has one. Closing it only hides it: a study goes on until its window closes. */
void study_window_present (GtkWindow *parent);
