#pragma once

#include <smap.h>

/* Also what smap_matrix_map_columns() takes for a column to drop. */
#define NO_COLUMN G_MAXUINT

/* The first column with the row's greatest value; NO_COLUMN if the row is empty. */
static inline guint
heaviest_column (SmapRow row)
{
  guint best = 0;
  for (guint i = 1; i < row.length; i++)
    if (row.values[i] > row.values[best])
      best = i;
  return row.length > 0 ? row.columns[best] : NO_COLUMN;
}
