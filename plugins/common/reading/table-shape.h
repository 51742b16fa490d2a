/* Finds a table's separator and header from its first rows. */
#pragma once

#include <smap.h>

typedef struct {
  char separator;
  guint header_line;      /* 0 if the text is blank */
  guint n_rows;           /* that were looked at, from the header on */
  guint n_agreeing;       /* of those, the ones with the usual number of cells */
  gboolean has_row_names; /* the header has no cell for the first column, as R writes it */
} TableShape;

/* @separator is 0 to detect it. */
TableShape table_shape_detect (const char *head, char separator);
