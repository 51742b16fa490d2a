/* What a bookmark or a snapshot is called at first. */
#pragma once

#include "session/session.h"

/* A few words for what the session shows, as new text: its selection, search, zoom or filter. */
char *session_name_view (Session *session);

/* The label of a view's focus, or NULL. */
const char *session_focus_label (Session *session, const Pane *pane);
