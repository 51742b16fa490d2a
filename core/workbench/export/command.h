/* The `smap run` line that repeats a session. */
#pragma once

#include "session/session.h"

/* It names @file, where the work is saved (may be NULL), or else the workflow that was opened, with
 * options for what has changed. Where options cannot say all of that, the workflow is written to
 * the user's data folder and the line names that copy, whose path @copy then gets. */
char *command_for_session (Session *session, const char *file, char **copy, GError **error);
