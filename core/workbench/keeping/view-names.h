/* What the window calls a view, and a bookmark or a snapshot of it. */
#pragma once

#include "session/session.h"

/* A few words for what the session shows, as new text: its selection, search, zoom or filter. */
char *session_name_view (Session *session);

/* The label of a view's focus, or NULL. */
const char *session_focus_label (Session *session, const Pane *pane);

/* The title that the workflow gives the view of @step, else the name that its layout gives it in
 * the present figure, else NULL. */
const char *session_view_title (Session *session, const char *step);
