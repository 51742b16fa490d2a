#pragma once

#include <smap.h>

/* The columns to read text from (borrowed from @records): those in @names, or if that is NULL the
 * title and abstract, or failing both the columns that look like prose. */
GPtrArray *choose_text_columns (SmapTable *records, char *const *names, SmapJob *job,
                                GError **error);

/* Whether the column holds titles rather than sentences. */
gboolean column_holds_titles (SmapColumn *column);
