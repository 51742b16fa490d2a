/* A menu button that shows and hides a figure's views and overlays. For a map it also offers the
 * overlays that the workflow lacks, and adds a step for one that is ticked. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* It is hidden while there is nothing to choose. */
GtkWidget *layers_new (Session *session);
