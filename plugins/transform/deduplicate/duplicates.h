#pragma once

#include <smap.h>

/* For each record a row number, which it shares with the records of the same work. */
guint *find_duplicates (SmapTable *records);

/* Makes one record of each group. @group_of is as find_duplicates() gives it. */
SmapDataset *merge_duplicates (SmapDataset *data, const guint *group_of);

/* The same records, columns and links, in an order that follows from their content alone. */
SmapDataset *put_in_order (SmapDataset *data);
