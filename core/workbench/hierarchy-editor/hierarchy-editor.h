/* The editor of a parameter whose format is "hierarchy": FanLens's interface for specifying a
 * hierarchy (Lou, Liu and Wang 2008, section 3). Every change goes into the workflow at once. */
#pragma once

#include "session/session.h"

#include <gtk/gtk.h>

/* Opens it in a window beside the figure, or brings back the one that is open. */
void hierarchy_editor_open (GtkWindow *parent, Session *session, const char *step,
                            const char *parameter);
