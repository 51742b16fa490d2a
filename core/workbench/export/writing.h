/* Writes a session's figure or result, as it is at the call, off the main thread. */
#pragma once

#include "session/session.h"

/* Called on the main thread, with a NULL @error if all went well. @shortfall names a requirement
 * that a result does not meet, or is NULL. */
typedef void (*Written) (const char *path, const char *shortfall, const GError *error,
                         gpointer data);

/* The figure that the screen shows, through the exporter of that name. Unless @scale is 0 it is the
 * exporter's parameter of that name. */
void write_figure (Session *session, const char *exporter, double scale, const char *path,
                   Written written, gpointer data);

/* The folder that `smap run` would write. Steps that the session has run are not run again. */
void write_result (Session *session, const char *path, Written written, gpointer data);
