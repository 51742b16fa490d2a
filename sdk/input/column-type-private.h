/* Settles what type each column of loaded text has. */
#pragma once

#include "smap.h"

/* The rows that came from one file. */
typedef struct {
  char *name;
  guint first_row;
  SmapNotation stated;
} Batch;

/* "FILE, record N", as new text. */
char *batches_describe_row (const GArray *batches, guint row);

/* Replaces each of @columns that holds numbers or dates, unless @is_text says otherwise. */
void column_types_settle (GPtrArray *columns, const gboolean *is_text, const GArray *batches,
                          SmapJob *job);
