/* The table that gives a vendor's fields their common names. */
#pragma once

#include "entry.h"
#include "smap.h"
#include "tidy.h"

/* The column @name comes from the first of the fields @from (parted by "|") that the record has.
 * A field with a "+" before it is only read, and still gets a column of its own. A table
 * ends with an empty row. */
typedef struct {
  const char *name;
  const char *from;
  Tidy tidy; /* NULL for the first value as it is */
} Field;

/* Adds the record to the sink: the table's columns, then the other fields under their own names.
 * It cites whatever its `references` name by id or DOI. */
void store_entry (const Field *table, Entry *entry, SmapSink *sink);

/* Makes the columns of a table whose @headings are given as an entry, in a fixed order and whether
 * or not any record fills them. */
void declare_columns (const Field *table, Entry *headings, SmapSink *sink);

/* FALSE for a row of totals or units that someone has added to a table. */
gboolean describes_a_work (const Field *table, Entry *entry);
