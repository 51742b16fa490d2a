/* The application's style sheet, and its light or dark style. */
#pragma once

#include <gtk/gtk.h>

/* Also adds the action "dark". Until that is first used, the style follows the desktop's. */
void theme_install (GtkApplication *application);
