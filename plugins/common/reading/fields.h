/* The names that every loader gives to the fields it knows:
 *
 *   id title abstract keywords authors year source doi references citations
 *   directorate division program organization state start end amount */
#pragma once

#include <smap.h>

extern const char *const common_fields[];

/* Whether two headings are the same but for case, spaces and punctuation. */
gboolean headings_match (const char *a, const char *b);

/* The common field that an ordinary table means by @heading, or NULL. */
const char *common_field_for (const char *heading);

/* Sets a field of an ordinary table's record. `references` are also cited, and a list that came
 * under another @heading is written as Smap writes lists. */
void set_table_field (SmapSink *sink, const char *field, const char *heading, const char *text);
