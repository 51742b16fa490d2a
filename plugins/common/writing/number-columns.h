/* For the tables of a model. */
#pragma once

#include <smap.h>

/* @values has one for each row. */
static inline void
add_numbers (SmapTable *table, const char *name, const double *values)
{
  g_autoptr (SmapColumn) column =
      smap_column_new_numbers (name, SMAP_COLUMN_NUMBER, values, smap_table_n_rows (table));
  smap_table_add (table, column);
}
