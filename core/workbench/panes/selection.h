/* What several panes say of some records, or do with the selected ones. */
#pragma once

#include "session/session.h"

/* The column by which the records are weighed: the one that sizes a view, else one of money. NULL
 * if there is none. */
SmapColumn *session_amount_column (Session *session);

/* Of @rows, or with NULL of all. Missing values count for nothing. */
double column_sum (SmapColumn *column, SmapRecordSet *rows);

/* "12%". It is "0%" or "100%" only where that is exact, and "" where @part is no share of @whole.
 */
char *word_share (double part, double whole);

/* Turns the selection into a filter. */
void session_show_only_selection (Session *session);

/* Opens every limit, and drops all else that hides records: the expression, the records that were
 * kept by hand, and each view's focus. */
void session_show_all (Session *session);

void limit_open (Limit *limit);
