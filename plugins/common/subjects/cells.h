#pragma once

#include "../som/som.h"

/* Each item's best cells. They are found from its features, not its position, which a later step
 * may have moved. */
SomMatch *cells_match_items (const Som *som, SmapItems *items, SmapJob *job, GError **error);

/* Whether the items were placed by a self-organising map. */
gboolean cells_are_known (SmapDataset *data);
