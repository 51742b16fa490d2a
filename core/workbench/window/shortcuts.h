/* The keys of the application, and the window that lists them. */
#pragma once

#include <gtk/gtk.h>

void shortcuts_install (GtkApplication *application);
void shortcuts_show (GtkWindow *parent);
