/* Trees whose nodes are the records. */
#pragma once

#include "hierarchy/notation.h"

/* For a level that is LEVEL_PARENT or LEVEL_LINKS: each record's parent, or G_MAXUINT for a root.
 * There may be several roots, and there is no cycle. */
guint *find_parents (const Level *level, SmapDataset *data, SmapJob *job, GError **error);
