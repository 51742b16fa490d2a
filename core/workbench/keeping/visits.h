/* How often each record has been looked at, for each body of data, in one file. */
#pragma once

#include <smap.h>

/* What a record is known by, as new text: as in a view's <picked>, its percent-encoded id, and "#2"
 * for the second with that id. */
char *visit_key (SmapTable *records, guint row);

/* Counts a visit to each of @keys (of text), or with NULL forgets all that @source has had. */
gboolean visits_add (const char *path, const char *source, const GPtrArray *keys, GError **error);

/* From key to count. */
GHashTable *visits_read (const char *path, const char *source, GError **error);

/* A column "visits", with the count of each record. Any thread may call it. */
SmapColumn *visits_count (GHashTable *visits, SmapTable *records);
