/* A list of records, over a card with all the fields of the one that the cursor is on. */
#pragma once

#include "part.h"

typedef struct RecordBrowser RecordBrowser;

/* Adds one to @box, where it takes the spare room. Its list is called @name. With
 * @counts_visits, moving to a record is a visit to it. */
RecordBrowser *record_browser_new (GtkWidget *box, Session *session, const char *name,
                                   gboolean counts_visits);

/* Lists @rows (of guint) of @records, each with its value in @figure. That, and @records, may be
 * NULL. The card stays on its record if that is still listed. */
void record_browser_set (RecordBrowser *self, SmapTable *records, GArray *rows, SmapColumn *figure);

/* Puts the keyboard on the list. */
void record_browser_focus (RecordBrowser *self);
