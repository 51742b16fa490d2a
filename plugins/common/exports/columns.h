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

/* Keeps the column of a table's @heading under which no record has anything. */
void declare_empty_field (const Field *table, const char *heading, SmapSink *sink);
