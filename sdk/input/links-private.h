/* Links that name their ends, kept until every record is known. */
#pragma once

#include "smap.h"

typedef struct Links Links;

Links *links_new (void);
void links_free (Links *self);

void links_add (Links *self, const char *source, const char *target, double weight,
                gboolean directed);
void links_add_citation (Links *self, guint row, const char *key);
void links_add_alias (Links *self, guint row, const char *key);

/* Of the text @columns, the first that holds the most ends of links, if @ids (which may be NULL)
 * holds less than half of them and it does better. Else NULL. */
SmapColumn *links_find_key (Links *self, const GPtrArray *columns, SmapColumn *ids);

/* Appends to @ids, a text column with a value for each record, the ends that it lacks. @dois may be
 * NULL. Returns NULL if there are no links. */
SmapNetwork *links_resolve (Links *self, SmapColumn *ids, SmapColumn *dois);

/* After that, how many citations named no record. */
guint links_n_outside (const Links *self);
