/* Classes that the data already has, such as each grant's division, read from a column. */
#pragma once

#include "order/heaviest.h"

#define NO_CLASS NO_COLUMN

typedef struct {
  char *column;
} ClassParams;

#define CLASS_COLUMN_PARAM(Params)                                                                 \
  SMAP_COLUMN (Params, column,                                                                     \
               "The column of known classes; by default the first there is of class, cluster, "    \
               "topic, category, division, venue and source")

typedef struct {
  GPtrArray *names; /* in the order of their bytes */
  guint *of_record; /* all NO_CLASS if the column is the items' own */
  guint *of_item;
} Classes;

/* The column that is read when the user names none, or NULL. */
const char *classes_default_column (SmapDataset *data);

/* Reads a column of the records, or failing that of the items. A term or topic takes the commonest
 * class of its records. If @column is NULL and there is no default, it warns, and all is NO_CLASS.
 */
Classes *classes_read (SmapDataset *data, const char *column, SmapJob *job, GError **error);
void classes_free (Classes *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Classes, classes_free)

/* Items by records: how much say each record has in an item's class. That is one for each record,
 * except that a record counts towards a topic by its share in it. */
SmapMatrix *classes_votes (SmapItems *items);
