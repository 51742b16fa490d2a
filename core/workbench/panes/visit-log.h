/* Counts a session's visits to records. They reach the file a moment later, so that running down a
 * list does not write it at every step. */
#pragma once

#include "session/session.h"

/* From now on a selection of one record is a visit to it. */
void visit_log_start (Session *session);

/* Staying with a record is one visit. */
void visit_log_note (Session *session, SmapTable *records, guint row);

/* It changes with every visit. */
guint visit_log_serial (Session *session);

/* As visits_read() gives them, for the session's data. */
GHashTable *visit_log_read (Session *session, GError **error);
gboolean visit_log_forget (Session *session, GError **error);

char *visit_log_path (void);
