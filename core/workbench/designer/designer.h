/* The substrate designer: a window with the preview, and the selected region's properties beside
 * it. Saving makes the step use the file. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* A FormatEditor. It starts from the parameter's file, or else from a proposal. */
void designer_open (GtkWindow *parent, Session *session, const char *step, const char *parameter);
