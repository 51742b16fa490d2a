/* Records that the reader picked by hand. They are known by id, so they outlive a change of the
 * pipeline, and can be found in another run of the same input. Picks never change, and any thread
 * may use them. */
#pragma once

#include <smap.h>

typedef struct Picks Picks;

Picks *picks_new (SmapTable *table, SmapRecordSet *rows);

/* @ids as picks_ids() gives them. */
Picks *picks_new_from_ids (const char *const *ids);

/* Both accept NULL. */
Picks *picks_ref (Picks *self);
void picks_unref (Picks *self);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (Picks, picks_unref)

/* No other picks have it. 0 for NULL. */
guint picks_serial (const Picks *self);

/* Each id is percent-encoded, and followed by "#2", "#3" where earlier records have the same. */
const char *const *picks_ids (Picks *self);

/* The rows of @table that are picked, as a new reference. */
SmapRecordSet *picks_find (Picks *self, SmapTable *table);
